import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const staged = (attributes, content = 'Hi') =>
  t.mount(`<div id="stage" data-x-scope style="width:700px;height:560px">
  <button id="go" style="margin:40px">Go</button><x-popover id="el" for="go" ${attributes}>${content}</x-popover></div>`);

describe('adaptation', () => {
  const sizes = { regular: [700, 560], narrow: [400, 560], short: [700, 400], both: [400, 400] };
  for (const [attributes, expected] of [
    ['', 'popover sheet popover sheet'],
    ['adapt="none"', 'popover popover popover popover'],
    ['adapt="popover"', 'popover popover popover popover'],
    ['adapt="sheet"', 'popover sheet popover sheet'],
    ['adapt="fullScreenCover"', 'popover fullscreen popover fullscreen'],
    ['adapt="sheet, fullscreen"', 'popover sheet fullscreen fullscreen'],
    ['adapt="sheet none"', 'popover sheet popover popover'],
    ['compact-width="750px"', 'sheet sheet sheet sheet'],
    ['closedby="none"', 'popover popover popover popover'],
    ['kind="tooltip"', 'popover popover popover popover'],
  ]) {
    it(`goes ${expected} for ${attributes || 'the default'}`, async () => {
      const { el, stage } = await staged(attributes);
      await el.show();
      const seen = [];
      for (const [width, height] of Object.values(sizes)) {
        Object.assign(stage.style, { width: `${width}px`, height: `${height}px` });
        await t.idle();
        seen.push(el.presentation);
        expect(t.isOnTop(el)).to.equal(true);
      }
      expect(seen.join(' ')).to.equal(expected);
    });
  }

  it('keeps nodes, text, caret, focus, frames and scroll offsets, and fires only x-adapt', async () => {
    const { el, go, field, list, iframe } = await t.mount(`<button id="go" class="mid">Go</button>
      <x-popover id="el" for="go" style="--x-max-height:240px"><input id="field"><iframe id="iframe" class="box" srcdoc="Hi"></iframe>
      <div id="list" style="height:80px;overflow:auto">${t.rows(20)}</div>${t.rows(20)}</x-popover>`);
    await t.until(() => iframe.contentDocument.body?.textContent);
    await t.openBy(go, el);
    await t.type('hello');
    field.setSelectionRange(1, 3);
    iframe.contentWindow.marker = true;
    list.scrollTop = 120;
    t.part(el, 'body').scrollTop = 15;
    const log = t.record(el);
    for (const [width, presentation] of [
      [560, 'sheet'],
      [800, 'popover'],
    ]) {
      expect((await t.causing(el, 'x-adapt', () => t.setViewport(width, 600))).presentation).to.equal(presentation);
      await t.idle();
      t.expectFocus(field);
      expect([field.value, field.selectionStart, field.selectionEnd, iframe.contentWindow.marker]).to.eql([
        'hello',
        1,
        3,
        true,
      ]);
      expect([list.scrollTop, t.part(el, 'body').scrollTop, t.isLocked()]).to.eql([120, 15, presentation === 'sheet']);
    }
    t.expectBelow(el, t.rectOf(go));
    expect(log).to.eql(['x-adapt', 'x-adapt']);
  });

  it('makes a real sheet, with detents and a swipe', async () => {
    const { el } = await staged('compact-width="800" detents="200px large"');
    await el.show();
    const handle = t.part(el, 'handle');
    await t.causing(el, 'x-detent-change', () => t.mouse.drag(handle, t.offsetFrom(handle, 0, -280)));
    expect((await t.closed(el, () => t.mouse.drag(handle, [350, 550]))).reason).to.equal('swipe');
  });

  it('leaves what a hover opened as a bubble', async () => {
    const { el, go } = await staged('compact-width="800" trigger="hover" show-delay="0"');
    await t.shown(el, () => t.mouse.move(go));
    expect(el.presentation).to.equal('popover');
  });

  it('keeps a nested popover on top when both adapt', async () => {
    const { el, inner, stage } = await staged(
      '',
      '<button id="more">More</button><x-popover id="inner" for="more" adapt="none"><input></x-popover>',
    );
    await el.show();
    await inner.show();
    await t.causing(el, 'x-adapt', () => (stage.style.width = '400px'));
    await t.until(() => t.isOnTop(inner));
    t.expectFocus(inner.firstChild);
  });

  it('does not adapt to the loss of its scope when it is removed along with a change of content', async () => {
    const { el, stage } = await staged('');
    stage.style.width = '400px';
    await el.show();
    const log = t.record(el);
    await t.closed(el, () => (el.append('More'), el.remove()));
    expect(log).to.eql(['x-hide:removed', 'x-after-hide']);
  });

  it('stays on top when a layer above it is removed as it is moved', async () => {
    const { el, tip, stage } = await t.mount(
      '<div id="stage"></div><x-sheet id="el">Hi</x-sheet><x-popover id="tip" closedby="none">Tip</x-popover>',
    );
    await el.show();
    await tip.show();
    await t.closed(tip, () => (stage.append(el), tip.remove()));
    expect(t.isOnTop(el)).to.equal(true);
  });

  it('takes focus when becoming a sheet brings it out from under an exclusive popover', async () => {
    const { stage, only, el, field } = await t.mount(`<div id="stage" data-x-scope style="width:700px;height:560px">
      <x-popover id="only" exclusive closedby="none">Only</x-popover><x-popover id="el"><input id="field"></x-popover></div>`);
    await only.show();
    await el.show();
    await t.causing(el, 'x-adapt', () => (stage.style.width = '400px'));
    expect(el.contains(document.activeElement) && t.isOnTop(field)).to.equal(true);
  });

  it('never leaves a cover without a way out', async () => {
    const { el } = await staged('compact-width="800" adapt="fullscreen" closedby="none"');
    await el.show();
    await t.closed(el, () => t.click(t.part(el, 'close')));
  });
});
