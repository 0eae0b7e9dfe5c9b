import { rect, scaleRect, type Point, type Rect } from '../support/geometry.js';
import { childrenOf, isElement } from '../support/tree.js';
import { innerRect, scaleOf, unreportedZoom } from './measure.js';

/** Anything with a rectangle in the viewport. Its scrolling is followed through `contextElement`. */
export interface VirtualAnchor {
  getBoundingClientRect(): { left: number; top: number; width: number; height: number } | Rect;
  contextElement?: Element;
}

/** What a bubble can point at. Points and rectangles are in viewport pixels. */
export type Anchor = Element | Range | VirtualAnchor | Rect | Point;

type Loose = Partial<Rect & { left: number; top: number }>;

export const ANCHOR_KINDS = 'an id, an element, a range, a rect, {x, y}, or an object with getBoundingClientRect()';

const toRect = ({ left, top, x = left, y = top, width = 0, height = 0 }: Loose): Rect | undefined =>
  [x, y, width, height].every(Number.isFinite) ? rect(x!, y!, width, height) : undefined;

export const isAnchor = (value: unknown): value is Anchor =>
  !!value && typeof value === 'object' && ('getBoundingClientRect' in value || !!toRect(value));

/** An element with `display: contents` has no box: its first child that has one stands in. */
export function boxOf(element: Element): Element | undefined {
  if (element.getClientRects().length) return element;
  if (getComputedStyle(element).display === 'contents') return childrenOf(element).map(boxOf).find(Boolean);
}

/** The element that moves when the anchor does. */
export function contextOf(anchor: Anchor | undefined): Element | undefined {
  if (isElement(anchor)) return boxOf(anchor) ?? anchor;
  const node = (anchor as Partial<Range> | undefined)?.commonAncestorContainer;
  return isElement(node) ? node : (node?.parentElement ?? (anchor as VirtualAnchor | undefined)?.contextElement);
}

/** The frames between the element's document and this one, innermost first. */
export function framesAround(element: Element | undefined): Element[] {
  const frame = element?.ownerDocument !== document && element?.ownerDocument.defaultView?.frameElement;
  return frame ? [frame, ...framesAround(frame)] : [];
}

/** Which line of a wrapped inline element is nearest to the point. */
export function fragmentAt(element: Element, { x, y }: Point): number {
  const distances = [...element.getClientRects()].map((line) =>
    Math.hypot(Math.max(line.left - x, 0, x - line.right), Math.max(line.top - y, 0, y - line.bottom)),
  );
  return distances.indexOf(Math.min(...distances));
}

/** The anchor's rectangle in this window's viewport, or nothing when it is hidden or gone. */
export function rectOf(anchor: Anchor, fragment = 0): Rect | undefined {
  const context = contextOf(anchor);
  let area: Rect | undefined;
  if (isElement(anchor)) {
    const lines = context!.getClientRects();
    area = lines[fragment] ?? lines[0];
  } else if (!context || boxOf(context)) {
    area = toRect('getBoundingClientRect' in anchor ? anchor.getBoundingClientRect() : anchor);
    // A range whose text was removed has collapsed, and reports the origin.
    if ('collapsed' in anchor && !anchor.getClientRects().length) area = undefined;
  }
  if (!area) return;

  area = scaleRect(area, context && (isElement(anchor) || 'collapsed' in anchor) ? unreportedZoom(context) : 1);
  for (const frame of framesAround(context)) {
    const { x, y } = innerRect(frame);
    const { paddingLeft, paddingTop } = getComputedStyle(frame);
    area = scaleRect(
      { ...area, x: area.x + parseFloat(paddingLeft), y: area.y + parseFloat(paddingTop) },
      scaleOf(frame),
    );
    area.x += x;
    area.y += y;
  }
  return area;
}
