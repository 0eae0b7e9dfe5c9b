import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect, GAP } = t;

const GO = '<button id="go" class="mid">Go</button>';
const bubble = (attributes = '', content = '<div class="box"></div>') =>
  `<x-popover id="el" for="go" ${attributes}>${content}</x-popover>`;
const at = (x, y) =>
  `<button id="go" style="position:absolute;left:${x}px;top:${y}px;width:60px;height:30px">Go</button>`;

async function open(markup) {
  const page = await t.mount(markup);
  await page.el.show();
  return { ...page, box: t.rectOf(page.el), anchor: page.go && t.rectOf(page.go), arrow: t.rectOf(page.el, 'arrow') };
}

const OPPOSITE = { top: 'bottom', bottom: 'top', left: 'right', right: 'left' };
const gapOn = (side, box, anchor) =>
  (box[OPPOSITE[side]] - anchor[side]) * (side === 'top' || side === 'left' ? -1 : 1);

// What moves an anchor must be noticed when the kit is at rest, so these wait for all that an opening puts off.
beforeEach(t.includeTimers);

describe('placement', () => {
  for (const dir of ['ltr', 'rtl']) {
    const [start, end] = dir === 'ltr' ? ['left', 'right'] : ['right', 'left'];
    for (const word of ['top', 'bottom', 'left', 'right', 'start', 'end']) {
      it(`puts ${word} in its place and lines it up, in ${dir}`, async () => {
        const side = { start, end }[word] ?? word;
        const vertical = side === 'top' || side === 'bottom';
        const { el, anchor } = await open(`<div dir="${dir}">${GO}${bubble()}</div>`);
        for (const [suffix, edge] of [
          [''],
          ['-start', vertical ? start : 'top'],
          ['-end', vertical ? end : 'bottom'],
        ]) {
          el.placement = word + suffix;
          await t.frame();
          const [box, arrow] = [t.rectOf(el), t.rectOf(el, 'arrow')];
          const axis = vertical ? 'x' : 'y';
          expect(gapOn(side, box, anchor), el.placement).to.be.closeTo(GAP, 1);
          expect(gapOn(side, arrow, anchor), 'tip').to.be.closeTo(3, 1);
          if (edge) expect(box[edge], el.placement).to.be.closeTo(anchor[edge], 1);
          else expect(t.centreOf(box)[axis]).to.be.closeTo(t.centreOf(anchor)[axis], 1);
          expect(t.centreOf(arrow)[axis]).to.be.within(anchor[axis], anchor[vertical ? 'right' : 'bottom']);
        }
      });
    }
  }

  it('mirrors once for a right-to-left document, and for a trigger in a right-to-left subtree', async () => {
    const outside = await open(`<div dir="rtl">${GO}</div>${bubble('placement="start"')}`);
    expect(gapOn('right', outside.box, outside.anchor)).to.be.closeTo(GAP, 1);
    document.documentElement.dir = 'rtl';
    const { box, anchor } = await open(GO + bubble('placement="start"'));
    expect(gapOn('right', box, anchor)).to.be.closeTo(GAP, 1);
  });

  it('flips, and shifts with its arrow still on the anchor', async () => {
    const { box, anchor, arrow } = await open(at(20, 560) + bubble('placement="bottom"'));
    expect(gapOn('top', box, anchor)).to.be.closeTo(GAP, 1);
    expect(box.left).to.be.closeTo(8, 1);
    expect(t.centreOf(arrow).x).to.be.closeTo(t.centreOf(anchor).x, 1);
  });

  it('keeps to its sides, scrolling if it must', async () => {
    const { box, anchor } = await open(at(300, 480) + bubble('sides="bottom"', t.rows(6)));
    expect(gapOn('bottom', box, anchor)).to.be.closeTo(GAP, 1);
    t.expectWithin(box);
  });

  it('takes a gap and a shift', async () => {
    const { box, anchor } = await open(GO + bubble('no-arrow offset="20px, 30"'));
    expect(gapOn('bottom', box, anchor)).to.be.closeTo(20, 1);
    expect(t.centreOf(box).x - t.centreOf(anchor).x).to.be.closeTo(30, 1);
  });

  it('shows centred, with one warning, when its anchor’s id matches nothing', async () => {
    const { box } = await open('<x-popover id="el" anchor="nope">Hi</x-popover>');
    expect(t.centreOf(box).x).to.be.closeTo(400, 1);
    expect(t.centreOf(box).y).to.be.closeTo(300, 1);
    expect(t.takeWarnings()).to.have.length(1);
  });
});

