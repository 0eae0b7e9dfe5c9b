import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect, expectExtent } = t;

async function open(attributes, content = t.rows(40)) {
  const page = await t.mount(`<button id="far">Far</button><div style="height:2000px"></div>
    <x-sheet id="el" ${attributes}><div id="head" slot="header">Title</div>${content}<button id="foot" slot="footer">Foot</button></x-sheet>`);
  await page.el.show();
  return page;
}

const by = (target, dy, dx = 0) => t.offsetFrom(target, dx, dy);

describe('detents', () => {
  it('come in every kind, each with its footer and last row in reach', async () => {
    const sizes = {
      medium: 300,
      large: 576,
      '40%': 240,
      0.75: 450,
      '12rem': 192,
      220: 220,
      'calc(50% + 10px)': 310,
      '5000px': 576,
    };
    const { el, foot } = await open(`detents="${Object.keys(sizes).join(', ')}" transition="none"`);
    expect(el.detent).to.equal('220');
    for (const [detent, extent] of Object.entries(sizes)) {
      el.detent = detent;
      await t.atRest(el);
      expectExtent(el, extent);
      t.part(el, 'body').scrollTop = 9999;
      expect([t.isOnTop(foot), t.isOnTop(foot.previousElementSibling)]).to.eql([true, true]);
    }
  });

  it('fit the content, and follow it as it grows', async () => {
    const { el, grow } = await open('', '<div id="grow" style="height:100px"></div>');
    const before = t.extentOf(el);
    grow.style.height = '200px';
    expectExtent(el, before + 100);
  });

  it('report a change once at rest, and start afresh at the next opening', async () => {
    const { el } = await open('detents="Medium Large"');
    const log = t.record(el, ['x-detent-change']);
    const change = await t.causing(el, 'x-detent-change', () => (el.detent = 'large'));
    expect([change.detent, el.detent, log.length]).to.eql(['Large', 'Large', 1]);
    expectExtent(el, 576);
    await el.hide();
    await el.show();
    expect(el.detent).to.equal('Medium');
    const hidden = el.hide();
    el.detent = 'large';
    await hidden;
    await el.show();
    expectExtent(el, 576);
  });

  it('may change while open, and are recomputed on rotation', async () => {
    const { el } = await open('detents="200px medium" detent="medium"');
    await t.setViewport(800, 500);
    expectExtent(el, 250);
    await t.causing(el, 'x-detent-change', () => (el.detents = ['150px', 'large']));
    expectExtent(el, 150);
  });

  it('leave the page usable up to undimmed-through', async () => {
    const { el, far } = await open('detents="200px large" undimmed-through="200px"');
    const pageIsLive = () => [t.isOnTop(far), !t.isLocked(), getComputedStyle(t.part(el, 'backdrop')).opacity === '0'];
    await t.click(far);
    expect([el.open, ...pageIsLive()]).to.eql([true, true, true, true]);
    await t.causing(el, 'x-detent-change', () => (el.detent = 'large'));
    expect(pageIsLive()).to.eql([false, false, false]);
    await t.causing(el, 'x-detent-change', () => (el.detent = '200px'));
    expect(pageIsLive()).to.eql([true, true, true]);
  });
});

describe('the handle', () => {
  it('cycles on a click and steps with the keys', async () => {
    const { el } = await open('detents="medium 200px large"');
    const handle = t.part(el, 'handle');
    const moves = [
      [() => t.click(handle), 'large'],
      [() => t.click(handle), '200px'],
      [() => t.press('ArrowUp'), 'medium'],
      [() => t.press('End'), 'large'],
      [() => t.press('ArrowDown'), 'medium'],
    ];
    for (const [move, detent] of moves) expect((await t.causing(el, 'x-detent-change', move)).detent).to.equal(detent);
    expect([handle.getAttribute('aria-valuenow'), handle.getAttribute('aria-valuetext')]).to.eql(['2', 'medium']);
  });

  it('and the close button show when they have a use', async () => {
    const visible = ({ el }) => ['handle', 'close'].map((name) => t.part(el, name)?.offsetWidth > 0);
    expect(visible(await open(''))).to.eql([true, true]);
    expect(visible(await open('closedby="none"'))).to.eql([false, false]);
    expect(visible(await open('closedby="none" handle="always" close-button="always"'))).to.eql([true, true]);
    expect(visible(await open('handle="never" close-button="never"'))).to.eql([false, false]);
    const { el } = await open('');
    expect((await t.closed(el, () => t.click(t.part(el, 'close')))).reason).to.equal('action');
  });
});

