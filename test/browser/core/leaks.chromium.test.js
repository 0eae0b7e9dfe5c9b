import { confirmAlert } from 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

/** Counts the listeners of every live target but the runner's socket, whose own come and go with each command. */
async function countListeners() {
  const objectGroup = 'census';
  const { result: prototype } = await t.devtools('Runtime.evaluate', {
    expression: 'EventTarget.prototype',
    objectGroup,
  });
  const { objects } = await t.devtools('Runtime.queryObjects', { prototypeObjectId: prototype.objectId, objectGroup });
  const functionDeclaration = 'function () { window.liveTargets = this; }';
  await t.devtools('Runtime.callFunctionOn', { objectId: objects.objectId, functionDeclaration });
  const expression = `liveTargets.filter((target) => !(target instanceof WebSocket))
    .flatMap((target) => Object.values(getEventListeners(target)).flat()).length`;
  const { result } = await t.devtools('Runtime.evaluate', { expression, includeCommandLineAPI: true });
  delete window.liveTargets;
  await t.devtools('Runtime.releaseObjectGroup', { objectGroup });
  expect(result.value, 'the kit’s standing listeners').to.be.above(0);
  return result.value;
}

async function census() {
  // The browser holds on to the node that was last under the mouse.
  await t.mouse.glide([780, 580], [795, 595], 2);
  await t.idle();
  for (let pass = 0; pass < 3; pass++) await t.devtools('HeapProfiler.collectGarbage');
  const { nodes } = await t.devtools('Memory.getDOMCounters');
  return { nodes, listeners: await countListeners() };
}

describe('what is left behind', () => {
  const cycles = window.testSettings.runsAll ? 1000 : 100;

  it(`is nothing after ${cycles.toLocaleString('en')} cycles with the trigger kept`, async function () {
    this.timeout(120_000);
    const { go } = await t.mount('<button id="go" class="mid">Go</button>');
    const cycle = async (index) => {
      const element = document.createElement(['x-popover', 'x-sheet', 'x-alert'][index % 3]);
      Object.assign(element, { for: 'go', transition: 'none', innerHTML: '<template><input></template>' });
      go.after(element);
      await element.show();
      if (index % 2) await element.hide();
      element.remove();
      if (index % 50) return;
      const stop = new AbortController();
      const answer = confirmAlert({ heading: 'Hi', transition: 'none', signal: stop.signal });
      await t.frame();
      stop.abort();
      await answer;
    };
    for (let index = 0; index < 6; index++) await cycle(index);
    const before = await census();
    for (let index = 0; index < cycles + 2; index++) await cycle(index);
    expect(await census()).to.eql(before);
    expect(go.getAttributeNames()).to.eql(['id', 'class']);
  });

  it('is nothing after guests, tooltips and history entries', async function () {
    this.timeout(120_000);
    const { page } = await t.mount('<div id="page"></div>');
    const cycle = async () => {
      page.innerHTML = '<x-sheet history transition="none"><button data-x-tooltip="Tip">Go</button></x-sheet>';
      await page.firstChild.show();
      const toast = document.body.appendChild(
        Object.assign(document.createElement('p'), { role: 'status', textContent: 'Saved' }),
      );
      toast.style.cssText = 'position:fixed;top:0';
      page.querySelector('button').dispatchEvent(new PointerEvent('pointerover', { bubbles: true }));
      await t.until(
        () => (t.takesPress(toast) || t.engine === 'fallback') && document.querySelector('body > x-popover[open]'),
      );
      page.replaceChildren();
      await t.until(() => !document.querySelector('body > x-popover').presentation);
      toast.remove();
    };
    for (let index = 0; index < 2; index++) await cycle();
    const before = await census();
    for (let index = 0; index < 12; index++) await cycle();
    expect(await census()).to.eql(before);
  });

  it('is nothing after rows that had the menu have gone', async function () {
    this.timeout(120_000);
    const { rows, menu } = await t.mount(
      `<ul id="rows"></ul>
      <x-popover id="menu" for="rows" each="li" kind="menu" transition="none"><button>Item</button></x-popover>`,
    );
    const cycle = async (index) => {
      rows.innerHTML = '<li data-x-item="1">One</li><li data-x-item="2">Two</li>';
      await t.openBy(rows.lastChild, menu);
      await menu.show({ source: rows.firstChild });
      if (index % 2) await menu.hide();
      rows.replaceChildren();
      await t.until(() => !menu.presentation);
    };
    await cycle(1);
    const before = await census();
    for (let index = 0; index < 5; index++) await cycle(index);
    expect(await census()).to.eql(before);
    // Nor is it kept by the menu, which stays.
    const row = new WeakRef(rows.appendChild(document.createElement('li')));
    await menu.show({ source: row.deref() });
    await menu.hide();
    rows.replaceChildren();
    await census();
    expect(Boolean(row.deref()), 'the last row is alive').to.equal(false);
  });

  it('is nothing after searches and choices among options that come and go', async function () {
    this.timeout(120_000);
    const { list } = await t.mount(
      `<button id="go" class="mid">Go</button>
      <x-popover id="list" for="go" kind="listbox" multiple auto-activate transition="none"></x-popover>`,
    );
    const cycle = async () => {
      list.innerHTML = '<input slot="header"><div role="option">One</div><div role="option">Two</div>';
      await list.show();
      await t.causing(list, 'x-select', () => t.press('ArrowDown', 'Enter'));
      await list.hide();
      list.replaceChildren();
    };
    await cycle();
    const before = await census();
    for (let index = 0; index < 6; index++) await cycle();
    expect(await census()).to.eql(before);
  });

  it('is no listener for each closed element', async () => {
    const pair = (_, index) =>
      `<button id="b${index}"></button><x-popover for="b${index}" trigger="click hover"></x-popover>`;
    await t.mount(pair(0, 0));
    const one = await census();
    await t.mount(Array.from({ length: 200 }, pair).join(''));
    expect((await census()).listeners).to.equal(one.listeners);
  });

  it('is no frame callback or timer while it is open and still', async () => {
    const { popover, sheet } = await t.mount(
      '<x-sheet id="sheet"><button id="go">Go</button><x-popover id="popover" for="go">Hi</x-popover></x-sheet>',
    );
    t.includeTimers();
    await sheet.show();
    await popover.show();
    await t.idle();
    const { requestAnimationFrame, setTimeout } = window;
    let calls = 0;
    window.requestAnimationFrame = window.setTimeout = () => calls++;
    for (let count = 0; count < 20; count++) await new Promise(requestAnimationFrame);
    Object.assign(window, { requestAnimationFrame, setTimeout });
    expect(calls).to.equal(0);
  });
});
