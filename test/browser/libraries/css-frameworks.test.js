import { promptAlert, XAlert } from 'x-popover-kit';
import { css } from 'lit';
import { FRAMEWORKS, useCss } from '../../support/libraries.js';
import * as t from '../../support/page.js';
const { expect } = t;

const ACCENT = 'rgb(10, 111, 224)';
const styleOf = getComputedStyle;
const RESETS = { ...FRAMEWORKS, 'all: unset': `data:text/css,${encodeURIComponent('button,input{all:unset}')}` };

for (const [name, href] of t.sample(Object.entries(RESETS))) {
  describe(`under ${name}`, () => {
    beforeEach(() => useCss(href));

    it('a prompt keeps its look', async () => {
      const answer = promptAlert('Name');
      await t.until(() => document.querySelector('x-alert')?.open);
      const [field, cancel, ok] = document.querySelectorAll('x-alert input, x-alert button');
      expect(styleOf(ok)).to.include({ backgroundColor: ACCENT, borderTopLeftRadius: '23px', textAlign: 'center' });
      expect([ok.offsetHeight, field.offsetHeight >= 44, styleOf(field).borderTopLeftRadius]).to.eql([
        46,
        true,
        '14px',
      ]);
      expect(cancel.offsetWidth).to.be.closeTo(ok.offsetWidth, 1);
      await t.press('Escape');
      await answer;
    });

    it('a menu shows its focused item, at any depth', async () => {
      const { go, el, cut, copy } = await t.mount(`<button id="go">Edit</button><x-popover id="el" for="go" kind="menu">
        <button id="cut">Cut</button><ul><li><a id="copy" href="#">Copy</a></li></ul></x-popover>`);
      go.focus();
      await t.shown(el, () => t.press('ArrowDown'));
      expect(styleOf(cut).backgroundColor).to.equal(ACCENT);
      await t.press('ArrowDown');
      expect([styleOf(copy).backgroundColor, copy.offsetWidth, copy.offsetHeight]).to.eql([
        ACCENT,
        cut.offsetWidth,
        34,
      ]);
    });

    it('an author’s class wins, and leaves the rest of the look', async () => {
      const own = name === 'Tailwind' ? '' : '<style>.bg-black { background: #000 }</style>';
      const { el, ok } = await t.mount(
        `${own}<x-alert id="el"><button id="ok" slot="actions" class="bg-black">OK</button></x-alert>`,
      );
      await el.show();
      expect(styleOf(ok)).to.include({ backgroundColor: 'rgb(0, 0, 0)', borderTopLeftRadius: '23px' });
    });
  });
}

it('leaves slotted buttons to a subclass that styles them', async () => {
  class SquareAlert extends XAlert {
    static styles = [
      XAlert.styles,
      css`
        ::slotted(button) {
          border-radius: 3px;
        }
      `,
    ];
  }
  SquareAlert.define('square-alert');
  const { el, ok } = await t.mount('<square-alert id="el"><button id="ok" slot="actions">OK</button></square-alert>');
  await el.show();
  expect([styleOf(ok).borderTopLeftRadius, ok.offsetHeight]).to.eql(['3px', 46]);
});

describe('beside a sheet from another origin', () => {
  const elsewhere = (path) => `${location.origin.replace('localhost', '127.0.0.1')}${path}`;
  async function openMenu(style, name) {
    const page = await t.mount(`<style>${style}</style><x-popover id="el" kind="menu">
      <button id="plain">Cut</button><button id="classed" class="${name}">Copy</button></x-popover>`);
    await page.el.show();
    return page;
  }

  for (const layers of ['', '@layer widgets { .widget { color: red } }']) {
    it(`an item whose class sets nothing looks like its neighbours${layers && ', in a page with layers'}`, async () => {
      await useCss(elsewhere('/dist/cloak.css'));
      const { classed } = await openMenu(`${layers} * { padding: 0 }`, 'tracked');
      expect(styleOf(classed).paddingLeft).to.equal('12px');
    });
  }

  it('a utility wins when that sheet is Tailwind', async () => {
    await useCss(elsewhere(FRAMEWORKS.Tailwind));
    const { classed } = await openMenu('', 'font-bold');
    expect(styleOf(classed)).to.include({ fontWeight: '700', paddingLeft: '12px' });
  });
});

it('keeps its size under a root of 62.5%', async () => {
  const { el, item } = await t.mount(`<style>html { font-size: 62.5% } body { font-size: 16px }</style>
    <x-popover id="el" kind="menu"><button id="item">Cut</button></x-popover>`);
  await el.show();
  expect([styleOf(item).fontSize, t.rectOf(el).width]).to.eql(['16px', 176]);
});
