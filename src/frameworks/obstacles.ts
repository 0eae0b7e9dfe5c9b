import type { PresentationElement } from '../elements/presentation-element.js';
import type { Reason } from '../support/vocabulary.js';
import { listen, onAbort } from '../support/listen.js';
import { findById, isElement, lineage } from '../support/tree.js';

const isPresentation = (node: Element): node is PresentationElement => 'presentation' in node && 'present' in node;

/** The element that `for` or `anchor` names: `null` if it is missing, `undefined` if they name none. */
export function namedElement(element: PresentationElement, property: 'for' | 'anchor'): Element | null | undefined {
  const value: unknown = Reflect.get(element, property);
  if (value && typeof value === 'string') return findById(element, value);
  return isElement(value) ? value : undefined;
}

const isShowing = (element: PresentationElement): boolean => element.open && !!element.presentation;

export const isInClosedPresentation = (node: Element): boolean =>
  lineage(node).some((ancestor) => ancestor !== node && isPresentation(ancestor) && !isShowing(ancestor));

function isOutOfSight(node: Element | null): boolean {
  if (!node?.isConnected || isInClosedPresentation(node)) return true;
  const hides = (ancestor: Element): boolean =>
    !isPresentation(ancestor) && getComputedStyle(ancestor).display === 'none';
  return lineage(node).some(hides);
}

function hasRival(element: PresentationElement): boolean {
  const others = [...(element.getRootNode() as ParentNode).querySelectorAll('[open]')].filter(isPresentation);
  return others.some((other) => other.open && other.closedby !== 'none' && !other.contains(element));
}

/** Whether what closed the element for this reason is still there. */
export function isObstructed(element: PresentationElement, reason: Reason): boolean {
  if (reason === 'replaced') return hasRival(element);
  const anchor = namedElement(element, Reflect.get(element, 'anchor') ? 'anchor' : 'for');
  return isOutOfSight(element) || (anchor !== undefined && isOutOfSight(anchor));
}

/** Calls back once nothing obstructs the element. */
export function whenClear(element: PresentationElement, reason: Reason, clear: () => void, signal: AbortSignal): void {
  const check = (): void => {
    if (!signal.aborted && !isObstructed(element, reason)) clear();
  };
  const observer = new MutationObserver(check);
  for (const root of new Set([element.getRootNode(), element.ownerDocument])) {
    observer.observe(root, { subtree: true, childList: true, attributes: true });
  }
  onAbort(signal, () => observer.disconnect());
  // An ancestor that is opening has had its `open` set already.
  queueMicrotask(check);
  listen(element.getRootNode(), { 'x-after-show': check }, signal, true);
}
