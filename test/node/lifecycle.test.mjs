// The lifecycle under random calls, listeners and answers. It has no page here, and a clock that the test moves.
import assert from 'node:assert/strict';
import { setImmediate as microtasksDone } from 'node:timers/promises';
import { test } from 'node:test';
import fc from 'fast-check';
import { Lifecycle } from '../../dist/kernel/lifecycle/lifecycle.js';

const EVENTS = ['x-show', 'x-after-show', 'x-dismiss', 'x-hide', 'x-after-hide'];
const MOTION = 300;

function createClock() {
  let now = 0;
  let timers = [];
  return {
    after: (delay) => new Promise((resolve) => timers.push({ at: now + delay, resolve })),
    async advance(by) {
      now += by;
      const due = timers.filter(({ at }) => at <= now);
      timers = timers.filter(({ at }) => at > now);
      for (const { resolve } of due) resolve();
      await microtasksDone();
    },
  };
}

/** `owner` is how a framework's state answers, if there is one. */
function createElement(clock, owner) {
  const host = Object.assign(new EventTarget(), { open: false, item: null, isConnected: true });
  const log = [];
  const screens = new Set();
  for (const type of EVENTS) host.addEventListener(type, (event) => log.push(event));
  // Node forgets an event's phase after its first listener.
  host.addEventListener('x-dismiss', (event) => Object.defineProperty(event, 'eventPhase', { value: Event.AT_TARGET }));
  const decide = (request) => queueMicrotask(() => request[request.wish.open ? 'accept' : owner]());
  if (owner) host.stateOwner = { decide };
  function createScreen() {
    const screen = {
      level: 'floating',
      present() {
        screen.item = host.item;
        return true;
      },
      play: () => clock.after(MOTION),
      destroy: () => !screens.delete(screen),
    };
    for (const name of ['invalidate', 'hear', 'closeDependants', 'returnFocus']) screen[name] = () => {};
    screens.add(screen);
    return screen;
  }
  const lifecycle = new Lifecycle(host, { isFull: () => false, createScreen, changed() {} });
  return { host, lifecycle, log, screens };
}

const call = fc.constantFrom('show', 'hide', 'present', 'request', 'finishExit');
const reaction = fc.record({
  type: fc.constantFrom(...EVENTS),
  does: fc.oneof(call, fc.constantFrom('veto', 'agreeLater', 'refuseLater')),
});
const actions = fc.array(fc.oneof(call, fc.nat(2 * MOTION), reaction), { maxLength: 25 });
const owners = fc.constantFrom(undefined, 'accept', 'refuse');

/** An action is a call, some milliseconds, or what a listener does at the next event of a type. */
async function perform(list, owner) {
  const clock = createClock();
  const element = createElement(clock, owner);
  const { host, lifecycle, screens } = element;
  const unsettled = new Set();
  const requests = [];
  const track = (promise) => {
    unsettled.add(promise);
    void promise.then(() => unsettled.delete(promise));
  };
  const does = {
    show: () => track(lifecycle.show({})),
    hide: () => track(lifecycle.hide('by code', 'api')),
    present: () => track(lifecycle.present({})),
    request: () => requests.push(lifecycle.request('escape', requests.length)),
    finishExit: () => lifecycle.finishExit(),
    veto: (event) => event.preventDefault(),
    agreeLater: (event) => event.respondWith?.(clock.after(100).then(() => true)),
    refuseLater: (event) => event.respondWith?.(clock.after(100).then(() => false)),
  };
  const listening = new AbortController();
  for (const action of list) {
    if (typeof action === 'number') await clock.advance(action);
    else if (typeof action === 'string') does[action]();
    else
      host.addEventListener(action.type, (event) => does[action.does](event), { once: true, signal: listening.signal });
    assert.ok(screens.size <= 1);
  }
  listening.abort();
  const settle = async () => {
    for (let turn = 0; turn < 4; turn++) await clock.advance(MOTION);
  };
  await settle();
  return { ...element, unsettled, requests, settle };
}

const holds = (name, check) =>
  test(name, () =>
    fc.assert(
      fc.asyncProperty(actions, owners, async (list, owner) => check(await perform(list, owner), owner)),
      { seed: 1, numRuns: 1500 },
    ),
  );

holds('it ends on screen if it is open, and gone if it is not', ({ host, lifecycle, screens }) => {
  assert.deepEqual([lifecycle.isShowing, screens.size], [host.open, Number(host.open)]);
});

holds('every promise settles once it has closed', async ({ lifecycle, unsettled, settle }) => {
  void lifecycle.hide(undefined, 'api');
  await settle();
  assert.equal(unsettled.size, 0);
});

holds('each close has one x-hide, after an x-show, and the last event tells how it ended', ({ host, log }) => {
  const types = log.map(({ type }) => type).filter((type) => type !== 'x-dismiss');
  types.forEach((type, at) => {
    const since = types.slice(0, at).lastIndexOf('x-hide');
    if (type === 'x-hide' || type === 'x-after-show') assert.ok(types.slice(since + 1, at).includes('x-show'));
  });
  assert.equal(
    types.filter((type) => type !== 'x-show').at(-1) ?? 'x-after-hide',
    host.open ? 'x-after-show' : 'x-after-hide',
  );
});

holds(
  'every request is decided, and only one that was carried out closes with its value',
  ({ log, requests }, owner) => {
    const values = log.filter(({ type, reason }) => type === 'x-hide' && reason === 'escape').map(({ value }) => value);
    assert.ok(requests.every(({ isPending }) => !isPending));
    assert.deepEqual(values, [...new Set(values)]);
    for (const value of values)
      assert.ok(requests.some(({ stage, wish }) => stage === 'done' && wish.details.value === value));
    if (owner === 'refuse') assert.deepEqual(values, []);
  },
);

holds('a request that nothing stands against closes it, and says so', async ({ lifecycle, settle }, owner) => {
  void lifecycle.show({});
  await settle();
  const hasClosed = await new Promise((resolve) => lifecycle.request('escape').outcome(resolve));
  assert.deepEqual([hasClosed, lifecycle.isShowing], [owner !== 'refuse', owner === 'refuse']);
});
