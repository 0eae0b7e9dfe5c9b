// What iOS does differently is simulated here.
import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect, touch } = t;

beforeEach(() => t.emulatePhone(390, 800));

function overrideViewport(values) {
  for (const [name, value] of Object.entries(values)) {
    Object.defineProperty(visualViewport, name, { value, configurable: true });
    t.onCleanup(() => delete visualViewport[name]);
  }
  visualViewport.dispatchEvent(new Event('resize'));
}

describe('a page that is wider than the phone', () => {
  async function mount(markup) {
    const page = await t.mount(`<div style="width:900px;height:2000px"><button id="go">Go</button></div>${markup}`);
    await t.until(() => innerWidth > 390);
    await page.el.show();
    return page;
  }

  it('has a popover adapt, and a detent that is a share of the screen', async () => {
    const { el } = await mount('<x-popover id="el" for="go" detents="50%">Hi</x-popover>');
    expect([el.presentation, t.rectOf(el).top, t.rectOf(el).width]).to.eql(['sheet', 400, 390]);
  });

  it('has an alert in the middle of the screen', async () => {
    const { el } = await mount('<x-alert id="el" heading="Hi"></x-alert>');
    expect(t.centreOf(t.rectOf(el)).x).to.be.closeTo(195, 1);
    expect(t.centreOf(t.rectOf(el)).y).to.be.closeTo(400, 1);
  });
});

describe('a sheet', () => {
  it('is not dragged by a finger on selected text', async () => {
    const { el, text } = await t.mount(
      '<x-sheet id="el" detents="medium"><p id="text">Some words to select</p></x-sheet>',
    );
    await el.show();
    getSelection().selectAllChildren(text);
    await touch.pull(t.offsetFrom(text, -120, 0), [80, 700]);
    expect(t.extentOf(el)).to.equal(400);
  });

  it('sits on the keyboard when the visual viewport is offset as well as shrunk', async () => {
    const { el, field } = await t.mount('<x-sheet id="el"><input id="field"></x-sheet>');
    await el.show();
    overrideViewport({ height: 450, offsetTop: 200 });
    expect(t.rectOf(el).bottom).to.be.closeTo(650, 1.5);
    t.expectWithin(t.rectOf(field), new DOMRect(0, 200, 390, 450));
  });

  it('holds the page still where overflow: hidden does not, and lets a list scroll', async () => {
    const { el, list } = await t.mount(`<div style="height:3000px"></div>
      <x-sheet id="el" mode="fullscreen"><div id="list" style="height:200px;overflow:auto">${t.rows(30)}</div></x-sheet>`);
    await el.show();
    for (const axis of ['inline', 'block']) document.documentElement.style.setProperty(`overflow-${axis}`, 'auto');
    t.part(el, 'body').style.overscrollBehavior = 'auto';
    await touch.drag([200, 700], [200, 400]);
    await touch.drag([200, 220], [200, 100]);
    expect([scrollY, list.scrollTop > 50]).to.eql([0, true]);
  });
});

describe('the keyboard', () => {
  const FOOTED =
    '<x-sheet id="el" detents="large"><input id="field"><button id="send" slot="footer">Send</button></x-sheet>';
  const scale = 16 / 14;

  function overrideWindow(values) {
    for (const [name, value] of Object.entries(values)) {
      const own = Object.getOwnPropertyDescriptor(window, name);
      Object.defineProperty(window, name, { value, configurable: true });
      t.onCleanup(() => Object.defineProperty(window, name, own));
    }
  }

  for (const shrinksWindow of [false, true]) {
    it(`is told from a pinch after a zoom that ${shrinksWindow ? 'shrinks' : 'leaves'} the window`, async () => {
      const { el, field, send } = await t.mount(FOOTED);
      await el.show();
      field.focus();
      if (shrinksWindow) overrideWindow({ innerWidth: Math.round(390 / scale), innerHeight: 700 });
      overrideViewport({ scale, width: 390 / scale, height: 700 });
      expect(t.rectOf(el).bottom).to.be.closeTo(800, 1.5);
      overrideViewport({ height: 400, offsetTop: 20, offsetLeft: 10 });
      for (const node of [field, send]) t.expectWithin(t.rectOf(node), new DOMRect(10, 20, 390 / scale, 400));
    });
  }
});

describe('the guard against scrolling the page', () => {
  /** Whether a finger that moves up from that point is stopped. */
  async function stops(prepare) {
    const page = await t.mount(`<x-sheet id="el" mode="fullscreen" label="Form"><div style="height:200px"></div>
      <p id="text">Some words to select</p><p id="other" style="margin:150px 0">Other words</p>
      <input id="field" value="Typed text"><input id="slider" type="range"></x-sheet>`);
    await page.el.show();
    await t.idle();
    const moves = [];
    page.el.addEventListener('touchmove', (event) => moves.push(event));
    const from = prepare(page);
    await touch.pull(from, [t.pointAt(from).x, t.pointAt(from).y - 120]);
    return moves[0].defaultPrevented;
  }

  const selectText = ({ text }) => getSelection().selectAllChildren(text);
  for (const [name, isStopped, prepare] of [
    ['away from selected text', true, (page) => (selectText(page), page.other)],
    ['on a field', true, ({ field }) => field],
    ['on a field with a caret', true, ({ field }) => (field.focus(), field)],
    ['on selected text', false, (page) => (selectText(page), t.offsetFrom(page.text, -120, 0))],
    ['on a field whose text is selected', false, ({ field }) => (field.focus(), field.select(), field)],
    ['on a slider', false, ({ slider }) => slider],
  ]) {
    it(`${isStopped ? 'stops' : 'frees'} a finger ${name}`, async () =>
      expect(await stops(prepare)).to.equal(isStopped));
  }
});

