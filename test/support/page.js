// Fixtures, and questions about what a user would see.
import { expect } from '@open-wc/testing';
import { watchTimers } from './idle.js';
import { click, frame, mouse, pointAt, secondClick, setViewport, stopEmulating } from './input.js';

export { expect };
export { idle } from './idle.js';
export * from './input.js';

const EVENTS = ['x-show', 'x-after-show', 'x-dismiss', 'x-hide', 'x-after-hide', 'x-adapt', 'x-detent-change'];

const baseStyle = document.createElement('style');
baseStyle.textContent = `
  :root { --x-duration: 50ms; }
  body { margin: 0; }
  .mid { position: absolute; left: 350px; top: 280px; width: 100px; height: 40px; }
  .box { width: 120px; height: 60px; }`;
document.head.append(baseStyle);

let container;
let said = [];
let errors = [];
let cleanups = [];
const consoleWarn = console.warn;
let mochaOnError;

before(() => {
  mochaOnError = window.onerror;
  return setViewport(800, 600);
});

beforeEach(() => {
  console.warn = (message) => said.push(message);
  container = document.body.appendChild(document.createElement('main'));
});

afterEach(async function () {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
  for (const element of [...document.body.children]) if (element.localName !== 'script') element.remove();
  await stopEmulating();
  await setViewport(800, 600);
  await mouse.reset();
  for (const element of [document.documentElement, document.body]) {
    element.removeAttribute('style');
    element.removeAttribute('dir');
  }
  scrollTo(0, 0);
  console.warn = consoleWarn;
  window.onerror = mochaOnError;
  // Reported without failing the hook, which would end the whole file.
  const unexpected = [...said.splice(0), ...errors.splice(0)];
  if (unexpected.length && this.currentTest.state === 'passed') {
    this.currentTest.state = 'failed';
    this.currentTest.err = new Error(`Unexpected console output: ${unexpected.join('\n')}`);
  }
});

/** Of cases that differ only in what no engine changes: all in Chromium and with `--all`, and otherwise a few. */
export const sample = (cases, few = cases.slice(0, 1)) => (window.testSettings.runsEveryCase ? cases : few);

/** Wraps `it` or `describe`, for tests that need more of the kit than their pattern's slim entry has. */
export const beyondSlim = (define) => (window.testSettings.isSlim ? () => {} : define);

export const onCleanup = (cleanup) => cleanups.push(cleanup);

/** Takes the warnings so far. One that no test takes fails that test. */
export const takeWarnings = () => said.splice(0);

/** From now on, collects uncaught errors. Returns the function that takes them. */
export function collectErrors() {
  window.onerror = null;
  const listener = (event) => (event.preventDefault(), errors.push(event.error?.message ?? event.message));
  window.addEventListener('error', listener);
  onCleanup(() => window.removeEventListener('error', listener));
  return () => errors.splice(0);
}

/** Puts markup on the page, and returns its elements by id. */
export async function mount(markup) {
  container.innerHTML = markup;
  await frame();
  return byId(container);
}

export const byId = (root) => Object.fromEntries([...root.querySelectorAll('[id]')].map((node) => [node.id, node]));

/** Like `mount`, and runs the markup's module scripts to their end. */
export async function mountWithScripts(markup) {
  container.innerHTML = markup;
  for (const script of container.querySelectorAll('script')) {
    // A module at a blob address cannot resolve paths, so it gets whole addresses.
    const { imports } = JSON.parse(document.querySelector('[type=importmap]').textContent);
    const source = script.textContent.replace(
      /(?<=(?:from|import) ')[^']+/g,
      (name) => new URL(imports[name] ?? name, location.origin),
    );
    await import(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));
  }
  await frame();
  return container;
}

/** Loads a page in a frame that fills the window, and returns the frame's window. */
export async function loadFrame(attributes) {
  const iframe = Object.assign(document.createElement('iframe'), attributes);
  iframe.style.cssText ||= 'position:fixed;inset:0;width:100%;height:100%;border:0';
  container.append(iframe);
  await next(iframe, 'load');
  return iframe.contentWindow;
}

