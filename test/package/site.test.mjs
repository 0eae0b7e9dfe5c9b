import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { createServer } from 'vite';
import { made } from '../../scripts/make.mjs';
import { SITE_PATH } from '../../scripts/products.mjs';
import { runsAll, sampled } from '../../scripts/scope.mjs';
import { serve, untilShown, visit } from '../support/outside.mjs';

const DESKTOP = { width: 1280, height: 900 };
const PHONE = { width: 390, height: 760, isMobile: true, hasTouch: true };
const RUNNING_FRAME = 'iframe:only-child:not([inert])';

const site = await made('site');
const folder = join(site, SITE_PATH);

const read = (path) => readFileSync(path, 'utf8');
const axe = read('node_modules/axe-core/axe.min.js');
const docs = readdirSync('docs').filter((file) => file.endsWith('.md'));
const markdownOf = new Map([
  ['docs/index.html', 'README.md'],
  ...docs.map((file) => [`docs/${file.replace(/md$/, 'html')}`, `docs/${file}`]),
]);
const builtPages = readdirSync(folder, { recursive: true })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => file.endsWith('.html'));
const FRAME_PAGES = ['example.html', 'hero.html'];
/** axe is slow, and the pages of the manual share one layout. */
const AXE_SAMPLE = ['docs/index.html', 'docs/sheet.html'];

/** Opens a page of the site. `problems` gathers console messages, failed requests and requests that leave the site. */
async function open(context, address, { viewport = DESKTOP, scheme = 'light', root } = {}) {
  root ??= `${await serve(context, site)}${SITE_PATH}`;
  const { page, messages: problems } = await visit(context, 'about:blank', viewport);
  page.on('request', (request) => {
    if (!request.url().startsWith(root) && !request.url().startsWith('data:')) problems.push(`left: ${request.url()}`);
  });
  page.on('response', (response) => {
    if (response.status() >= 400) problems.push(`${response.status()}: ${response.url()}`);
  });
  await page.emulateMediaFeatures([
    { name: 'prefers-color-scheme', value: scheme },
    { name: 'prefers-reduced-motion', value: 'reduce' },
  ]);
  await page.goto(root + address);
  return { page, problems, root };
}

/** What axe finds in the page and in the frames of its examples. */
async function violations(page, include = 'html') {
  for (const frame of page.frames()) await frame.evaluate(axe);
  return page.evaluate(async (include) => {
    // The home page's two frames show one document twice, with its landmarks, on purpose.
    const { violations } = await window.axe.run({ include, exclude: '.devices' }, { resultTypes: ['violations'] });
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 120)}`));
  }, include);
}

async function frameOf(example) {
  await example.scrollIntoView();
  const frame = await example.waitForSelector(RUNNING_FRAME);
  return frame.contentFrame();
}

/** The README's first example. */
async function openExample(context, options) {
  const site = await open(context, 'docs/index.html', options);
  const example = await site.page.$('live-example');
  await frameOf(example);
  return { ...site, example };
}

async function untilRuns(page, example, markup) {
  const runs = (example, selector, markup) => example.querySelector(selector)?.dataset.markup === markup;
  await page.waitForFunction(runs, {}, example, RUNNING_FRAME, markup);
  return frameOf(example);
}

/** Replaces the code, as by pasting, and returns the frame that runs it. */
async function edit(page, example, markup) {
  const field = await example.$('textarea');
  await field.focus();
  await field.evaluate((element) => element.select());
  await page.keyboard.sendCharacter(markup);
  return untilRuns(page, example, markup);
}

async function press(example, name) {
  const button = await example.$(`::-p-aria(${name}[role="button"])`);
  await button.evaluate((element) => element.scrollIntoView({ block: 'center' }));
  await button.click();
}

const untilNote = (page, example, text) =>
  page.waitForFunction((example, text) => example.querySelector('.note').value.includes(text), {}, example, text);

/** Each link that leads to no file of the site, or to no element of its page. */
function brokenLinks(visited, root) {
  const leadsSomewhere = ({ origin, pathname, hash }) => {
    const address = decodeURI(origin + pathname).slice(root.length);
    if (!(origin + pathname).startsWith(root) || !existsSync(join(folder, address))) return false;
    return !hash || visited.get(address)?.ids.includes(decodeURIComponent(hash.slice(1)));
  };
  return [...visited].flatMap(([address, { links }]) =>
    links
      .map((link) => new URL(link))
      .filter((url) => url.origin === new URL(root).origin && !leadsSomewhere(url))
      .map((url) => `${address}: ${url}`),
  );
}

async function fitsPhone(page) {
  await page.setViewport({ width: PHONE.width, height: PHONE.height });
  const fits = await page.$eval('html', ({ scrollWidth, clientWidth }) => scrollWidth <= clientWidth);
  await page.setViewport(DESKTOP);
  return fits;
}

const survey = () => ({
  ids: [...document.querySelectorAll('[id]')].map(({ id }) => id),
  links: [...document.querySelectorAll('a[href]:not(.stage a)')].map(({ href }) => href),
  unlinkedHeadings: [...document.querySelectorAll('article > :is(h1, h2, h3, h4), .heading > [id]:last-child')].length,
});

test('every page runs its examples, with no broken link, message, outside request or axe violation', async (context) => {
  const { page, problems, root } = await open(context, 'example.html');
  const visited = new Map();
  const faults = [];
  for (const address of builtPages.filter((file) => !FRAME_PAGES.includes(file))) {
    await page.goto(root + address);
    const examples = await page.$$('live-example');
    const fences = markdownOf.has(address) ? read(markdownOf.get(address)).match(/^ *```html\s/gm) : [];
    assert.equal(examples.length, fences?.length ?? 0, address);
    for (const example of examples) await frameOf(example);
    await page.evaluate(() => scrollTo(0, 0));
    visited.set(address, await page.evaluate(survey));
    assert.equal(visited.get(address).unlinkedHeadings, 0, address);
    const isAudited = runsAll() || AXE_SAMPLE.includes(address);
    const found = [...(isAudited ? await violations(page) : []), ...problems.splice(0)];
    if (!(await fitsPhone(page))) found.push('wider than a phone');
    faults.push(...found.map((fault) => `${address}: ${fault}`));
  }
  for (const address of [...markdownOf.keys(), ...AXE_SAMPLE]) assert.ok(visited.has(address), address);
  assert.deepEqual([...faults, ...brokenLinks(visited, root)], []);
});

