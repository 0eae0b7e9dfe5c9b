import { rect, scaleRect, type Point, type Rect } from '../support/geometry.js';
import { native } from '../support/native.js';
import type { Reader } from '../support/parse.js';
import { childrenOf, isElement } from '../support/tree.js';
import { innerRect, scaleOf, unreportedZoom } from './measure.js';
import { rectOfRange } from './range.js';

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
function boxOf(element: Element): Element | undefined {
  if (native(element).getClientRects().length) return element;
  if (getComputedStyle(element).display === 'contents') return childrenOf(element).map(boxOf).find(Boolean);
}

/** The element that moves when the anchor does. */
export function contextOf(anchor: Anchor | undefined): Element | undefined {
  if (isElement(anchor)) return boxOf(anchor) ?? anchor;
  const node = (anchor as Partial<Range> | undefined)?.commonAncestorContainer;
  return isElement(node) ? node : (node?.parentElement ?? (anchor as VirtualAnchor | undefined)?.contextElement);
}

/** The frames between the element's document and `home`, innermost first. */
export function framesAround(element: Element | undefined, home: Document): Element[] {
  const owner = native(element)?.ownerDocument;
  const frame = owner !== home && owner?.defaultView?.frameElement;
  return frame ? [frame, ...framesAround(frame, home)] : [];
}

/** Which line of a wrapped inline element is nearest to the point. */
export function fragmentAt(element: Element, { x, y }: Point): number {
  const distances = [...element.getClientRects()].map((line) =>
    Math.hypot(Math.max(line.left - x, 0, x - line.right), Math.max(line.top - y, 0, y - line.bottom)),
  );
  return distances.indexOf(Math.min(...distances));
}

/** The anchor's rectangle in the viewport of `home`, or nothing when it is hidden or gone. */
export function rectOf(anchor: Anchor, home: Document, fragment = 0): Rect | undefined {
  const context = contextOf(anchor);
  let area: Rect | undefined;
  if (isElement(anchor)) {
    const lines = context!.getClientRects();
    area = lines[fragment] ?? lines[0];
  } else if (!context || boxOf(context)) {
    if ('startContainer' in anchor) area = rectOfRange(anchor);
    else area = toRect('getBoundingClientRect' in anchor ? anchor.getBoundingClientRect() : anchor);
  }
  if (!area) return;

  area = scaleRect(area, context && (isElement(anchor) || 'collapsed' in anchor) ? unreportedZoom(context) : 1);
  for (const frame of framesAround(context, home)) {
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

/** An id is checked at opening, and an object by its shape, so there is nothing to parse. */
export const anchorReader: Reader<string> = { accepts: ANCHOR_KINDS, parse: (id) => id };
