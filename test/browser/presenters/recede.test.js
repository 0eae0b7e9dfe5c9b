import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect, mouse } = t;

const SCALE = 0.96;

async function mount(attributes = 'detents="large"', { inside = '', beside = '' } = {}) {
  const nodes = await t.mount(`<style>html { scrollbar-width: none }</style>
    <div id="page" style="background:rgb(0,200,0)">${inside}${t.rows(80)}</div>
    <x-sheet id="el" recede="page" backdrop="clear" ${attributes}><b id="head" slot="header">Title</b></x-sheet>${beside}`);
  return { ...nodes, scale: () => nodes.page.getBoundingClientRect().width / nodes.page.offsetWidth };
}

/** Where a point of the window is once the page is back. */
const receded = (x, y) => ({ x: innerWidth / 2 + (x - innerWidth / 2) * SCALE, y: 14 + y * SCALE });

function expectAt(node, { x, y }) {
  expect(node.getBoundingClientRect().x, 'x').to.be.closeTo(x, 1);
  expect(node.getBoundingClientRect().y, 'y').to.be.closeTo(y, 1);
}

function expectNoTrace() {
  expect(document.getAnimations().filter(({ effect }) => effect.target?.getRootNode() === document)).to.eql([]);
  expect(document.querySelector('#page').getAttribute('style')).to.equal('background:rgb(0,200,0)');
}

