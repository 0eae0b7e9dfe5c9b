import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect, expectExtent, touch } = t;

async function open(attributes, content = t.rows(60)) {
  const page = await t.mount(
    `<button id="far" class="box">Far</button><x-sheet id="el" ${attributes}><div id="head" slot="header">Title</div>${content}</x-sheet>`,
  );
  await page.el.show();
  await t.idle();
  return { ...page, body: t.part(page.el, 'body') };
}

describe('a sheet under a finger', () => {
  beforeEach(() => t.emulatePhone(390, 760));

  it('grows before its list scrolls, then hands over and takes back in one gesture', async () => {
    const { el, body } = await open('detents="medium large"');
    await touch.pull([200, 700], [200, 500]);
    expectExtent(el, 580);
    expect(body.scrollTop).to.equal(0);
    await touch.glide([200, 500], [200, 244]);
    expectExtent(el, 736);
    expect(body.scrollTop).to.be.closeTo(100, 1);
    await touch.glide([200, 244], [200, 394]);
    expectExtent(el, 686);
    expect(body.scrollTop).to.equal(0);
    expect((await t.causing(el, 'x-detent-change', touch.letGo)).detent).to.equal('large');
  });

  it('goes down only from the top of its list', async () => {
    const { el, body } = await open('detents="large"');
    body.scrollTop = 150;
    await t.idle();
    await touch.pull([200, 150], [200, 250]);
    expectExtent(el, 736);
    expect(body.scrollTop).to.be.within(1, 100);
    await touch.glide([200, 250], [200, 550], 20);
    expect(body.scrollTop).to.equal(0);
    expect(t.extentOf(el)).to.be.within(450, 700);
  });

  for (const style of ['display:flex;flex-direction:column-reverse', 'transform:scaleY(-1)', 'scale:1 -1']) {
    it(`lets a chat list with ${style} scroll back, and goes down from its top`, async () => {
      const { el, chat } = await open(
        '',
        `<div id="chat" style="height:400px;overflow:auto;${style}"><div>${t.rows(13)}</div></div>`,
      );
      const before = t.extentOf(el);
      await touch.pull([200, 380], [200, 460]);
      expectExtent(el, before);
      expect(Math.abs(chat.scrollTop)).to.be.above(30);
      await touch.glide([200, 460], [200, 720], 20);
      expect(t.extentOf(el)).to.be.below(before - 50);
    });
  }

  it('scrolls first with gesture="scroll"', async () => {
    const { el, body } = await open('detents="medium large" gesture="scroll"');
    await touch.drag([200, 700], [200, 500]);
    expectExtent(el, 380);
    expect(body.scrollTop).to.be.above(100);
  });

  it('goes where a flick projects, and back after a slow drag of the same length', async () => {
    const { el, head } = await open('detents="medium large"');
    await touch.drag(head, t.offsetFrom(head, 0, -80));
    await t.atRest(el);
    expectExtent(el, 380);
    await t.causing(el, 'x-detent-change', () => touch.flick(head, t.offsetFrom(head, 0, -80)));
    expectExtent(el, 736);
    expect((await t.closed(el, () => touch.flick(head, t.offsetFrom(head, 0, 200)))).reason).to.equal('swipe');
  });

  it('is caught in the middle of its spring', async () => {
    const { el } = await open('detents="200px large"');
    el.detent = 'large';
    await el.updateComplete;
    for (const animation of el.shadowRoot.getAnimations().filter(({ playState }) => playState === 'running'))
      Object.assign(animation, { currentTime: 60, playbackRate: 1e-4 });
    await Promise.all(el.shadowRoot.getAnimations().map(({ ready }) => ready));
    const inFlight = t.extentOf(el);
    expect(inFlight).to.be.within(250, 700);
    await touch.pull([200, 700], [200, 740]);
    expectExtent(el, inFlight - 40);
  });

  it('leaves a slider and a carousel their gestures', async () => {
    const { el, range, strip } = await open(
      'detents="medium"',
      `<input id="range" type="range" style="width:300px;height:40px">
      <div id="strip" style="overflow-x:auto"><div style="width:2000px;height:100px"></div></div>`,
    );
    for (const target of [range, strip]) {
      await touch.pull(target, t.offsetFrom(target, -120, 30));
      expectExtent(el, 380);
      await touch.letGo();
    }
    expect([Number(range.value) < 30, strip.scrollLeft > 50]).to.eql([true, true]);
  });

  const oddities = {
    'a diagonal swipe': () => touch.drag([100, 420], [190, 520]),
    'a cancelled touch': async () => (await touch.pull([200, 420], [200, 720]), touch.cancel()),
    async 'a second finger'() {
      await touch.pull([200, 420], [200, 480]);
      await touch.down([200, 480], [300, 600]);
      await touch.move([200, 500], [300, 700]);
      await touch.letGo();
    },
    async 'the removal of the touched node'() {
      await touch.pull([200, 460], [200, 500]);
      document.elementFromPoint(200, 500).remove();
      await touch.glide([200, 500], [200, 520]);
      await touch.letGo();
    },
  };
  for (const [name, gesture] of Object.entries(oddities)) {
    it(`settles on a detent after ${name}`, async () => {
      const { el } = await open('detents="medium large"');
      await gesture();
      await t.atRest(el);
      expectExtent(el, 380);
    });
  }

  const WRAPPED = `<div id="list">${t.rows(5)}</div>`;
  for (const [name, change] of Object.entries({
    'is rendered anew': (list) => (list.innerHTML = t.rows(5)),
    'loses its slot': (list) => (list.slot = 'none'),
    'is moved to the page': (list) => document.body.append(list),
  })) {
    it(`keeps following when the touched content ${name}`, async () => {
      const { el, list } = await open('detents="medium large"', WRAPPED);
      await touch.pull([200, 500], [200, 440]);
      change(list);
      await touch.glide([200, 440], [200, 200]);
      expect(t.extentOf(el)).to.be.above(650);
      await touch.letGo();
      await t.atRest(el);
      expectExtent(el, 736);
    });
  }

  it('follows a touch that makes its content render anew', async () => {
    const { el, list } = await open('detents="medium large"', WRAPPED);
    list.addEventListener('touchstart', () => (list.innerHTML = t.rows(5)));
    await touch.drag([200, 500], [200, 200]);
    await t.atRest(el);
    expectExtent(el, 736);
  });

  it('settles when a closed shadow root drops the touched node', async () => {
    t.defineShadow('closed-rows', t.rows(5), 'closed');
    const { el, list } = await open('detents="medium large"', '<closed-rows id="list"></closed-rows>');
    await touch.pull([200, 500], [200, 440]);
    list.root.innerHTML = t.rows(5);
    await touch.letGo();
    await t.until(() => Math.abs(t.extentOf(el) - 380) < 1.5);
  });

  it('stays usable through a drag after an alert has covered it', async () => {
    const { el, inside, alert } = await open(
      'detents="medium large"',
      '<button id="inside">Inside</button></x-sheet><x-alert id="alert" heading="Sure?"></x-alert>',
    );
    await alert.show();
    // Chromium keeps a stale style only once the entry's animations have been collected.
    await t.devtools('HeapProfiler.collectGarbage');
    await alert.hide();
    await touch.pull([200, 420], [200, 300]);
    expect(t.takesPress(inside), 'during the drag').to.equal(true);
    await touch.letGo();
    await t.atRest(el);
    expect(t.takesPress(inside), 'at rest').to.equal(true);
  });

  it('follows a pen', async () => {
    const { el, head } = await open('detents="medium large"');
    const { x, y } = t.pointAt(head);
    const pen = (type, dy) =>
      t.devtools('Input.dispatchMouseEvent', {
        type,
        x,
        y: y + dy,
        button: 'left',
        buttons: 1,
        clickCount: 1,
        pointerType: 'pen',
      });
    for (const [type, dy] of [
      ['mousePressed', 0],
      ['mouseMoved', -30],
      ['mouseMoved', -90],
    ])
      await pen(type, dy);
    await t.frame();
    expectExtent(el, 470);
    await pen('mouseReleased', -90);
  });

  it('causes no layout in a drag frame', async () => {
    const { el, head } = await open('detents="medium large"', `${t.rows(60)}<p slot="footer">Foot</p>`);
    await t.devtools('Performance.enable');
    const layouts = async () =>
      (await t.devtools('Performance.getMetrics')).metrics.find(({ name }) => name === 'LayoutCount').value;
    const { y } = t.pointAt(head);
    await touch.pull([200, y], [200, y - 30]);
    const before = await layouts();
    await touch.glide([200, y - 30], [200, y - 356], 10);
    await touch.glide([200, y - 356], [200, y], 2);
    await touch.glide([200, y], [200, y + 100], 10);
    expect((await layouts()) - before).to.equal(0);
    expectExtent(el, 280);
  });

  it('closes for a tap or a drag on the backdrop, with no click beneath', async () => {
    const { el, far } = await open('transition="none"', 'Hi');
    const log = t.record(far, ['click', 'mousedown']);
    await t.closed(el, () => touch.tap(far));
    await el.show();
    await t.idle();
    await t.closed(el, () => touch.drag([200, 200], [200, 320]));
    expect(log).to.eql([]);
  });

  it('keeps out of the safe areas', async () => {
    await t.devtools('Emulation.setSafeAreaInsetsOverride', { insets: { top: 50, bottom: 34 } });
    t.onCleanup(() => t.devtools('Emulation.setSafeAreaInsetsOverride', { insets: {} }));
    const { el } = await open('detents="large"', '<p slot="footer">Foot</p>');
    expect(t.rectOf(el).top).to.be.at.least(50);
    expect(t.rectOf(el, 'footer').bottom).to.be.at.most(760 - 34);
  });
});

