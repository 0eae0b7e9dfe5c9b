import { rect, scaleRect, type Rect } from '../support/geometry.js';
import { lineage } from '../support/tree.js';

/** Engines without `currentCSSZoom` report a zoomed element's rectangles in its own zoomed pixels. */
export const unreportedZoom = (element: Element): number =>
  'currentCSSZoom' in element
    ? 1
    : lineage(element).reduce((zoom, ancestor) => zoom * (Number(getComputedStyle(ancestor).zoom) || 1), 1);

/** The element's border box in viewport pixels. */
export const viewportRect = (element: Element): Rect =>
  scaleRect(element.getBoundingClientRect(), unreportedZoom(element));

/** Viewport pixels for each of the element's own, through `zoom` and transforms. */
export function scaleOf(element: Element, measured = viewportRect(element)): number {
  const own = (element as HTMLElement).offsetWidth;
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

/** What the user can see of the page: less than the window while an on-screen keyboard shows or the page is pinched. */
export function visibleRect(): Rect {
  const view = window.visualViewport;
  return view ? rect(view.offsetLeft, view.offsetTop, view.width, view.height) : rect(0, 0, innerWidth, innerHeight);
}
