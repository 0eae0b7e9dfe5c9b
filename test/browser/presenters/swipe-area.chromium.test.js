import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect, touch } = t;

const BAR = '<div id="bar" style="position:fixed;inset:auto 0 100px;height:60px"><button id="play">Play</button></div>';
const LONG = '<div style="height:3000px"></div>';

beforeEach(() => t.emulatePhone(390, 760));

async function mount(attributes, around = '') {
  const page = await t.mount(`${around}<x-sheet id="el" label="Sheet" ${attributes}>${t.rows(5)}</x-sheet>`);
  await t.idle();
  return { ...page, log: t.record(page.el) };
}

async function expectNoOpening({ log }, from, to) {
  await touch.drag(from, to);
  await t.idle();
  expect(log).to.eql([]);
}

describe('the strip along the edge', () => {
  for (const [attributes, from, to, side, held] of [
    ['edge="bottom"', [200, 750], [200, 550], 'top', 560],
    ['edge="top"', [200, 10], [200, 210], 'bottom', 200],
    ['edge="start"', [10, 400], [210, 400], 'right', 200],
    ['edge="end"', [380, 400], [180, 400], 'left', 190],
    ['edge="start" dir="rtl"', [380, 400], [180, 400], 'left', 190],
    ['edge="end" style="--x-inset:10px"', [380, 400], [180, 400], 'left', 190],
  ]) {
    it(`opens a sheet with ${attributes} under the finger`, async () => {
      const { el, log } = await mount(`swipe-area detents="300px" ${attributes}`, LONG);
      await touch.pull(from, to);
      expect(t.rectOf(el)[side]).to.be.closeTo(held, 1.5);
      expect(log).to.eql(['x-show']);
      await t.shown(el, touch.letGo);
      expect([log, t.isOnTop(el), scrollY]).to.eql([['x-show', 'x-after-show'], true, 0]);
      expect(el.contains(document.activeElement)).to.equal(true);
    });
  }

  it('leaves a swipe beside it, along it or outwards to the page', async () => {
    const page = await mount('swipe-area edge="end"', LONG);
    await expectNoOpening(page, [340, 400], [100, 400]);
    await expectNoOpening(page, [368, 400], [389, 400]);
    await expectNoOpening(page, [380, 600], [375, 300]);
    expect(scrollY).to.be.above(200);
  });

  it('lets a tap through', async () => {
    const { go } = await mount('swipe-area edge="start"', '<button id="go" style="width:20px;padding:0">G</button>');
    await t.causing(go, 'click', () => touch.tap(go));
  });

  for (const [name, markup] of [
    ['a row that scrolls sideways', '<div style="overflow:auto"><p style="width:900px;height:600px"></p></div>'],
    ['data-x-no-drag', '<div data-x-no-drag style="height:600px"></div>'],
    ['a canvas that takes all gestures', '<canvas style="touch-action:none;width:100%;height:600px"></canvas>'],
  ]) {
    it(`gives way to ${name}`, async () => {
      await expectNoOpening(await mount('swipe-area edge="end"', markup), [380, 300], [100, 300]);
    });
  }

  for (const [name, markup, show] of [
    ['an alert', '<x-alert id="other" heading="Hi"></x-alert>', 'show'],
    ['a native dialog', '<dialog id="other">Hi</dialog>', 'showModal'],
  ]) {
    it(`is out of reach under ${name}`, async () => {
      const page = await mount('swipe-area edge="end"', markup);
      await page.other[show]();
      await expectNoOpening(page, [380, 100], [100, 100]);
    });
  }

  it('belongs to the sheet that it is declared in', async () => {
    const { outer, el } = await t.mount(`<x-sheet id="outer" mode="fullscreen" label="Outer">
      <x-sheet id="el" label="Inner" edge="end" swipe-area>Hi</x-sheet></x-sheet>`);
    await expectNoOpening({ log: t.record(el) }, [380, 300], [100, 300]);
    await outer.show();
    await t.shown(el, () => touch.drag([380, 300], [100, 300]));
  });

  it('reaches 24 px into the safe area', async () => {
    const page = await mount('edge="end" swipe-area style="--safe-area-inset-right:40px"');
    await expectNoOpening(page, [320, 300], [50, 300]);
    await t.shown(page.el, () => touch.drag([330, 300], [50, 300]));
  });

  it('lies along its scope', async () => {
    const { el } = await t.mount(`<div data-x-scope style="width:300px;height:400px">
      <x-sheet id="el" label="Sheet" edge="end" swipe-area detents="200px">Hi</x-sheet></div>`);
    await expectNoOpening({ log: t.record(el) }, [380, 300], [100, 300]);
    await touch.pull([290, 300], [140, 300]);
    expect(t.rectOf(el).left).to.be.closeTo(150, 1.5);
  });

  it('comes and goes with the attribute and with the element', async () => {
    const page = await mount('edge="end"');
    const { el } = page;
    const swipe = [
      [380, 300],
      [100, 300],
    ];
    await expectNoOpening(page, ...swipe);
    el.swipeArea = true;
    const home = el.parentNode;
    el.remove();
    await expectNoOpening(page, ...swipe);
    home.append(el);
    await t.shown(el, () => touch.drag(...swipe));
    await el.hide();
    el.swipeArea = false;
    await expectNoOpening({ log: t.record(el) }, ...swipe);
  });
});

