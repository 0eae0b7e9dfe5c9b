import { matches, native } from './native.js';

export const hasPopoverApi = (): boolean => !!(HTMLElement.prototype as Partial<HTMLElement>).showPopover;

/** An engine that anchors but lacks `position-visibility` hides a box for good once its anchor has been invisible. */
export const hasAnchoring = (): boolean => hasPopoverApi() && CSS.supports('position-visibility:always');

/** False while another popover is being shown or hidden, when the browser refuses. */
export function tryShowPopover(element: HTMLElement, source?: HTMLElement): boolean {
  try {
    (native(element).showPopover as (options: object) => void)({ source });
    return true;
  } catch (error) {
    if ((error as Error).name !== 'InvalidStateError') throw error;
    return false;
  }
}

/** Chromium 117 crashes later if an open popover loses its attribute, so this comes before that. */
export function hideIfShown(element: HTMLElement): void {
  if (native(element).popover && hasPopoverApi() && matches(element, ':popover-open')) native(element).hidePopover();
}
