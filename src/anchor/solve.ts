import {
  clamp,
  isVertical,
  OPPOSITE,
  signOf,
  type Point,
  type Rect,
  type Side,
  type Size,
} from '../support/geometry.js';

/** A request in physical terms: the writing direction has been applied. */
export interface Problem {
  anchor: Rect;
  bounds: Rect;
  /** The side asked for. Without one: below if it fits, else where there is most room. */
  side?: Side;
  sides: Side[];
  /** Along the anchor: 0 lines up the left or top edges, 0.5 the centres, 1 the right or bottom edges. */
  align: number;
  /** Between the anchor and the arrow's tip, or the box when there is no arrow. */
  gap: number;
  shift: number;
  /** How far the arrow stands out. */
  arrow: number;
  radius: number;
  /** The fraction of the box that lies on the anchor's centre, in place of a side. */
  selfPoint?: Point;
  /** Where it does not fit, it lines up its other edge rather than shifting. */
  flipsAlignment?: boolean;
}

export interface Arrow {
  /** The tip's distance along the edge, from its left or top end. */
  at: number;
  halfWidth: number;
  depth: number;
}

export interface Solution extends Rect {
  /** The side of the anchor that the box is on. Absent when it lies over the anchor. */
  side?: Side;
  arrow?: Arrow;
  /** The corner radius, made smaller where a short edge must also hold the arrow. */
  radius: number;
}

/** With less room than this, covering the anchor serves the user better than a sliver beside it. */
const LEAST_ROOM = 44;
const ARROW_SPREAD = 1.7;
const NARROWEST_SPREAD = 0.9;

/** The names of the axis that leads away from the anchor, and of the one along its edge. */
const axesOf = (side: Side) =>
  isVertical(side) ? (['y', 'height', 'x', 'width'] as const) : (['x', 'width', 'y', 'height'] as const);

/** The most that a box on this side can measure. */
export function roomOn({ anchor, bounds, gap, arrow }: Problem, side: Side | undefined): Size {
  const room = { width: bounds.width, height: bounds.height };
  if (!side) return room;
  const [axis, length] = axesOf(side);
  const free =
    signOf(side) > 0 ? bounds[axis] + bounds[length] - anchor[axis] - anchor[length] : anchor[axis] - bounds[axis];
  room[length] = clamp(free - gap - arrow, 0, bounds[length]);
  return room;
}

/** Picks the side for a box of this natural size. `current` is kept while it fits, unless the first choice does. */
export function chooseSide(problem: Problem, size: Size, current?: Side): Side | undefined {
  if (problem.selfPoint) return;
  const { side: asked, sides } = problem;
  const depth = (side: Side): number => roomOn(problem, side)[axesOf(side)[1]];
  const need = (side: Side): number => size[axesOf(side)[1]];
  const shown = (side: Side): number => Math.min(1, depth(side) / (need(side) || 1));

  const usable = sides.filter((side) => depth(side) >= Math.min(need(side), LEAST_ROOM));
  const roomiest = usable.sort((a, b) => shown(b) - shown(a) || depth(b) - depth(a));
  const choices = asked ? [asked, OPPOSITE[asked]] : (['bottom', current] as const);
  return (
    choices.find((side) => side && usable.includes(side) && shown(side) === 1) ??
    // A list that is too tall scrolls where it was asked for. Text that is too wide is better moved than squeezed.
    (asked && isVertical(asked) ? roomiest.find(isVertical) : undefined) ??
    roomiest[0]
  );
}

/** Places a box, which must be no larger than the room on its side. */
export function solve(problem: Problem, size: Size, side: Side | undefined): Solution {
  const { anchor, bounds, align, gap, shift, selfPoint } = problem;
  const { width, height } = size;
  const radius = Math.min(problem.radius, width / 2, height / 2);
  const box = { x: 0, y: 0, width, height, radius };
  const within = (axis: 'x' | 'y', length: 'width' | 'height', start: number): number =>
    clamp(start, bounds[axis], bounds[axis] + bounds[length] - size[length]);

  if (!side) {
    const { x, y } = selfPoint ?? { x: 0.5, y: 0.5 };
    box.x = within('x', 'width', anchor.x + anchor.width / 2 - width * x + shift);
    box.y = within('y', 'height', anchor.y + anchor.height / 2 - height * y + (selfPoint ? gap : 0));
    return box;
  }

  const [main, depth, cross, length] = axesOf(side);
  const distance = gap + problem.arrow;
  const edge = size[length];
  const narrowest = Math.min(problem.arrow * NARROWEST_SPREAD, edge / 2);
  box.radius = Math.min(radius, edge / 2 - narrowest);
  const reach = box.radius + narrowest;
  const centre = anchor[cross] + anchor[length] / 2;

  let start = anchor[cross] + (anchor[length] - edge) * align;
  if (problem.flipsAlignment && within(cross, length, start) !== start)
    start = anchor[cross] + (anchor[length] - edge) * (1 - align);
  // Lining up edges gives way where it would put a small anchor out of the arrow's reach.
  if (problem.arrow && anchor[length] < reach + narrowest / 2)
    start = clamp(start, centre - edge + reach, centre - reach);
  box[cross] = within(cross, length, start + shift);
  box[main] = within(
    main,
    depth,
    signOf(side) > 0 ? anchor[main] + anchor[depth] + distance : anchor[main] - distance - size[depth],
  );
  if (!problem.arrow) return { ...box, side };

  // The middle of a wide anchor may be beyond a box that lines up with its end: aim at what they share.
  const from = Math.max(anchor[cross], box[cross]);
  const to = Math.min(anchor[cross] + anchor[length], box[cross] + edge);
  const aim = anchor[length] > edge && (centre < from || centre > to) ? (from + to) / 2 : centre;
  const at = clamp(aim - box[cross], reach, edge - reach);
  // Near a corner the arrow narrows, so that it can get closer.
  const halfWidth = Math.min(problem.arrow * ARROW_SPREAD, Math.min(at, edge - at) - box.radius);
  return { ...box, side, arrow: { at, halfWidth, depth: problem.arrow } };
}