describe('anchors', () => {
  const AREA =
    '<div id="go" style="position:absolute;left:200px;top:100px;width:400px;height:200px">Some <b id="word">words</b></div>';

  for (const [attributes, rect] of [
    ['anchor-point="center"', [400, 200, 0, 0]],
    ['anchor-point="top-start"', [200, 100, 0, 0]],
    ['anchor-point="0.25 1"', [300, 300, 0, 0]],
    ['anchor-rect="20 30 40 50"', [220, 130, 40, 50]],
    ['anchor-rect="20 30 40 50" anchor-point="topTrailing"', [260, 130, 0, 0]],
  ]) {
    it(`aims at ${attributes}`, async () =>
      t.expectBelow((await open(AREA + bubble(attributes))).el, new DOMRect(...rect)));
  }

  it('lays its self-point on the anchor point', async () => {
    const { box } = await open(AREA + bubble('anchor-point="bottom-end" self-point="top-end"'));
    expect([box.right, box.top]).to.eql([600, 300]);
  });

  it('takes an id, an SVG element in another root, a range, a rect, a point and a virtual element', async () => {
    t.defineShadow('my-chart', '<svg width="300" height="100"><circle cx="200" cy="50" r="20"/></svg>');
    const { el, word, chart } = await t.mount(`${AREA}<my-chart id="chart"></my-chart>${bubble()}`);
    const circle = chart.root.querySelector('circle');
    const range = new Range();
    range.selectNodeContents(word);
    const rect = new DOMRect(300, 200, 50, 20);
    for (const [anchor, expected] of [
      ['#word', t.rectOf(word)],
      [circle, t.rectOf(circle)],
      [range, range.getBoundingClientRect()],
      [rect, rect],
      [{ x: 500, y: 90 }, new DOMRect(500, 90, 0, 0)],
      [{ getBoundingClientRect: () => rect }, rect],
    ]) {
      await el.show({ anchor });
      t.expectBelow(el, expected);
      await el.hide();
    }
    el.anchor = { getBoundingClientRect: () => rect };
    await el.show();
    rect.x += 100;
    el.reposition();
    t.expectBelow(el, rect);
  });

  it('reports a virtual anchor that throws, and can still be closed', async () => {
    const takeErrors = t.collectErrors();
    const { el } = await t.mount('<x-popover id="el" backdrop="dim">Hi</x-popover>');
    await el.show({
      anchor: {
        getBoundingClientRect() {
          throw new Error('gone');
        },
      },
    });
    await t.closed(el, () => t.press('Escape'));
    expect([[...new Set(takeErrors())], t.isLocked()]).to.eql([['gone'], false]);
  });

  it('points at the line of a wrapped link that was pressed', async () => {
    const { go, el } = await t.mount(
      `<p style="margin:100px 300px;width:20ch;font:16px/30px monospace">0123456789012 <span id="go">first second</span></p>${bubble()}`,
    );
    expect(go.getClientRects()).to.have.length(2);
    for (const line of go.getClientRects()) {
      await t.openBy(Object.values(t.centreOf(line)), el);
      t.expectBelow(el, line);
      await el.hide();
    }
  });

  it('points at the box inside a trigger with display: contents', async () => {
    const { el, real } = await open(
      `<span id="go" style="display:contents"><button id="real" class="mid">Go</button></span>${bubble()}`,
    );
    t.expectBelow(el, t.rectOf(real));
  });

  it('follows an anchor in a frame, through both documents', async () => {
    const { el } = await t.mount(
      '<div style="height:100px"></div><x-popover id="el">Hi</x-popover><div style="position:absolute;height:2000px;width:1px"></div>',
    );
    const view = await t.loadFrame({
      style: 'margin-left:200px;height:200px;border:5px solid',
      srcdoc: '<p style="height:900px;margin:80px"><button>In</button>',
    });
    const anchor = view.document.querySelector('button');
    const inWindow = () => {
      const [inner, outer] = [t.rectOf(anchor), t.rectOf(view.frameElement)];
      return new DOMRect(inner.x + outer.x + 5, inner.y + outer.y + 5, inner.width, inner.height);
    };
    await el.show({ anchor });
    t.expectBelow(el, inWindow());
    await t.idle();
    view.scrollTo(0, 30);
    scrollTo(0, 40);
    await t.until(() => t.hangsBelow(el, inWindow()));
    await t.closed(el, () => t.click(t.offsetFrom(view.frameElement, 110, -80)));
  });
});