test('the pages are listed as in the README, and an example loads only when it is near', async (context) => {
  const { page } = await open(context, 'docs/popover.html');
  const listed = [...read('README.md').matchAll(/^\| \[.*?\]\(docs\/(.*?)\.md\)/gm)].map(([, name]) => `${name}.html`);
  const links = await page.$$eval('[aria-label=Manual] ul:not(:last-of-type) a', (all) =>
    all.map((link) => link.getAttribute('href')),
  );
  assert.deepEqual(links, ['index.html', ...new Set(listed)]);
  const groups = await page.$$eval('[aria-label=Manual] p', (all) => all.map(({ textContent }) => textContent));
  assert.deepEqual(groups, ['Start', 'Components', 'Guides', 'Reference', 'Try it']);

  const examples = await page.$$('live-example');
  await frameOf(examples[0]);
  assert.equal(await examples.at(-1).$('iframe'), null);
});

test('an example stands beside its code in a wide window, and above it on a phone', async (context) => {
  const { page, example } = await openExample(context);
  const boxes = () => Promise.all(['.preview', '.editor'].map(async (part) => (await example.$(part)).boundingBox()));
  const [left, right] = await boxes();
  assert.ok(right.x >= left.x + left.width && right.y === left.y);
  await page.setViewport({ width: PHONE.width, height: PHONE.height });
  const [above, below] = await boxes();
  assert.ok(below.y >= above.y + above.height && below.x === above.x);
});

test('an example is edited, copied and reset', async (context) => {
  const { page, example, problems, root } = await openExample(context);
  const original = await example.$eval('textarea', ({ value }) => value);
  assert.ok(read('README.md').includes(original));

  const markup = '<button id="a">A</button>\n<x-sheet for="a" label="A" open><input aria-label="B"></x-sheet>';
  await untilShown(await edit(page, example, markup), 'x-sheet');
  assert.equal(await page.evaluate(() => document.activeElement.localName), 'textarea');
  await example.waitForSelector('code .hljs-name::-p-text(x-sheet)');
  assert.equal(await example.$eval('code', ({ textContent }) => textContent), markup);

  await page.browserContext().overridePermissions(root, ['clipboard-read', 'clipboard-sanitized-write']);
  await press(example, 'Copy');
  await untilShown(page, '#site-copied');
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), markup);

  await press(example, 'Reset');
  await untilRuns(page, example, original);
  assert.deepEqual(problems, []);
});

