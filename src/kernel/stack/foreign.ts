import { INERT_BY_PAGE } from '../../features/modality/inert.js';
import { tabCandidates } from '../../support/tabbables.js';
import { contains, hasLayout, lineage, rootOf } from '../../support/tree.js';
import { hasPopoverApi } from '../scene/top-layer.js';
import { stack, type Layer } from './stack.js';

/** Whether the element is not the kit's, and the layer neither stands in it nor was opened from it. */
const isAbove = (element: Element, layer: Layer): boolean =>
  !element.querySelector(':scope>[data-x-layer]') &&
  !contains(element, layer.host) &&
  !contains(element, layer.openers[0]);

const supports = (selector: string): boolean => hasLayout() && CSS.supports(`selector(${selector})`);

export const isModal = (element: Element): element is HTMLDialogElement =>
  element.localName === 'dialog' &&
  element.hasAttribute('open') &&
  (supports(':modal') ? element.matches(':modal') : getComputedStyle(element).position === 'fixed');

/** Another library's dialog, which is neither a native one nor the kit's. */
export const isForeignDialog = (element: Element): boolean =>
  element.matches(':is([role$=dialog],[aria-modal=true]):not(dialog,[data-x-lent])');

/** The modal dialog of the page's own that covers the layer, if the path leads into one. */
export const coverOf = (layer: Layer, path: Element[]): HTMLDialogElement | undefined =>
  path.filter(isModal).find((dialog) => isAbove(dialog, layer));

/** The page's own modal dialogs that are declared in the layer, and so cannot be seen without it. */
export const modalsIn = (layer: Layer): HTMLDialogElement[] =>
  tabCandidates(layer.frame)
    .filter(isModal)
    .filter((dialog) => isAbove(dialog, layer));

function watchesForClose(element: Element): boolean {
  const { localName, popover, open, closedBy = 'none' } = element as HTMLDialogElement & { closedBy?: string };
  if (popover && hasPopoverApi()) return popover !== 'manual' && element.matches(':popover-open');
  if (localName === 'dialog') return open && closedBy !== 'none';
  return localName === 'select' && supports(':open') && element.matches(':open');
}

/** Whether the browser has a popover, a dialog or a select's list to close before Escape is for the layer. */
export function yieldsEscape(layer: Layer, path: Element[]): boolean {
  const popovers = [...new Set([document, ...path.map(rootOf)])].flatMap((root) => [
    ...root.querySelectorAll('[popover]'),
  ]);
  return (
    !!coverOf(layer, path) ||
    [...path, ...popovers, ...tabCandidates(layer.frame)].some(
      (element) => watchesForClose(element) && isAbove(element, layer),
    )
  );
}

/** Where a modal dialog is up, in any root, this is its backdrop. */
function elementInCorner(): Element | null {
  let hit = document.elementFromPoint(0, 0);
  for (
    let inner = hit?.shadowRoot?.elementFromPoint(0, 0);
    inner && inner !== hit;
    inner = hit.shadowRoot?.elementFromPoint(0, 0)
  )
    hit = inner;
  return hit;
}

/** Whether a modal dialog or a fullscreen element is up, or something has made the layer's place inert. */
export const needsNativeDialog = (layer: Layer): boolean =>
  !hasPopoverApi() ||
  !!document.fullscreenElement ||
  stack().layers.some((other) => other !== layer && other.box.parentElement?.localName === 'dialog') ||
  [
    ...document.querySelectorAll('dialog[open]'),
    ...[layer.host, ...layer.openers, elementInCorner()].flatMap(lineage),
  ].some((element) => isModal(element) && !element.querySelector(':scope>[data-x-layer]')) ||
  lineage(layer.host).some((element) => element.matches(INERT_BY_PAGE));

/** As `showModal()` does, closes the page's light-dismiss popovers, but for those around the layer. */
export function hidePagePopovers(layer: Layer): void {
  const roots = new Set([document, ...layer.openers.map(rootOf)]);
  for (const popover of [...roots].flatMap((root) => [...root.querySelectorAll<HTMLElement>('[popover]')])) {
    if (watchesForClose(popover) && !contains(popover, layer.host)) popover.hidePopover();
  }
}
