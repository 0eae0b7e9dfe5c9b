import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

async function open(markup, { width = 390, height = 844, scroller = '' } = {}) {
  await t.emulatePhone(width, height);
  const page = await t.mount(`<div id="around" style="${scroller}">
    <button id="go" style="margin:${height - 100}px 180px 2000px">Go</button></div>${markup}`);
  await t.openBy(page.go, page.el);
  return page;
}

async function turn() {
  await t.emulatePhone(innerHeight, innerWidth);
  await t.idle();
}

const ACTIONS = '<x-alert id="el" for="go" kind="actions" heading="Delete?"></x-alert>';
const MENU = '<x-popover id="el" for="go" kind="menu"><button>Cut</button></x-popover>';
const TABLET = { width: 768, height: 1024 };

describe('a turn that takes the anchor out of view', () => {
  for (const [name, markup, options] of [
    ['an action sheet that becomes a bubble', ACTIONS],
    ['the same in a page that scrolls in a box', ACTIONS, { scroller: 'height:100vh;overflow:auto' }],
    ['a popover that becomes a bubble', '<x-popover id="el" for="go" adapt="sheet none">Hi</x-popover>'],
    ['a menu on a tablet', MENU, TABLET],
    ['a modal bubble on a tablet', '<x-popover id="el" for="go" backdrop="dim">Hi</x-popover>', TABLET],
  ]) {
    it(`leaves ${name} in sight, and the page in its place`, async () => {
      const { el } = await open(markup, options);
      await turn();
      expect([el.open, el.presentation, t.isOnTop(el), scrollY]).to.eql([true, 'popover', true, 0]);
      t.expectWithin(t.rectOf(el));
      await turn();
      expect(t.isOnTop(el)).to.equal(true);
    });
  }

  it('has it join the anchor when that comes into view, and hide with it from then on', async () => {
    const { el, go } = await open(ACTIONS);
    await turn();
    scrollTo(0, 700);
    await t.until(() => t.hangsBelow(el, t.rectOf(go)));
    scrollTo(0, 1500);
    await t.until(() => !t.isOnTop(el));
  });
});

describe('a turn under something that covers the page', () => {
  // A change of padding stops the browser's scroll anchoring, which would otherwise hide the fault.
  const STYLE = `<style>
    .card { height: 300px; padding: 8px }
    @media (orientation: landscape) { #page { padding: 0 24px } .card { height: 120px; padding: 16px } }
  </style>`;
  const CARDS = '<div class="card">Card</div>'.repeat(60);
  const FULL_HEIGHT = '<style>html, body, main, #page { height: 100%; box-sizing: border-box }</style>';

  for (const [name, markup] of [
    ['a sheet', '<x-sheet id="el" label="Sheet">Hi</x-sheet>'],
    ['an alert', '<x-alert id="el" heading="Delete?"></x-alert>'],
    ['a top sheet with no backdrop', '<x-sheet id="el" label="Sheet" edge="top" backdrop="none">Hi</x-sheet>'],
    ['a sheet that the page recedes from', '<x-sheet id="el" label="Sheet" recede="page">Hi</x-sheet>'],
    ['a sheet, in a page that overflows its root', `<x-sheet id="el" label="Sheet">Hi</x-sheet>${FULL_HEIGHT}`],
  ]) {
    it(`keeps the page’s place under ${name}`, async () => {
      t.includeTimers();
      await t.emulatePhone(390, 720);
      const { el, page } = await t.mount(`${STYLE}<div id="page">${CARDS}</div>${markup}`);
      page.children[10].scrollIntoView();
      await el.show();
      // A page may also be scrolled by script while it is covered.
      scrollBy(0, 30 * 316);
      await t.idle();
      for (let turns = 0; turns < 3; turns++) await turn();
      await el.hide();
      expect(page.children[40].getBoundingClientRect().top).to.be.closeTo(0, 3);
    });
  }
});