describe('hostile ancestors', () => {
  for (const style of [
    'transform:translate(5px,5px)',
    'filter:blur(0)',
    'contain:paint',
    'container-type:size',
    'z-index:1',
  ]) {
    it(`escapes ${style} with overflow: hidden, beside a high z-index`, async () => {
      const { el, go, inside } =
        await t.mount(`<div style="position:absolute;left:300px;top:200px;width:100px;height:40px;overflow:hidden;${style}">
        <button id="go">Go</button>${bubble('', '<button id="inside" class="box" data-x-dismiss>In</button>')}</div>
        <div style="position:absolute;inset:240px 0 0;z-index:99999"></div>`);
      await t.openBy(go, el);
      t.expectBelow(el, t.rectOf(go));
      expect(t.isOnTop(el)).to.equal(true);
      expect((await t.closed(el, () => t.click(inside))).reason).to.equal('action');
      await t.openBy(go, el);
      await t.closed(el, () => t.click([20, 20]));
    });
  }

  it('leaves a sheet on the viewport’s edge, and a field free to be typed in', async () => {
    const { sheet, go, el } =
      await t.mount(`<div style="margin-top:100px;height:40px;overflow:hidden;transform:scale(1)">
      <x-sheet id="sheet" detents="160px large" undimmed-through="160px">Hi</x-sheet><input id="go">${bubble()}</div>`);
    await t.openBy(go, el);
    await t.type('ab');
    expect(go.value).to.equal('ab');
    await sheet.show();
    expect([t.extentOf(sheet), t.isOnTop(sheet)]).to.eql([160, true]);
  });

  for (const target of ['html', 'body', 'x-popover']) {
    it(`stays attached with zoom on ${target}`, async () => {
      const { el, go } = await open(`<style>${target} { zoom: 1.5 }</style>${at(200, 100)}${bubble()}`);
      // Only a hit test is in the same units in every engine.
      const zoom = target === 'x-popover' ? 1 : 1.5;
      const [x, y] = [230 * zoom, 130 * zoom];
      const hits = (dx, dy) => document.elementFromPoint(x + dx, y + dy);
      expect(hits(0, -5) === go).to.equal(true);
      expect([hits(0, 12), hits(-105, 60), hits(105, 60)].every((hit) => el.contains(hit))).to.equal(true);
      expect([hits(-40, 14), hits(-122, 60), hits(122, 60)].some((hit) => el.contains(hit))).to.equal(false);
    });
  }
});

