import { featuresOf } from '../elements/feature-list.js';
import { essentials, interactive } from '../elements/feature-sets.js';
import { XPopover } from '../elements/popover-element.js';
import { caret } from '../features/caret/caret.js';
import { hover } from '../features/hover/hover.js';
import { listbox } from '../features/listbox/listbox.js';
import { scopedBackdrop } from '../features/scoped-backdrop/scoped-backdrop.js';
import { incomplete } from './incomplete.js';

featuresOf('popover').add(incomplete, essentials, interactive, hover, scopedBackdrop, caret, listbox);
XPopover.define();

export * from './popover-class.js';
