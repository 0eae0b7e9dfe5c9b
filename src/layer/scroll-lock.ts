import { WIDEST_SCROLLBAR } from '../support/geometry.js';
import { overrideStyle } from '../support/inline-style.js';
import { listen, pathOf } from '../support/listen.js';
import { isScroller } from '../support/scroll.js';
import { isLayerRoot } from '../support/tree.js';

/**
 * iOS scrolls a page in spite of `overflow: hidden` while its toolbar is collapsed or its keyboard shows (WebKit bugs
 * 240859 and 240860). So a finger that has nothing else to move, and is no pinch or pan of a zoomed page, is stopped.
 */
function holdPageStill(event: TouchEvent): void {
  if (
    !event.cancelable ||
    event.defaultPrevented ||
    event.touches.length > 1 ||
    (window.visualViewport?.scale ?? 1) > 1.01
  )
    return;
  const path = pathOf(event);
  const layerRoot = path.findIndex(isLayerRoot);
  const inner = path.slice(0, layerRoot < 0 ? -2 : layerRoot);
  const hasOwnUse = (element: Element): boolean =>
    element.matches('input,textarea,[controls],[draggable=true]') || isScroller(element);
  if (!inner.some(hasOwnUse) && getSelection()?.type !== 'Range') event.preventDefault();
}

/** Stops the page from scrolling, without shifting it. Returns the undo. */
export function lockScroll(): () => void {
  const { documentElement: root, body } = document;
  const lock = new AbortController();
  const { signal } = lock;
  const rootStyle = getComputedStyle(root);
  const scrollbar = innerWidth - root.clientWidth;
  const { width } = root.getBoundingClientRect();
  // Lock whichever gives the viewport its overflow, or the body would become a scroller of its own.
  const owner = rootStyle.overflow === 'visible' && getComputedStyle(body).overflow !== 'visible' ? body : root;
  // Another lock that saves `style.overflow` does not see the logical properties, and so cannot bring this one back.
  const axes = 'overflowBlock' in owner.style ? ['inline', 'block'] : ['x', 'y'];
  for (const axis of axes) overrideStyle(owner, `overflow-${axis}`, 'hidden', signal);
  listen(window, { touchmove: holdPageStill }, signal, { passive: false });

  if (scrollbar > 0 && scrollbar < WIDEST_SCROLLBAR && !rootStyle.scrollbarGutter?.includes('stable')) {
    overrideStyle(root, 'scrollbar-gutter', 'stable', signal);
    // Without `scrollbar-gutter` (Safari before 18.2), padding at least keeps the page's flow in place.
    const grown = root.getBoundingClientRect().width - width;
    if (grown > 0) overrideStyle(root, 'padding-right', `${parseFloat(rootStyle.paddingRight) + grown}px`, signal);
  }
  return () => lock.abort();
}
