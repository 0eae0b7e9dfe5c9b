import { contains, hasLayout, rootOf } from '../support/tree.js';
import type { Layer } from './stack.js';
import { tabCandidates } from './tabbables.js';
import { hasPopoverApi } from './top-layer.js';

/** Whether the element is not the kit's, and the layer neither stands in it nor was opened from it. */
const isAbove = (element: Element, layer: Layer): boolean =>
  !element.querySelector(':scope>[data-x-layer]') &&
  !contains(element, layer.host) &&
  !contains(element, layer.openers[0]);

/** Whether the path leads into a modal dialog of the page's own that covers the layer. */
export const isCovered = (layer: Layer, path: Element[]): boolean =>
  path.some(
    (element) =>
      element.matches('dialog[open]') && getComputedStyle(element).position === 'fixed' && isAbove(element, layer),
  );

function watchesForClose(element: Element): boolean {
  const { localName, popover, open, closedBy = 'none' } = element as HTMLDialogElement & { closedBy?: string };
  if (popover && hasPopoverApi()) return popover !== 'manual' && element.matches(':popover-open');
  if (localName === 'dialog') return open && closedBy !== 'none';
  return localName === 'select' && hasLayout() && CSS.supports('selector(:open)') && element.matches(':open');
}

/** Whether the browser has a popover, a dialog or a select's list to close before Escape is for the layer. */
export function yieldsEscape(layer: Layer, path: Element[]): boolean {
  const popovers = [...new Set([document, ...path.map(rootOf)])].flatMap((root) => [
    ...root.querySelectorAll('[popover]'),
  ]);
  return (
    isCovered(layer, path) ||
    [...path, ...popovers, ...tabCandidates(layer.frame)].some(
      (element) => watchesForClose(element) && isAbove(element, layer),
    )
  );
}
