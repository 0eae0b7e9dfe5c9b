import { html } from 'lit';
import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

for (const tag of ['x-popover', 'x-sheet', 'x-alert']) {
  describe(`the content of <${tag}>`, () => {
    it('is stamped from a template on opening, kept through the exit, and removed after it', async () => {
      const { el } = await t.mount(
        `<${tag} id="el"><template><b slot="footer">Foot</b><p>Lazy</p></template></${tag}>`,
      );
      const before = el.innerHTML;
      await el.show();
      expect([t.isOnTop(el.querySelector('p')), el.querySelector('b').offsetWidth > 0]).to.eql([true, true]);
      const hidden = el.hide();
      expect(el.querySelector('p').offsetHeight).to.be.above(0);
      await hidden;
      expect(el.innerHTML).to.equal(before);
    });

    it('is chosen, swapped and closed by item', async () => {
      const { el } = await t.mount(
        `<${tag} id="el"><template data-item="a"><button>A</button></template><template data-item='"]'><button>B</button></template></${tag}>`,
      );
      const log = t.record(el, ['x-show', 'x-hide']);
      await t.shown(el, () => (el.item = 'a'));
      expect(el.textContent).to.equal('A');
      el.item = '"]';
      await t.frame();
      expect(el.textContent).to.equal('B');
      expect(el.contains(document.activeElement)).to.equal(true);
      await t.closed(el, () => (el.item = null));
      await t.shown(el, () => el.setAttribute('item', 'a'));
      await t.closed(el, () => t.press('Escape'));
      expect([el.item, el.hasAttribute('item')]).to.eql([null, false]);
      expect(log).to.eql(['x-show', 'x-hide:api', 'x-show', 'x-hide:escape']);
    });

    it('comes from renderItem as text, a node or a template', async () => {
      const { el } = await t.mount(`<${tag} id="el"></${tag}>`);
      const node = document.createElement('hr');
      el.renderItem = (item) => ({ 0: '<b>text</b>', node, lit: html`<i>${item}</i>` })[item];
      await el.show({ item: 0 });
      expect([el.textContent, el.children.length]).to.eql(['<b>text</b>', 0]);
      await el.show({ item: 'node' });
      expect(node.parentNode === el).to.equal(true);
      const own = el.appendChild(document.createElement('span'));
      await el.show({ item: 'lit' });
      expect([el.querySelector('i').textContent, node.isConnected]).to.eql(['lit', false]);
      await el.hide();
      expect([el.childNodes.length, own.isConnected]).to.eql([1, true]);
    });

    it('stays, with its input, when renderItem throws', async () => {
      const takeErrors = t.collectErrors();
      const { el } = await t.mount(`<${tag} id="el"></${tag}>`);
      el.renderItem = (item) => {
        if (item > 1) throw new Error('broken');
        return html`<input />`;
      };
      await el.show({ item: 1 });
      await t.type('kept');
      await el.show({ item: 2 });
      expect([takeErrors(), el.querySelector('input').value]).to.eql([['broken'], 'kept']);
      await t.closed(el, () => t.press('Escape'));
    });

    it('warns of an item that no template has', async () => {
      const { el } = await t.mount(`<${tag} id="el"><template data-item="a">A</template></${tag}>`);
      await el.show({ item: 'b' });
      expect(t.takeWarnings()).to.eql([`<${tag} id="el"> has no template for item="b". Accepted: a.`]);
    });
  });
}

it('starts new content at its top', async () => {
  const { el } = await t.mount(`<x-sheet id="el" detents="medium">${t.rows(40)}</x-sheet>`);
  await el.show({ item: 1 });
  const body = t.part(el, 'body');
  const offsetAfter = async (change) => ((body.scrollTop = 300), await change(), await t.idle(), body.scrollTop);
  expect(await offsetAfter(() => (el.label = 'The same'))).to.equal(300);
  expect(await offsetAfter(() => (el.item = 2))).to.equal(0);
  expect(await offsetAfter(() => el.hide().then(() => el.show({ item: 2 })))).to.equal(0);
});

describe('content that acts while it is stamped', () => {
  for (const tag of ['x-popover', 'x-sheet']) {
    it(`can open a popover that is declared in the ${tag}`, async () => {
      const { go, el, inner } = await t.mount(`<button id="go" class="mid">Go</button>
        <${tag} id="el"><b id="target">Here</b><x-popover id="inner" anchor="target">Hi</x-popover></${tag}>`);
      let shown;
      el.renderItem = () => ((shown = inner.show()), 'Text');
      await el.show({ item: 1, source: go });
      expect(await shown).to.equal(true);
      await t.until(() => t.isOnTop(inner));
    });

    it(`can close the ${tag} and open it for another item`, async () => {
      const { el } = await t.mount(`<${tag} id="el"></${tag}>`);
      el.renderItem = (item) => {
        if (item === 'first') el.hide();
        if (item === 'first') el.show({ item: 'second' });
        return item;
      };
      await t.shown(el, () => el.show({ item: 'first' }));
      expect([el.textContent, t.isOnTop(el)]).to.eql(['second', true]);
    });
  }

  it('can show a picker elsewhere in the page, which is then a guest', async () => {
    const { el } = await t.mount('<x-sheet id="el"></x-sheet>');
    const picker = Object.assign(document.createElement('div'), { role: 'tooltip', textContent: 'Hint' });
    picker.style.cssText = 'position:fixed;top:40px;left:40px;background:#fff';
    el.renderItem = () => (document.body.append(picker), 'Text');
    await el.show({ item: 1 });
    await t.until(() => t.takesPress(picker) || t.engine === 'fallback');
  });
});
