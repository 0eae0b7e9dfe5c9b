import { innerRect, viewportRect, visibleRect } from '../../anchor/measure.js';
import { scopeOf } from '../../anchor/scope.js';
import { isForeignDialog } from '../../kernel/index.js';
import type { Subject } from '../../kernel/types.js';
import { edge, type Edge } from '../../presenters/sheet/detents.js';
import { forbidsPan } from '../../presenters/sheet/drag-exemptions.js';
import { holds, isVertical, physicalSide, signOf, type Point, type Rect, type Side } from '../../support/geometry.js';
import { holdStyles } from '../../support/hold-styles.js';
import { pathOf, upTo } from '../../support/listen.js';
import { matches } from '../../support/native.js';
import { complaint, readValue } from '../../support/parse.js';
import { scrollRoom } from '../../support/scroll.js';
import {
  contains,
  findById,
  isElement,
  isInClosedPresentation,
  isLayerRoot,
  isRtl,
  lineage,
  rootOf,
} from '../../support/tree.js';
import { warn } from '../../support/warn.js';

const STRIP = 24;
/** No notch or system bar is deeper. */
const DEEPEST_INSET = 100;

type Swiped = Subject & { swipeArea?: unknown; edge?: Edge };

/** The element to swipe on, or `edge` for the strip. `null` is an id that nothing has, and `undefined` no area. */
export function areaOf(host: Swiped): Element | 'edge' | null | undefined {
  const { swipeArea } = host;
  if (isElement(swipeArea)) return swipeArea;
  // JSX writes a flag as a word.
  const text = String(swipeArea ?? false).trim();
  if (text === 'false') return undefined;
  return text === '' || text === 'true' ? 'edge' : findById(host, text);
}

export function warnOfMissingArea(host: Swiped): void {
  if (!host.isConnected || areaOf(host) !== null) return;
  const accepted = 'no value, or the id of an element in the same document or shadow root';
  warn(host, complaint('swipe-area', host.swipeArea, accepted));
}

export const edgeOf = (host: Swiped): Side =>
  physicalSide(readValue(host, 'edge', host.edge, edge) ?? 'bottom', isRtl(host));

/** How far the point is inside that side of the rectangle. */
function depthIn(area: Rect, side: Side, point: Point): number {
  const [axis, length] = isVertical(side) ? (['y', 'height'] as const) : (['x', 'width'] as const);
  return signOf(side) > 0 ? area[axis] + area[length] - point[axis] : point[axis] - area[axis];
}

/** A closed element has no box whose style would tell, so a property with no effect on it is borrowed for a moment. */
function safeInset(host: Element, side: Side): number {
  const reading = new AbortController();
  holdStyles(
    host,
    { scrollPaddingTop: `var(--safe-area-inset-${side}, env(safe-area-inset-${side}))` },
    reading.signal,
  );
  const inset = parseFloat(getComputedStyle(host).scrollPaddingTop) || 0;
  reading.abort();
  return inset;
}

function isInStrip(host: Swiped, scope: Element | undefined, point: Point): boolean {
  const stage = scope ? innerRect(scope) : visibleRect(host);
  const beyond = depthIn(stage, edgeOf(host), point) - STRIP;
  if (!holds(stage, point) || beyond > (scope ? 0 : DEEPEST_INSET)) return false;
  return beyond <= 0 || beyond <= safeInset(host, edgeOf(host));
}

/** The backdrop of a sheet that is leaving still takes presses, but must not keep it from being swiped back. */
function pathUnderSheet(host: Swiped, event: Event, { x, y }: Point): Element[] {
  const path = pathOf(event);
  if (!path.includes(host)) return path;
  const under = rootOf(host)
    .elementsFromPoint(x, y)
    .find((element) => !contains(host, element));
  return under ? lineage(under) : [];
}

function pathInStrip(host: Swiped, path: Element[], point: Point): Element[] {
  const scope = scopeOf(host);
  if (!isInStrip(host, scope, point)) return [];
  const around = lineage(host);
  const isLayer = (element: Element): boolean => isLayerRoot(element) || isForeignDialog(element);
  const layer = path.find(isLayer);
  const isCovered = !!layer && !around.includes(layer);
  if (isCovered || isInClosedPresentation(host) || around.slice(1).some((node) => matches(node, '[inert]'))) return [];
  if (scope) return upTo(path, scope);
  return layer ? path.slice(0, path.indexOf(layer)) : path;
}

/** From what was pressed up to the area. Empty for a press elsewhere, or on what handles such a swipe itself. */
export function pathInArea(host: Swiped, event: Event, point: Point): Element[] {
  const area = areaOf(host);
  if (!area) return [];
  const pressed = pathUnderSheet(host, event, point);
  const path = area === 'edge' ? pathInStrip(host, pressed, point) : upTo(pressed, area);
  const around = lineage(host);
  const ownsGestures = (element: Element): boolean =>
    element !== area && !around.includes(element) && forbidsPan(element, isVertical(edgeOf(host)));
  return path.some(ownsGestures) ? [] : path;
}

/** Whether a finger that moves by `step` has something to scroll first. In the strip, that is only what goes sideways. */
export function contentScrolls(host: Swiped, path: Element[], step: number): boolean {
  const area = areaOf(host);
  const side = edgeOf(host);
  const vertical = isVertical(side);
  if (!isElement(area)) return !vertical && !!scrollRoom(path, vertical, step);
  // An area that is longer than the window is read by scrolling the page.
  const [box, view] = [viewportRect(area), visibleRect(host)];
  const farCorner = signOf(side) > 0 ? { x: box.x + box.width, y: box.y + box.height } : box;
  const hasMore = vertical && box.height > view.height + 1 && depthIn(view, side, farCorner) < -1;
  return path.length > 0 && (hasMore || !!scrollRoom(path, vertical, step));
}