export const next = (target, type) => new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

/** A machine that stands still for a while has given the page no chance, so a wait counts frames as well as time. */
const LEAST_FRAMES = 60;

/** Waits, frame by frame, for a state that no event announces. */
export async function until(condition, timeout = 5000) {
  const start = performance.now();
  for (let count = 0; !condition(); count++) {
    const isOverdue = count > LEAST_FRAMES && performance.now() - start > timeout;
    if (isOverdue) throw new Error(`Never became true: ${condition}`);
    await frame();
  }
}

/** Waits for a promise, and fails as `until` does if it never settles. */
export async function settled(promise) {
  let isSettled = false;
  void Promise.allSettled([promise]).then(() => (isSettled = true));
  await until(() => isSettled);
  return promise;
}

/** For the rest of the test, `idle` also waits for delays, such as the one before a hover ends. */
export const includeTimers = () => onCleanup(watchTimers());

/** Does something, and waits for the event that it causes. */
export async function causing(target, type, action) {
  let event;
  target.addEventListener(type, (seen) => (event = seen), { once: true });
  await action();
  await until(() => event).catch(() => Promise.reject(new Error(`No ${type} after: ${action}`)));
  return event;
}

export const shown = (element, action) => causing(element, 'x-after-show', action);

/** Does something that should close the element, and returns its `x-hide` event once the exit is over. */
export async function closed(element, action) {
  const hide = next(element, 'x-hide');
  await causing(element, 'x-after-hide', action);
  return hide;
}

export const openBy = (trigger, element) => shown(element, () => click(trigger));

/** Records the element's events, as `x-hide:escape` where they have a reason. */
export function record(element, types = EVENTS) {
  const log = [];
  for (const type of types)
    element.addEventListener(type, ({ reason }) => log.push(reason ? `${type}:${reason}` : type));
  return log;
}

export const part = (element, name) => element.shadowRoot.querySelector(`[part=${name}]`);

/** The rectangle of an element; for one of the kit's, of its surface or the part named. */
export const rectOf = (element, name = 'surface') =>
  ('presentation' in element ? part(element, name) : element).getBoundingClientRect();

export const centreOf = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });

/** Waits until the element has no animation left. */
export async function atRest(element) {
  await frame();
  await until(() => !element.shadowRoot.getAnimations().some(({ playState }) => playState === 'running'));
  await frame();
}

export function focused(root = document) {
  let active = root.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active;
}

/** Chai cannot print an element, so elements are compared here. */
export function expectFocus(element) {
  const active = focused(element.ownerDocument);
  expect(active === element, `focus is on ${active?.outerHTML.slice(0, 80)}`).to.equal(true);
}

function hitWithin(element, x, y) {
  let hit = element.getRootNode().elementFromPoint(x, y);
  while (hit && hit !== element) hit = hit.assignedSlot ?? hit.parentElement ?? hit.getRootNode().host;
  return Boolean(hit);
}

/** Whether a press in its middle, and near each corner, would reach it. */
export function isOnTop(element) {
  const target = 'presentation' in element ? part(element, 'surface') : element;
  const { left, top, right, bottom, width, height } = target?.getBoundingClientRect() ?? {};
  if (!width || !height) return false;
  const [dx, dy] = [Math.min(12, width / 2), Math.min(12, height / 2)];
  const corners = [left + dx, right - dx].flatMap((x) => [top + dy, bottom - dy].map((y) => [x, y]));
  return [[left + width / 2, top + height / 2], ...corners].every(([x, y]) => hitWithin(element, x, y));
}

