// A presentation is about the record, the text and the place that the user has in hand.
import { promptAlert } from 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

describe('an anchor that scrolls out of view', () => {
  const mount = (kind) =>
    t.mount(`<div id="list" style="height:200px;overflow:auto"><div style="height:2000px"><button id="go">Row</button></div></div>
      <x-popover id="el" for="go" kind="${kind}"><button role="${kind === 'listbox' ? 'option' : 'menuitem'}">Delete</button></x-popover>`);

  for (const kind of ['menu', 'listbox']) {
    it(`closes a ${kind}, also if the list reuses the row at once`, async () => {
      const { list, go, el } = await mount(kind);
      list.addEventListener('scroll', () => (go.style.translate = `0 ${list.scrollTop}px`));
      await t.openBy(go, el);
      expect((await t.closed(el, () => (list.scrollTop = 600))).reason).to.equal('anchor-lost');
    });
  }
});

it('starts new content at its top', async () => {
  const { el } = await t.mount(`<x-sheet id="el" detents="medium">${t.rows(40)}</x-sheet>`);
  await el.show({ item: 1 });
  const body = t.part(el, 'body');
  const offsetAfter = async (change) => ((body.scrollTop = 300), await change(), await t.frames(), body.scrollTop);
  expect(await offsetAfter(() => (el.label = 'The same'))).to.equal(300);
  expect(await offsetAfter(() => (el.item = 2))).to.equal(0);
  expect(await offsetAfter(() => el.hide().then(() => el.show({ item: 2 })))).to.equal(0);
});

describe('a range', () => {
  const mount = (content) =>
    t.mount(
      `<div id="text" contenteditable style="margin:100px 200px;width:300px">${content}</div><x-popover id="el">Hi</x-popover>`,
    );

  for (const content of ['<p><br></p>', '<p style="height:20px"></p>']) {
    it(`is pointed at as a caret in ${content}`, async () => {
      const { text, el } = await mount(content);
      const caret = new Range();
      caret.setStart(text.firstChild, 0);
      await el.show({ anchor: caret });
      expect(t.centreOf(t.rectOf(el)).x).to.be.closeTo(200, 2);
      expect(t.rectOf(el).top - t.rectOf(text).bottom).to.be.closeTo(t.GAP, 3);
    });
  }

  it('is pointed at by its text when it holds a whole block', async () => {
    const { text, el } = await mount('<p><span>Short</span></p>');
    const range = new Range();
    range.selectNodeContents(text);
    await el.show({ anchor: range });
    t.expectBelow(el, t.rectOf(text.querySelector('span')));
  });

  for (const [name, change, wanted] of [
    ['comes back', () => {}, 'two'],
    ['stays as the page has changed it', (node) => getSelection().setBaseAndExtent(node, 0, node, 3), 'one'],
  ]) {
    it(`that was selected before a prompt ${name}`, async () => {
      const { text } = await mount('one two three');
      text.focus();
      getSelection().setBaseAndExtent(text.firstChild, 4, text.firstChild, 7);
      const answer = promptAlert('Link');
      const alert = await t.madeAlert();
      await t.type('ab');
      alert.addEventListener('x-hide', () => change(text.firstChild));
      await t.press('Enter');
      await answer;
      expect(getSelection().toString()).to.equal(wanted);
    });
  }
});

it('does not open for focus that only comes back with the window', async () => {
  const { go, el } = await t.mount('<input id="go"><x-popover id="el" for="go" trigger="focus">Hi</x-popover>');
  await t.openBy(go, el);
  await el.hide();
  // What a change of tab sends, while the field stays the active element.
  for (const type of ['focusout', 'focusin']) go.dispatchEvent(new FocusEvent(type, { bubbles: true, composed: true }));
  expect(el.open).to.equal(false);
  go.blur();
  await t.shown(el, () => go.focus());
});

it('takes a tooltip away when the wheel moves its trigger from under the pointer', async () => {
  const { go, el } = await t.mount(`<div style="height:2000px"></div><button id="go" class="mid">Go</button>
    <x-popover id="el" for="go" kind="tooltip" placement="bottom" show-delay="0">A tip</x-popover>`);
  await t.shown(el, () => t.mouse.move(go));
  await t.closed(el, () => t.mouse.wheel(go, 42));
});

