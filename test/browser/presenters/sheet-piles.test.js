import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const MAP = 'closedby="none" detents="96px medium large" undimmed-through="96px"';

async function pile(lowerAttributes, upperAttributes = 'detents="medium" backdrop="none"') {
  const page = await t.mount(`<button id="far" style="margin:100px 360px">Far</button>
    <x-sheet id="lower" label="Lower" ${lowerAttributes}><button id="more">More</button>${t.rows(60)}
      <x-sheet id="upper" label="Upper" for="more" ${upperAttributes}><button id="inner">Inner</button></x-sheet>
    </x-sheet>`);
  await page.lower.show();
  await t.openBy(page.more, page.upper);
  await t.atRest(page.lower);
  return page;
}

const isBehind = ({ lower, upper }) => t.rectOf(lower).top >= t.rectOf(upper).top;

describe('a sheet under one that leaves the page in sight', () => {
  for (const [attributes, upper] of [
    ['detents="large"'],
    ['detents="large" backdrop="none"', 'detents="medium large" undimmed-through="medium"'],
    ['style="--x-min-height:500px;--x-inset:8px"'],
    [`${MAP} detent="large"`],
  ]) {
    it(`goes down behind it and comes back, with ${attributes}`, async () => {
      const page = await pile(attributes, upper);
      const { detent } = page.lower;
      const log = t.record(page.lower);
      expect([isBehind(page), t.isOnTop(page.upper)]).to.eql([true, true]);
      await t.closed(page.upper, () => t.press('Escape'));
      await t.atRest(page.lower);
      t.expectExtent(page.lower, 576);
      t.expectFocus(page.more);
      expect([page.lower.detent, log, t.isLocked()]).to.eql([detent, [], !attributes.includes('backdrop')]);
    });
  }

  it('frees the page meanwhile if it can be undimmed, and keeps its scroll position', async () => {
    const { lower, upper, far } = await pile(`${MAP} detent="large"`);
    expect([t.takesPress(far), t.isLocked(), lower.detent]).to.eql([true, false, 'large']);
    await upper.hide();
    await t.atRest(lower);
    t.part(lower, 'body').scrollTop = 1e4;
    const { scrollTop } = t.part(lower, 'body');
    for (const change of ['show', 'hide']) {
      await upper[change]();
      await t.atRest(lower);
    }
    expect([t.part(lower, 'body').scrollTop, t.takesPress(far)]).to.eql([scrollTop, false]);
  });

  it('stays behind as the upper one changes its detent', async () => {
    const page = await pile('detents="large"', 'detents="medium 100px large" backdrop="none"');
    for (const detent of ['100px', 'large', 'medium']) {
      await t.causing(page.upper, 'x-detent-change', () => (page.upper.detent = detent));
      await t.idle();
      await t.until(() => isBehind(page));
    }
  });

  it('comes up while the keyboard is in it', async () => {
    const page = await pile('detents="large"');
    page.upper.closedby = 'none';
    page.more.focus();
    await t.until(() => t.takesPress(page.more));
    page.inner.focus();
    await t.until(() => isBehind(page));
  });

  it('can be dragged up where it shows', async () => {
    const { lower } = await pile(
      `${MAP} detent="large"`,
      'detents="medium" backdrop="none" style="--x-max-width:40px"',
    );
    const bar = t.offsetFrom(t.part(lower, 'handle'), 30, 0);
    await t.causing(lower, 'x-detent-change', () => t.mouse.drag(bar, [bar[0], 300]));
    t.expectExtent(lower, 300);
  });

  if (t.isChromium)
    it('grows before it scrolls, for a finger on what shows of it', async () => {
      await t.emulatePhone(800, 600);
      const { lower } = await pile(
        `${MAP} detent="large"`,
        'detents="medium" backdrop="none" style="--x-max-width:100px"',
      );
      await t.touch.pull([200, 580], [200, 380]);
      t.expectExtent(lower, 296);
    });

  it('goes to a detent that was set meanwhile', async () => {
    const { lower, upper } = await pile('detents="large 400px"');
    await t.causing(lower, 'x-detent-change', () => (lower.detent = '400px'));
    expect(isBehind({ lower, upper })).to.equal(true);
    await upper.hide();
    await t.atRest(lower);
    t.expectExtent(lower, 400);
  });

  it('is left where it is if that is lower already, or under a drawer', async () => {
    t.expectExtent((await pile('detents="200px"')).lower, 200);
    t.expectExtent((await pile('detents="large"', 'edge="end" backdrop="none"')).lower, 576);
  });
});

describe('a standing sheet', () => {
  const mount = (attributes) =>
    t.mount(`<input id="own"><button id="go">Go</button>
      <x-sheet id="el" label="Places" for="go" ${attributes}><input id="search" type="search"></x-sheet>`);

  for (const attributes of [MAP, 'closedby="none" backdrop="none"']) {
    it(`leaves focus alone unless the user opens it, with ${attributes}`, async () => {
      const { el, own, go, search } = await mount(`open ${attributes}`);
      await t.atRest(el);
      t.expectFocus(document.body);
      await el.hide();
      own.focus();
      await el.show();
      await el.hide();
      t.expectFocus(own);
      await t.openBy(go, el);
      t.expectFocus(search);
    });
  }

  it('takes focus while it blocks the page', async () => {
    const { el, search } = await mount(`open ${MAP} detent="large"`);
    await t.atRest(el);
    t.expectFocus(search);
  });
});

it('stays up under a floating message that takes no focus', async () => {
  const { lower, message } =
    await t.mount(`<x-sheet id="lower" label="Map" detents="medium" backdrop="none">Places</x-sheet>
    <x-sheet id="message" label="Done" backdrop="none" closedby="none" style="--x-inset:12px">Done</x-sheet>`);
  await lower.show();
  const extent = t.extentOf(lower);
  await message.show();
  await t.atRest(lower);
  t.expectExtent(lower, extent);
  expect(t.isOnTop(message)).to.equal(true);
});

it('leaves a form sheet its shape under another', async () => {
  const { lower, upper } = await t.mount(`<x-sheet id="lower" label="Lower" mode="form">${t.rows(4)}
    <x-sheet id="upper" label="Upper" mode="form">Hi</x-sheet></x-sheet>`);
  const shape = () => t.rectOf(lower).height / t.rectOf(lower).width;
  await lower.show();
  const before = shape();
  await upper.show();
  expect(shape()).to.be.closeTo(before, 0.01);
});
