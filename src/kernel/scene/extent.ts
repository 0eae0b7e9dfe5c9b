import { isVertical, signOf, type Side } from '../../support/geometry.js';
import type { Parts } from '../plan.js';

/** What to translate in order to move the frame: the box around it, where a presenter's CSS has given that a size. */
export const moverOf = ({ frame }: Parts): HTMLElement =>
  frame.parentElement!.offsetWidth ? frame.parentElement! : frame;

/** How far the frame reaches into the stage from that side, as laid out, whatever moves it. */
export function extentOf({ box, frame }: Parts, side: Side): number {
  const [start, length, stage] = isVertical(side)
    ? [frame.offsetTop, frame.offsetHeight, box.offsetHeight]
    : [frame.offsetLeft, frame.offsetWidth, box.offsetWidth];
  return signOf(side) > 0 ? stage - start : start + length;
}
