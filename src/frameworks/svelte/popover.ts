import { enableTooltipAttribute, XPopover } from '../../full/popover.js';
import { kindOf } from '../kind.js';
import { createComponent, type Component, type ComponentProps } from './component.js';

export type PopoverProps = ComponentProps<XPopover>;

/** A bubble that points at an anchor, and becomes a sheet in a compact space. */
export const Popover: Component<XPopover> = createComponent(kindOf(XPopover, enableTooltipAttribute));
