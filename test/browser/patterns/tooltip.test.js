import 'x-popover-kit';
import { axeViolations } from '../../support/axe.js';
import * as t from '../../support/page.js';
const { expect } = t;

const tip = (id, trigger, text = 'A tip', delay = 0) =>
  `<x-popover id="${id}" for="${trigger}" kind="tooltip" show-delay="${delay}">${text}</x-popover>`;
const GO = '<button id="go" class="mid">Go</button>';

describe('a tooltip', () => {
  const row = (id) => `<div id="${id}" style="height:32px;width:300px">Row</div>`;

  it('lets a click through to the row under it', async () => {
    const { first, second, el } = await t.mount(row('first') + row('second') + tip('el', 'first'));
    await t.shown(el, () => t.mouse.move(first));
    expect(t.rectOf(el).top).to.be.below(t.offsetFrom(second, 0, 6)[1]);
    await t.causing(second, 'click', () => t.click(t.offsetFrom(second, 0, 6)));
  });

  for (const [name, trigger] of Object.entries({
    'aria-label': (more) => `<button id="go" class="mid" aria-label="Archive" ${more}>▣</button>`,
    text: (more) => `<button id="go" class="mid" ${more}> archive </button>`,
    label: (more) => `<label for="go">Archive</label><input id="go" class="mid" ${more}>`,
    'aria-labelledby': (more) =>
      `<b id="name">Archive</b><button id="go" class="mid" aria-labelledby="name" ${more}>▣</button>`,
  })) {
    it(`does not repeat the name that its trigger has from its ${name}`, async () => {
      for (const markup of [trigger('data-x-tooltip="Archive"'), trigger('') + tip('el', 'go', 'Archive')]) {
        const { go } = await t.mount(markup);
        await t.mouse.move([5, 5]);
        await t.mouse.move(go);
        await t.until(() => document.querySelector('x-popover[open]')?.for && go.hasAttribute('data-x-open'));
        expect(go.matches('[aria-description],[aria-describedby]')).to.equal(false);
      }
    });
  }

  it('describes its trigger again when that gets another name', async () => {
    const { go } = await t.mount(
      '<button id="go" class="mid" aria-label="Archive" data-x-tooltip="Archive">▣</button>',
    );
    await t.mouse.move(go);
    go.setAttribute('aria-label', 'Mail');
    await t.until(() => go.getAttribute('aria-description') === 'Archive');
  });

  it('can be hovered', async () => {
    const { first, second, el } = await t.mount(row('first') + row('second') + tip('el', 'first'));
    await t.shown(el, () => t.mouse.move(first));
    await t.mouse.glide(first, t.offsetFrom(second, 0, 6));
    await t.outlast(200);
    expect(el.open).to.equal(true);
  });

  it('shows only for the inner of two triggers', async () => {
    const { inner, card, innerTip, cardTip } = await t.mount(
      `<div id="card" style="padding:80px;width:100px"><button id="inner">In</button></div>${tip('cardTip', 'card')}${tip('innerTip', 'inner')}`,
    );
    const log = t.record(cardTip, ['x-show']);
    await t.shown(innerTip, () => t.mouse.move(inner));
    expect(log).to.eql([]);
    await t.shown(cardTip, () => t.mouse.move(t.offsetFrom(card, -100, -70)));
    expect(innerTip.open).to.equal(false);
  });

  for (const [name, end] of [
    ['a click on its trigger', ({ go }) => t.click(go)],
    ['its trigger moving from under the pointer', ({ go }) => ((go.style.top = '100px'), t.mouse.move([401, 300]))],
    ['the window losing focus', () => dispatchEvent(new Event('blur'))],
    ['its text going', ({ el }) => (el.textContent = ' ')],
  ]) {
    it(`goes for ${name}`, async () => {
      const page = await t.mount(GO + tip('el', 'go'));
      await t.shown(page.el, () => t.mouse.move(page.go));
      await t.closed(page.el, () => end(page));
    });
  }

  t.beyondSlim(it)('does not show for focus that a sheet gives or hands back', async () => {
    const { go, sheet, el, inner } = await t.mount(
      `${GO}${tip('el', 'go')}<x-sheet id="sheet"><button id="first">First</button>${tip('inner', 'first')}</x-sheet>`,
    );
    await t.shown(el, () => t.press('Tab'));
    t.expectFocus(go);
    await sheet.show();
    const logs = [el, inner].map((element) => t.record(element, ['x-show']));
    await t.closed(sheet, () => t.press('Escape'));
    await t.outlast(20);
    t.expectFocus(go);
    expect([logs, el.open, inner.open]).to.eql([[[], []], false, false]);
  });

  it('does not show with only white space', async () => {
    const { go, el } = await t.mount(GO + tip('el', 'go', ' <span>\n</span> '));
    const log = t.record(el, ['x-show']);
    await t.mouse.move(go);
    await t.outlast(20);
    expect(log).to.eql([]);
  });

  it('shows at once after its neighbour’s', async () => {
    const { a, b, first, second } = await t.mount(
      `<button id="a">A</button><button id="b">B</button>${tip('first', 'a')}${tip('second', 'b', 'Two', 60000)}`,
    );
    await t.shown(first, () => t.mouse.move(a));
    await t.shown(second, () => t.mouse.move(b));
    expect(first.open).to.equal(false);
  });
});

