import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const scope = (content, width = 640) => `<div data-x-scope style="height:1500px">
  <div id="scope" data-x-scope="20" style="position:absolute;left:80px;top:100px;width:${width}px;height:300px">${content}</div></div>`;
const edges = ({ left, top, right, bottom }) => [left, top, right, bottom].map(Math.round);

describe('a scope', () => {
  it('holds a bubble within its padding', async () => {
    const { el } = await t.mount(
      scope(
        '<button id="go" style="position:absolute;left:0;bottom:40px">Go</button><x-popover id="el" for="go" placement="bottom"><div class="box"></div></x-popover>',
      ),
    );
    await el.show();
    expect(t.rectOf(el).left).to.equal(100);
    t.expectWithin(t.rectOf(el), new DOMRect(100, 120, 600, 260));
  });

  it('is the edge for a sheet, and its detents are shares of it', async () => {
    const { el } = await t.mount(scope('<x-sheet id="el" detents="medium">Hi</x-sheet>', 400));
    await el.show();
    expect(edges(t.rectOf(el)).slice(0, 3)).to.eql([80, 250, 480]);
    expect(t.rectOf(el).bottom).to.be.closeTo(400, 1);
  });

  it('centres an alert', async () => {
    const { el } = await t.mount(scope('<x-alert id="el" heading="Hi"></x-alert>', 400));
    await el.show();
    expect(t.centreOf(t.rectOf(el)).x).to.be.closeTo(280, 1);
    expect(t.centreOf(t.rectOf(el)).y).to.be.closeTo(250, 1);
  });

  for (const tag of ['x-popover', 'x-sheet', 'x-alert']) {
    it(`alone gets the backdrop of <${tag}>, while the whole page is blocked`, async () => {
      const { el, far } = await t.mount(
        `<button id="far">Far</button>${scope(`<${tag} id="el" backdrop="dim" closedby="any">Hi</${tag}>`)}`,
      );
      await el.show();
      expect(edges(t.rectOf(el, 'backdrop'))).to.eql([80, 100, 720, 400]);
      expect(t.isOnTop(far)).to.equal(false);
      await t.closed(el, () => t.click(far));
    });
  }

  it('carries a sheet that leaves the page live along as the page scrolls', async () => {
    const { el } = await t.mount(scope('<x-sheet id="el" backdrop="none" detents="100px">Hi</x-sheet>'));
    await el.show();
    scrollTo(0, 150);
    await t.until(() => Math.abs(t.rectOf(el).top - 150) < 1);
  });

  it('decides the size class, live', async () => {
    const { el, scope: stage } = await t.mount(
      scope('<button id="go">Go</button><x-popover id="el" for="go">Hi</x-popover>'),
    );
    await el.show();
    expect(el.presentation).to.equal('popover');
    await t.causing(el, 'x-adapt', () => (stage.style.width = '400px'));
    expect([el.presentation, t.rectOf(el).width]).to.eql(['sheet', 400]);
  });

  it('is as far as exclusive reaches', async () => {
    const tip = (id, style) =>
      `<button id="${id}-go" style="${style}">Go</button><x-popover id="${id}" for="${id}-go" closedby="none" open>Tip</x-popover>`;
    const { el, near, far } = await t.mount(
      tip('far', 'margin-left:700px') +
        scope(`${tip('near', 'margin:40px')}<x-popover id="el" exclusive>Hi</x-popover>`),
    );
    await el.show();
    expect([near, far].map(t.isOnTop)).to.eql([false, true]);
  });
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

describe('a sheet that leaves the page usable, in a scope that reaches below the window', () => {
  const markup = `<div style="height:400px"></div><div data-x-scope style="height:460px"><button id="go">Go</button>
    <x-sheet id="el" for="go" backdrop="none" detents="120px">Hi</x-sheet></div><div style="height:600px"></div>`;
  afterEach(() => scrollTo(0, 0));

  it('is scrolled to when the user opens it', async () => {
    const { go, el } = await t.mount(markup);
    await t.openBy(go, el);
    await t.until(() => Math.abs(t.rectOf(el).bottom - innerHeight) < 1.5);
    expect(t.isOnTop(el)).to.equal(true);
  });

  it('leaves the page where it is when code does', async () => {
    const { el } = await t.mount(markup);
    await el.show();
    await t.idle();
    expect(scrollY).to.equal(0);
  });
});