describe('a popover on a phone', () => {
  const mount = (attributes, content = '<input id="field">') =>
    t.mount(`<button id="go" class="box">Go</button><x-popover id="el" for="go" ${attributes}>${content}</x-popover>`);

  it('is a sheet upright and a form sheet on its side', async () => {
    await t.emulatePhone(390, 760);
    const { el, go } = await mount('', 'Hi');
    await t.shown(el, () => touch.tap(go));
    expect(el.presentation).to.equal('sheet');
    await t.causing(el, 'x-adapt', () => t.emulatePhone(760, 390));
    expect([el.presentation, t.isOnTop(el)]).to.eql(['form', true]);
  });

  it('does not adapt to a keyboard that resizes the page', async () => {
    await t.emulatePhone(800, 700);
    const { el, go, field } = await mount('');
    await t.shown(el, () => touch.tap(go));
    await touch.tap(field);
    t.expectFocus(field);
    await t.emulatePhone(800, 350);
    expect(el.presentation).to.equal('popover');
  });

  for (const trigger of ['longpress', 'contextmenu']) {
    it(`opens for a long touch as ${trigger}, and stays on release`, async () => {
      await t.emulatePhone();
      const { el, go } = await mount(`trigger="${trigger}"`);
      await t.shown(el, () => touch.down(go));
      await touch.up();
      await t.idle();
      expect(el.open).to.equal(true);
    });
  }

  it('opens a hover popover for a tap', async () => {
    await t.emulatePhone();
    const { el, go } = await mount('trigger="hover"');
    await t.shown(el, () => touch.tap(go));
    expect(el.presentation).to.equal('popover');
    await t.closed(el, () => touch.tap([300, 600]));
  });

  it('stays in bounds on a screen 200 px wide', async () => {
    await t.emulatePhone(200, 400);
    const { el } = await mount('adapt="none"', 'Supercalifragilisticexpialidocious'.repeat(30));
    await el.show();
    t.expectWithin(t.rectOf(el));
    expect(t.part(el, 'body').scrollWidth).to.equal(t.part(el, 'body').clientWidth);
  });
});

// After two fingers at once, Chromium's emulation sends no touch to the tab's next page. This file runs last.
describe('two fingers', () => {
  beforeEach(() => t.emulatePhone(390, 800));

  it('call off a long press', async () => {
    const { area, el } = await t.mount(
      '<p id="area" class="box"></p><x-popover id="el" for="area" trigger="longpress">Hi</x-popover>',
    );
    await touch.down(area);
    await touch.down(area, [300, 600]);
    await t.outlast(600);
    expect(el.open).to.equal(false);
  });

  it('never drag a sheet', async () => {
    const { el } = await t.mount('<x-sheet id="el" detents="medium large">Hi</x-sheet>');
    await el.show();
    // A real zoom would outlast this page.
    const viewport = document.querySelector('meta[name=viewport]');
    const { content } = viewport;
    viewport.content += ', user-scalable=no';
    t.onCleanup(() => (viewport.content = content));
    await touch.down([200, 560]);
    await touch.down([200, 560], [200, 540]);
    for (let step = 1; step < 9; step++) await touch.move([200, 560 + step * 28], [200, 540 - step * 12]);
    await touch.up();
    await t.atRest(el);
    expect([el.open, el.detent]).to.eql([true, 'medium']);
  });
});
