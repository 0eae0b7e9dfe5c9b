import { featuresOf } from '../elements/feature-list.js';
import { actions } from '../features/actions/actions.js';
import { adapt } from '../features/adapt/adapt.js';
import { drillDown } from '../features/drill-down/drill-down.js';
import { historyEntries } from '../features/history/history.js';
import { pagePlace } from '../features/page-place/page-place.js';
import { piles } from '../features/piles/piles.js';
import { scopedBackdrop } from '../features/scoped-backdrop/scoped-backdrop.js';

featuresOf('popover').add(adapt, drillDown, historyEntries, pagePlace, piles);
featuresOf('alert').add(actions, scopedBackdrop, historyEntries, pagePlace, piles);