describe('dragging with a mouse', () => {
  it('keeps following when its detents change, and takes them up afterwards', async () => {
    const { el } = await t.mount('<x-sheet id="el" detents="200px large">Hi</x-sheet>');
    await el.show();
    await t.mouse.pull([400, 408], [400, 358]);
    el.detents = '240px large';
    await t.mouse.glide([400, 358], [400, 308]);
    expect(t.extentOf(el)).to.be.closeTo(300, 1.5);
    await t.mouse.letGo();
    await t.until(() => el.detent === '240px' && t.extentOf(el) === 240);
  });

  it('goes to a detent that is set while a swipe is refused', async () => {
    const { el } = await t.mount('<x-sheet id="el" detents="200px large">Hi</x-sheet>');
    el.addEventListener('x-dismiss', (event) => (event.preventDefault(), (el.detent = 'large')));
    await el.show();
    const change = await t.causing(el, 'x-detent-change', () => t.mouse.drag([400, 408], [400, 590]));
    expect([change.detent, t.extentOf(el)]).to.eql(['large', 576]);
  });

  for (const type of ['pointerdown', 'mousedown']) {
    it(`leaves its drag to a control that takes the ${type}`, async () => {
      const { el, picker } = await t.mount(
        '<x-sheet id="el"><div id="picker" slot="header" style="height:300px"></div></x-sheet>',
      );
      picker.addEventListener(type, (event) => (event.preventDefault(), event.stopPropagation()));
      await el.show();
      const before = t.extentOf(el);
      await t.mouse.pull(t.offsetFrom(picker, 0, -130), t.offsetFrom(picker, 0, 130));
      expect(t.extentOf(el)).to.equal(before);
    });
  }

  it('follows one to one with the footer held, and settles on the nearest detent', async () => {
    const { el, head, foot } = await open('detents="medium large"');
    const footer = t.rectOf(foot).top;
    await t.mouse.pull(head, by(head, -100));
    expectExtent(el, 400);
    expect(t.rectOf(foot).top).to.be.closeTo(footer, 1);
    await t.mouse.glide(head, by(head, -100));
    await t.causing(el, 'x-detent-change', t.mouse.up);
    expectExtent(el, 576);
  });

  it('resists past its largest detent, and leaves no gap below', async () => {
    const { el, head } = await open('detents="medium"');
    await t.mouse.pull(head, by(head, -250));
    expect(t.extentOf(el)).to.be.within(320, 364);
    expect(t.rectOf(el).bottom).to.be.at.least(600);
    await t.mouse.up();
    await t.atRest(el);
    expectExtent(el, 300);
  });

  it('fades the backdrop with the position', async () => {
    const { el, head } = await open('detents="medium"');
    await t.mouse.pull(head, by(head, 75));
    expect(Number(getComputedStyle(t.part(el, 'backdrop')).opacity)).to.be.closeTo(0.75, 0.02);
  });

  for (const [name, listener] of [
    ['a veto', (event) => event.preventDefault()],
    ['a later refusal', (event) => event.respondWith(t.frame().then(() => false))],
  ]) {
    it(`comes back after ${name}`, async () => {
      const { el, head } = await open('detents="medium"');
      el.addEventListener('x-dismiss', listener);
      expect((await t.causing(el, 'x-dismiss', () => t.mouse.drag(head, by(head, 220)))).reason).to.equal('swipe');
      await t.atRest(el);
      expectExtent(el, 300);
    });
  }

  it('resists and asks nothing when closedby forbids a swipe', async () => {
    const { el, head } = await open('detents="medium" closedby="closerequest"');
    const log = t.record(el);
    await t.mouse.pull(head, by(head, 250));
    expect(t.extentOf(el)).to.be.above(236);
    await t.mouse.up();
    await t.atRest(el);
    expect(log).to.eql([]);
  });

  it('opens again from the middle of being swiped away', async () => {
    const { el, head } = await open('detents="medium"');
    el.addEventListener('x-hide', () => el.show(), { once: true });
    await t.shown(el, () => t.mouse.drag(head, by(head, 200)));
    await t.atRest(el);
    expectExtent(el, 300);
  });

  it('can be caught in flight', async () => {
    const { el } = await t.mount(
      '<x-sheet id="el" detents="large" style="--x-duration:60s;--x-easing:linear"></x-sheet>',
    );
    el.show();
    for (const animation of el.shadowRoot.getAnimations()) animation.currentTime = 30_000;
    await t.mouse.down([400, 500]);
    const caught = t.extentOf(el);
    expect(caught).to.be.within(250, 330);
    await t.mouse.glide([400, 500], [400, 450]);
    await t.frame();
    expectExtent(el, caught + 50);
  });

  it('gives no click to the button that it started on', async () => {
    const { el, go } = await open('detents="medium"', '<button id="go" slot="header" class="box">Go</button>');
    const clicks = t.record(go, ['click']);
    await t.mouse.drag(go, by(go, 40));
    await t.atRest(el);
    expect(clicks).to.eql([]);
    await t.click(go);
    expect(clicks).to.eql(['click']);
  });

  it('leaves sliders, fields and exempt subtrees their own gestures', async () => {
    const page = await open(
      'detents="large"',
      `<input id="range" type="range"><textarea id="text">Words</textarea>
      <div id="exempt" class="box" data-x-no-drag></div><div id="pad" class="box" style="touch-action:none"></div>`,
    );
    for (const id of ['range', 'text', 'exempt', 'pad']) {
      await t.mouse.pull(page[id], by(page[id], 80, 50));
      expectExtent(page.el, 576);
      await t.mouse.up();
    }
    expect(Number(page.range.value)).to.be.above(50);
  });
});