test('an example with autofocus leaves the focus where it is', async (context) => {
  const { page, example } = await openExample(context);
  const markup = '<input aria-label="A" autofocus>';
  // Typing would focus the editor, and the browser then ignores autofocus.
  await example.$eval('textarea', (field, markup) => (field.defaultValue = markup), markup);
  await example.$eval('[name=reset]', (button) => button.click());
  const frame = await untilRuns(page, example, markup);
  await frame.evaluate(() => new Promise(requestAnimationFrame));
  assert.equal(await page.evaluate(() => document.activeElement.localName), 'body');
});

test('an example is a bubble, a sheet in the phone, and dark or light', async (context) => {
  const { page, example, problems } = await openExample(context);
  const frame = await edit(page, example, '<button id="a">A</button><x-popover for="a">B</x-popover>');
  for (const presentation of ['popover', 'sheet']) {
    await frame.waitForFunction((isWide) => innerWidth >= 600 === isWide, {}, presentation === 'popover');
    await frame.click('#a');
    await untilShown(frame, 'x-popover');
    assert.equal(await frame.$eval('x-popover', (popover) => popover.presentation), presentation);
    await page.keyboard.press('Escape');
    await untilShown(frame, 'x-popover', false);
    await press(example, 'Phone');
  }
  for (const textColour of ['rgb(255, 255, 255)', 'rgb(0, 0, 0)']) {
    await press(example, 'Dark');
    await frame.waitForFunction((colour) => getComputedStyle(document.body).color === colour, {}, textColour);
  }
  assert.deepEqual(problems, []);
});

test('links, forms and requests stay in the example, and its errors show under it', async (context) => {
  const { page, example, problems } = await openExample(context);
  const frame = await edit(
    page,
    example,
    `<a id="link" href="/away" target="_top">Away</a>
     <form action="/save"><input name="size" value="L" aria-label="Size"><button id="submit">Save</button></form>
     <button id="fetch" onclick="fetch('/publish', { method: 'POST' })">Publish</button>
     <button id="assign" onclick="location.assign('/next')">Next</button>
     <button id="throw" onclick="throw new Error('<b>Oops</b>')">Throw</button>`,
  );
  const notes = { link: '/away', submit: 'size=L', fetch: 'POST /publish', assign: '/next', throw: '<b>Oops</b>' };
  await example.evaluate((element) => element.scrollIntoView());
  for (const [id, text] of Object.entries(notes)) {
    await frame.click(`#${id}`);
    await untilNote(page, example, text);
  }
  assert.match(frame.url(), /example\.html$/);
  assert.match(problems.join('\n'), /^Error: .*Oops.*$/);
});

const IMPORTS = `<script type="module" src="x-popover-kit.js"></script>
<script type="module">
  import { html, render } from 'lit';
  import { XSheet } from 'x-popover-kit';
  import { XSheet as Beside } from './x-popover-kit.js';
  import { XSheet as Unregistered } from 'x-popover-kit/classes';
  import { anchorTo } from 'x-popover-kit/anchor';
  import 'x-popover-kit/popover';
  const copies = new Set([XSheet, Beside, Unregistered, customElements.get('x-sheet')]);
  render(html\`<p>\${copies.size} \${typeof anchorTo}</p>\`, document.body);
</script>`;

async function startDevServer(context) {
  const server = await createServer({
    mode: 'demo',
    logLevel: 'error',
    cacheDir: join(site, 'vite'),
    server: { host: '127.0.0.1', port: 0 },
  });
  context.after(() => server.close());
  await server.listen();
  return server.resolvedUrls.local[0];
}

for (const [where, start] of sampled([['the built site']], [['the development server', startDevServer]])) {
  test(`an example imports Lit and one copy of the kit from ${where}`, async (context) => {
    const { page, example, problems } = await openExample(context, { root: await start?.(context) });
    const frame = await edit(page, example, IMPORTS);
    assert.equal(await frame.$eval('p', ({ textContent }) => textContent), '1 function');
    assert.deepEqual(problems, []);
  });
}

