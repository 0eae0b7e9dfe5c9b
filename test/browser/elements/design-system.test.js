import { css } from 'lit';
import { anchorTo } from 'x-popover-kit/anchor';
import { confirmAlert, XAlert, XPopover, XSheet } from 'x-popover-kit/classes';
import * as t from '../../support/page.js';
const { expect } = t;

XPopover.define('acme-popover');
class AcmeAlert extends XAlert {
  static styles = [
    XAlert.styles,
    css`
      [part='surface'] {
        border-radius: 2px;
      }
    `,
  ];
}
AcmeAlert.define('acme-alert');

describe('a design system', () => {
  it('has its own tags and styles, in the functions too, and no x- tag', async () => {
    const { theme } = await t.mount('<div id="theme" style="--x-color:rgb(1,2,3)"></div>');
    const answer = confirmAlert({ heading: 'Hi', container: theme });
    await t.until(() => theme.querySelector('acme-alert')?.open);
    expect(getComputedStyle(t.part(theme.firstChild, 'surface'))).to.include({
      borderTopLeftRadius: '2px',
      color: 'rgb(1, 2, 3)',
    });
    await t.press('Enter');
    expect(await answer).to.equal(true);
    expect(['x-popover', 'x-sheet', 'x-alert'].filter((tag) => customElements.get(tag))).to.eql([]);
  });

  it('may define a class twice, but hears of a tag that something else has', async () => {
    XPopover.define('acme-popover');
    XPopover.define('acme-tip');
    const { tip } = await t.mount('<acme-tip id="tip">Hi</acme-tip>');
    expect(await tip.show()).to.equal(true);
    expect(() => XSheet.define('acme-popover')).to.throw(/acme-popover|same tag name/);
  });

  if ('customElementRegistry' in Element.prototype) {
    it('may use a scoped registry', async () => {
      const customElementRegistry = new CustomElementRegistry();
      XSheet.define('scoped-sheet', customElementRegistry);
      const { host } = await t.mount('<div id="host"></div>');
      const root = host.attachShadow({ mode: 'open', customElementRegistry });
      root.innerHTML = '<button id="go">Go</button><scoped-sheet id="el" for="go">Hi</scoped-sheet>';
      const { go, el } = t.byId(root);
      await t.openBy(go, el);
      expect([t.isOnTop(el), customElements.get('scoped-sheet')]).to.eql([true, undefined]);
    });
  }

  it('wraps it in a shadow root, with forwarded slots and parts and the trigger outside', async () => {
    t.defineShadow(
      'acme-menu',
      '<acme-popover kind="menu" exportparts="surface: panel"><slot name="title" slot="header"></slot><slot></slot></acme-popover>',
    );
    const { go, wrapper, two } =
      await t.mount(`<style>acme-menu::part(panel) { width: 222px }</style><button id="go" class="mid">Go</button>
      <acme-menu id="wrapper"><b slot="title">Sort</b><button>One</button><button id="two" value="2">Two</button></acme-menu>`);
    const el = wrapper.root.firstChild;
    el.for = go;
    await t.openBy(go, el);
    t.expectBelow(el, t.rectOf(go));
    expect([t.rectOf(el).width, t.part(el, 'body').ariaLabel, go.ariaExpanded]).to.eql([222, 'Sort', 'true']);
    await t.press('ArrowDown');
    t.expectFocus(two);
    expect((await t.closed(el, () => t.press('Enter'))).value).to.equal('2');
    t.expectFocus(go);
  });
});

describe('the anchor service', () => {
  it('places and follows an author’s element, reports, and cleans up', async () => {
    const { go, card } = await t.mount(
      '<div style="transform:translate(30px,30px)"><div id="card" class="box" style="color:red"></div></div><button id="go" class="mid">Go</button>',
    );
    let placed, lost;
    const stop = anchorTo(card, go, {
      placement: 'top',
      offset: 10,
      onPlace: (at) => (placed = at),
      onLost: () => (lost = true),
    });
    expect([t.rectOf(card).bottom, t.rectOf(card).left, placed.side, placed.anchorX]).to.eql([270, 340, 'top', 60]);
    go.style.top = '20px';
    await t.until(() => t.rectOf(card).top === 70);
    go.remove();
    await t.until(() => lost);
    stop();
    expect(card.style.cssText).to.equal('color: red;');
  });

  for (const [name, style] of [
    ['transitions every property', 'transition:all 200ms'],
    ['slides in by transform', 'animation:by-transform 200ms'],
    ['slides in by translate', 'animation:by-translate 200ms'],
    ['keeps the end of its entry', 'transform:scale(.5) translateY(30px);animation:to-none 200ms forwards'],
    ['grows in', 'animation:by-scale 200ms'],
  ]) {
    it(`places an element that ${name}`, async () => {
      const { go, card } =
        await t.mount(`<style>@keyframes to-none { to { transform: none } } @keyframes by-transform { from { transform: translateY(30px) } }
        @keyframes by-translate { from { translate: 0 50% } } @keyframes by-scale { from { scale: 0.5 } }</style>
        <button id="go" class="mid">Go</button><div id="card" class="box" style="${style}"></div>`);
      t.onCleanup(anchorTo(card, go, { offset: 10 }));
      for (const top of [280, 100]) {
        go.style.top = `${top}px`;
        await t.until(
          () =>
            card.getAnimations().every(({ playState }) => playState === 'finished') &&
            t.hangsBelow(card, t.rectOf(go), 10),
        );
      }
    });
  }

  it('refuses what is not an anchor', () => {
    expect(() => anchorTo(document.body, null)).to.throw(TypeError, 'anchor="null"');
  });
});

it('gives an element its single inline sides back after anchorTo', async () => {
  const { go, card } = await t.mount(
    '<button id="go">Go</button><div id="card" style="margin-top: 8px !important; right: 0px">Card</div>',
  );
  anchorTo(card, go)();
  expect(card.style.cssText.split(/; ?/)).to.have.members(['margin-top: 8px !important', 'right: 0px', '']);
});