describe('edges and modes', () => {
  for (const [edge, dir, side, dx, dy] of [
    ['top', 'ltr', 'top', 0, -1],
    ['start', 'ltr', 'left', -1, 0],
    ['end', 'ltr', 'right', 1, 0],
    ['start', 'rtl', 'right', 1, 0],
  ]) {
    it(`comes from ${edge} in ${dir}, and is swiped back there`, async () => {
      const { el } = await t.mount(`<x-sheet id="el" edge="${edge}" dir="${dir}" detents="300px"></x-sheet>`);
      await el.show();
      const box = t.rectOf(el);
      expect(box[side]).to.be.closeTo(side === 'right' ? 800 : 0, 1);
      expect(dx ? box.width : box.height).to.be.closeTo(300, 1);
      const handle = t.part(el, 'handle');
      expect((await t.closed(el, () => t.mouse.drag(handle, by(handle, dy * 220, dx * 220)))).reason).to.equal('swipe');
    });
  }

  it('is a centred form sheet, and an edge sheet when compact', async () => {
    const { el } = await open('mode="form"', 'Hi');
    expect(el.presentation).to.equal('form');
    expect(t.centreOf(t.rectOf(el)).y).to.be.closeTo(300, 1);
    await t.causing(el, 'x-adapt', () => t.setViewport(560, 600));
    expect([el.presentation, t.rectOf(el).width >= 540]).to.eql(['sheet', true]);
  });

  it('is a cover that is not swiped away', async () => {
    const { el, head } = await open('mode="fullscreen"');
    await t.mouse.drag(head, by(head, 450));
    expect([el.presentation, t.rectOf(el).top, t.rectOf(el).height]).to.eql(['fullscreen', 0, 600]);
    await t.closed(el, () => t.click(t.part(el, 'close')));
  });

  it('stacks, with the sheet below receding and a drag moving only the top one', async () => {
    const { el, upper, grip } = await open(
      'detents="large"',
      '<x-sheet id="upper" detents="medium"><p id="grip" slot="header">Upper</p></x-sheet>',
    );
    const { width } = t.rectOf(el);
    await upper.show();
    await t.atRest(el);
    expect(t.rectOf(el).width).to.be.below(width - 20);
    expect(t.rectOf(el).bottom).to.be.at.least(600);
    await t.closed(upper, () => t.mouse.drag(grip, by(grip, 220)));
    await t.atRest(el);
    expect([el.open, t.rectOf(el).width]).to.eql([true, width]);
  });

  it('keeps a focused field above the keyboard, and its detent for afterwards', async () => {
    const { el, field } = await open('detents="large"', `${t.rows(10)}<input id="field">`);
    field.focus();
    const resizeTo = (height) => {
      if (height) Object.defineProperty(visualViewport, 'height', { value: height, configurable: true });
      else delete visualViewport.height;
      visualViewport.dispatchEvent(new Event('resize'));
    };
    t.onCleanup(() => resizeTo());
    resizeTo(300);
    expect([t.rectOf(field).bottom <= 300, t.isOnTop(field)]).to.eql([true, true]);
    resizeTo();
    expectExtent(el, 576);
  });
});

for (const [from, to] of [
  [100, 400],
  [400, 100],
]) {
  it(`glides a sheet whose content goes from ${from} to ${to} px`, async () => {
    const { el, content } = await t.mount(
      `<x-sheet id="el"><div id="content" style="height:${from}px"></div></x-sheet>`,
    );
    await el.show();
    await t.idle();
    const before = t.extentOf(el);
    el.style.cssText = '--x-duration:60s;--x-easing:linear';
    content.style.height = `${to}px`;
    await t.until(() => el.shadowRoot.getAnimations().length);
    for (const animation of el.shadowRoot.getAnimations()) animation.currentTime = 30_000;
    expect(t.extentOf(el)).to.be.closeTo(before + (to - from) / 2, 2);
    expect(t.rectOf(el).bottom).to.be.at.least(600);
    for (const animation of el.shadowRoot.getAnimations()) animation.finish();
    expect(t.extentOf(el)).to.be.closeTo(before + to - from, 1);
  });
}