describe('following', () => {
  const scroller = `<div id="list" style="margin:50px 200px;height:300px;overflow:auto"><div id="space" style="height:150px"></div>
    <button id="go" style="margin-left:150px">Go</button><div style="height:1000px"></div></div>`;
  const follows = ({ el, go }) => t.until(() => t.hangsBelow(el, t.rectOf(go)));

  it('follows scrolling, layout and transforms', async () => {
    const page = await open(scroller + bubble());
    const moves = [
      () => (page.list.scrollTop = 60),
      () => (page.space.style.height = '200px'),
      () => (page.go.style.transform = 'translate(40px, 10px)'),
      () => (page.list.style.transform = 'translateX(-60px)'),
      () => (page.list.scrollTop = 100),
    ];
    for (const move of moves) {
      await t.idle();
      move();
      await follows(page);
    }
  });

  it('keeps up with an animation in every frame', async () => {
    const { el, go } = await open(GO + bubble());
    await t.idle();
    const start = t.rectOf(el).x;
    const animation = go.animate({ translate: ['0 0', '200px 0'] }, { duration: 3000, fill: 'both' });
    await t.until(() => t.rectOf(el).x > start + 20);
    for (let count = 0; count < 10; count++) {
      await t.frame();
      // After all frame callbacks and before the paint: what the frame will show.
      await new Promise((resolve) => {
        const observer = new ResizeObserver(() => resolve(observer.disconnect()));
        observer.observe(document.body);
      });
      expect(t.centreOf(t.rectOf(el)).x).to.be.closeTo(t.centreOf(t.rectOf(go)).x, 2);
    }
    animation.cancel();
  });

  if (t.engine !== 'fallback' && CSS.supports('position-visibility', 'always')) {
    it('leaves scrolling to the browser', async () => {
      const page = await t.mount(scroller + bubble());
      page.list.scrollTop = 30;
      await t.openBy(page.go, page.el);
      await t.idle();
      const writes = [];
      const observer = new MutationObserver((records) => writes.push(...records));
      observer.observe(page.el.shadowRoot, { attributes: true, subtree: true });
      for (let step = 0; step < 10; step++) {
        await t.frame();
        page.list.scrollTop += 7;
      }
      await follows(page);
      observer.disconnect();
      expect(writes).to.have.length(0);
    });

    it('leaves it a scroll that comes between frames too, as a user’s does', async () => {
      const page = await t.mount(scroller + bubble());
      await t.openBy(page.go, page.el);
      page.list.scrollTop = 10;
      await t.idle();
      const box = page.el.shadowRoot.querySelector('[popover]');
      const writes = [];
      const observer = new MutationObserver((records) => writes.push(...records));
      observer.observe(box, { attributes: true });
      for (let step = 0; step < 3; step++) {
        page.list.scrollTop += 20;
        await follows(page);
        await t.idle();
      }
      observer.disconnect();
      expect(writes).to.have.length(0);
    });
  }

  it('places several that open together, beside plain and transformed anchors, and follows them', async () => {
    const ids = [0, 1, 2, 3];
    const pair = (id) => `<button id="go${id}" style="margin:80px 40px;translate:0 ${(id % 2) * 30}px">Go</button>
      <x-popover id="el${id}" for="go${id}" closedby="none" open>Hi</x-popover>`;
    const page = await t.mount(`<div style="height:2000px">${ids.map(pair).join('')}</div>`);
    const pairs = ids.map((id) => ({ el: page[`el${id}`], go: page[`go${id}`] }));
    await t.until(() => pairs.every(({ el }) => el.presentation));
    await t.idle();
    for (const { el, go } of pairs) t.expectBelow(el, t.rectOf(go));
    scrollTo(0, 40);
    for (const each of pairs) await follows(each);
  });

  it('opens again as a sheet, at another anchor, or with no arrow, with nothing left of the last showing', async () => {
    const { el, go } = await open(GO + bubble());
    await el.hide();
    await el.show({ anchor: { x: 200, y: 100 } });
    t.expectBelow(el, new DOMRect(200, 100, 0, 0));
    await el.hide();
    await Object.assign(el, { noArrow: true }).show();
    t.expectBelow(el, t.rectOf(go), 6);
    expect(getComputedStyle(t.part(el, 'surface')).boxShadow).to.not.equal('none');
    await el.hide();
    await Object.assign(el, { compactWidth: 900 }).show();
    expect([t.centreOf(t.rectOf(el)).x, t.rectOf(el).bottom, t.isOnTop(el)]).to.eql([400, 601, true]);
  });

  it('follows a range whose text moves just after opening', async () => {
    const { el, text } = await t.mount(
      '<p style="margin:200px"><span id="text">Word</span></p><x-popover id="el">Hi</x-popover>',
    );
    const anchor = new Range();
    anchor.selectNodeContents(text.firstChild);
    const shown = el.show({ anchor });
    text.before('Some words before the ');
    await shown;
    await t.until(() => t.hangsBelow(el, anchor.getBoundingClientRect()));
  });

  it('may be placed afresh from a resize observer, with no error about a loop', async () => {
    const page = await open(GO + bubble());
    const observer = new ResizeObserver(() => page.el.reposition());
    t.onCleanup(() => observer.disconnect());
    const takeErrors = t.collectErrors();
    observer.observe(page.go);
    await t.idle();
    expect(takeErrors()).to.eql([]);
  });

  it('leaves no observer behind after following a layout shift', async () => {
    const Native = IntersectionObserver;
    const live = new Set();
    t.onCleanup(() => (window.IntersectionObserver = Native));
    window.IntersectionObserver = class extends Native {
      observe = (target) => (live.add(this), super.observe(target));
      disconnect = () => (live.delete(this), super.disconnect());
    };
    const page = await open(scroller + bubble());
    await t.idle();
    page.space.style.height = '100px';
    await follows(page);
    expect(live.size).to.be.above(0);
    await page.el.hide();
    await t.frame();
    expect(live.size).to.equal(0);
  });

  it('stays open beside an anchor that is only invisible', async () => {
    const { el, go } = await open(GO + bubble());
    go.style.visibility = 'hidden';
    await t.idle();
    expect([el.open, t.isOnTop(el)]).to.eql([true, true]);
  });

  it('stays in sight in a scope that is only invisible', async () => {
    const { el, stage } = await t.mount(`<div id="stage" data-x-scope style="height:400px">
      <x-sheet id="el" backdrop="none" style="visibility:visible">Hi</x-sheet></div>`);
    await el.show();
    stage.style.visibility = 'hidden';
    await t.idle();
    expect(t.isOnTop(el)).to.equal(true);
  });

  for (const size of ['width:0;height:0', 'width:0;height:20px']) {
    it(`follows an anchor of ${size} that layout moves`, async () => {
      const page = await open(
        `<div id="go" style="position:absolute;left:300px;top:100px;${size}"></div>${bubble('placement="bottom"')}`,
      );
      for (const move of [{ left: '304px' }, { top: '104px' }, { top: '100px' }]) {
        await t.idle();
        Object.assign(page.go.style, move);
        await follows(page);
      }
      await t.idle();
      page.go.style.top = '560px';
      await t.until(() => Math.abs(t.rectOf(page.el).bottom - (560 - GAP)) < 1);
    });
  }

  it('hides while its anchor is scrolled away, and keeps text and focus', async () => {
    const page = await open(scroller + bubble('', '<input id="field">'));
    await t.type('ab');
    page.list.scrollTop = 195;
    await t.until(() => getComputedStyle(page.field).visibility === 'hidden');
    await t.idle();
    page.list.scrollTop = 0;
    await t.until(() => t.isOnTop(page.el));
    await follows(page);
    await t.type('c');
    expect([page.el.open, page.field.value]).to.eql([true, 'abc']);
  });

  for (const keyboard of ['the visual viewport', 'the window']) {
    it(`stays in sight for typing when a keyboard shrinks ${keyboard} over its anchor`, async () => {
      const { el, field } = await open(at(350, 540) + bubble('', '<input id="field">'));
      await t.type('ab');
      if (keyboard === 'the window') await t.setViewport(800, 490);
      else {
        Object.defineProperty(visualViewport, 'height', { value: 490, configurable: true });
        t.onCleanup(() => delete visualViewport.height);
        visualViewport.dispatchEvent(new Event('resize'));
      }
      await t.until(() => t.rectOf(el).bottom < 490);
      await t.idle();
      await t.type('cd');
      expect([field.value, t.isOnTop(el)]).to.eql(['abcd', true]);
    });
  }

  for (const [name, lose] of [
    ['hidden', (go) => (go.style.display = 'none')],
    ['removed', (go) => go.remove()],
  ]) {
    it(`closes in place when its anchor is ${name}`, async () => {
      const { el, go, box } = await open(GO + bubble('transition="fade"'));
      await t.idle();
      el.style.setProperty('--x-duration', '5s');
      expect((await t.causing(el, 'x-hide', () => lose(go))).reason).to.equal('anchor-lost');
      await t.frame();
      expect(t.rectOf(el).x).to.be.closeTo(box.x, 1);
      expect(t.rectOf(el).y).to.be.closeTo(box.y, 1);
    });
  }

  it('works with a late trigger, and moves to its replacement', async () => {
    const { el } = await t.mount(bubble());
    el.insertAdjacentHTML('beforebegin', GO);
    await t.openBy(el.previousElementSibling, el);
    await t.idle();
    el.previousElementSibling.outerHTML = at(150, 100);
    const go = el.previousElementSibling;
    await follows({ el, go });
    expect((await t.closed(el, () => t.click(go))).reason).to.equal('trigger');
    t.expectFocus(go);
  });
});

