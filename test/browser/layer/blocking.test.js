// Nothing that is out of sight, or meant to leave the page live, may block it.
import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const PAGE = '<button id="page">Page</button>';

async function expectLive(page) {
  await t.until(() => t.isOnTop(page));
  await t.causing(page, 'click', () => t.click(page));
  expect(t.isLocked()).to.equal(false);
}

describe('a sheet that leaves the page live', () => {
  for (const [name, tag, open, close] of [
    ['a sheet closes', 'x-sheet', 'show', 'hide'],
    ['a dialog closes', 'dialog', 'showModal', 'close'],
    ['a dialog is removed', 'dialog', 'showModal', 'remove'],
  ]) {
    it(`is usable over a modal, and frees the page when ${name} under it`, async () => {
      const { page, modal, pick, el } =
        await t.mount(`${PAGE}<${tag} id="modal"><button id="pick">Pick</button></${tag}>
        <x-sheet id="el" detents="30% large" undimmed-through="30%">Details</x-sheet>`);
      pick.addEventListener('click', () => el.show());
      await modal[open]();
      await t.openBy(pick, el);
      expect(t.isOnTop(el)).to.equal(true);
      modal[close]();
      await expectLive(page);
      expect(t.isOnTop(el)).to.equal(true);
    });
  }
});

describe('a modal whose ancestor stops showing it', () => {
  for (const [name, hide] of [
    ['<details>', (details) => (details.open = false)],
    ['content-visibility', (details) => (details.style.contentVisibility = 'hidden')],
    ['display', (details) => (details.style.display = 'none')],
  ]) {
    it(`closes, for ${name}`, async () => {
      const { page, details, el } = await t.mount(
        `${PAGE}<details id="details" open><x-sheet id="el" closedby="none">Hi</x-sheet></details>`,
      );
      await el.show();
      await t.idle();
      expect((await t.closed(el, () => hide(details))).reason).to.equal('parent');
      await expectLive(page);
    });
  }
});

describe('a dialog of the page’s own', () => {
  const withDialog = (attributes) =>
    t.mount(`${PAGE}<button id="go" class="mid">Go</button><x-popover id="el" for="go" ${attributes}>
      <button id="item" value="delete" onclick="this.nextSibling.showModal()">Delete</button><dialog id="own"><input></dialog></x-popover>`);

  it('keeps the menu that it is declared in open until it is answered', async () => {
    const { page, go, el, item, own } = await withDialog('kind="menu"');
    await t.openBy(go, el);
    await t.click(item);
    await t.idle();
    expect([el.open, t.isOnTop(own)]).to.eql([true, true]);
    expect((await t.closed(el, () => own.close())).value).to.equal('delete');
    await expectLive(page);
  });

  it('closes with the element that it is declared in', async () => {
    const { page, go, el, item, own } = await withDialog('');
    await t.openBy(go, el);
    await t.click(item);
    await el.hide();
    expect(own.open).to.equal(false);
    await expectLive(page);
  });

  for (const end of ['close', 'remove'])
    it(`stays on top of a popover, which adapts only after ${end}()`, async () => {
      const { el, own, field } = await t.mount(
        '<x-popover id="el">Hi</x-popover><dialog id="own"><input id="field"></dialog>',
      );
      await el.show();
      own.showModal();
      await t.type('ab');
      await t.setViewport(500, 600);
      await t.type('cd');
      expect([field.value, t.isOnTop(own)]).to.eql(['abcd', true]);
      expect((await t.causing(el, 'x-adapt', () => own[end]())).presentation).to.equal('sheet');
    });

  it('is outside like anything else when it is fixed but not modal', async () => {
    const { el, accept } = await t.mount(
      '<x-popover id="el">Hi</x-popover><dialog open style="position:fixed;top:450px"><button id="accept">Accept</button></dialog>',
    );
    await el.show();
    expect((await t.closed(el, () => t.click(accept))).reason).to.equal('outside');
  });
});

it('leaves no lock for another library to save and restore', async () => {
  const { el } = await t.mount('<style>body { overflow-x: hidden }</style><x-sheet id="el">Hi</x-sheet>');
  const { style } = document.body;
  await el.show();
  const saved = style.overflow;
  style.overflow = 'hidden';
  await el.hide();
  style.overflow = saved;
  expect(t.isLocked()).to.equal(false);
});

it('holds its lock against an important rule in a layer', async () => {
  const { el } = await t.mount(
    '<style>@layer base { html { overflow-y: scroll !important } }</style><x-sheet id="el">Hi</x-sheet>',
  );
  await el.show();
  expect(t.isLocked()).to.equal(true);
});
