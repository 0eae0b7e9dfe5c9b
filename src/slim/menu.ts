import { featuresOf } from '../elements/feature-list.js';
import { essentials, interactive } from '../elements/feature-sets.js';
import { XPopover } from '../elements/popover-element.js';
import { effects } from '../features/effects/effects.js';
import { exclusive } from '../features/exclusive/exclusive.js';
import { hover } from '../features/hover/hover.js';
import { longPress } from '../features/long-press/long-press.js';
import { menu } from '../features/menu/menu.js';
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
  menu,
);
XPopover.define();

export * from './popover-class.js';
