import { confirmAlert, setDefaults, XSheet } from 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const GO = '<button id="go" class="mid" style="width:300px">Go</button>';

describe('a custom transition', () => {
  const mount = (tag, animation) =>
    t.mount(`<style>@keyframes away { to { opacity: 0 } }
    #el:state(entering)::part(frame), #el:state(exiting)::part(backdrop) { animation: ${animation} }</style>${GO}<${tag} id="el" for="go" transition="custom">Hi</${tag}>`);

  for (const tag of ['x-popover', 'x-sheet', 'x-alert']) {
    it(`is waited for in ${tag}, both ways`, async () => {
      const { el } = await mount(tag, 'away 3s');
      const log = t.record(el, ['x-after-show', 'x-after-hide']);
      for (const [step, state] of [
        ['show', 'entering'],
        ['hide', 'exiting'],
      ]) {
        const done = el[step]();
        await t.idle();
        const [animation, other] = el.shadowRoot.getAnimations();
        expect([log.splice(0), el.matches(`:state(${state})`), animation.animationName, other]).to.eql([
          [],
          true,
          'away',
          undefined,
        ]);
        animation.finish();
        await done;
        expect([log.splice(0).length, el.matches(`:state(${state})`)]).to.eql([1, false]);
      }
    });
  }

  for (const animation of ['none', 'away 1s infinite', 'away 1s paused', 'missing 1s']) {
    it(`settles with animation: ${animation}`, async () => {
      const { el } = await mount('x-sheet', animation);
      expect(await el.show()).to.equal(true);
      await el.hide();
      expect(el.presentation).to.equal(null);
    });
  }
});

describe('a bubble', () => {
  it('tells its side, and follows a flip', async () => {
    const { go, el } = await t.mount(`${GO}<x-popover id="el" for="go"><div class="box"></div></x-popover>`);
    await el.show();
    expect([el.side, el.matches(':state(bottom)')]).to.eql(['bottom', true]);
    el.placement = 'bottom';
    go.style.top = '540px';
    await t.until(() => el.side === 'top' && el.matches(':state(top):not(:state(bottom))'));
    await el.hide();
    expect(el.side).to.equal(null);
  });

  for (const [attribute, content, widths] of [
    ['match-width', 'Word '.repeat(40), [300, 500, 100]],
    ['match-width="min"', '<div style="width:168px">Hi</div>', [300, 500, 200]],
  ]) {
    it(`follows its anchor’s width with ${attribute}`, async () => {
      const { go, el } = await t.mount(`${GO}<x-popover id="el" for="go" ${attribute}>${content}</x-popover>`);
      go.style.cssText += 'left:100px;top:20px';
      await el.show();
      for (const [index, width] of [300, 500, 100].entries()) {
        go.style.width = `${width}px`;
        await t.until(() => t.rectOf(el).width === widths[index]);
      }
    });
  }

  it('tells CSS its anchor’s size, its room and its origin', async () => {
    const { el } = await t.mount(`${GO}<x-popover id="el" for="go"><div class="box"></div></x-popover>`);
    await el.show();
    const read = (name) => getComputedStyle(t.part(el, 'frame')).getPropertyValue(`--x-${name}`);
    expect(
      ['anchor-width', 'anchor-height', 'available-width', 'available-height', 'transform-origin'].map(read),
    ).to.eql(['300px', '40px', '784px', '259px', '76px -10px']);
  });
});

it('takes another drawing for its close button', async () => {
  const { el, icon } = await t.mount('<x-sheet id="el"><b id="icon" slot="close-icon">×</b>Hi</x-sheet>');
  await el.show();
  const close = t.part(el, 'close');
  t.expectWithin(t.rectOf(icon), t.rectOf(close));
  expect([close.ariaLabel, getComputedStyle(close).backgroundImage]).to.eql(['Close', 'none']);
  await t.closed(el, () => t.click(icon));
});

it('reports a sheet’s size through a drag and its spring', async () => {
  const { el } = await t.mount('<x-sheet id="el" detents="medium large"><b slot="header">Title</b></x-sheet>');
  const sizes = [];
  el.addEventListener('x-drag', ({ size }) => sizes.push([size, t.extentOf(el)]));
  await el.show();
  await t.mouse.pull([400, 330], [400, 130]);
  const dragged = sizes.length;
  await t.causing(el, 'x-detent-change', t.mouse.letGo);
  expect([sizes[dragged - 1][0], sizes.at(-1)[0], sizes.length > dragged + 1]).to.eql([500, 576, true]);
  sizes.forEach(([size, seen], index) => {
    // WebKit's animation clock runs on between the kit's reading and this one, so there the size lies between two of these.
    const earlier = t.engine === 'webkit' && index >= dragged ? sizes[index - 1][1] : seen;
    expect(size).to.be.within(Math.min(earlier, seen) - 1, Math.max(earlier, seen) + 1);
  });
});

it('sends no x-drag once an exit has overtaken the spring', async () => {
  const { el } = await t.mount('<x-sheet id="el" detents="medium large" style="--x-duration:300ms">Hi</x-sheet>');
  await el.show();
  await t.causing(el, 'x-drag', () => (el.detent = 'large'));
  const hidden = el.hide();
  const log = t.record(el, ['x-drag']);
  await hidden;
  expect(log).to.eql([]);
});

describe('defaults', () => {
  afterEach(() =>
    setDefaults({
      popover: { placement: undefined, noArrow: undefined },
      alert: { backdrop: undefined },
      sheet: { edge: undefined },
    }),
  );

  it('reach what is open and what a function makes, and an attribute wins', async () => {
    const { el, own } = await t.mount(
      `${GO}<x-popover id="el" for="go">Hi</x-popover><x-popover id="own" placement="left" no-arrow="false"></x-popover>`,
    );
    await el.show();
    setDefaults({ popover: { placement: 'top', noArrow: true }, alert: { backdrop: 'blur' } });
    await t.until(() => el.side === 'top');
    expect([own.placement, own.noArrow, el.getAttributeNames().includes('placement')]).to.eql(['left', false, false]);
    const answer = confirmAlert('Sure?');
    expect(getComputedStyle(t.part(await t.madeAlert(), 'backdrop')).backdropFilter).to.contain('blur');
    await t.press('Escape');
    await answer;
  });

  it('can be a subclass’s own', () => {
    class Drawer extends XSheet {}
    Drawer.setDefaults({ edge: 'start' });
    Drawer.define('own-drawer');
    setDefaults({ sheet: { edge: 'top' } });
    expect(['own-drawer', 'x-sheet'].map((tag) => document.createElement(tag).edge)).to.eql(['start', 'top']);
  });

  it('are refused whole when one is bad', () => {
    for (const [bad, name] of [
      [{ popover: { placement: 'under' } }, 'placement'],
      [{ alert: { edge: 'top' } }, 'edge'],
      [{ toast: {} }, 'toast'],
      [{ popover: { open: true } }, 'open'],
    ]) {
      expect(() => setDefaults({ sheet: { edge: 'top' }, ...bad })).to.throw(TypeError, name);
    }
    expect(document.createElement('x-sheet').edge).to.equal('bottom');
  });
});

it('cloaks an author’s own tag until it is defined', async () => {
  const view = await t.loadFrame({
    srcdoc: '<link rel="stylesheet" href="/dist/cloak.css"><acme-sheet data-x-cloak><p>Hi</p></acme-sheet>',
  });
  expect(view.document.querySelector('p').offsetHeight).to.equal(0);
});
