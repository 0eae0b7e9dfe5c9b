import { featuresOf } from '../elements/feature-list.js';
import { actions } from '../features/actions/actions.js';
import { adapt } from '../features/adapt/adapt.js';
import { drillDown } from '../features/drill-down/drill-down.js';
import { historyEntries } from '../features/history/history.js';
import { receding } from '../features/receding/receding.js';
import { scopedBackdrop } from '../features/scoped-backdrop/scoped-backdrop.js';

featuresOf('popover').add(adapt, drillDown, historyEntries, receding);
featuresOf('alert').add(actions, scopedBackdrop, historyEntries, receding);
