// What modals look like over one another.
import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const PAGE = [10, 10];
const ONCE = 255 * (1 - 0x52 / 255);
const GRADIENT = 'style="--x-backdrop:linear-gradient(#000c,#000c)"';
const mount = (first = '', second = '') =>
  t.mount(`<div style="position:fixed;inset:0;background:#fff"></div>
    <x-sheet id="first" detents="large" ${first}>First</x-sheet>
    <x-sheet id="second" detents="medium" ${second}>Second</x-sheet>
    <x-alert id="third" heading="Third" style="--x-width:200px"></x-alert>`);

async function expectLight(expected) {
  await t.frame();
  const at = await t.pixels();
  for (const [point, light] of expected) expect(at(...point)[1], `${point}`).to.be.closeTo(light, 4);
}

describe('modals over one another', () => {
  it('dim the page once, and what lies between', async () => {
    const { first, second, third } = await mount();
    const [ON_FIRST, ON_SECOND] = [
      [400, 150],
      [200, 500],
    ];
    for (const modal of [first, second, third]) await modal.show();
    await t.atRest(first);
    await expectLight([PAGE, ON_FIRST, ON_SECOND].map((point) => [point, ONCE]));
    await third.hide();
    await expectLight([
      [PAGE, ONCE],
      [ON_FIRST, ONCE],
      [ON_SECOND, 255],
    ]);
    await first.hide();
    await expectLight([[PAGE, ONCE]]);
  });

  for (const [name, lower, upper, light] of [
    ['a clear one', '', 'backdrop="clear"', ONCE],
    ['one that is undimmed', '', 'undimmed-through="medium"', ONCE],
    ['a lighter one', 'style="--x-backdrop:rgb(0 0 0/.8)"', '', 51],
    ['an equal gradient', GRADIENT, GRADIENT, 51],
    ['a gradient that hides nothing', '', 'style="--x-backdrop:linear-gradient(#0000,#0000)"', ONCE],
    ['a darker one', '', 'style="--x-backdrop:rgb(0 0 0/.8)"', 51],
  ]) {
    it(`leave the page as dark as the darker alone, under ${name}`, async () => {
      const { first, second } = await mount(lower, upper);
      await first.show();
      await second.show();
      await expectLight([[PAGE, light]]);
    });
  }

  it('dim the page once after an entry that animates the colour', async () => {
    const { first, second } = await mount('', 'transition="custom"');
    first.insertAdjacentHTML(
      'afterend',
      `<style>@keyframes dim { from { background-color: transparent } }
      #second:state(entering)::part(backdrop) { animation: dim 80ms }</style>`,
    );
    await first.show();
    await second.show();
    await expectLight([[PAGE, ONCE]]);
  });

  it('keep the page as dim while the top one is dragged', async () => {
    const { first, second } = await mount();
    await first.show();
    await second.show();
    await t.mouse.down([400, 305]);
    await t.mouse.move([400, 400]);
    await t.mouse.move([400, 540]);
    await t.until(() => t.extentOf(second) < 100);
    await expectLight([[PAGE, ONCE]]);
    await t.mouse.up();
  });

  it('keep the page dim beyond the scope of the top one', async () => {
    const { first, inner } = await t.mount(`<div style="position:fixed;inset:0;background:#fff"></div>
      <x-sheet id="first"><div data-x-scope style="height:300px"><x-alert id="inner" heading="Hi"></x-alert></div></x-sheet>`);
    await first.show();
    await inner.show();
    await expectLight([[PAGE, ONCE]]);
  });

  for (const [edge, recedes] of Object.entries({ start: false, end: false, bottom: true, top: true })) {
    it(`${recedes ? 'move a bottom sheet back' : 'only dim a bottom sheet'} under one from the ${edge}`, async () => {
      const { first, second } = await mount('', `edge="${edge}"`);
      await first.show();
      const { width } = t.rectOf(first);
      await second.show();
      await t.atRest(first);
      expect(t.rectOf(first).width < width).to.equal(recedes);
    });
  }
});

describe('a press beyond the scope of a modal', () => {
  for (const [name, markup] of Object.entries({
    popover: '<x-popover id="el" for="go" backdrop="dim" adapt="none">Hi</x-popover>',
    'popover as a sheet': '<x-popover id="el" for="go">Hi</x-popover>',
    menu: '<x-popover id="el" for="go" kind="menu" backdrop="clear" adapt="none"><button>Cut</button></x-popover>',
    sheet: '<x-sheet id="el" for="go">Hi</x-sheet>',
    confirmation: '<x-alert id="el" for="go" kind="actions" backdrop="dim" compact-width="0" heading="Hi"></x-alert>',
  })) {
    it(`is outside, for a ${name}`, async () => {
      const { go, el, beyond } = await t.mount(`<button id="beyond" class="mid" style="left:650px">Beyond</button>
        <div data-x-scope style="width:400px;height:400px"><button id="go">Go</button>${markup}</div>`);
      const clicks = t.record(beyond, ['click']);
      for (const place of [beyond, [600, 550]]) {
        await t.press('Shift');
        await t.openBy(go, el);
        expect((await t.closed(el, () => t.click(place))).reason).to.equal('outside');
      }
      expect(clicks).to.eql([]);
    });
  }
});
