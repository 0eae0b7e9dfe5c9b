// Real input, sent by the browser's driver.
import { executeServerCommand as send } from '@web/test-runner-commands';

export const { engine } = window.testSettings;
export const isChromium = engine === 'chromium' || engine === 'fallback';

export const frame = () => new Promise(requestAnimationFrame);

/** A point for `[x, y]`, or the centre of an element, also one in a frame. */
export function pointAt(target) {
  if (Array.isArray(target)) return { x: Math.round(target[0]), y: Math.round(target[1]) };
  const { x, y, width, height } = target.getBoundingClientRect();
  const outer = target.ownerDocument.defaultView.frameElement;
  const origin = outer?.getBoundingClientRect() ?? { x: 0, y: 0 };
  const border = outer?.clientLeft ?? 0;
  return pointAt([origin.x + border + x + width / 2, origin.y + border + y + height / 2]);
}

const move = (target) => ({ type: 'move', ...pointAt(target) });

function line(from, to, steps) {
  const [a, b] = [pointAt(from), pointAt(to)];
  return Array.from({ length: steps }, (_, i) => [
    a.x + ((b.x - a.x) * (i + 1)) / steps,
    a.y + ((b.y - a.y) * (i + 1)) / steps,
  ]);
}

let held = false;

export const mouse = {
  move: (target) => send('mouse', [move(target)]),
  glide: (from, to, steps = 6) => send('mouse', line(from, to, steps).map(move)),
  down: (target) => ((held = true), send('mouse', [move(target), { type: 'down' }])),
  up: () => ((held = false), send('mouse', [{ type: 'up' }])),
  wheel: (target, deltaY) => send('mouse', [move(target), { type: 'wheel', deltaY }]),
  /** Presses and moves, and keeps holding. */
  async pull(from, to, steps = 6) {
    held = true;
    await send('mouse', [move(from), { type: 'down' }, ...line(from, to, steps).map(move)]);
    await frame();
  },
  /** A drag that has come to a stop before it is let go. */
  async drag(from, to) {
    await mouse.pull(from, to);
    await mouse.letGo();
  },
  async letGo() {
    await holdStill();
    await mouse.up();
  },
  reset: async () => (held && (await mouse.up()), mouse.move([795, 595])),
};

/** Part of a gesture, not a wait for the page: the pointer rests until it has no velocity left. */
async function holdStill() {
  for (const start = performance.now(); performance.now() - start < 130;) await frame();
}

let isFingerDown = false;

/** Touch in Firefox. Its driver sends trusted touch and pointer events, but they never start a native scroll. */
export const finger = {
  /** Touches and moves, and keeps holding. */
  async pull(from, to) {
    isFingerDown = true;
    await send('finger', [{ type: 'touchStart', ...pointAt(from) }]);
    await finger.glide(from, to);
  },
  async glide(from, to) {
    const moves = line(from, to, 4).map((point) => ({ type: 'touchMove', ...pointAt(point) }));
    await send('finger', moves);
    await frame();
  },
  async letGo() {
    if (!isFingerDown) return;
    isFingerDown = false;
    await holdStill();
    await send('finger', [{ type: 'touchEnd' }]);
  },
};

export const click = (target, button = 'left') =>
  send('mouse', [move(target), { type: 'down', button }, { type: 'up', button }]);

export const doubleClick = (target) =>
  send('mouse', [
    move(target),
    ...[1, 2].flatMap((clickCount) => ['down', 'up'].map((type) => ({ type, clickCount }))),
  ]);

export const secondClick = (target) =>
  send('mouse', [move(target), ...['down', 'up'].map((type) => ({ type, clickCount: 2 }))]);

/** WebKitGTK's driver never lets go of the right button, so there the event is made by script. */
export function rightClick(target) {
  if (engine !== 'webkit') return click(target, 'right');
  const { x, y } = pointAt(target);
  const init = { clientX: x, clientY: y, bubbles: true, cancelable: true, composed: true };
  const outer = document.elementFromPoint(x, y);
  const isInRoot = target.getRootNode?.() === outer.shadowRoot;
  (isInRoot ? target : outer).dispatchEvent(new MouseEvent('contextmenu', init));
}

/** Presses each key in turn. A key may be a chord, such as `Shift+Tab`. */
export function press(...keys) {
  const steps = keys.flatMap((chord) => {
    const parts = chord.split('+');
    return [...parts.map((key) => ({ type: 'down', key })), ...parts.reverse().map((key) => ({ type: 'up', key }))];
  });
  return send('keys', steps);
}

export const type = (text) => press(...text);
export const keyDown = (key) => send('keys', [{ type: 'down', key }]);
export const keyUp = (key) => send('keys', [{ type: 'up', key }]);

