import { enableTooltipAttribute, XPopover } from '../../full/popover.js';
import { kindOf } from '../kind.js';
import { createComponent, type Component, type ComponentProps } from './component.js';

export type PopoverProps<Item = unknown, Value = unknown> = ComponentProps<XPopover, Item, Value>;

/** A bubble that points at an anchor, and becomes a sheet in a compact space. */
export const Popover: Component<XPopover> = createComponent('Popover', kindOf(XPopover, enableTooltipAttribute));
