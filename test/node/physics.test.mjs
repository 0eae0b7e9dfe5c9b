import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import {
  dimming,
  FRAME_TIME,
  nearest,
  OVERDRAG,
  project,
  resist,
  springTrack,
} from '../../dist/presenters/sheet/physics.js';

const position = fc.integer({ min: -2000, max: 4000 });
const velocity = fc.integer({ min: -1000, max: 1000 }).map((hundredths) => hundredths / 100);
const stops = fc.uniqueArray(fc.integer({ min: 1, max: 2000 }), { minLength: 1, maxLength: 32 });
const holds = (name, ...args) => test(name, () => fc.assert(fc.property(...args), { seed: 1, numRuns: 3000 }));

holds('a drag is one to one between the ends, and resists beyond them', position, stops, (at, list) => {
  const [min, max] = [Math.min(...list), Math.max(...list)];
  const shown = resist(at, min, max);
  if (at >= min && at <= max) assert.equal(shown, at);
  else assert.ok(at > max ? shown < at && shown < max + OVERDRAG : shown > at && shown > min - OVERDRAG);
  assert.ok(resist(at + 1, min, max) > shown);
});

holds('a faster flick never lands on a lower detent', position, velocity, velocity, stops, (at, a, b, list) => {
  const landing = (speed) => list[nearest(list, project(at, speed))];
  assert.ok(landing(Math.max(a, b)) >= landing(Math.min(a, b)));
});

holds('a release at a detent, with no velocity, stays there', stops, (list) => {
  for (const [index, stop] of list.entries()) assert.equal(nearest(list, project(stop, 0)), index);
});

holds(
  'a spring starts where it is and ends on its target within a second',
  position,
  position,
  velocity,
  (from, to, speed) => {
    const track = springTrack(from, to, speed);
    assert.deepEqual([track[0], track.at(-1)], [from, to]);
    assert.ok(track.every(Number.isFinite) && track.length * FRAME_TIME < 1000);
  },
);

test('a spring starts off with the velocity that it is given', () => {
  assert.ok(springTrack(300, 300, 2)[1] > 320);
  assert.ok(springTrack(300, 400, -2)[1] < 300);
});

holds('the backdrop is clear up to the undimmed detent, and full from the next', stops, (list) => {
  const [lowest, ...others] = [...list].sort((a, b) => a - b);
  assert.deepEqual([dimming(lowest, list, lowest), dimming(lowest, list), dimming(0, list)], [0, 1, 0]);
  for (const stop of others) assert.equal(dimming(stop, list, lowest), 1);
});
