import 'x-popover-kit';
import { anchorTo } from 'x-popover-kit/anchor';
import * as t from '../../support/page.js';
const { expect } = t;

const [LIGHT, DARK] = ['rgb(255, 255, 255)', 'rgb(42, 42, 46)'];
const fillOf = (el) => getComputedStyle(t.part(el, 'surface')).backgroundColor;

describe('the surface', () => {
  for (const [name, css, fill] of [
    ['a dark body', 'body { background: #111; color: #eee }', DARK],
    ['a dark root in another colour space', 'html { background: oklch(0.2 0.02 260) }', DARK],
    ['a dark wrapper', 'main { background: #111; min-height: 100vh }', DARK],
    ['a dark section that is most of the page', 'main { background: #111; min-height: 70vh }', DARK],
    ['a dark hero on a long light page', 'body { height: 3000px } main { background: #111; height: 100vh }', LIGHT],
    ['pale text on a picture', 'body { background: linear-gradient(#000, #222); color: #eee }', DARK],
    ['a dark bar on a light page', 'nav { background: #111; color: #eee }', LIGHT],
    ['a declared scheme', 'html { color-scheme: light; background: #111 }', LIGHT],
    ['--x-fill', 'body { background: #111; --x-fill: #fff }', LIGHT],
  ]) {
    it(`is right for ${name}`, async () => {
      const { el, text } = await t.mount(
        `<style>${css}</style><nav><x-sheet id="el"><p id="text">Hi</p></x-sheet>Nav</nav>`,
      );
      await el.show();
      expect([fillOf(el), getComputedStyle(text).color === 'rgb(0, 0, 0)']).to.eql([fill, fill === LIGHT]);
    });
  }

  it('follows a switch of theme while it is open', async () => {
    const { el } = await t.mount('<style>.dark body { background: #111 }</style><x-sheet id="el">Hi</x-sheet>');
    await el.show();
    for (const fill of [DARK, LIGHT]) {
      document.documentElement.classList.toggle('dark');
      await t.until(() => fillOf(el) === fill);
    }
  });
});

describe('text', () => {
  for (const [css, family] of [
    ['', 'system-ui'],
    ['body { font-family: "Liberation Mono" }', 'Liberation Mono'],
    ['body { font-family: serif; --x-font: 12px cursive }', 'cursive'],
    ['body { --x-font: cursive }', 'cursive'],
  ]) {
    it(`is in ${family} for ${css || 'a page with no font'}`, async () => {
      const { el, text } = await t.mount(
        `<style>${css}</style><code><x-popover id="el"><p id="text">Hi</p></x-popover></code>`,
      );
      await el.show();
      expect(getComputedStyle(text).fontFamily).to.contain(family);
    });
  }

  it('takes no style from the place where it is declared', async () => {
    const styles = {
      'letter-spacing': '4px',
      'word-spacing': '9px',
      'text-indent': '40px',
      'text-shadow': '1px 1px red',
      'word-break': 'break-all',
      'font-style': 'italic',
    };
    const inline = Object.entries(styles)
      .map((entry) => entry.join(':'))
      .join(';');
    const { el, text, plain } = await t.mount(
      `<p id="plain"></p><div style="${inline}"><x-popover id="el"><p id="text">Hi</p></x-popover></div>`,
    );
    await el.show();
    const read = (node) => Object.keys(styles).map((name) => getComputedStyle(node).getPropertyValue(name));
    expect(read(text)).to.eql(read(plain));
  });
});

it('hides a bubble while its anchor is under a sticky header', async () => {
  const { el } =
    await t.mount(`<div style="height:2000px"><header style="position:sticky;top:0;z-index:1;height:120px;background:#eee"></header>
    <button id="go" class="mid">Go</button><x-popover id="el" for="go">Hi</x-popover></div>`);
  await el.show();
  for (const [top, isShown] of [
    [240, false],
    [100, true],
  ]) {
    scrollTo(0, top);
    await t.until(() => t.isOnTop(el) === isShown);
  }
});

it('anchors an element whose animation follows the scroll', async () => {
  const { go, card } =
    await t.mount(`<style>@keyframes fade { to { opacity: 0.5 } }</style><div style="height:2000px"></div>
    <button id="go" class="mid">Go</button><div id="card" class="box" style="animation:fade linear;animation-timeline:scroll()"></div>`);
  t.onCleanup(anchorTo(card, go, { offset: 10 }));
  t.expectBelow(card, t.rectOf(go), 10);
});