export async function shiftClick(target) {
  await keyDown('Shift');
  await click(target);
  await keyUp('Shift');
}

export async function setViewport(width, height) {
  if (innerWidth === width && innerHeight === height) return;
  await send('viewport', { width, height });
  while (innerWidth !== width || innerHeight !== height) await frame();
  await frame();
}

/** Saves a screenshot, to look at while working on a test. */
export const screenshot = (path) => send('screenshot', path);

/** Takes a screenshot, and returns a function that gives the red, green and blue at a point of it. */
export async function pixels() {
  const image = Object.assign(new Image(), { src: `data:image/png;base64,${await send('screenshot')}` });
  await image.decode();
  const context = Object.assign(document.createElement('canvas'), {
    width: innerWidth,
    height: innerHeight,
  }).getContext('2d');
  context.drawImage(image, 0, 0, innerWidth, (image.height * innerWidth) / image.width);
  return (x, y) => [...context.getImageData(x, y, 1, 1).data.slice(0, 3)];
}

// The rest needs Chromium's DevTools protocol.

export const devtools = (method, params) => send('devtools', [[method, params]]);

let isPhone = false;

export async function emulatePhone(width = 390, height = 760) {
  isPhone = true;
  await devtools('Emulation.setDeviceMetricsOverride', { width, height, deviceScaleFactor: 2, mobile: true });
  await devtools('Emulation.setTouchEmulationEnabled', { enabled: true, maxTouchPoints: 5 });
  while (innerWidth !== width || innerHeight !== height) await frame();
  await frame();
}

let hasMedia = false;

export function emulateMedia(features) {
  hasMedia = true;
  return devtools('Emulation.setEmulatedMedia', {
    features: Object.entries(features).map(([name, value]) => ({ name, value })),
  });
}

export async function stopEmulating() {
  if (touching) await touch.cancel();
  if (hasMedia) await emulateMedia({});
  if (isPhone) {
    await devtools('Emulation.setTouchEmulationEnabled', { enabled: false });
    await devtools('Emulation.setDeviceMetricsOverride', {
      width: 800,
      height: 600,
      deviceScaleFactor: 1,
      mobile: false,
    });
  }
  isPhone = hasMedia = false;
}

let touching = false;

function touchEvent(type, targets, timestamp) {
  touching = targets.length > 0;
  const touchPoints = targets.map((target, id) => ({ ...pointAt(target), id }));
  return ['Input.dispatchTouchEvent', { type, touchPoints, timestamp }];
}

export const touch = {
  down: (...targets) => send('devtools', [touchEvent('touchStart', targets)]),
  move: (...targets) => send('devtools', [touchEvent('touchMove', targets)]),
  up: () => send('devtools', [touchEvent('touchEnd', [])]),
  cancel: () => send('devtools', [touchEvent('touchCancel', [])]),
  tap: (target) => send('devtools', [touchEvent('touchStart', [target]), touchEvent('touchEnd', [])]),
  /** Its events carry their own times, so that it is one whatever the machine's load. */
  doubleTap(target) {
    const at = (milliseconds) => (Date.now() + milliseconds) / 1000;
    const tap = (time) => [touchEvent('touchStart', [target], at(time)), touchEvent('touchEnd', [], at(time + 20))];
    return send('devtools', [...tap(0), ...tap(130)]);
  },
  async glide(from, to, steps = 8) {
    await send(
      'devtools',
      line(from, to, steps).map((point) => touchEvent('touchMove', [point])),
    );
    await frame();
  },
  async pull(from, to, steps) {
    await touch.down(from);
    await touch.glide(from, to, steps);
  },
  async letGo() {
    await holdStill();
    await touch.up();
  },
  async drag(from, to) {
    await touch.pull(from, to);
    await touch.letGo();
  },
  /** Its events carry their own times, so that its velocity does not depend on the machine's load. */
  flick(from, to, milliseconds = 60) {
    const time = (step) => (Date.now() + (step * milliseconds) / 4) / 1000;
    const moves = () => line(from, to, 4).map((point, index) => touchEvent('touchMove', [point], time(index + 1)));
    return send('devtools', [
      touchEvent('touchStart', [from], time(0)),
      ...moves(),
      touchEvent('touchEnd', [], time(4.2)),
    ]);
  },
};

/** The nodes of the accessibility tree that are not ignored. */
export async function accessibilityTree() {
  const { nodes } = await devtools('Accessibility.getFullAXTree');
  return nodes
    .filter((node) => !node.ignored)
    .map(({ role, name, description, properties = [] }) => ({
      ...Object.fromEntries(properties.map((property) => [property.name, property.value.value])),
      role: role?.value,
      name: name?.value,
      description: description?.value,
    }));
}

/** Has the driver itself run a script, with nothing of the page's on the stack. */
export const executeByDriver = (script) => send('execute', script);
