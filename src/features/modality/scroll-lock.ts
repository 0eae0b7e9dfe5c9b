import { WIDEST_SCROLLBAR } from '../../support/geometry.js';
import { holdStyles } from '../../support/hold-styles.js';
import { overrideStyle } from '../../support/inline-style.js';
import { onAbort } from '../../support/listen.js';
import { guardScroll } from './scroll-guard.js';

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
  guardScroll(view, signal);

  if (needsGutter) keepGutter(root, signal);
  if (needsGutter && !CSS.supports('scrollbar-gutter:stable')) {
    // Without `scrollbar-gutter` (Safari before 18.2), padding at least keeps the page's flow in place.
    const grown = root.getBoundingClientRect().width - width;
    if (grown > 0) overrideStyle(root, 'padding-right', `${parseFloat(rootStyle.paddingRight) + grown}px`, signal);
  }
}
