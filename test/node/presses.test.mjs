// What makes one gesture, on random presses against a clock that the test moves.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Presses, TYPING_PAUSE } from '../../dist/kernel/input/presses.js';

const holds = (name, ...args) => test(name, () => fc.assert(fc.property(...args), { seed: 1, numRuns: 3000 }));

const press = fc.record({
  pause: fc.nat(700),
  held: fc.nat(700),
  x: fc.nat(80),
  isFinger: fc.boolean(),
  isDoubleClick: fc.boolean(),
});
const history = fc.array(press, { maxLength: 6 });

function user(earlier) {
  const clock = { now: 1 };
  const presses = new Presses(() => clock.now);
  function perform({ pause, held, x, isFinger, isDoubleClick }) {
    clock.now += pause;
    presses.down(clock.now, isFinger ? { x, y: 0 } : undefined);
    if (isDoubleClick) presses.repeat();
    clock.now += held;
    presses.up(clock.now, { x, y: 0 });
    return presses.id;
  }
  earlier.forEach(perform);
  return { clock, presses, perform };
}

holds('two taps are one gesture if they are short, quick and near', history, press, press, (earlier, one, two) => {
  const { presses, perform } = user(earlier);
  const first = perform({ ...one, isFinger: true });
  perform({ ...two, isFinger: true });
  const isDoubleTap = one.held < 400 && two.pause < 300 && Math.abs(one.x - two.x) < 32;
  assert.deepEqual([presses.isOfThisGesture(first), presses.isRepeated], [isDoubleTap, isDoubleTap]);
});

holds('for a mouse, only the system decides what a double click is', history, press, press, (earlier, one, two) => {
  const { presses, perform } = user(earlier);
  const first = perform(one);
  perform({ ...two, isFinger: false });
  assert.deepEqual([presses.isOfThisGesture(first), presses.isRepeated], [two.isDoubleClick, two.isDoubleClick]);
});

holds(
  'a gesture is under way until its click is overdue, or a key',
  history,
  press,
  fc.nat(800),
  (earlier, one, wait) => {
    const { clock, presses, perform } = user(earlier);
    const id = perform(one);
    clock.now += wait;
    assert.deepEqual([presses.isUnderWay(id), presses.isAfterTouch], [wait < 400, one.isFinger]);
    presses.key(clock.now, false, false);
    assert.deepEqual([presses.isUnderWay(id), presses.isAfterTouch], [false, false]);
  },
);

holds('a press has one click to come', history, press, (earlier, one) => {
  const { presses, perform } = user(earlier);
  const id = perform(one);
  assert.equal(presses.nextToClick, id);
  presses.click();
  assert.equal(presses.nextToClick, id + 1);
});

holds(
  'typing that began in a field goes on outside it until a pause',
  fc.array(fc.integer({ min: 1, max: 600 })),
  (gaps) => {
    const { clock, presses } = user([]);
    presses.key(clock.now, true, true);
    gaps.forEach((gap, index) => {
      clock.now += gap;
      presses.key(clock.now, true, false);
      assert.equal(presses.isTyping(clock.now), Math.max(...gaps.slice(0, index + 1)) < TYPING_PAUSE);
    });
  },
);

holds('a press ends a run of typing', press, (one) => {
  const { clock, presses, perform } = user([]);
  presses.key(clock.now, true, true);
  perform(one);
  presses.key(clock.now, true, false);
  assert.equal(presses.isTyping(clock.now), false);
});
