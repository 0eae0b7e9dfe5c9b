import { rect, scaleRect, WIDEST_SCROLLBAR, type Point, type Rect, type Size } from '../support/geometry.js';
import { native } from '../support/native.js';
import { lineage, viewOf } from '../support/tree.js';

/** Engines without `currentCSSZoom` report a zoomed element's rectangles in its own zoomed pixels. */
export const unreportedZoom = (element: Element): number =>
  'currentCSSZoom' in element
    ? 1
    : lineage(element).reduce((zoom, ancestor) => zoom * (Number(getComputedStyle(ancestor).zoom) || 1), 1);

/** The element's border box in viewport pixels. */
export const viewportRect = (element: Element): Rect =>
  scaleRect(native(element).getBoundingClientRect(), unreportedZoom(element));

/** Viewport pixels for each of the element's own, through `zoom` and transforms. */
export function scaleOf(element: Element, measured = viewportRect(element)): number {
  const own = native(element as HTMLElement).offsetWidth;
  // `offsetWidth` is rounded, so a difference under one pixel is no scale.
  return own && Math.abs(measured.width - own) >= 1 ? measured.width / own : 1;
}

/** The part of the element inside its borders and scrollbars. */
export function innerRect(element: Element): Rect {
  const outer = viewportRect(element);
  const { clientLeft, clientTop, clientWidth, clientHeight } = element;
  const inner = scaleRect(rect(clientLeft, clientTop, clientWidth, clientHeight), scaleOf(element, outer));
  return clientWidth ? { ...inner, x: outer.x + inner.x, y: outer.y + inner.y } : outer;
}

let viewportShift = { at: '', x: 0, y: 0 };

/**
 * Where the layout viewport begins, in the coordinates of client rectangles. That is the origin, except in Safari,
 * which counts those from the visual viewport (WebKit bug 170981).
 */
export function layoutOrigin(near: Node): Point {
  const { visualViewport, document } = viewOf(near);
  const { offsetLeft = 0, offsetTop = 0 } = visualViewport ?? {};
  const at = `${offsetLeft} ${offsetTop}`;
  if (!offsetLeft && !offsetTop) return { x: 0, y: 0 };
  if (viewportShift.at !== at) {
    const probe = document.documentElement.appendChild(document.createElement('div'));
    probe.style.cssText = 'position:fixed;left:0;top:0';
    const { x, y } = probe.getBoundingClientRect();
    probe.remove();
    viewportShift = { at, x, y };
  }
  return viewportShift;
}

/** What the user can see of the page: less than the window while an on-screen keyboard shows or the page is pinched. */
export function visibleRect(near: Node): Rect {
  const { visualViewport: view, innerWidth, innerHeight } = viewOf(near);
  if (!view) return rect(0, 0, innerWidth, innerHeight);
  const { x, y } = layoutOrigin(near);
  return rect(x + view.offsetLeft, y + view.offsetTop, view.width, view.height);
}

/** The size of the screen's part for the page, a pinch and a keyboard aside. On a phone, wide content makes the window larger. */
export function screenSize(near: Node): Size {
  const { visualViewport: view, innerWidth, innerHeight } = viewOf(near);
  const width = view?.width ? view.width * Math.max(view.scale, 1) : innerWidth;
  const share = innerWidth - width > WIDEST_SCROLLBAR ? width / innerWidth : 1;
  return { width: innerWidth * share, height: innerHeight * share };
}