t.beyondSlim(it)('leaves the wheel over a hover card to the page', async () => {
  const { go, el } = await t.mount(
    `<div style="height:2000px"></div>${GO}<x-popover id="el" for="go" trigger="hover" show-delay="0"><div class="box"></div></x-popover>`,
  );
  await t.shown(el, () => t.mouse.move(go));
  await t.mouse.wheel(el.firstChild, 60);
  await t.until(() => scrollY > 0);
});

describe('data-x-tooltip', () => {
  const shared = () => document.querySelector('body > x-popover');
  const untilShowing = (text) => t.until(() => shared()?.open && shared().textContent === text && t.isOnTop(shared()));

  it('serves every trigger with one popover, on the side asked for, as text', async () => {
    const { a, b } = await t.mount(`<button id="a" class="mid" data-x-tooltip="<b>Bold">A</button>
      <button id="b" class="mid" style="left:150px" data-x-tooltip="Two" data-x-tooltip-placement="top">B</button>`);
    await t.mouse.move(a);
    await untilShowing('<b>Bold');
    expect([shared().side, b.ariaDescription]).to.eql(['bottom', 'Two']);
    await t.atRest(shared());
    expect((await axeViolations(shared())).filter((violation) => !violation.startsWith('region'))).to.eql([]);
    await t.mouse.move(b);
    await untilShowing('Two');
    await t.atRest(shared());
    expect(t.centreOf(t.rectOf(shared())).x).to.be.closeTo(200, 1.5);
    expect([shared().side, document.querySelectorAll('x-popover').length, a.hasAttribute('aria-describedby')]).to.eql([
      'top',
      1,
      false,
    ]);
  });

  it('shows for the keyboard, follows its text, and goes with it', async () => {
    const { a } = await t.mount('<button id="a" data-x-tooltip="Copy">A</button>');
    await t.press('Tab');
    await untilShowing('Copy');
    a.dataset.xTooltip = 'Copied';
    await untilShowing('Copied');
    expect(a.ariaDescription).to.equal('Copied');
    await t.closed(shared(), () => delete a.dataset.xTooltip);
    expect(a.getAttributeNames()).to.eql(['id']);
  });

  const LONG = 'A name that is much too long for its column';
  const CUT = 'width:90px;overflow:hidden;white-space:nowrap;text-overflow:ellipsis';
  const WHEN = 'id="a" data-x-tooltip data-x-tooltip-when="clipped"';
  for (const [name, markup] of Object.entries({
    'by its own box': (text) => `<div ${WHEN} style="${CUT}">${text}</div>`,
    'by a box in it': (text) => `<button ${WHEN}><div style="${CUT}">${text}</div></button>`,
    'by the box around it': (text) => `<div style="${CUT}"><a ${WHEN}>${text}</a></div>`,
    'at the bottom': (text) =>
      `<div ${WHEN} style="width:90px;max-height:2em;line-height:1;overflow:hidden">${text}</div>`,
  })) {
    it(`shows text only while it is cut off ${name}`, async () => {
      const { a } = await t.mount(markup('Short'));
      const { left, top } = t.rectOf(a);
      const text = (a.firstElementChild ?? a).firstChild;
      await t.mouse.move([left + 15, top + 8]);
      await t.outlast(300);
      expect(!!shared()?.open).to.equal(false);
      await t.mouse.move([400, 400]);
      text.data = LONG;
      await t.mouse.move([left + 15, top + 8]);
      await untilShowing(LONG);
      expect(a.hasAttribute('aria-description')).to.equal(false);
      await t.closed(shared(), () => (text.data = 'Short'));
    });
  }

  it('shows its own text for an overflow of less than a pixel, until the box grows', async () => {
    const { a } = await t.mount(`<div id="a" data-x-tooltip="All" data-x-tooltip-when="clipped"
      style="${CUT};width:max-content">${LONG}</div>`);
    a.style.width = `${t.rectOf(a).width - 0.2}px`;
    await t.mouse.move(a);
    await untilShowing('All');
    await t.closed(shared(), () => (a.style.width = '600px'));
  });

  t.beyondSlim(it)('works between the buttons of a shadow root, and in a sheet', async () => {
    t.defineShadow('tool-bar', '<button data-x-tooltip="One">1</button><button data-x-tooltip="Two">2</button>');
    const { el, bar } = await t.mount('<x-sheet id="el" detents="medium"><tool-bar id="bar"></tool-bar></x-sheet>');
    await el.show();
    for (const button of bar.root.children) {
      await t.mouse.move(button);
      await t.until(() => shared()?.open && shared().textContent === button.dataset.xTooltip);
    }
  });
});
