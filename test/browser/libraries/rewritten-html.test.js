import 'x-popover-kit';
import { Alpine, alpineMorph, Idiomorph, morphdom } from '../../libraries/dist/morphs.js';
import * as t from '../../support/page.js';
const { expect } = t;

Alpine.plugin(alpineMorph);
const MORPHS = { Idiomorph: Idiomorph.morph, morphdom, 'Alpine’s morph': Alpine.morph };

for (const [name, morph] of t.sample(Object.entries(MORPHS))) {
  describe(`a morph by ${name}`, () => {
    const page = (element) =>
      `<div id="page"><button id="go">Go</button><button id="other">Other</button>${element}</div>`;

    it('leaves an open menu with its roles, its look and its keys', async () => {
      const markup = page(
        '<x-popover id="el" for="go" kind="menu"><button id="cut">Cut</button><button id="copy">Copy</button></x-popover>',
      );
      const nodes = await t.mount(markup);
      await t.openBy(nodes.go, nodes.el);
      await morph(nodes.page, markup);
      await t.idle();
      const { el, go, cut, copy } = nodes;
      expect([el.open, el.role, cut.role, cut.offsetHeight, go.ariaExpanded]).to.eql([
        true,
        'menu',
        'menuitem',
        34,
        'true',
      ]);
      await t.press('ArrowDown');
      t.expectFocus(copy);
    });

    it('leaves a sheet modal, named and filled, and the page free afterwards', async () => {
      const markup = page('<x-sheet id="el" for="go" label="Edit"><template><p>Stamped</p></template></x-sheet>');
      const nodes = await t.mount(markup);
      const { el, go, other } = nodes;
      await t.openBy(go, el);
      await morph(nodes.page, markup);
      document.documentElement.setAttribute('style', '');
      await t.idle();
      expect([el.role, el.ariaLabel, el.textContent, t.canFocus(other), t.isLocked()]).to.eql([
        'dialog',
        'Edit',
        'Stamped',
        false,
        true,
      ]);
      await t.closed(el, () => t.press('Escape'));
      expect([t.canFocus(other), el.getAttributeNames().sort()]).to.eql([true, ['for', 'id', 'label']]);
      await morph(nodes.page, markup);
      await t.idle();
      expect(go.ariaExpanded).to.equal('false');
    });

    it('closes what the server’s markup had opened', async () => {
      const nodes = await t.mount(page('<x-sheet id="el" open>Hi</x-sheet>'));
      await t.closed(nodes.el, () => morph(nodes.page, page('<x-sheet id="el">Hi</x-sheet>')));
    });
  });
}

it('follows Alpine’s :open', async () => {
  const { app, go, el } =
    await t.mount(`<div id="app" x-data="{ open: false }"><button id="go" @click="open = true">Go</button>
    <x-sheet id="el" :open="open" @x-hide="open = false">Hi</x-sheet></div>`);
  Alpine.initTree(app);
  for (let round = 0; round < 2; round++) {
    await t.openBy(go, el);
    await t.closed(el, () => t.press('Escape'));
  }
});

it('is filled by htmx while it is open', async () => {
  const view = await t.loadFrame({ src: '/test/pages/htmx.html' });
  const { go, el } = t.byId(view.document);
  await t.openBy(go, el);
  await t.until(() => el.querySelector('#done'));
  await t.atRest(el);
  expect((await t.closed(el, () => t.click(el.querySelector('#done')))).value).to.equal('done');
});

it('leaves a usable page after Turbo’s back button', async () => {
  const view = await t.loadFrame({ src: '/test/pages/turbo.html' });
  const find = (id) => view.document.getElementById(id);
  await t.openBy(find('go'), find('el'));
  await t.causing(view.document, 'turbo:load', () => t.click(find('away')));
  expect(view.getComputedStyle(view.document.documentElement).overflowY).to.equal('visible');
  await t.causing(view.document, 'turbo:load', () => view.history.back());
  await t.idle(view);
  await find('el').hide();
  expect([view.document.querySelector('[inert]'), find('el').role]).to.eql([null, null]);
  await t.openBy(find('go'), find('el'));
});