test('the search works by keyboard, from the home page too', async (context) => {
  const { page, problems } = await open(context, 'index.html');
  await page.keyboard.press('/');
  await untilShown(page, '#site-search');
  await page.keyboard.type('<b>qqq');
  await page.waitForSelector('#site-search [role=status]::-p-text("<b>qqq")');
  await page.keyboard.press('Escape');
  await untilShown(page, '#site-search', false);

  await page.keyboard.press('/');
  await untilShown(page, '#site-search');
  await page.keyboard.sendCharacter('detent');
  await page.waitForSelector('#site-results mark::-p-text(detent)');
  assert.deepEqual(await violations(page, '#site-search'), []);
  await page.keyboard.press('ArrowDown');
  const chosen = await page.$eval('#site-results :nth-child(2)[aria-selected=true]', ({ href }) => href);
  await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
  assert.equal(page.url(), chosen);
  assert.ok(await page.$(':target'));
  assert.deepEqual(problems, []);
});

test('the search knows the usual words of the field', async (context) => {
  const { page } = await open(context, 'index.html');
  await page.keyboard.press('/');
  await untilShown(page, '#site-search');
  const pageFor = { dropdown: 'menus', autocomplete: 'listbox', drawer: 'sheet', 'snap point': 'sheet' };
  for (const [words, name] of Object.entries(pageFor)) {
    await page.$eval('#site-search input', (field) => field.select());
    await page.keyboard.sendCharacter(words);
    await page.waitForSelector(`#site-results [href*="${name}.html"] mark::-p-text(${words.split(' ')[0]})`);
  }
});

test('the first result for a usual word is the page that teaches it, and the count is that of all', async (context) => {
  const { page } = await open(context, 'index.html');
  await page.keyboard.press('/');
  await untilShown(page, '#site-search');
  const pageFor = {
    'drop down': 'menus',
    multiselect: 'listbox',
    Toasts: 'recipes',
    typeahead: 'listbox',
    modal: 'sheet',
  };
  for (const [words, name] of Object.entries(pageFor)) {
    await page.$eval('#site-search input', (field) => field.select());
    await page.keyboard.sendCharacter(words);
    await page.waitForSelector(`#site-results :first-child[href*="/${name}.html"]`);
  }
  const count = await page.$eval('#site-results', ({ childElementCount }) => childElementCount);
  assert.ok(count > 20);
  assert.equal(await page.$eval('#site-search [role=status]', ({ textContent }) => textContent), `${count} results`);
});

test('the search says when it cannot be loaded', async (context) => {
  const { page } = await open(context, 'docs/testing.html');
  await page.setOfflineMode(true);
  await page.keyboard.press('/');
  await page.waitForSelector('#site-search [role=status]::-p-text(could not be loaded)');
});

for (const [name, viewport] of [
  ['a phone', PHONE],
  ['a phone on its side', { ...PHONE, width: PHONE.height, height: PHONE.width }],
]) {
  test(`what an example opens comes into view on ${name}`, async (context) => {
    const { page } = await open(context, 'docs/recipes.html', { viewport });
    const frame = await frameOf(await page.$('live-example'));
    const iframe = await frame.frameElement();
    await iframe.evaluate((element) => scrollBy(0, element.getBoundingClientRect().top - innerHeight + 90));
    await frame.tap('#files button');
    await frame.waitForFunction(() => {
      const { bottom, height } =
        document.querySelector('x-alert').shadowRoot.querySelector('[part=surface]')?.getBoundingClientRect() ?? {};
      return (
        height > 0 && Math.min(bottom, innerHeight) + frameElement.getBoundingClientRect().top <= parent.innerHeight + 1
      );
    });
  });
}

test('on a dark phone the menu leads to another page, with no axe violation', async (context) => {
  const { page, problems } = await open(context, 'docs/api.html', { viewport: PHONE, scheme: 'dark' });
  await page.tap('#site-menu-button');
  await untilShown(page, '#site-menu');
  // Resolves once the entry has finished, so that axe measures the final colours.
  await page.$eval('#site-menu', (menu) => menu.show());
  // The page is inert now, and axe would miss its heading and its main landmark.
  assert.deepEqual(await violations(page, '#site-menu'), []);
  await Promise.all([page.waitForNavigation(), page.tap('#site-menu a[href="basics.html"]')]);
  for (const example of await page.$$('live-example')) await frameOf(example);
  assert.equal(await page.$eval('[name=dark]', (button) => button.ariaPressed), 'true');
  await page.evaluate(() => scrollTo(0, 0));
  assert.deepEqual(await violations(page), []);
  assert.deepEqual(problems, []);
});
