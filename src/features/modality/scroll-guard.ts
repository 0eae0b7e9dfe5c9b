import type { Point } from '../../support/geometry.js';
import { listen, pathOf } from '../../support/listen.js';
import { matches } from '../../support/native.js';
import { isScroller } from '../../support/scroll.js';
import { isOnSelection } from '../../support/selected-text.js';
import { isLayerRoot } from '../../support/tree.js';

function hasSelectedText(element: Element): boolean {
  const { selectionStart, selectionEnd } = element as HTMLInputElement;
  return matches(element, ':is(input,textarea):focus') && selectionStart !== selectionEnd;
}

const hasOwnUse = (element: Element): boolean =>
  matches(element, 'input[type=range],[controls],[draggable=true]') || hasSelectedText(element) || isScroller(element);

/**
 * iOS scrolls a page in spite of `overflow: hidden` while its toolbar is collapsed or its keyboard shows (WebKit bugs
 * 240859 and 240860). So a finger that has nothing else to move, and is no pinch or pan of a zoomed page, is stopped.
 */
export function guardScroll(view: Window, signal: AbortSignal): void {
  let start: Point | undefined;
  /** The finger may have moved a selection away from where it came down. */
  let isSelecting = false;

  function touchstart({ touches }: TouchEvent): void {
    start = touches[0] && { x: touches[0].clientX, y: touches[0].clientY };
    isSelecting = false;
  }

  function touchmove(event: TouchEvent): void {
    const isZooming = event.touches.length > 1 || (view.visualViewport?.scale ?? 1) > 1.01;
    if (!event.cancelable || event.defaultPrevented || isZooming) return;
    const path = pathOf(event);
    const layerRoot = path.findIndex(isLayerRoot);
    const inner = path.slice(0, layerRoot < 0 ? -2 : layerRoot);
    isSelecting ||= !!start && isOnSelection(start, view.document.documentElement);
    if (!isSelecting && !inner.some(hasOwnUse)) event.preventDefault();
  }

  listen(view, { touchstart }, signal, { capture: true, passive: true });
  listen(view, { touchmove }, signal, { passive: false });
}