describe('an element to swipe on', () => {
  const mountBar = (attributes = '') => mount(`swipe-area="bar" detents="300px large" ${attributes}`, BAR + LONG);

  it('settles by where it is let go, and tells of each frame', async () => {
    const { el } = await mountBar();
    const sizes = [];
    el.addEventListener('x-drag', ({ size }) => sizes.push(size));
    await touch.pull([200, 640], [200, 40]);
    expect(sizes.at(-1)).to.equal(600);
    expect((await t.causing(el, 'x-detent-change', touch.letGo)).detent).to.equal('large');
  });

  it('opens for a short flick, which presses no button', async () => {
    const { el, play } = await mountBar();
    const clicks = t.record(play, ['click']);
    await t.shown(el, () => touch.flick(play, t.offsetFrom(play, 0, -80)));
    t.expectExtent(el, 300);
    expect(clicks).to.eql([]);
  });

  for (const [name, end] of [
    ['let go early', touch.letGo],
    ['cancelled', touch.cancel],
  ]) {
    for (const attributes of ['', 'closedby="none"']) {
      it(`closes with swipe when ${name} ${attributes}`, async () => {
        const { el, log } = await mountBar(attributes);
        await touch.pull([200, 640], [200, 560]);
        await t.closed(el, end);
        expect(log).to.eql(['x-show', 'x-dismiss:swipe', 'x-hide:swipe', 'x-after-hide']);
        expect([t.isLocked(), document.querySelector('[inert]')]).to.eql([false, null]);
      });
    }
  }

  it('opens after all if that close is refused', async () => {
    const { el } = await mountBar();
    el.addEventListener('x-dismiss', (event) => event.preventDefault());
    await t.shown(el, () => touch.drag([200, 640], [200, 560]));
    t.expectExtent(el, 300);
  });

  it('asks x-show once, and stays closed if that refuses', async () => {
    const { el, log } = await mountBar();
    el.addEventListener('x-show', (event) => event.preventDefault(), { once: true });
    await touch.drag([200, 640], [200, 200]);
    expect([log, el.open]).to.eql([['x-show'], false]);
    await el.show();
    t.expectExtent(el, 300);
  });

  it('can be closed under the finger', async () => {
    const { el } = await mountBar();
    await touch.pull([200, 640], [200, 400]);
    await el.hide();
    await touch.glide([200, 400], [200, 200]);
    await touch.letGo();
    expect(el.presentation).to.equal(null);
    await el.show();
    t.expectExtent(el, 300);
  });

  it('follows the finger under reduced motion too', async () => {
    await t.emulateMedia({ 'prefers-reduced-motion': 'reduce' });
    const { el } = await mountBar();
    await touch.pull([200, 640], [200, 440]);
    t.expectExtent(el, 200);
    await t.shown(el, touch.letGo);
  });

  it('opens a cover with its own transition', async () => {
    const { el } = await mountBar('mode="fullscreen"');
    await t.shown(el, () => touch.drag([200, 640], [200, 560]));
  });

  it('lets the page scroll the other way, and takes a tap', async () => {
    const page = await mountBar();
    await t.causing(page.play, 'click', () => touch.tap(page.play));
    scrollTo(0, 500);
    await expectNoOpening(page, [200, 610], [200, 740]);
    expect(scrollY).to.be.below(450);
  });

  for (const style of ['height:500px;overflow:auto', '']) {
    it(`scrolls its own content to the end first, with style="${style}"`, async () => {
      const page = await mount('swipe-area="list"', `<div id="list" style="${style}">${t.rows(40)}</div>`);
      await expectNoOpening(page, [200, 450], [200, 150]);
      page.list.lastElementChild.scrollIntoView();
      await t.idle();
      await t.shown(page.el, () => touch.drag([200, 450], [200, 150]));
    });
  }

  it('is found when it comes late, after a warning', async () => {
    const { el } = await mount('swipe-area="bar"');
    expect(t.takeWarnings().join()).to.contain('cannot use swipe-area="bar"');
    el.insertAdjacentHTML('beforebegin', BAR);
    await t.shown(el, () => touch.drag([200, 640], [200, 400]));
  });
});

