import { isVertical, signOf, type Side } from '../support/geometry.js';
import type { Parts } from './plan.js';

/** How far the frame reaches into the stage from that side, as laid out, whatever moves it. */
export function extentOf({ box, frame }: Parts, side: Side): number {
  const [start, length, stage] = isVertical(side)
    ? [frame.offsetTop, frame.offsetHeight, box.offsetHeight]
    : [frame.offsetLeft, frame.offsetWidth, box.offsetWidth];
  return signOf(side) > 0 ? stage - start : start + length;
}
