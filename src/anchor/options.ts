import { physicalSide, rect, type Point, type Rect, type Side } from '../support/geometry.js';
import { listOf, oneOf, pixels, quantity, type Read, type Reader } from '../support/parse.js';
import type { Problem } from './solve.js';

export type LogicalSide = 'top' | 'bottom' | 'left' | 'right' | 'start' | 'end';
export type Placement = 'auto' | LogicalSide | `${LogicalSide}-${'start' | 'end'}`;

const SIDES: LogicalSide[] = ['bottom', 'top', 'right', 'left', 'end', 'start'];
const sideList = SIDES.join(', ');

export const placementReader: Reader<Placement> = {
  ...oneOf<Placement>('auto', ...SIDES.flatMap((side) => [side, `${side}-start`, `${side}-end`] as const)),
  accepts: `auto, or ${sideList}, each with an optional -start or -end`,
};

const corners = ['top', 'bottom'].flatMap((row) => SIDES.slice(2).map((column) => `${row}-${column}`));
const pointNames = oneOf('center', ...SIDES, ...corners);
const fractions = listOf(quantity('', { '%': 0.01 }), '', 2, 2);

const point: Reader<string | number[]> = {
  accepts: 'center, a side, a corner such as top-start, or two fractions such as 0.25 1',
  parse: (text) => pointNames.parse(text) ?? fractions.parse(text),
};

const caret = oneOf('caret');

const pointOrCaret: Reader<string | number[]> = {
  accepts: `caret, ${point.accepts}`,
  parse: (text) => caret.parse(text) ?? point.parse(text),
};

export const placementReaders = {
  placement: placementReader,
  sides: listOf(oneOf(...SIDES), `any of ${sideList}`),
  offset: listOf(pixels, 'a gap and an optional shift, in pixels', 1, 2),
  anchorPoint: pointOrCaret,
  anchorRect: listOf(pixels, 'x y width height, in pixels', 4, 4),
  selfPoint: point,
};

export type PlacementOptions = Read<typeof placementReaders> & Pick<Problem, 'flipsAlignment'>;

function fractionsOf(value: string | number[], rtl: boolean): Point {
  if (typeof value !== 'string') return { x: value[0]!, y: value[1]! };
  const sides = value.split('-').map((word) => physicalSide(word as LogicalSide, rtl));
  const along = (low: Side, high: Side): number => (sides.includes(low) ? 0 : sides.includes(high) ? 1 : 0.5);
  return { x: along('left', 'right'), y: along('top', 'bottom') };
}

/** Narrows the anchor to the rectangle and point asked for. `scale` is the size of one of the anchor's own pixels. */
export function aimAt(anchor: Rect, scale: number, options: PlacementOptions, rtl: boolean): Rect {
  const { anchorRect, anchorPoint } = options;
  if (anchorRect) {
    const [x, y, width, height] = anchorRect.map((value) => value * scale) as [number, number, number, number];
    anchor = rect(anchor.x + x, anchor.y + y, width, height);
  }
  // A caret is an anchor of its own.
  if (!anchorPoint || anchorPoint === 'caret') return anchor;
  const { x, y } = fractionsOf(anchorPoint, rtl);
  return rect(anchor.x + anchor.width * x, anchor.y + anchor.height * y, 0, 0);
}

const GAP = 6;
const GAP_TO_TIP = 3;

/** Applies the writing direction, here and nowhere else. */
export function toPhysical(
  options: PlacementOptions,
  rtl: boolean,
  arrow: number,
): Omit<Problem, 'anchor' | 'bounds' | 'radius'> {
  const { placement = 'auto', sides = SIDES.slice(0, 4), offset = [], selfPoint } = options;
  const [word, end] = placement.split('-') as [LogicalSide | 'auto', string?];
  const side = word === 'auto' ? undefined : physicalSide(word, rtl);
  const mirrored = rtl && side !== 'left' && side !== 'right';
  const [gap = selfPoint ? 0 : arrow ? GAP_TO_TIP : GAP, shift = 0] = offset;
  return {
    side,
    sides: sides.map((allowed) => physicalSide(allowed, rtl)),
    align: end ? Number((end === 'end') !== mirrored) : 0.5,
    gap,
    shift: mirrored ? -shift : shift,
    arrow,
    flipsAlignment: options.flipsAlignment,
    selfPoint: selfPoint ? fractionsOf(selfPoint, rtl) : undefined,
  };
}
