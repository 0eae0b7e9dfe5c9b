import type { Point } from '../support/geometry.js';
import { matches } from '../support/native.js';
import { contains, isPresentation, lineage, rootOf } from '../support/tree.js';

const waiting = new Set<() => void>();

/** A hit test costs more for each box that is open, so all of them share one in each frame. */
export function inTurn(check: () => void): void {
  if (!waiting.size) requestAnimationFrame(takeTurn);
  waiting.add(check);
}

function takeTurn(): void {
  const [check] = waiting;
  waiting.delete(check!);
  if (waiting.size) requestAnimationFrame(takeTurn);
  check!();
}

/** Whether the anchor, at this point, is under a sticky or fixed bar of the page. */
export function isUnderBar(anchor: Element, point: Point): boolean {
  if (!anchor.isConnected || anchor.ownerDocument !== document) return false;
  const hit = rootOf(anchor).elementFromPoint(point.x, point.y);
  if (!hit || contains(anchor, hit)) return false;
  const around = lineage(anchor);
  const over = lineage(hit).filter((element) => !around.includes(element));
  if (over.some((element) => isPresentation(element) || matches(element, '[popover],dialog,[data-x-layer]')))
    return false;
  // What covers most of the window is a veil, as over a product tour, and the anchor shows through it.
  const isBar = (element: Element): boolean =>
    /sticky|fixed/.test(getComputedStyle(element).position) &&
    element.clientWidth * element.clientHeight < (innerWidth * innerHeight) / 2;
  return over.some(isBar);
}
