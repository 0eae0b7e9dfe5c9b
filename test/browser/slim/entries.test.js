// Slim entries, alone and added up. Each test has a frame of its own, since an import cannot be taken back.
import * as t from '../../support/page.js';
const { expect } = t;

const { imports } = JSON.parse(document.querySelector('[type=importmap]').textContent);

/** A page in which `load` imports an entry, such as `slim/menu`. */
async function emptyPage() {
  const view = await t.loadFrame({
    srcdoc: `<!doctype html><script type="importmap">${JSON.stringify({ imports })}</script>
      <script>window.load = (entry) => import('x-popover-kit' + (entry && '/' + entry))</script><body style="padding:80px">`,
  });
  const warnings = [];
  view.console.warn = (message) => warnings.push(message);
  async function mount(markup) {
    view.document.body.insertAdjacentHTML('beforeend', markup);
    await t.idle(view);
    return t.byId(view.document);
  }
  return { view, load: view.load, mount, warnings };
}

const EVERY_KIND = `<button id="a">A</button><x-popover id="plain" for="a" detents="50%" history><input></x-popover>
  <button id="b">B</button><x-popover id="menu" for="b" kind="menu"><button id="cut">Cut</button></x-popover>
  <button id="c">C</button><x-popover id="listbox" for="c" kind="listbox"><div role="option">Fig</div></x-popover>
  <button id="d">D</button><x-popover id="tooltip" for="d" kind="tooltip">Tip</x-popover>
  <button id="e">E</button><x-alert id="actions" for="e" kind="actions" heading="Sure?"></x-alert>`;

/** How each kind is shown: its presentation, role, size and corners. */
async function looksAfter(entries, width) {
  await t.setViewport(width, 600);
  const { view, load, mount, warnings } = await emptyPage();
  for (const entry of entries) await load(entry);
  await mount(EVERY_KIND);
  const looks = [];
  for (const element of view.document.querySelectorAll('[for]')) {
    element.transition = 'none';
    await element.show();
    const { width, height } = t.rectOf(element);
    const { borderRadius } = view.getComputedStyle(t.part(element, 'surface'));
    looks.push([element.presentation, element.getAttribute('role'), width, height, borderRadius]);
    await element.hide();
  }
  view.frameElement.remove();
  return { looks, warnings };
}

const SLIM = ['tooltip', 'popover', 'menu', 'listbox', 'alert', 'adapt'].map((name) => `slim/${name}`);
const ORDERS = [[...SLIM].reverse(), SLIM, ['slim/listbox', 'slim/alert', ''], ['', 'slim/tooltip', 'slim/adapt']];

for (const entries of t.sample(ORDERS)) {
  for (const width of [800, 500]) {
    it(`${entries.map((entry) => entry || 'the whole kit').join(', ')} add up to the whole kit at ${width} px`, async () => {
      const { looks } = await looksAfter([''], width);
      expect(await looksAfter(entries, width)).to.eql({ looks, warnings: [] });
    });
  }
}

it('an entry that comes later reaches an element that has been open, and one that is', async () => {
  const { view, load, mount } = await emptyPage();
  const { XPopover } = await load('slim/popover');
  const { css } = await view.eval("import('lit')");
  class Themed extends XPopover {
    static styles = [XPopover.styles, css(Object.assign(["[part='body'] { padding: 3px }"], { raw: [] }))];
  }
  Themed.define('my-popover');
  const { go, el, cut, paste } = await mount(`<button id="go">Go</button>
    <my-popover id="el" for="go" kind="menu"><button id="cut">Cut</button><button id="paste">Paste</button></my-popover>`);
  await el.show().then(() => el.hide());

  await load('slim/menu');
  await t.openBy(go, el);
  t.expectFocus(cut);
  await t.press('ArrowDown');
  t.expectFocus(paste);
  expect([paste.offsetHeight, view.getComputedStyle(t.part(el, 'body')).padding]).to.eql([34, '3px']);

  await t.setViewport(500, 600);
  await t.causing(el, 'x-adapt', () => load('slim/adapt'));
  await t.atRest(el);
  expect([el.presentation, t.rectOf(el).width, t.isOnTop(el)]).to.eql(['sheet', 500, true]);
});

for (const [entry, markup, needed, what] of [
  ['popover', '<x-popover id="el" kind="menu"></x-popover>', 'menu', 'kind="menu"'],
  ['popover', '<x-popover id="el" kind="tooltip"></x-popover>', 'tooltip', 'kind="tooltip"'],
  ['popover', '<x-popover id="el"></x-popover><a data-x-tooltip="Tip">A</a>', 'tooltip', 'data-x-tooltip'],
  ['popover', '<x-popover id="el" adapt="sheet"></x-popover>', 'adapt', 'adapt="sheet"'],
  ['popover', '<x-popover id="el" history></x-popover>', 'adapt', 'history="true"'],
  ['menu', '<x-popover id="el" kind="listbox" multiple></x-popover>', 'listbox', 'kind="listbox"'],
  ['menu', '<x-popover id="el" kind="menu" detents="medium"></x-popover>', 'adapt', 'detents="medium"'],
  ['listbox', '<x-popover id="el" kind="listbox" trigger="longpress"></x-popover>', 'popover', 'trigger="longpress"'],
  ['tooltip', '<x-popover id="el">Hi</x-popover>', 'popover', 'kind="dialog"'],
  ['tooltip', '<x-popover id="el" kind="tooltip" transition="zoom">Hi</x-popover>', 'popover', 'transition="zoom"'],
  [
    'tooltip',
    '<x-popover id="el" kind="tooltip" trigger="click longpress">Hi</x-popover>',
    'popover',
    'trigger="click longpress"',
  ],
  ['alert', '<x-alert id="el" kind="actions"></x-alert>', 'adapt', 'kind="actions"'],
]) {
  it(`slim/${entry} names slim/${needed} for ${what}, once, and still opens`, async () => {
    const { load, mount, warnings } = await emptyPage();
    await load(`slim/${entry}`);
    const { el } = await mount(markup);
    expect(await el.show()).to.equal(true);
    el.label = 'Another update';
    await el.updateComplete;
    expect(warnings.map((warning) => warning.replace(/^<.*?> /, ''))).to.eql([
      `needs import 'x-popover-kit/slim/${needed}' for ${what}.`,
    ]);
  });
}

it('a value that asks for nothing gives no warning, and a popover stays a bubble', async () => {
  await t.setViewport(500, 600);
  const { load, mount, warnings } = await emptyPage();
  await load('slim/popover');
  const { el, other } = await mount(
    '<x-popover id="el">Hi</x-popover><x-popover id="other" adapt="none" history="false">Hi</x-popover>',
  );
  await other.show();
  await el.show();
  expect([el.presentation, warnings]).to.eql(['popover', []]);
});

it('a modal without the code for guests blocks the page, what is added to it too, but not its own dialog', async () => {
  const { view, load, mount } = await emptyPage();
  await load('slim/alert');
  const { el, page, native, inside } = await mount(
    '<button id="page">Page</button><dialog id="native"><button id="inside">In</button></dialog><x-alert id="el" heading="Hi"></x-alert>',
  );
  await el.show();
  const { late } = await mount('<button id="late">Late</button>');
  for (const control of [page, late]) control.focus();
  expect(view.document.activeElement.id).to.equal('el');

  native.showModal();
  await mount('<p>More</p>');
  await t.causing(inside, 'click', () => t.click(inside));
  native.close();
  await el.hide();
  expect(view.document.querySelectorAll('[inert]').length).to.equal(0);
});
