// The kernel's rules for replacing, dismissing and updating, on random stacks.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Pass, STEPS } from '../../dist/kernel/pass.js';
import { blocks, closeRequestTarget, descendsFrom, dismissByPress, replacedBy } from '../../dist/kernel/stack/rules.js';

const holds = (name, ...args) => test(name, () => fc.assert(fc.property(...args), { seed: 1, numRuns: 3000 }));

const described = fc.record({
  group: fc.constantFrom('auto', 'auto', 'hint', 'manual'),
  closedby: fc.constantFrom('any', 'any', 'any', 'closerequest', 'none'),
  level: fc.constantFrom('floating', 'floating', 'floating', 'raised', 'modal'),
  parentAt: fc.nat(12),
  isHit: fc.constantFrom(false, false, false, true),
  refuses: fc.constantFrom(false, false, true),
  answersLate: fc.boolean(),
});

/** Top first. A scene's parent opened before it. */
const stacks = fc.array(described, { minLength: 1, maxLength: 8 }).map((list) => {
  const scenes = [];
  for (const { group, closedby, parentAt, ...rest } of list)
    scenes.push({ ...rest, plan: { group, closedby }, parent: scenes[parentAt] });
  return scenes.reverse();
});

holds('what opens never replaces its ancestors, a sheet, or what a press could not close', stacks, (open) => {
  for (const other of replacedBy(open[0], open, () => false)) {
    assert.ok(!descendsFrom(open[0], other));
    assert.deepEqual([other.plan.closedby, other.plan.group === 'manual'], ['any', false]);
  }
});

holds('only a popover replaces a popover, and nothing is replaced under a modal that stays', stacks, (open) => {
  const replaced = replacedBy(open[0], open, ({ refuses }) => refuses);
  const shield = open.findIndex((scene, at) => at && scene.level === 'modal' && !replaced.includes(scene));
  for (const other of replaced) {
    assert.ok(other.plan.group === 'hint' || open[0].plan.group === 'auto');
    assert.ok(!other.refuses && (shield < 0 || open.indexOf(other) < shield));
  }
});

holds('among floating popovers, only the new one and its ancestors stay', stacks, (open) => {
  for (const scene of open) Object.assign(scene, { level: 'floating', plan: { group: 'auto', closedby: 'any' } });
  const replaced = replacedBy(open[0], open, () => false);
  assert.deepEqual(
    open.map((scene) => replaced.includes(scene)),
    open.map((scene) => !descendsFrom(open[0], scene)),
  );
});

holds('Escape passes only what is standing and leaves the page live', stacks, (open) => {
  const target = closeRequestTarget(open);
  const above = open.slice(0, target ? open.indexOf(target) : Infinity);
  assert.ok(above.every((scene) => scene.plan.closedby === 'none' && !blocks(scene)));
  assert.ok(!target || target.plan.closedby !== 'none' || blocks(target));
});

/** The scenes that one press asks to close, in order. With `waits`, some answer only later, as a framework does. */
function askedByPress(open, waits) {
  const asked = [];
  const later = [];
  dismissByPress(open, {
    isCovered: () => false,
    isInside: ({ isHit }) => isHit,
    ask(scene, outcome) {
      asked.push(scene);
      if (waits && scene.answersLate) later.push(() => outcome(!scene.refuses));
      else outcome(!scene.refuses);
    },
  });
  while (later.length) later.shift()();
  return asked;
}

holds('a press asks from the top down, once each, and nothing under the first modal', stacks, (open) => {
  const asked = askedByPress(open);
  const modal = open.findIndex(({ level }) => level === 'modal');
  const inReach = open.slice(0, modal < 0 ? Infinity : modal + 1);
  assert.deepEqual(
    asked,
    inReach.filter((scene) => asked.includes(scene)),
  );
});

holds('a press leaves what it hit, what refused, and the ancestors of both', stacks, (open) => {
  const asked = askedByPress(open);
  const kept = open.filter((scene) => scene.isHit || (scene.refuses && asked.includes(scene)));
  for (const scene of asked) {
    assert.ok(!scene.isHit && scene.plan.closedby === 'any');
    assert.ok(!kept.some((child) => child !== scene && descendsFrom(child, scene)));
  }
});

holds('a press closes a sheet only if it has closed nothing above but hints', stacks, (open) => {
  const asked = askedByPress(open).filter(({ plan }) => plan.group !== 'hint');
  assert.ok(asked.slice(1).every(({ plan }) => plan.group !== 'manual'));
});

holds('a press that hits nothing asks the top scene, if a press may close that', stacks, (open) => {
  for (const scene of open) scene.isHit = false;
  assert.equal(askedByPress(open)[0] === open[0], open[0].plan.closedby === 'any');
});

holds('a press has the same effect whether the answers come at once or later', stacks, (open) =>
  assert.deepEqual(askedByPress(open, true), askedByPress(open, false)),
);

const steps = fc.subarray([...STEPS]);

holds(
  'the pass runs the earliest step that is due, and never within another',
  steps,
  fc.array(steps),
  (first, more) => {
    const due = new Set(first);
    const followers = [...more];
    const faults = [];
    let depth = 0;
    const pass = new Pass(STEPS, (step) => {
      depth++;
      if (depth > 1 || step !== STEPS.find((other) => due.has(other))) faults.push(step);
      due.delete(step);
      const next = followers.shift() ?? [];
      for (const follower of next) due.add(follower);
      pass.invalidate(next);
      depth--;
    });
    pass.invalidate(first);
    assert.deepEqual([faults, [...due]], [[], []]);
  },
);