export function expectWithin(inner, outer = { left: 0, top: 0, right: innerWidth, bottom: innerHeight }) {
  expect(inner.left, 'left').to.be.at.least(outer.left - 1);
  expect(inner.top, 'top').to.be.at.least(outer.top - 1);
  expect(inner.right, 'right').to.be.at.most(outer.right + 1);
  expect(inner.bottom, 'bottom').to.be.at.most(outer.bottom + 1.01);
}

/** The default distance from an anchor to a bubble's box: the gap and the arrow. */
export const GAP = 13;

/** Whether the bubble hangs centred below the rectangle. */
export function hangsBelow(popover, anchor, gap = GAP) {
  const box = rectOf(popover);
  return Math.abs(box.top - anchor.bottom - gap) < 1.6 && Math.abs(centreOf(box).x - centreOf(anchor).x) < 1.6;
}

export function expectBelow(popover, anchor, gap = GAP) {
  const box = rectOf(popover);
  expect(box.top - anchor.bottom, 'gap').to.be.closeTo(gap, 1.5);
  expect(centreOf(box).x, 'centre').to.be.closeTo(centreOf(anchor).x, 1.5);
}

/** How far a bottom sheet reaches up. */
export const extentOf = (sheet) => innerHeight - rectOf(sheet).top;
export const expectExtent = (sheet, extent) => expect(extentOf(sheet)).to.be.closeTo(extent, 1.5);

export const offsetFrom = (target, dx, dy) => [pointAt(target).x + dx, pointAt(target).y + dy];

export const rows = (count) =>
  Array.from({ length: count }, (_, i) => `<div style="height:40px">Row ${i}</div>`).join('');

export const isLocked = () =>
  [document.documentElement, document.body].some((node) => getComputedStyle(node).overflowY === 'hidden');

export function deferred() {
  const result = {};
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  return result;
}

/** Defines a test element once, with this markup in its shadow root. */
export function defineShadow(tag, markup, mode = 'open') {
  if (customElements.get(tag)) return;
  customElements.define(
    tag,
    class extends HTMLElement {
      root = Object.assign(this.attachShadow({ mode }), { innerHTML: markup });
    },
  );
}

/** Whether a press in its middle would reach it. */
export function takesPress(element) {
  const { x, y } = centreOf(element.getBoundingClientRect());
  return hitWithin(element, x, y);
}

/** Whether it takes focus, which is then put back. */
export function canFocus(element) {
  const before = focused();
  element.focus();
  const took = focused() === element;
  before.focus();
  return took;
}

/** Records the ids of the submitters, and keeps the page from navigating. */
export function submittersOf(form) {
  const ids = [];
  form.addEventListener('submit', (event) => (event.preventDefault(), ids.push(event.submitter?.id)));
  return ids;
}

/** The alert that a function or an attribute has made, once it is at rest. */
export async function madeAlert() {
  await until(() => document.querySelector('body > x-alert[open]'));
  const alert = document.querySelector('body > x-alert[open]');
  await atRest(alert);
  return alert;
}

export const buttonIn = (root, label) =>
  [...root.querySelectorAll('button')].find((button) => button.textContent === label);

/** The two halves of a double click, with something between them. */
export async function clickTwice(target, between) {
  const { x, y } = pointAt(target);
  await click([x, y]);
  await between();
  await secondClick([x, y]);
}

/** For a test that something does not open: waits for a hover with this delay, which starts now, to ask to open. */
export async function outlast(delay) {
  // The slim tooltip has no hover card to be the clock. Timers of one delay still fire in the order of their making.
  if (window.testSettings.isSlim) return new Promise((resolve) => setTimeout(resolve, delay));
  const holder = document.body.appendChild(document.createElement('div'));
  holder.innerHTML = `<i id="clock">.</i><x-popover for="clock" trigger="hover" show-delay="${delay}"></x-popover>`;
  holder.lastChild.addEventListener('x-show', (event) => event.preventDefault());
  await causing(holder.lastChild, 'x-show', () =>
    holder.firstChild.dispatchEvent(new PointerEvent('pointerover', { bubbles: true })),
  );
  holder.remove();
}
