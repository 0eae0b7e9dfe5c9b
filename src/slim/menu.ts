import { featuresOf } from '../elements/feature-list.js';
import { essentials, interactive, pointing } from '../elements/feature-sets.js';
import { XPopover } from '../elements/popover-element.js';
import { effects } from '../features/effects/effects.js';
import { menu } from '../features/menu/menu.js';
import { menubar } from '../features/menubar/menubar.js';
import { incomplete } from './incomplete.js';

featuresOf('popover').add(incomplete, essentials, interactive, pointing, effects, menu, menubar);
XPopover.define();

export * from './popover-class.js';
