// In a sheet, a submenu takes the place of its menu.
import { setStrings } from 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const SUB = `<x-popover id="sub" for="share" kind="menu"><button id="mail">Mail</button><button id="more">More</button>
  <x-popover id="deep" for="more" kind="listbox"><div id="fax" role="option">Fax</div></x-popover></x-popover>`;
const markup = ({ attributes = '', around = '', isOutside = false } = {}) => `<div ${around}>
  <button id="go" style="margin:40px 200px">Edit</button>
  <x-popover id="menu" for="go" kind="menu" ${attributes}>
    <button id="cut">Cut</button><button>Copy</button><button>Paste</button>
    <button id="share">Share<kbd>⌘S</kbd></button>${isOutside ? '' : SUB}
  </x-popover>${isOutside ? SUB : ''}</div>`;

const isSeen = (element) =>
  !!element.presentation && getComputedStyle(t.part(element, 'surface')).visibility === 'visible';
const seen = ({ menu, sub, deep }) => [menu, sub, deep].filter(isSeen).map(({ id }) => id);
const title = (element) => t.part(element, 'bar').innerText.trim();
const fill = (item) => getComputedStyle(item).backgroundColor;
const CLEAR = 'rgba(0, 0, 0, 0)';

async function open(options, depth = 3) {
  await t.setViewport(500, 600);
  const page = await t.mount(markup(options));
  const { go, menu, share, sub, more, deep } = page;
  const log = [];
  for (const level of [menu, sub, deep])
    level.addEventListener('x-hide', ({ reason }) => log.push(`${level.id} ${reason}`));
  for (const [trigger, level] of [
    [go, menu],
    [share, sub],
    [more, deep],
  ].slice(0, depth))
    await t.openBy(trigger, level);
  return { ...page, log };
}

/** Stops every animation of the levels at this share of its time. */
function pauseAt(share, ...levels) {
  const animations = levels
    .flatMap((level) => level.shadowRoot.getAnimations())
    .filter(({ playState }) => playState === 'running');
  for (const animation of animations) {
    animation.pause();
    animation.currentTime = share * animation.effect.getComputedTiming().duration;
  }
  return () => animations.forEach((animation) => animation.finish());
}

for (const isOutside of [false, true]) {
  describe(`a submenu that is declared ${isOutside ? 'beside' : 'in'} its menu`, () => {
    it('shows as one sheet over one backdrop, with its name', async () => {
      const page = await open({ isOutside }, 1);
      const alone = await t.pixels();
      const { top } = t.rectOf(page.menu);
      await t.openBy(page.share, page.sub);
      await t.atRest(page.sub);
      const drilled = await t.pixels();
      expect([seen(page), title(page.sub), t.isOnTop(t.part(page.sub, 'back'))]).to.eql([['sub'], 'Share', true]);
      for (const y of [10, top + 20]) expect(drilled(250, y)[0]).to.be.closeTo(alone(250, 10)[0], 9);
      expect(t.part(page.menu, 'back')).to.equal(null);
      t.expectFocus(page.mail);
    });

    for (const [way, goBack] of Object.entries({
      'the back button': (level) => t.click(t.part(level, 'back')),
      Escape: () => t.press('Escape'),
      Left: () => t.press('ArrowLeft'),
      'Back, with history on the first menu': () => history.back(),
    })) {
      it(`goes up one level by ${way}`, async () => {
        const page = await open({ isOutside, attributes: way.includes('history') ? 'history' : '' });
        await t.closed(page.deep, () => goBack(page.deep));
        expect(seen(page)).to.eql(['sub']);
        t.expectFocus(page.more);
        // The second half of a double click would do nothing.
        await t.press('Shift');
        await t.closed(page.sub, () => goBack(page.sub));
        expect([seen(page), t.isOnTop(page.menu), page.log]).to.eql([['menu'], true, ['deep escape', 'sub escape']]);
        t.expectFocus(page.share);
      });
    }

    for (const [reason, leave] of Object.entries({
      escape: ({ deep }) => t.click(t.part(deep, 'close')),
      outside: () => t.click([20, 20]),
      swipe: ({ deep }) => t.mouse.drag([250, t.rectOf(deep).top + 10], [250, 598]),
      action: ({ fax }) => t.click(fax),
    })) {
      it(`closes every level with ${reason}, and shows no earlier one meanwhile`, async () => {
        const page = await open({ isOutside });
        const glimpsed = new Set();
        const watching = t.until(() => (seen(page).forEach((id) => glimpsed.add(id)), !page.menu.presentation));
        await t.closed(page.menu, () => leave(page));
        await watching;
        await t.until(() => !page.deep.presentation && !page.sub.presentation);
        expect([page.log, [...glimpsed]]).to.eql([[`deep ${reason}`, `sub ${reason}`, `menu ${reason}`], ['deep']]);
        expect(t.isLocked()).to.equal(false);
        t.expectFocus(page.go);
        await t.shown(page.menu, () => t.press('Enter'));
        expect(seen(page)).to.eql(['menu']);
      });
    }
  });
}