it('finds a menu item after a letter that matches nothing', async () => {
  const { el, paste } = await t.mount(
    '<x-popover id="el" kind="menu"><button>Cut</button><button id="paste">Paste</button></x-popover>',
  );
  await el.show();
  await t.type('zp');
  t.expectFocus(paste);
});

it('opens no context menu for a disabled area', async () => {
  const { area, el } = await t.mount(
    '<div id="area" class="box" aria-disabled="true"></div><x-popover id="el" for="area" trigger="contextmenu">Hi</x-popover>',
  );
  addEventListener('contextmenu', (event) => event.preventDefault(), { once: true });
  await t.causing(area, 'contextmenu', () => t.rightClick(area));
  expect(el.open).to.equal(false);
});

it('keeps a bubble and a sheet within insets that come as custom properties', async () => {
  const { go, el, sheet, end } =
    await t.mount(`<style>:root { --safe-area-inset-bottom: 48px }</style><button id="go">Go</button>
    <x-popover id="el" for="go" placement="bottom">${t.rows(40)}</x-popover><x-sheet id="sheet"><p id="end">End</p></x-sheet>`);
  await t.openBy(go, el);
  await sheet.show();
  expect(t.rectOf(el).bottom).to.be.closeTo(600 - 48 - 8, 1);
  expect(t.rectOf(end).bottom).to.be.below(600 - 48);
});

for (const [from, to] of [
  [100, 400],
  [400, 100],
]) {
  it(`glides a sheet whose content goes from ${from} to ${to} px`, async () => {
    const { el, content } = await t.mount(
      `<x-sheet id="el"><div id="content" style="height:${from}px"></div></x-sheet>`,
    );
    await el.show();
    await t.frames();
    const before = t.extentOf(el);
    el.style.cssText = '--x-duration:60s;--x-easing:linear';
    content.style.height = `${to}px`;
    await t.until(() => el.shadowRoot.getAnimations().length);
    for (const animation of el.shadowRoot.getAnimations()) animation.currentTime = 30_000;
    expect(t.extentOf(el)).to.be.closeTo(before + (to - from) / 2, 2);
    expect(t.rectOf(el).bottom).to.be.at.least(600);
    for (const animation of el.shadowRoot.getAnimations()) animation.finish();
    expect(t.extentOf(el)).to.be.closeTo(before + to - from, 1);
  });
}

it('works in the document of another window', async () => {
  const { panel, go, el, paste } =
    await t.mount(`<div id="panel" style="margin:40px 150px"><button id="go">Edit</button>
    <x-popover id="el" for="go" kind="menu" adapt="none"><button>Cut</button><button id="paste">Paste</button></x-popover></div>`);
  await el.show().then(() => el.hide());
  const view = await t.loadFrame({
    srcdoc: '<!doctype html><body>',
    style: 'position:fixed;left:99px;top:99px;width:400px;height:300px',
  });
  view.document.body.append(panel);
  await t.openBy(go, el);
  t.expectBelow(el, t.rectOf(go));
  expect(paste.offsetHeight).to.equal(34);
  expect((await t.closed(el, () => t.press('ArrowDown', 'Enter'))).value).to.equal('Paste');
  await t.openBy(go, el);
  await t.closed(el, () => t.press('Escape'));
});

it('closes, and works again, when it comes back from a window that goes', async () => {
  const { panel, go, el } = await t.mount(
    '<div id="panel"><button id="go">Go</button><x-sheet id="el" for="go">Hi</x-sheet></div>',
  );
  const home = panel.parentNode;
  const view = await t.loadFrame({ srcdoc: '<!doctype html><body>' });
  view.document.body.append(panel);
  await t.openBy(go, el);
  await t.closed(el, () => (home.append(panel), view.frameElement.remove()));
  await t.openBy(go, el);
  await t.closed(el, () => t.press('Escape'));
});