describe('recede', () => {
  for (const scroll of [0, 1000, 2600]) {
    it(`scales what is in view of a page scrolled by ${scroll}, with round corners on black`, async () => {
      const { el, page } = await mount('detents="300px"');
      scrollTo(0, scroll);
      await el.show();
      expectAt(page.children[scroll / 40 + 1], receded(0, 40));
      const colourAt = await t.pixels();
      expect([colourAt(400, 6), colourAt(8, 100), colourAt(16, 14), colourAt(400, 18)].join(' ')).to.equal(
        '0,0,0 0,0,0 0,0,0 0,200,0',
      );
      await el.hide();
      expect(scrollY).to.equal(scroll);
      expectNoTrace();
    });
  }

  for (const sizing of ['content-box', 'border-box'])
    it(`keeps the place at the end of a page that overflows a ${sizing} root`, async () => {
      const { el } = await mount(undefined, {
        beside: `<style>html, body, main { height: 100%; box-sizing: ${sizing} }</style>`,
      });
      scrollTo(0, 2600);
      await el.show();
      await t.idle();
      await el.hide();
      expect(scrollY).to.equal(2600);
    });

  it('takes fixed and sticky bars along, where they were', async () => {
    const { el, top, side, stuck } = await mount(undefined, {
      inside: `<div id="top" style="position:fixed;inset:0 0 auto;height:30px"></div>
        <div id="side" style="position:fixed;right:20px;bottom:10%;width:50px;height:50%"></div>
        <div style="position:fixed;left:100%;width:300px;height:100%"></div>
        <div id="stuck" style="position:sticky;top:30px;height:40px"></div>`,
    });
    scrollTo(0, 1000);
    await el.show();
    expectAt(top, receded(0, 0));
    expectAt(side, receded(730, 240));
    expectAt(stuck, receded(0, 30));
    expect(side.getBoundingClientRect().height).to.be.closeTo(300 * SCALE, 1);
    expect(document.documentElement.scrollWidth).to.equal(800);
    await el.hide();
    expectAt(side, { x: 730, y: 240 });
    expectNoTrace();
  });

  it('lets fixed boxes grow, show and arrive while it is back', async () => {
    const { el, page, cart, late } = await mount(undefined, {
      inside: `<div id="cart" style="position:fixed;left:20px;bottom:100px;height:20px">1</div>
      <div id="late" hidden style="position:fixed;left:20px;top:70px">Late</div>`,
    });
    scrollTo(0, 1000);
    await el.show();
    cart.textContent = 'Twelve items in the cart';
    late.hidden = false;
    expectAt(cart, receded(20, 480));
    expectAt(late, receded(20, 70));
    expect(cart.offsetWidth).to.be.above(100);
    page.insertAdjacentHTML('beforeend', '<div><p style="position:fixed;left:50%;top:50%;margin:0">New</p></div>');
    await t.frame();
    expectAt(page.querySelector('div > p:only-child'), receded(400, 300));
    await el.hide();
    expectNoTrace();
  });

  it('follows a drag above the second largest detent, and writes nothing meanwhile', async () => {
    const { el, head, page, scale } = await mount('detents="200px 400px"');
    await el.show();
    expectNoTrace();
    const writes = [];
    const observer = new MutationObserver((records) => writes.push(...records));
    observer.observe(page, { attributes: true, subtree: true });
    await mouse.pull(head, t.offsetFrom(head, 0, -150));
    expect(scale()).to.be.closeTo(0.97, 0.001);
    await t.causing(el, 'x-detent-change', mouse.letGo);
    expect([scale().toFixed(3), writes]).to.eql(['0.960', []]);
    observer.disconnect();
    await t.causing(el, 'x-detent-change', () => (el.detent = '200px'));
    expectNoTrace();
  });

  for (const transition of ['auto', 'fade', 'zoom']) {
    it(`moves with the entry and the exit of transition="${transition}"`, async () => {
      const { el, page, scale } = await mount(`transition="${transition}" style="--x-duration:20s;--x-easing:linear"`);
      const moving = () => page.getAnimations().find(({ playState }) => playState === 'running');
      const finish = () => [...page.getAnimations(), ...el.shadowRoot.getAnimations()].forEach((one) => one.finish());
      for (const change of ['show', 'hide']) {
        const changed = el[change]();
        moving().currentTime = moving().effect.getTiming().duration / 2;
        expect(scale(), change).to.be.closeTo(0.98, 0.003);
        finish();
        await changed;
      }
      expectNoTrace();
    });
  }

  it('follows a swipe away, and is gone with a removed element', async () => {
    const { el, head, scale } = await mount('detents="400px"');
    await el.show();
    await mouse.pull(head, t.offsetFrom(head, 0, 300));
    expect(scale()).to.be.closeTo(0.99, 0.001);
    await t.closed(el, mouse.letGo);
    expectNoTrace();
    await el.show();
    await t.closed(el, () => el.remove());
    expectNoTrace();
  });

  it('stays back, once, under a second sheet and from one sheet to the next', async () => {
    const beside = '<x-sheet id="next" label="Next" recede="page">Hi</x-sheet>';
    const { el, next, scale } = await mount(undefined, { beside });
    await el.show();
    const scales = new Set();
    const watch = (change) => {
      let isOver = false;
      void change.then(() => (isOver = true));
      return t.until(() => scales.add(scale().toFixed(3)) && isOver);
    };
    await watch(next.show());
    await watch(next.hide());
    await watch(Promise.all([el.hide(), next.show()]));
    expect([...scales]).to.eql(['0.960']);
    await next.hide();
    expectNoTrace();
  });

  it('may be declared in the page, and may name the body', async () => {
    const { el, page } = await mount();
    el.recede = document.body;
    await el.show();
    expectAt(page, receded(0, 0));
    t.expectExtent(el, 576);
  });

  it('keeps up with a resize, and with a page that scrolls under it', async () => {
    const { el, page } = await mount();
    el.backdrop = 'none';
    await el.show();
    await t.setViewport(800, 500);
    scrollTo(0, 400);
    await t.idle();
    expectAt(page.children[11], receded(0, 40));
  });

  for (const attributes of ['edge="top"', 'edge="end"', 'mode="form"', 'mode="fullscreen"']) {
    it(`does nothing with ${attributes}`, async () => {
      const { el } = await mount(attributes);
      await el.show();
      expectNoTrace();
    });
  }

  it('warns of an id that nothing has', async () => {
    const { el } = await mount();
    el.recede = 'nothing';
    await el.show();
    expect(t.takeWarnings().join()).to.contain('cannot use recede="nothing"');
  });

  if (t.isChromium)
    it('does nothing under reduced motion', async () => {
      const { el, scale } = await mount();
      await el.show();
      await t.emulateMedia({ 'prefers-reduced-motion': 'reduce' });
      await t.until(() => scale() === 1);
      expectNoTrace();
    });
});