describe('a long press', () => {
  it('keeps the page and what it opens from being selected, also just after its release', async () => {
    const { area, near, inside, el } = await t.mount(`<p id="area" class="box">Text</p><p id="near">Near</p>
      <x-popover id="el" for="area" trigger="longpress"><p id="inside">Preview</p></x-popover>`);
    const selectable = () => [area, near, inside].map((node) => getComputedStyle(node).userSelect !== 'none');
    await t.shown(el, () => touch.down(area));
    const released = t.next(window, 'touchend').then(selectable);
    await touch.up();
    expect(await released).to.eql([false, false, false]);
    await t.until(() => selectable().every(Boolean));
  });
  it('selects no text while it is held, and leaves no style', async () => {
    const { area, el } = await t.mount(
      '<p id="area" class="box">Text</p><x-popover id="el" for="area" trigger="contextmenu" kind="menu"><button>Cut</button></x-popover>',
    );
    await t.shown(el, () => touch.down(area));
    expect(getComputedStyle(area).userSelect).to.equal('none');
    await touch.up();
    await t.until(() => !area.hasAttribute('style'));
  });

  it('shows a tooltip, which a tap does not, and none is left standing', async () => {
    const { go, el } = await t.mount(
      '<button id="go" class="box">Go</button><x-popover id="el" for="go" kind="tooltip">Tip</x-popover>',
    );
    const log = t.record(el, ['x-show']);
    await t.causing(go, 'click', () => touch.tap(go));
    await t.shown(el, () => touch.down(t.offsetFrom(go, 40, 0)));
    await t.closed(el, touch.up);
    expect(log).to.have.length(1);
  });
});

it('lets a menu item’s handler focus a field of the page', async () => {
  const { go, el, item, field } = await t.mount(
    '<button id="go">Go</button><input id="field"><x-popover id="el" for="go" kind="menu"><button id="item">Rename</button></x-popover>',
  );
  item.addEventListener('click', () => field.focus());
  await t.shown(el, () => touch.tap(go));
  await t.closed(el, () => touch.tap(item));
  t.expectFocus(field);
});

it('keeps a sheet on the keyboard where rectangles count from the visual viewport, as in Safari', async () => {
  const { el } = await t.mount('<x-sheet id="el"><input></x-sheet>');
  await el.show();
  const { getBoundingClientRect } = Element.prototype;
  Element.prototype.getBoundingClientRect = function () {
    const { x, y, width, height } = getBoundingClientRect.call(this);
    return new DOMRect(x, y - 150, width, height);
  };
  t.onCleanup(() => (Element.prototype.getBoundingClientRect = getBoundingClientRect));
  overrideViewport({ height: 450, offsetTop: 150 });
  expect(t.rectOf(el).bottom).to.be.closeTo(450, 1.5);
});

it('restyles no content of an open sheet for a drag, a spring or the exit', async () => {
  const { el } = await t.mount(
    `<x-sheet id="el" detents="medium large"><b slot="header">Title</b>${t.rows(120)}</x-sheet>`,
  );
  await el.show();
  const row = el.lastElementChild;
  // Every inherited property, the kit's own custom ones too.
  const inherited = () =>
    [...row.computedStyleMap()]
      .filter(([name]) => /^(--|user-select|pointer-events|interactivity|cursor)/.test(name))
      .join();
  const before = inherited();
  await touch.pull([200, 430], [200, 200]);
  expect(inherited()).to.equal(before);
  await t.causing(el, 'x-detent-change', touch.letGo);
  const hidden = el.hide();
  expect([inherited(), el.shadowRoot.querySelector('[inert]')]).to.eql([before, null]);
  await hidden;
});

for (const [attribute, isFocused] of [
  ['', false],
  ['autofocus', true],
]) {
  it(`gives a text field ${attribute ? 'with autofocus the' : 'no'} focus after a tap`, async () => {
    await t.emulatePhone();
    const { go, el, field } = await t.mount(
      `<button id="go">Go</button><x-sheet id="el" for="go"><input id="field" ${attribute}></x-sheet>`,
    );
    await t.shown(el, () => t.touch.tap(go));
    expect([t.focused() === field, el.contains(document.activeElement)]).to.eql([isFocused, true]);
  });
}

it("keeps a select's search field in its place while keys filter the list", async () => {
  await t.emulatePhone();
  const options = [...'abcdef'].map((letter) => `<div role="option">${letter}</div>`).join('');
  const { go, el, search } = await t.mount(`<button id="go">Letter</button>
    <x-popover id="el" for="go" kind="listbox"><input id="search" slot="header" aria-label="Search">${options}</x-popover>`);
  search.addEventListener('input', () => {
    for (const option of el.querySelectorAll('div')) option.hidden = !option.textContent.includes(search.value);
  });
  await t.shown(el, () => t.touch.tap(go));
  const { top } = search.getBoundingClientRect();
  await t.type('c');
  await t.idle();
  await t.atRest(el);
  expect([search.value, search.getBoundingClientRect().top]).to.eql(['c', top]);
  await t.emulatePhone(900, 760);
  await t.until(() => el.presentation === 'popover' && t.rectOf(el).height < 120);
});
