import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const STYLE = '<style>.flex { display: flex } .gone, .collapsed > *, x-sheet:not([open]) { display: none }</style>';

describe('the display of an element', () => {
  const ways = {
    'an inline style': (sheet) => sheet.style.setProperty('display', 'none', 'important'),
    'the hidden attribute': (sheet) => sheet.toggleAttribute('hidden'),
    'a class': (sheet) => sheet.classList.add('gone'),
    'a class of its parent': (sheet) => sheet.parentNode.classList.add('collapsed'),
  };
  for (const [name, hide] of Object.entries(ways)) {
    it(`closes it when ${name} hides it`, async () => {
      const { el } = await t.mount(`${STYLE}<div><x-sheet id="el">Hi</x-sheet></div>`);
      await el.show();
      const { reason } = await t.causing(el, 'x-hide', () => hide(el));
      await t.until(() => !t.isLocked());
      expect(reason).to.equal('parent');
    });
  }

  it('gives it no box, and does not keep one that was hidden from opening', async () => {
    const { flex, cloaked } = await t.mount(
      `${STYLE}<x-sheet id="flex" class="flex">Hi</x-sheet><x-sheet id="cloaked" hidden>Hi</x-sheet>`,
    );
    for (const sheet of [flex, cloaked]) {
      expect(await sheet.show()).to.equal(true);
      expect(getComputedStyle(sheet).display).to.equal('contents');
      await sheet.hide();
    }
  });
});
