import type { PresentationElement } from '../elements/presentation-element.js';
import { pageDisplayOf } from '../kernel/surface/host-display.js';
import { afterDelay, listen } from '../support/listen.js';
import { observeMutations, observeSize } from '../support/observe.js';
import { findById, hasLayout, isElement, isInClosedPresentation, isPresentation, lineage } from '../support/tree.js';
import type { Reason } from '../support/vocabulary.js';

/** The element that `for` or `anchor` names: `null` if it is missing, `undefined` if they name none. */
export function namedElement(element: PresentationElement, property: 'for' | 'anchor'): Element | null | undefined {
  const value: unknown = Reflect.get(element, property);
  if (value && typeof value === 'string') return findById(element, value);
  return isElement(value) ? value : undefined;
}

const anchorOf = (element: PresentationElement): Element | null | undefined =>
  namedElement(element, Reflect.get(element, 'anchor') ? 'anchor' : 'for');

/** Whether the page hides this element itself, and would if it were open. */
export function isHidden(element: PresentationElement): boolean {
  const wasOpen = element.open;
  element.open = true;
  const display = pageDisplayOf(element);
  element.open = wasOpen;
  return display === 'none';
}

function isOutOfSight(node: Element | null): boolean {
  if (!node?.isConnected || isInClosedPresentation(node)) return true;
  const hides = (ancestor: Element): boolean =>
    !isPresentation(ancestor) && getComputedStyle(ancestor).display === 'none';
  return lineage(node).some(hides);
}

function hasRival(element: PresentationElement): boolean {
  const others = [...(element.getRootNode() as ParentNode).querySelectorAll<PresentationElement>('[open]')];
  return others.some(
    (other) => isPresentation(other) && other.open && other.closedby !== 'none' && !other.contains(element),
  );
}

/** Whether what closed the element for this reason is still there. */
export function isObstructed(element: PresentationElement, reason: Reason): boolean {
  if (reason === 'replaced') return hasRival(element);
  const anchor = anchorOf(element);
  return isOutOfSight(element) || (anchor !== undefined && isOutOfSight(anchor)) || isHidden(element);
}

/** Calls back once nothing obstructs the element. It watches the element, its anchor and what is around those. */
export function whenClear(element: PresentationElement, reason: Reason, clear: () => void, signal: AbortSignal): void {
  const root = element.getRootNode();
  const check = (): void => {
    if (signal.aborted) return;
    if (!isObstructed(element, reason)) return clear();
    for (const node of around()) observer.observe(node, { attributes: true });
  };
  const around = (): Element[] => [...lineage(element), ...lineage(anchorOf(element))];
  // An anchor can arrive anywhere, and a rival be removed.
  const observer = observeMutations([root, element.ownerDocument], { subtree: true, childList: true }, check, signal);
  // A rule may show them for some other cause. To open would resize things, which must wait for the observer to end.
  if (hasLayout()) observeSize(around(), () => afterDelay(0, check, signal), signal);
  listen(root, { 'x-after-show': check, 'x-hide': () => queueMicrotask(check) }, signal, true);
  queueMicrotask(check);
}
