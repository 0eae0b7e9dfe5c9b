import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { made } from '../../scripts/make.mjs';
import { untilShown, visit } from '../support/outside.mjs';

await made('cdn');

const LOADER = 'x-popover-kit.lazy.js';
const LATER = 'later.js';
const read = (name) => readFileSync(`dist/cdn/${name}`);
const sizeOf = (name) => gzipSync(read(name), { level: 9 }).length;

/** Serves a page with the loader. `line.before` runs for every other file, and refuses it by giving false. */
async function open(context, markup, line = {}) {
  const fetched = [];
  const server = createServer(async ({ url }, response) => {
    const [, name] = /^\/([^?]*)/.exec(url);
    if (name === LATER) return response.writeHead(200, { 'content-type': 'text/javascript' }).end();
    if (name && name !== LOADER && (await line.before?.(name)) === false) return response.writeHead(503).end();
    if (name) fetched.push(name);
    response.setHeader('content-type', name ? 'text/javascript' : 'text/html');
    response.end(
      name
        ? read(name)
        : `<!doctype html><link rel="icon" href="data:,"><script type="module" src="${LOADER}"></script><body>${markup}`,
    );
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  context.after(() => server.close().closeAllConnections());
  return { ...(await visit(context, `http://127.0.0.1:${server.address().port}/`)), fetched };
}

/** Waits for a module that is asked for now. What the loader has asked for has reached the server before it. */
const afterEarlierRequests = (page) => page.evaluate((name) => import(`./${name}`).then(() => {}), LATER);

const add = (page, markup) => page.evaluate((markup) => document.body.insertAdjacentHTML('beforeend', markup), markup);
const DELETE = '<button id="go" data-x-confirm="Sure?" onclick="document.title += \'deleted\'">Delete</button>';

/** Waits for the element's code, and for the frame after it, by which a replay would have happened. */
const untilLoaded = (page, tag) =>
  page.evaluate((tag) => customElements.whenDefined(tag).then(() => new Promise(requestAnimationFrame)), tag);

function slowLine() {
  const line = {};
  const opened = new Promise((resolve) => (line.open = resolve));
  return Object.assign(line, { before: () => opened });
}

test('the loader alone fetches nothing', async (context) => {
  const { page, fetched } = await open(context, '<p>Plain</p>');
  await page.evaluate(() => new Promise(requestIdleCallback).then(() => {}));
  await afterEarlierRequests(page);
  assert.deepEqual(fetched, [LOADER]);
});

test('a page with only a sheet fetches under 0.85 of the whole kit', async (context) => {
  const { page, fetched } = await open(context, '<x-sheet open>Hi</x-sheet>');
  await untilShown(page, 'x-sheet');
  assert.ok(fetched.reduce((sum, name) => sum + sizeOf(name), 0) < 0.85 * sizeOf('x-popover-kit.js'));
});

for (const [name, markup, use] of [
  ['a click', '<button id="go">Go</button><x-popover for="go"><p>Hi</p></x-popover>', 'click'],
  ['a click in a form', '<form><button id="go">Go</button></form><x-popover for="go">Hi</x-popover>', 'click'],
  ['a hover', '<button id="go" data-x-tooltip="Hi">Go</button>', 'hover'],
]) {
  test(`${name} on a slow line opens what arrived late, which is hidden until then`, async (context) => {
    const line = slowLine();
    const { page, messages } = await open(context, '', line);
    await add(page, markup);
    await page[use]('#go');
    assert.equal(await page.evaluate(() => document.body.innerText), 'Go');
    line.open();
    await untilShown(page, 'x-popover');
    assert.deepEqual(messages, []);
  });
}

for (const [name, markup, use] of [
  [
    'Down on a menu’s trigger',
    '<button id="go">Go</button><x-popover for="go" kind="menu"><button>Hi</button></x-popover>',
    'ArrowDown',
  ],
  [
    'Down in a field',
    '<input id="go"><x-popover for="go" kind="listbox"><p role="option">Hi</p></x-popover>',
    'ArrowDown',
  ],
  [
    'a command',
    '<button id="go" commandfor="el" command="--show">Go</button><x-popover id="el" trigger="manual">Hi</x-popover>',
    'Enter',
  ],
]) {
  test(`${name} on a slow line opens it when it is there`, async (context) => {
    const line = slowLine();
    const { page } = await open(context, '', line);
    await add(page, markup);
    await page.focus('#go');
    await page.keyboard.press(use);
    line.open();
    await untilShown(page, 'x-popover');
  });
}

const NEVER_IDLE = '<script>window.requestIdleCallback = (start) => (window.beIdle = start)</script>';
const SHEET = '<button id="go">Go</button><x-sheet for="go">Hi</x-sheet>';

for (const [name, markup, tag, act] of [
  ['the browser is idle', SHEET, 'x-sheet', (page) => page.evaluate('void beIdle()')],
  ['the pointer is on a trigger', SHEET, 'x-sheet', (page) => page.hover('#go')],
  ['focus is on a control that asks', DELETE, 'x-alert', (page) => page.focus('#go')],
  ['it is open', SHEET, 'x-sheet', (page) => page.$eval('x-sheet', (sheet) => sheet.setAttribute('open', ''))],
]) {
  test(`an element is not fetched until ${name}`, async (context) => {
    const { page, fetched } = await open(context, `${NEVER_IDLE}<h1>Title</h1>${markup}`);
    await page.waitForFunction('window.beIdle');
    await afterEarlierRequests(page);
    assert.deepEqual(fetched, [LOADER]);
    await act(page);
    await untilLoaded(page, tag);
  });
}

test('an element’s three chunks are all asked for before the first arrives', async (context) => {
  const line = slowLine();
  let asked = 0;
  const { page, fetched } = await open(context, '', { before: () => (++asked === 3 && line.open(), line.before()) });
  await add(page, '<x-popover open>Hi</x-popover>');
  await untilShown(page, 'x-popover');
  assert.equal(fetched.length, 4);
});

const log = (type) => `on${type}="document.title += '${type}'"`;

test('the page hears each key once, and the suggestions open', async (context) => {
  const line = slowLine();
  const { page } = await open(context, '', line);
  await add(
    page,
    `<input id="go" ${log('input')}><x-popover for="go" kind="listbox"><p role="option">Hi</p></x-popover>`,
  );
  await page.type('#go', 'hi');
  line.open();
  await untilShown(page, 'x-popover');
  assert.equal(await page.title(), 'inputinput');
});

for (const [name, handler, opens] of [
  ['runs at once, and not again', log('click'), true],
  ['can prevent the opening', `onclick="document.title += 'click'; return false"`, false],
]) {
  test(`a trigger’s own handler ${name}`, async (context) => {
    const line = slowLine();
    const { page } = await open(context, '', line);
    await add(page, `<input type="checkbox" id="go" ${handler}><x-popover for="go">Hi</x-popover>`);
    await page.click('#go');
    assert.equal(await page.title(), 'click');
    line.open();
    await untilLoaded(page, 'x-popover');
    await untilShown(page, 'x-popover', opens);
    assert.deepEqual([await page.title(), await page.$eval('#go', (box) => box.checked)], ['click', opens]);
  });
}

test('with each, only a match is kept from submitting its form', async (context) => {
  const line = slowLine();
  const { page } = await open(context, '', line);
  const form = `<form id="rows" onsubmit="document.title += event.submitter.id; return false">`;
  await add(page, `${form}<button id="save">Save</button><button class="more">More</button></form>`);
  await add(page, '<x-popover for="rows" each=".more">Hi</x-popover>');
  await page.click('#save');
  await page.click('.more');
  line.open();
  await untilShown(page, 'x-popover');
  assert.equal(await page.title(), 'save');
});

test('a form with no button asks, where there is no requestSubmit', async (context) => {
  const line = slowLine();
  const { page } = await open(context, '<script>delete HTMLFormElement.prototype.requestSubmit</script>', line);
  await add(page, '<form data-x-confirm="Sure?"><input></form>');
  await page.type('input', '\n');
  line.open();
  await untilShown(page, 'x-alert');
});

test('a tag is found in the shadow root of a component that is defined late', async (context) => {
  const { page } = await open(context, '<my-app></my-app>');
  await page.evaluate(() => {
    class App extends HTMLElement {
      root = Object.assign(this.attachShadow({ mode: 'open' }), { innerHTML: '<x-sheet open>Hi</x-sheet>' });
    }
    customElements.define('my-app', App);
  });
  await page.waitForFunction(() => document.querySelector('my-app').root.firstChild.presentation === 'sheet');
});

test('data-x-confirm asks on a slow line, and acts once', async (context) => {
  const line = slowLine();
  const { page } = await open(context, '', line);
  await add(page, DELETE);
  await page.click('#go');
  await page.click('#go');
  line.open();
  await untilShown(page, 'x-alert');
  assert.equal(await page.title(), '');
  await page.keyboard.press('Enter');
  await page.waitForFunction(() => document.title === 'deleted' && !document.querySelector('x-alert'));
});

test('a control that has left the page by then does not act unasked', async (context) => {
  const line = slowLine();
  const { page } = await open(context, '', line);
  await add(page, DELETE);
  await page.click('#go');
  await page.$eval('#go', (button) => button.remove());
  line.open();
  await untilLoaded(page, 'x-alert');
  assert.equal(await page.title(), '');
});

for (const [name, moveOn] of [
  ['Escape', (page) => page.keyboard.press('Escape')],
  ['a press elsewhere', (page) => page.click('input')],
]) {
  test(`${name} calls off a click that is waiting`, async (context) => {
    const line = slowLine();
    const { page } = await open(context, '', line);
    await add(page, '<input><button id="go">Go</button><x-popover for="go">Hi</x-popover>');
    await page.click('#go');
    await moveOn(page);
    line.open();
    await untilLoaded(page, 'x-popover');
    assert.equal(await page.$eval('x-popover', (popover) => popover.open), false);
  });
}

test('a trigger that is given as a property opens it on a slow line', async (context) => {
  const line = slowLine();
  const { page } = await open(context, '', line);
  await add(page, '<input type="checkbox"><x-popover trigger="Click">Hi</x-popover>');
  await page.$eval('x-popover', (popover) => void (popover.for = popover.previousSibling));
  await page.click('input');
  line.open();
  await untilShown(page, 'x-popover');
});

test('a confirm gives its answer after another element’s fetch has failed', async (context) => {
  let isUp = false;
  const { page } = await open(context, '', { before: (name) => isUp || name === 'x-popover-kit.js' });
  await add(page, '<x-popover>Hi</x-popover>');
  await untilLoaded(page, 'x-popover');
  isUp = true;
  const answer = page.evaluate(async (loader) => (await import(`./${loader}`)).confirmAlert('Sure?'), LOADER);
  await untilShown(page, 'x-alert');
  await page.keyboard.press('Enter');
  assert.equal(await answer, true);
});

test('a failed fetch is reported, lets nothing through, and is tried again', async (context) => {
  let isUp = false;
  const { page, messages } = await open(context, '', { before: () => isUp });
  const failure = new Promise((resolve) =>
    page.on('pageerror', ({ message }) => /<x-alert>/.test(message) && resolve()),
  );
  await add(page, DELETE);
  await page.click('#go');
  await failure;
  isUp = true;
  await page.waitForFunction(() => customElements.get('x-alert'));
  assert.deepEqual([await page.title(), messages.length > 0], ['', true]);
  await page.click('#go');
  await untilShown(page, 'x-alert');
});

test('its functions fetch their element', async (context) => {
  const { page } = await open(context, '');
  const answer = page.evaluate(async (loader) => (await import(`./${loader}`)).confirmAlert('Sure?'), LOADER);
  await untilShown(page, 'x-alert');
  await page.keyboard.press('Enter');
  assert.equal(await answer, true);
});
