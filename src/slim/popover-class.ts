import { XPopover } from '../elements/popover-element.js';

export { XPopover };

declare global {
  interface HTMLElementTagNameMap {
    'x-popover': XPopover;
  }
}
