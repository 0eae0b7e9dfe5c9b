import type { Solution } from '../../anchor/solve.js';
import { isVertical, signOf, type Point } from '../../support/geometry.js';

/** The arrow as path commands, each with pairs of (along the edge, out from it) in half widths and depths. */
const ARROW: [string, ...number[]][] = [
  ['L', -1, 0],
  ['Q', -0.7, 0, -0.52, 0.3],
  ['L', -0.17, 0.86],
  ['Q', 0, 1.14, 0.17, 0.86],
  ['L', 0.52, 0.3],
  ['Q', 0.7, 0, 1, 0],
];

/** The box's edges clockwise, each named by the side of the anchor on which it carries the arrow. */
const EDGES = [
  ['bottom', 1, 0],
  ['left', 0, 1],
  ['top', -1, 0],
  ['right', 0, -1],
] as const;

/** Where the arrow's tip is, or would be, from the box's top left corner. */
export function tipOf({ width, height, side, arrow }: Solution, anchorCentre: Point): Point {
  if (!side || !arrow) return anchorCentre;
  const across = signOf(side) > 0 ? -arrow.depth : (isVertical(side) ? height : width) + arrow.depth;
  return isVertical(side) ? { x: arrow.at, y: across } : { x: across, y: arrow.at };
}

/** One closed SVG path around box and arrow, with the box's corner at (`margin`, `margin`), grown by `spread`. */
export function outline({ width, height, radius, side, arrow }: Solution, margin: number, spread = 0): string {
  const r = Math.max(0, radius + spread);
  const point = (x: number, y: number): string =>
    `${Number((x + margin).toFixed(2))} ${Number((y + margin).toFixed(2))} `;
  let path = `M${point(r - spread, -spread)}`;

  for (const [facing, dx, dy] of EDGES) {
    // The corner at which this edge ends.
    const x = dx + dy > 0 ? width + spread : -spread;
    const y = dy - dx > 0 ? height + spread : -spread;
    if (arrow && facing === side) {
      for (const [command, ...pairs] of ARROW) {
        path += command;
        for (let index = 0; index < pairs.length; index += 2) {
          const along = arrow.at + pairs[index]! * arrow.halfWidth * (dx + dy);
          const out = pairs[index + 1]! * arrow.depth;
          path += dx ? point(along, y - dx * out) : point(x + dy * out, along);
        }
      }
    }
    path += `L${point(x - dx * r, y - dy * r)}A${r} ${r} 0 0 1 ${point(x - dy * r, y + dx * r)}`;
  }
  return `${path}Z`;
}
