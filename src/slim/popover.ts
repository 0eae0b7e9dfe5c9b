import { featuresOf } from '../elements/feature-list.js';
import { essentials, interactive, pointing } from '../elements/feature-sets.js';
import { XPopover } from '../elements/popover-element.js';
import { effects } from '../features/effects/effects.js';
import { guests } from '../features/guests/guests.js';
import { inlinePopups } from '../features/inline-popups/inline-popups.js';
import { incomplete } from './incomplete.js';

featuresOf('popover').add(incomplete, essentials, interactive, pointing, effects, guests, inlinePopups);
XPopover.define();

export * from './popover-class.js';