describe('drilling down', () => {
  for (const [dir, side] of [
    ['ltr', 1],
    ['rtl', -1],
  ]) {
    it(`slides from the side while the height glides, in ${dir}`, async () => {
      const { menu, sub, share, cut, mail } = await open({ around: `dir="${dir}"` }, 1);
      const before = { top: t.rectOf(menu).top, x: t.rectOf(cut).x };
      sub.style.cssText = '--x-duration:60s;--x-easing:linear';
      await t.causing(sub, 'x-show', () => t.click(share));
      const finish = pauseAt(0.5, menu, sub);
      const halfway = t.rectOf(sub).top;
      expect(t.rectOf(mail).x - before.x).to.be.closeTo(side * 250, 2);
      expect(t.rectOf(cut).x - before.x).to.be.closeTo(-side * 250, 2);
      expect(t.rectOf(menu).top).to.be.closeTo(halfway, 1);
      await t.shown(sub, finish);
      await t.atRest(sub);
      expect(halfway).to.be.closeTo((before.top + t.rectOf(sub).top) / 2, 1);
      expect(t.rectOf(sub).top).to.be.above(before.top + 80);

      await t.causing(sub, 'x-hide', () => t.press('Escape'));
      const finishBack = pauseAt(0.75, menu, sub);
      expect(t.rectOf(cut).x - before.x).to.be.closeTo(-side * 125, 2);
      await t.causing(sub, 'x-after-hide', finishBack);
      expect(t.rectOf(menu).top).to.equal(before.top);
    });
  }

  it('goes down with the sheet when it is closed in mid-slide', async () => {
    const { menu, sub, share, cut, mail } = await open({}, 1);
    const { x } = t.rectOf(cut);
    for (const level of [menu, sub]) level.style.cssText = '--x-duration:60s';
    await t.causing(sub, 'x-show', () => t.click(share));
    await t.causing(menu, 'x-hide', () => t.press('Enter'));
    await t.frame();
    expect([t.rectOf(mail).x, isSeen(menu)]).to.eql([x, false]);
  });

  // Without the Popover API each level is a native dialog, which blocks the one before it to the end.
  if (t.engine !== 'fallback')
    it('takes the keys at once when it goes back', async () => {
      const { sub, cut } = await open({}, 2);
      sub.style.cssText = '--x-duration:60s';
      await t.press('ArrowLeft', 'ArrowDown');
      t.expectFocus(cut);
    });

  it('shows the level that refuses to close', async () => {
    const page = await open();
    page.sub.addEventListener('x-dismiss', (event) => event.preventDefault());
    await t.closed(page.deep, () => t.click(t.part(page.deep, 'close')));
    expect([seen(page), t.isOnTop(page.sub), page.log]).to.eql([['sub'], true, ['deep escape']]);
  });

  it('does not close by its backdrop a menu that the backdrop may not close', async () => {
    const page = await open({ attributes: 'closedby="closerequest"' }, 2);
    await t.closed(page.sub, () => t.click([20, 20]));
    expect(seen(page)).to.eql(['menu']);
  });

  it('adapts in both directions, also when a hover has opened it', async () => {
    const page = await t.mount(markup());
    const { go, menu, share, sub } = page;
    await t.openBy(go, menu);
    await t.shown(sub, () => t.mouse.move(share));
    const log = t.record(sub);
    t.includeTimers();
    await t.setViewport(500, 600);
    await t.mouse.move([30, 30]);
    await t.idle();
    expect([seen(page), sub.presentation, t.isOnTop(t.part(sub, 'back'))]).to.eql([['sub'], 'sheet', true]);
    await t.setViewport(800, 600);
    await t.atRest(sub);
    expect([seen(page), t.isOnTop(page.cut), t.isOnTop(sub), t.part(sub, 'back')]).to.eql([
      ['menu', 'sub'],
      true,
      true,
      null,
    ]);
    expect(log).to.eql(['x-adapt', 'x-adapt']);
  });

  for (const [attributes, presentation] of [
    ['compact-width="900"', 'sheet'],
    ['compact-width="900" adapt="fullscreen"', 'fullscreen'],
  ]) {
    it(`follows a menu with ${attributes}, and not for a hover`, async () => {
      const page = await t.mount(markup({ attributes }));
      await t.openBy(page.go, page.menu);
      t.includeTimers();
      await t.mouse.move(page.share);
      await t.idle();
      expect(page.sub.open).to.equal(false);
      await t.openBy(page.share, page.sub);
      expect([seen(page), page.sub.presentation]).to.eql([['sub'], presentation]);
    });
  }

  it('names its back button in the language of the page', async () => {
    setStrings({ back: 'Tilbage' }, 'da');
    const { sub } = await open({ around: 'lang="da"' }, 2);
    expect(t.part(sub, 'back').ariaLabel).to.equal('Tilbage');
  });

  it('has a row for the search field of a list, under its name', async () => {
    const { deep, more } = await open({}, 2);
    deep.insertAdjacentHTML('afterbegin', '<input slot="header" aria-label="Search">');
    await t.openBy(more, deep);
    expect(title(deep)).to.equal('More');
    expect(t.rectOf(deep.firstChild).top).to.be.at.least(t.rectOf(deep, 'back').bottom);
  });

  if (!t.isChromium) return;

  it('does not move under reduced motion', async () => {
    await t.emulateMedia({ 'prefers-reduced-motion': 'reduce' });
    const page = await open({}, 1);
    page.sub.style.cssText = '--x-duration:60s';
    await t.openBy(page.share, page.sub);
    expect(seen(page)).to.eql(['sub']);
    await t.closed(page.sub, () => t.press('Escape'));
    t.expectFocus(page.share);
  });

  it('keeps its level when the phone is turned', async () => {
    await t.emulatePhone();
    const page = await t.mount(markup());
    await t.shown(page.menu, () => t.touch.tap(page.go));
    await t.shown(page.sub, () => t.touch.tap(page.share));
    await t.causing(page.sub, 'x-adapt', () => t.emulatePhone(844, 390));
    await t.atRest(page.sub);
    expect([seen(page), page.sub.presentation]).to.eql([['sub'], 'form']);
    await t.closed(page.sub, () => t.touch.tap(t.part(page.sub, 'back')));
    expect([seen(page), t.isOnTop(page.menu)]).to.eql([['menu'], true]);
  });

  it('highlights no item after a touch, until a key is pressed', async () => {
    await t.emulatePhone();
    const { go, menu, cut, share, sub, mail, more, deep, fax } = await t.mount(markup());
    for (const [trigger, level, first] of [
      [go, menu, cut],
      [share, sub, mail],
      [more, deep, fax],
    ]) {
      // A second tap in one place would be half of a double tap.
      await t.shown(level, () => t.touch.tap(t.offsetFrom(trigger, level === deep ? 100 : 0, 0)));
      t.expectFocus(first);
      await t.until(() => fill(first) === CLEAR);
    }
    await t.closed(deep, () => t.touch.tap(t.part(deep, 'back')));
    t.expectFocus(more);
    await t.until(() => fill(more) === CLEAR);
    await t.press('Shift');
    expect(fill(more)).not.to.equal(CLEAR);
  });
});
