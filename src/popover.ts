import { enableTooltipAttribute, XPopover } from './full/popover.js';

XPopover.define();
enableTooltipAttribute();

export * from './functions/shared-exports.js';
export { enableTooltipAttribute, XPopover };
export { presentPopover } from './full/popover.js';
export type { PopoverOptions } from './functions/present-popover.js';

declare global {
  interface HTMLElementTagNameMap {
    'x-popover': XPopover;
  }
}
