import { WIDEST_SCROLLBAR } from '../../support/geometry.js';
import { holdStyles } from '../../support/hold-styles.js';
import { overrideStyle } from '../../support/inline-style.js';
import { listen, onAbort, pathOf } from '../../support/listen.js';
import { matches } from '../../support/native.js';
import { isScroller } from '../../support/scroll.js';
import { isLayerRoot } from '../../support/tree.js';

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
    matches(element, 'input,textarea,[controls],[draggable=true]') || isScroller(element);
  if (!inner.some(hasOwnUse) && getSelection()?.type !== 'Range') event.preventDefault();
}

/**
 * Chromium aborts a view transition if the scrollbar comes back and its gutter goes in one layout. So the gutter goes
 * last, and is held by an animation, which a router that rewrites the root's attributes leaves alone.
 */
function keepGutter(root: HTMLElement, signal: AbortSignal): void {
  onAbort(signal, () => root.getBoundingClientRect());
  holdStyles(root, { scrollbarGutter: 'stable' }, signal);
}

/** Whether the page's scrollbar takes room. To keep that room under a lock restyles the whole page. */
export function hasScrollbar(view: Window): boolean {
  const width = view.innerWidth - view.document.documentElement.clientWidth;
  return width > 0 && width < WIDEST_SCROLLBAR;
}

/** Stops the page from scrolling, without shifting it, until `signal` aborts. */
export function lockScroll(view: Window, signal: AbortSignal): void {
  const { documentElement: root, body } = view.document;
  const rootStyle = getComputedStyle(root);
  const needsGutter = hasScrollbar(view) && !rootStyle.scrollbarGutter?.includes('stable');
  const { width } = root.getBoundingClientRect();
  // Lock whichever gives the viewport its overflow, or the body would become a scroller of its own.
  const owner = rootStyle.overflow === 'visible' && getComputedStyle(body).overflow !== 'visible' ? body : root;
  // Another lock that saves `style.overflow` does not see the logical properties, and so cannot bring this one back.
  const axes = 'overflowBlock' in owner.style ? ['inline', 'block'] : ['x', 'y'];
  for (const axis of axes) overrideStyle(owner, `overflow-${axis}`, 'hidden', signal);
  listen(view, { touchmove: holdPageStill }, signal, { passive: false });

  if (needsGutter) keepGutter(root, signal);
  if (needsGutter && !CSS.supports('scrollbar-gutter:stable')) {
    // Without `scrollbar-gutter` (Safari before 18.2), padding at least keeps the page's flow in place.
    const grown = root.getBoundingClientRect().width - width;
    if (grown > 0) overrideStyle(root, 'padding-right', `${parseFloat(rootStyle.paddingRight) + grown}px`, signal);
  }
}
