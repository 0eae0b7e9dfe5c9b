import { moverOf } from '../../kernel/index.js';
import type { Parts } from '../../kernel/types.js';
import { channelsOf } from '../../support/color.js';
import { clamp, isVertical, signOf, type Side } from '../../support/geometry.js';
import type { DetentSizes } from './detent-sizes.js';
import { OVERDRAG } from './physics.js';
import type { Painter } from './scroll-hold.js';

/** Towards the sheet's edge. */
const shifted = (side: Side, by: number): Keyframe => ({
  transform: `translate${isVertical(side) ? 'Y' : 'X'}(${by * signOf(side)}px)`,
});

/** The rows of the surface up to and with the body, and those after it. */
function rowsOf({ surface, body }: Parts): [Element[], Element[]] {
  const rows = ([...surface.children] as HTMLElement[]).filter((row) => row === body || row.offsetHeight);
  const split = rows.indexOf(body) + 1;
  return [rows.slice(0, split), rows.slice(split)];
}

function isPlainColour(surface: Element): boolean {
  const { backgroundColor, backgroundImage } = getComputedStyle(surface);
  const second = getComputedStyle(surface, '::before');
  const hasPicture = backgroundImage !== 'none' || second.backgroundImage !== 'none';
  return !hasPicture && channelsOf(backgroundColor).alpha === 1 && !channelsOf(second.backgroundColor).alpha;
}

/** Whether a slide between detents could be told from a resize: by an end that floats, or a footer that hides nothing. */
export function mustStretch(parts: Parts, { side, min, max }: DetentSizes): boolean {
  if (min === max) return false;
  if (parts.box.hasAttribute('data-inset')) return true;
  return isVertical(side) && rowsOf(parts)[1].length > 0 && !isPlainColour(parts.surface);
}

export const backdropPainter = ({ backdrop }: Parts, sizes: DetentSizes): Painter => [
  backdrop,
  (extent) => ({ opacity: sizes.dimmingAt(extent) }),
  [sizes.lowered ?? 0],
];

/** It has its largest size and is translated. The rows at the attached edge hold still, as if it were being resized. */
export function slidePainters(parts: Parts, { side, min, max }: DetentSizes): Painter[] {
  const held = min === max || !isVertical(side) ? [] : rowsOf(parts)[side === 'top' ? 0 : 1];
  return [
    [moverOf(parts), (extent) => shifted(side, Math.max(max - extent, -OVERDRAG))],
    ...held.map((row): Painter => [row, (extent) => shifted(side, clamp(extent, min, max) - max)]),
  ];
}

/** It is resized between its detents, and translated beyond them. */
export function stretchPainters(parts: Parts, { side, min, max, gap }: DetentSizes): Painter[] {
  const length = isVertical(side) ? 'height' : 'width';
  return [
    [moverOf(parts), (extent) => shifted(side, Math.max(clamp(extent, min, max) - extent, -OVERDRAG))],
    [parts.frame, (extent) => ({ [length]: `${clamp(extent, min, max) - gap}px` })],
  ];
}
