import { XPopover } from './elements/popover-element.js';
import { enableTooltipAttribute } from './functions/tooltip-attribute.js';

XPopover.define();
enableTooltipAttribute();

export * from './shared-exports.js';
export { XPopover };
export { presentPopover, type PopoverOptions } from './functions/present-popover.js';

declare global {
  interface HTMLElementTagNameMap {
    'x-popover': XPopover;
  }
}
