import { featuresOf } from '../elements/feature-list.js';
import { essentials, interactive } from '../elements/feature-sets.js';
import { XPopover } from '../elements/popover-element.js';
import { effects } from '../features/effects/effects.js';
import { exclusive } from '../features/exclusive/exclusive.js';
import { guests } from '../features/guests/guests.js';
import { hover } from '../features/hover/hover.js';
import { longPress } from '../features/long-press/long-press.js';
import { scopedBackdrop } from '../features/scoped-backdrop/scoped-backdrop.js';
import { incomplete } from './incomplete.js';

featuresOf('popover').add(
  incomplete,
  essentials,
  interactive,
  hover,
  longPress,
  exclusive,
  scopedBackdrop,
  effects,
  guests,
);
XPopover.define();

export * from './popover-class.js';
