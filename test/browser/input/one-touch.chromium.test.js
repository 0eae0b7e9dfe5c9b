// A finger's gesture does one thing, whatever else is under it.
import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect, touch } = t;

const CARD = '<x-popover id="hint" for="name" trigger="hover focus">Card</x-popover>';
const TOOLTIP = '<x-popover id="hint" for="name" kind="tooltip">Tip</x-popover>';

beforeEach(() => t.emulatePhone());

it('a swipe that opens a drawer opens no hover card where it began', async () => {
  const { hint, drawer } = await t.mount(`<button id="name" style="position:fixed;left:0;top:300px">Ada</button>${CARD}
    <x-sheet id="drawer" label="Folders" edge="start" swipe-area>Inbox</x-sheet>`);
  await t.idle();
  await touch.pull([10, 310], [300, 310]);
  await t.shown(drawer, touch.letGo);
  expect(hint.open).to.equal(false);
});

it('a drag of a sheet opens no hover card where it began', async () => {
  const { hint, name, el } = await t.mount(`<x-sheet id="el" label="Mail" detents="medium large">
    <b id="name" slot="header">Ada</b>${CARD}</x-sheet>`);
  await el.show();
  await touch.drag(name, t.offsetFrom(name, 0, -250));
  await t.atRest(el);
  expect([el.detent, hint.open]).to.eql(['large', false]);
});

for (const [kind, markup] of Object.entries({ 'hover card': CARD, tooltip: TOOLTIP })) {
  it(`a long press that opens a row's menu shows no ${kind}`, async () => {
    const { hint, name, menu } = await t.mount(`<p id="row"><span id="name">Ada</span></p>${markup}
      <x-popover id="menu" for="row" kind="menu" trigger="contextmenu" label="Mail"><button>Reply</button></x-popover>`);
    const log = t.record(hint);
    await t.shown(menu, () => touch.down(name));
    await touch.up();
    await t.idle();
    expect(log).to.eql([]);
  });
}
