// The popover with all its features. Each export is a constant of this module, so that no bundler can go round it.
import { XPopover as bareXPopover } from '../elements/popover-element.js';
import { presentPopover as barePresentPopover } from '../functions/present-popover.js';
import { enableTooltipAttribute as bareEnableTooltipAttribute } from '../functions/tooltip-attribute.js';
import { featuresOf } from '../elements/feature-list.js';
import { complete, essentials, interactive, pointing } from '../elements/feature-sets.js';
import { adapt } from '../features/adapt/adapt.js';
import { caret } from '../features/caret/caret.js';
import { drillDown } from '../features/drill-down/drill-down.js';
import { listbox } from '../features/listbox/listbox.js';
import { menu } from '../features/menu/menu.js';
import { menubar } from '../features/menubar/menubar.js';
import { tooltip } from '../features/tooltip/tooltip.js';

featuresOf('popover').add(
  essentials,
  interactive,
  complete,
  pointing,
  tooltip,
  menu,
  listbox,
  menubar,
  caret,
  adapt,
  drillDown,
);

/** A bubble that points at an anchor, and becomes a sheet in a compact space. */
export const XPopover = bareXPopover;
export type XPopover = bareXPopover;

/** Creates a popover, presents it, and removes it when it has closed. */
export const presentPopover = barePresentPopover;

/** Makes `data-x-tooltip` work on any element, present now or added later. */
export const enableTooltipAttribute = bareEnableTooltipAttribute;