describe('size', () => {
  it('stays in bounds and scrolls when fifty rows load', async () => {
    const { el } = await open(GO + bubble());
    await t.idle();
    el.firstChild.style.height = 'auto';
    el.firstChild.innerHTML = t.rows(50);
    await t.idle();
    t.expectWithin(t.rectOf(el));
    t.part(el, 'body').scrollTop = 9999;
    expect(t.isOnTop(el.firstChild.lastChild)).to.equal(true);

    const { scrollTop } = t.part(el, 'body');
    el.reposition();
    expect(t.part(el, 'body').scrollTop).to.equal(scrollTop);
  });

  for (const size of ['width:100%;height:100%', 'width:100vw;height:100vh']) {
    it(`holds ${size} within the room`, async () => {
      const { box, el, go } = await open(GO + bubble('', `<div style="${size}">Greedy</div>`));
      t.expectWithin(box);
      expect(t.isOnTop(go)).to.equal(true);
      expect(t.part(el, 'body').scrollWidth).to.equal(t.part(el, 'body').clientWidth);
    });
  }

  it('wraps text at a readable measure, but gives wide content its width', async () => {
    expect((await open(GO + bubble('', 'word '.repeat(60)))).box.width).to.be.closeTo(384, 1);
    expect((await open(GO + bubble('', '<div style="width:600px">Wide</div>'))).box.width).to.be.closeTo(632, 1);
  });

  it('obeys the size properties, as far as there is room', async () => {
    const sized = (style) => open(GO + bubble(`style="${style}"`, t.rows(4)));
    expect((await sized('--x-width:300px;--x-height:90px')).box).to.include({ width: 300, height: 90 });
    expect((await sized('--x-min-width:250px;--x-max-height:100px')).box).to.include({ width: 250, height: 100 });
    t.expectWithin((await sized('--x-min-width:2000px;--x-min-height:2000px')).box);
  });
});
