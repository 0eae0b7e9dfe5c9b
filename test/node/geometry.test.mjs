import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { outline, tipOf } from '../../dist/presenters/bubble/outline.js';
import { chooseSide, roomOn, solve } from '../../dist/anchor/solve.js';
import { isOnTheWay } from '../../dist/common/travel.js';

const SIDES = ['bottom', 'top', 'right', 'left'];
const number = (min, max) => fc.integer({ min: min * 4, max: max * 4 }).map((quarters) => quarters / 4);
const rect = (min) =>
  fc.record({ x: number(-300, 900), y: number(-300, 900), width: number(min, 900), height: number(min, 900) });
const size = fc.record({ width: number(1, 1200), height: number(1, 1200) });
const problem = fc.record({
  anchor: rect(0),
  bounds: rect(20),
  side: fc.constantFrom(undefined, ...SIDES),
  sides: fc.subarray(SIDES, { minLength: 1 }),
  align: fc.constantFrom(0, 0.5, 1),
  gap: number(0, 30),
  shift: number(-50, 50),
  arrow: fc.constantFrom(0, 6, 10, 24),
  radius: number(0, 40),
  selfPoint: fc.option(fc.record({ x: number(0, 1), y: number(0, 1) }), { nil: undefined, freq: 2 }),
});

function forAnyPlacement(name, check) {
  const holds = (asked, natural) => {
    const side = chooseSide(asked, natural);
    const room = roomOn(asked, side);
    const fitted = { width: Math.min(natural.width, room.width), height: Math.min(natural.height, room.height) };
    check(solve(asked, fitted, side), asked, natural);
  };
  test(name, () => fc.assert(fc.property(problem, size, holds), { seed: 1, numRuns: 20_000 }));
}

const atMost = (a, b) => assert.ok(a <= b + 1e-6, `${a} > ${b}`);

forAnyPlacement('the box is within the bounds', ({ x, y, width, height }, { bounds }) => {
  atMost(bounds.x, x);
  atMost(bounds.y, y);
  atMost(x + width, bounds.x + bounds.width);
  atMost(y + height, bounds.y + bounds.height);
});

forAnyPlacement('the box is on an allowed side, clear of the anchor', (box, { anchor, sides, gap, arrow }) => {
  if (!box.side) return assert.equal(box.arrow, undefined);
  assert.ok(sides.includes(box.side));
  const distances = {
    bottom: box.y - anchor.y - anchor.height,
    top: anchor.y - box.y - box.height,
    right: box.x - anchor.x - anchor.width,
    left: anchor.x - box.x - box.width,
  };
  atMost(gap + arrow, distances[box.side]);
});

forAnyPlacement('the arrow is on the facing edge, off the corners', (box, { arrow: depth }) => {
  assert.equal(Boolean(box.arrow), Boolean(box.side && depth));
  if (!box.arrow) return;
  const { at, halfWidth } = box.arrow;
  const edge = box.side === 'top' || box.side === 'bottom' ? box.width : box.height;
  assert.ok(halfWidth > 0 && box.radius >= 0);
  atMost(box.radius, at - halfWidth);
  atMost(at + halfWidth, edge - box.radius);
  const { x, y } = tipOf(box);
  assert.equal({ bottom: -y, top: y - box.height, right: -x, left: x - box.width }[box.side], depth);
  assert.match(outline(box, depth), /^M[-\d. LQA]+Z$/);
});

forAnyPlacement('the side asked for is used when the box fits there', (box, asked, natural) => {
  const side = asked.side ?? 'bottom';
  const room = roomOn(asked, side);
  const fits =
    !asked.selfPoint && asked.sides.includes(side) && natural.width <= room.width && natural.height <= room.height;
  if (fits) assert.equal(box.side, side);
});

test('the safe path is the region between a point and a rectangle', () => {
  const target = { x: 100, y: 100, width: 100, height: 50 };
  const points = [
    [50, 50],
    [90, 60],
    [10, 80],
    [90, 10],
    [-5, -5],
    [250, 200],
  ];
  assert.deepEqual(
    points.map(([x, y]) => isOnTheWay({ x: 0, y: 0 }, { x, y }, target)),
    [true, true, false, false, false, false],
  );
});
