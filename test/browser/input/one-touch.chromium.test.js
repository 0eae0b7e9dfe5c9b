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

it('a drag that the page handles opens no hover card where it began, and a tap does', async () => {
  const { hint, name } = await t.mount(`<b id="name" style="touch-action:none">Ada</b>${CARD}`);
  await touch.drag(name, t.offsetFrom(name, 0, 250));
  await t.idle();
  expect(hint.open).to.equal(false);
  await t.shown(hint, () => touch.tap(name));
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