describe('a swipe in an app', () => {
  const SHEET = '<x-sheet id="el" label="Sheet" detents="300px" swipe-area="bar">Hi</x-sheet>';

  async function expectToFollow(el, from = [200, 630]) {
    await touch.pull(from, [200, from[1] - 200]);
    t.expectExtent(el, 200);
    await t.shown(el, touch.letGo);
    t.expectExtent(el, 300);
  }

  for (const mode of ['open', 'closed']) {
    for (const [area, from] of [
      ['bar', [200, 630]],
      ['', [200, 750]],
    ]) {
      it(`works in a shadow root that is ${mode}, with swipe-area="${area}"`, async () => {
        const { app } = await t.mount(`<div id="app"></div>${LONG}`);
        const root = app.attachShadow({ mode });
        root.innerHTML = BAR + SHEET.replace('"bar"', `"${area}"`);
        await t.idle();
        await expectToFollow(root.lastChild, from);
      });
    }
  }

  it('goes on when the area is removed as the sheet opens', async () => {
    const { el, bar } = await t.mount(BAR + SHEET + LONG);
    el.addEventListener('x-show', () => bar.remove());
    await expectToFollow(el);
  });

  it('goes before the drag of a sheet that the area is in', async () => {
    const { outer, el } = await t.mount(`<x-sheet id="outer" label="Outer" detents="large">
      <div id="bar" slot="footer" style="height:60px"></div>${SHEET}</x-sheet>`);
    await outer.show();
    await expectToFollow(el, [200, 720]);
  });

  // A native dialog keeps the page from every touch to the end of its exit.
  if (t.engine !== 'fallback') {
    it('brings back a sheet that is leaving', async () => {
      const { el } = await t.mount(BAR.replace('100px', '500px') + SHEET + LONG);
      await el.show();
      el.style.setProperty('--x-duration', '100s');
      void el.hide();
      await touch.pull([200, 230], [200, 200]);
      el.style.removeProperty('--x-duration');
      await t.shown(el, touch.letGo);
      expect([el.open, scrollY]).to.eql([true, 0]);
    });
  }

  it('leaves a carousel the direction that it has asked for', async () => {
    const carousel =
      '<div id="zone"><div style="height:300px;touch-action:pan-y"></div><p style="height:300px"></p></div>';
    const page = await mount('edge="end" swipe-area="zone"', carousel);
    await expectNoOpening(page, [300, 100], [50, 100]);
    await t.shown(page.el, () => touch.drag([300, 450], [50, 450]));
  });

  it('takes a page that recedes along', async () => {
    const { el, app } = await mount(
      'swipe-area="bar" recede="app" detents="400px"',
      `<div id="app">${BAR}${LONG}</div>`,
    );
    await touch.pull([200, 630], [200, 430]);
    expect(t.rectOf(app).width / app.offsetWidth).to.be.closeTo(0.965, 0.002);
    await t.shown(el, touch.letGo);
    await el.hide();
    expect(app.getAnimations()).to.eql([]);
  });

  it('stays under the finger when content arrives, and grows afterwards', async () => {
    const { el } = await mount('swipe-area="bar"', BAR);
    await touch.pull([200, 630], [200, 450]);
    el.insertAdjacentHTML('beforeend', t.rows(8));
    await t.frame();
    t.expectExtent(el, 180);
    await t.shown(el, touch.letGo);
    await t.until(() => t.extentOf(el) > 520);
  });

  it('draws no focus ring', async () => {
    const { el } = await t.mount(BAR + SHEET.replace('Hi', t.rows(40)));
    await t.press('a');
    await expectToFollow(el);
    expect(t.part(el, 'body').matches(':focus:not(:focus-visible)')).to.equal(true);
  });
});
