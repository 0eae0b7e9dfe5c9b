import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const popover = (attributes = '', content = '<div class="box"></div>') =>
  `<button id="go" class="mid">Go</button><x-popover id="el" for="go" ${attributes}>${content}</x-popover>`;

describe('dismissal', () => {
  it('takes one layer for each Escape, top first', async () => {
    const { sheet, bubble, alert } = await t.mount(`<x-sheet id="sheet"><button id="go">Go</button>
      <x-popover id="bubble" for="go">Hi</x-popover></x-sheet><x-alert id="alert" heading="Sure?"></x-alert>`);
    const layers = [sheet, bubble, alert];
    for (const layer of layers) await layer.show();
    while (layers.length) {
      await t.closed(layers.pop(), () => t.press('Escape'));
      expect(layers.every((layer) => layer.open)).to.equal(true);
    }
  });

  for (const [closedby, outside, escape] of [
    ['any', false, false],
    ['closerequest', true, false],
    ['none', true, true],
  ]) {
    for (const tag of ['x-popover', 'x-sheet', 'x-alert']) {
      it(`obeys closedby="${closedby}" on <${tag}>`, async () => {
        const { el } = await t.mount(
          `<button id="go" class="mid">Go</button><${tag} id="el" for="go" closedby="${closedby}">Hi</${tag}>`,
        );
        await el.show();
        await t.click([20, 20]);
        expect(el.open).to.equal(outside);
        await el.show();
        await t.press('Escape', 'Escape', 'Escape');
        expect([el.open, escape && t.isOnTop(el)]).to.eql([escape, escape]);
      });
    }
  }

  it('needs both ends of a press to be outside', async () => {
    const { el, text } = await t.mount('<x-sheet id="el"><span id="text">Some words to select</span></x-sheet>');
    await el.show();
    await t.mouse.drag(t.offsetFrom(text, 40, 0), [20, 300]);
    expect(el.open).to.equal(true);
    expect(t.extentOf(el)).to.be.above(50);
    getSelection().removeAllRanges();
    await t.mouse.drag([20, 20], text);
    expect(el.open).to.equal(true);
    expect((await t.closed(el, () => t.mouse.drag([20, 20], [200, 100]))).reason).to.equal('outside');
  });

  it('stays while the page’s scrollbar or its own is dragged', async () => {
    const { el } = await t.mount(
      `<div style="height:3000px"></div>${popover('style="--x-max-height:200px"', t.rows(30))}`,
    );
    await el.show();
    const { right, top } = t.rectOf(el);
    await t.mouse.move([right - 6, top + 28]);
    await t.mouse.drag([right - 5, top + 28], [right + 60, top + 90]);
    await t.mouse.move([innerWidth - 5, 50]);
    await t.mouse.drag([innerWidth - 4, 50], [innerWidth - 4, 70]);
    await t.until(() => scrollY > 0);
    expect(el.open).to.equal(true);
  });

  for (const trigger of ['<button id="go" class="mid">Go</button>', '<my-button id="go" class="mid"></my-button>']) {
    it(`ends closed after a second click on ${trigger.split(' ')[0]}>`, async () => {
      t.defineShadow('my-button', '<button style="width:100%;height:100%">Go</button>');
      const { go, el } = await t.mount(`${trigger}<x-popover id="el" for="go">Hi</x-popover>`);
      const log = t.record(el, ['x-show', 'x-hide']);
      await t.openBy(go, el);
      await t.closed(el, () => t.click(go));
      expect(log).to.eql(['x-show', 'x-hide:trigger']);
    });
  }

  it('leaves Escape to a composition, also when Safari has already ended it', async () => {
    const { el, field } = await t.mount('<x-sheet id="el"><input id="field"></x-sheet>');
    await el.show();
    for (const init of [{ isComposing: true }, { keyCode: 229 }]) {
      field.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', bubbles: true, composed: true, ...init }));
    }
    expect(el.open).to.equal(true);
  });

  it('leaves Escape to content that prevents it, but not to content that only stops it', async () => {
    const { el, field } = await t.mount(popover('', '<input id="field">'));
    await el.show();
    field.addEventListener('keydown', (event) => event.preventDefault(), { once: true });
    await t.press('Escape');
    expect(el.open).to.equal(true);
    field.addEventListener('keydown', (event) => event.stopPropagation());
    await t.closed(el, () => t.press('Escape'));
  });

  it('stays for a press on content that hangs outside its box, as a picker does', async () => {
    const { el, list } = await t.mount(
      popover('', '<div id="list" style="position:fixed;left:0;top:0" class="box"></div>Hi'),
    );
    await el.show();
    expect(t.isOnTop(list)).to.equal(true);
    await t.click(list);
    expect(el.open).to.equal(true);
  });

  it('holds a veto against five Escapes', async () => {
    const { el } = await t.mount('<x-sheet id="el">Hi</x-sheet>');
    el.addEventListener('x-dismiss', (event) => event.preventDefault());
    const log = t.record(el, ['x-dismiss', 'x-hide']);
    let settled = false;
    await t.shown(el, () => void el.present().then(() => (settled = true)));
    await t.press(...Array(5).fill('Escape'));
    expect(log).to.eql(Array(5).fill('x-dismiss:escape'));
    expect([el.open, t.isOnTop(el), t.isLocked(), settled]).to.eql([true, true, true, false]);
  });

  it('treats the browser’s own close request as Escape, and comes back if forced out', async () => {
    const { el, go, own } = await t.mount(
      '<dialog id="own"><button id="go">Go</button></dialog><x-sheet id="el">Hi</x-sheet>',
    );
    // Above a native dialog it is one too.
    own.showModal();
    await el.show();
    const dialog = () => el.shadowRoot.querySelector('dialog');
    await t.causing(dialog(), 'close', () => dialog().close());
    expect([t.isOnTop(el), t.isOnTop(go)]).to.eql([true, false]);
    expect((await t.closed(el, () => dialog().dispatchEvent(new Event('cancel')))).reason).to.equal('escape');
  });

  it('works when it is declared inside its own trigger', async () => {
    const { card, el, text } = await t.mount(
      '<div id="card" class="box"><x-sheet id="el" for="card"><p id="text">Hi</p></x-sheet></div>',
    );
    await t.openBy(card, el);
    await t.click(text);
    expect((await t.closed(el, () => t.click([400, 100]))).reason).to.equal('outside');
    expect(el.open).to.equal(false);
  });

  it('stays when a file picker in it is cancelled', async () => {
    const { el, file } = await t.mount('<x-sheet id="el"><input id="file" type="file"></x-sheet>');
    await el.show();
    file.dispatchEvent(new Event('cancel', { bubbles: true }));
    expect(el.open).to.equal(true);
  });

  it('holds one listener’s veto against another’s consent', async () => {
    const { el } = await t.mount('<x-sheet id="el">Hi</x-sheet>');
    el.addEventListener('x-dismiss', (event) => event.preventDefault());
    el.addEventListener('x-dismiss', (event) => event.respondWith(true));
    await el.show();
    await t.causing(el, 'x-dismiss', () => t.press('Escape'));
    await t.frame();
    expect(el.open).to.equal(true);
  });

  it('is not dismissed by the press that opened it', async () => {
    const { el, tip, area } = await t.mount(
      `<div id="area" class="box"></div>${popover()}<x-popover id="tip" closedby="none">Tip</x-popover>`,
    );
    area.addEventListener('pointerdown', () => el.show());
    for (const others of [false, true]) {
      if (others) await tip.show();
      await t.openBy(area, el);
      expect(el.open).to.equal(true);
      await el.hide();
    }
  });

  it('closes for a click in a frame outside, and stays for one inside', async () => {
    const frame = (id) => `<iframe id="${id}" class="box" srcdoc="Frame"></iframe>`;
    const { el, go, inner, outer } = await t.mount(
      frame('outer') + popover('', `<button id="first">First</button>${frame('inner')}`),
    );
    await t.until(() => [inner, outer].every(({ contentDocument }) => contentDocument.body?.textContent));
    await t.openBy(go, el);
    await t.click(inner);
    await t.idle();
    expect(el.open).to.equal(true);
    await t.click(el.firstChild);
    expect((await t.closed(el, () => t.click(outer))).reason).to.equal('outside');
  });

  it('gives no click to a button under the backdrop', async () => {
    const { el, under } = await t.mount(
      '<button id="under">Under</button><x-sheet id="el" transition="none">Hi</x-sheet>',
    );
    const clicks = t.record(under, ['click']);
    await el.show();
    await t.closed(el, () => t.click(under));
    expect(clicks).to.eql([]);
    await t.click(under);
    expect(clicks).to.eql(['click']);
  });

  it('lets a press outside a bubble reach the page', async () => {
    const { el, under } = await t.mount(`<button id="under">Under</button>${popover()}`);
    const clicks = t.record(under, ['click']);
    await el.show();
    await t.closed(el, () => t.click(under));
    expect(clicks).to.eql(['click']);
  });

  it('stays for a passthrough element', async () => {
    const { el, tool } = await t.mount(
      `<p class="tools"><button id="tool">Tool</button></p>${popover('passthrough=".tools"')}`,
    );
    await el.show();
    await t.click(tool);
    expect(el.open).to.equal(true);
    await t.closed(el, () => t.click([700, 500]));
  });

  it('closes a popover in a sheet with one press, and the sheet with the next', async () => {
    const { sheet, el } = await t.mount(
      '<x-sheet id="sheet"><button id="go">Go</button><x-popover id="el" for="go">Hi</x-popover></x-sheet>',
    );
    await sheet.show();
    await el.show();
    await t.closed(el, () => t.click([20, 20]));
    expect(sheet.open).to.equal(true);
    await t.closed(sheet, () => t.click([20, 20]));
  });

  it('works inside a closed shadow root', async () => {
    t.defineShadow('closed-widget', popover('', '<input id="field">'), 'closed');
    const { widget } = await t.mount('<closed-widget id="widget"></closed-widget>');
    const { go, el, field } = t.byId(widget.root);
    await t.openBy(go, el);
    await t.click(field);
    expect(el.open).to.equal(true);
    expect((await t.closed(el, () => t.click(go))).reason).to.equal('trigger');
    await t.openBy(go, el);
    await t.closed(el, () => t.click([20, 20]));
  });

  it('leaves Escape and presses to a native modal dialog above it', async () => {
    const { el, native, ok } = await t.mount(
      '<x-sheet id="el">Hi</x-sheet><dialog id="native"><button id="ok">OK</button></dialog>',
    );
    await el.show();
    native.showModal();
    await t.click(ok);
    await t.causing(native, 'close', () => t.press('Escape'));
    expect(el.open).to.equal(true);
  });
});

describe('several popovers', () => {
  const markup = `
    <button id="a" style="position:absolute;left:100px;top:40px">A</button>
    <x-popover id="parent" for="a">
      <button id="b">B</button> <button id="c">C</button><div id="blank" class="box"></div>
      <x-popover id="inner" for="b" placement="left">In</x-popover>
    </x-popover>
    <x-popover id="opened" for="c" placement="right"><button id="deep">Opened from inside</button></x-popover>
    <button id="d" class="mid">D</button><x-popover id="other" for="d">Other</x-popover>
    <button id="e" style="position:absolute;left:600px;top:40px">E</button><x-popover id="tip" for="e" closedby="none"><input id="note"></x-popover>`;

  it('nests by the tree and by the trigger', async () => {
    const page = await t.mount(markup);
    await t.openBy(page.a, page.parent);
    await t.openBy(page.c, page.opened);
    await t.click(page.deep);
    expect([page.parent.open, page.opened.open]).to.eql([true, true]);
    await t.closed(page.opened, () => t.click(page.blank));
    await t.openBy(page.b, page.inner);
    expect([page.parent.open, t.isOnTop(page.inner)]).to.eql([true, true]);
    await t.closed(page.parent, () => t.click([700, 550]));
    expect(page.inner.open).to.equal(false);
  });

  it('closes children with their parent, and replaces strangers', async () => {
    const { parent, opened, other, tip } = await t.mount(markup);
    const logs = [parent, opened, tip].map((element) => t.record(element, ['x-hide']));
    for (const element of [tip, parent, opened]) await element.show();
    await parent.hide();
    await parent.show();
    await other.show();
    expect(logs).to.eql([['x-hide:api', 'x-hide:replaced'], ['x-hide:parent'], []]);
  });

  it('is not replaced by a popover that cannot be shown', async () => {
    const { other, inner } = await t.mount(markup);
    await other.show();
    expect([await inner.show(), other.open, t.takeWarnings().length > 0]).to.eql([false, true, true]);
  });

  it('does not replace a popover for the press that it has just refused', async () => {
    const { a, d, parent, other } = await t.mount(markup);
    parent.addEventListener('x-dismiss', (event) => event.preventDefault());
    await t.openBy(a, parent);
    await t.openBy(d, other);
    expect(t.isOnTop(parent)).to.equal(true);
  });

  it('keeps a parent whose child refuses to close', async () => {
    const { parent, inner } = await t.mount(markup);
    inner.addEventListener('x-dismiss', (event) => event.preventDefault());
    await parent.show();
    await inner.show();
    await t.click([700, 550]);
    expect([parent.open, inner.open]).to.eql([true, true]);
  });

  it('hides others for an exclusive one, its family aside, and brings them back', async () => {
    const { parent, opened, tip, note, b } = await t.mount(markup);
    opened.exclusive = true;
    const log = t.record(tip, ['x-hide']);
    note.value = 'kept';
    for (const element of [tip, parent, opened]) await element.show();
    expect([tip, b, opened].map(t.isOnTop)).to.eql([false, true, true]);
    await opened.hide();
    expect([t.isOnTop(tip), tip.open, note.value, log]).to.eql([true, true, 'kept', []]);
  });

  it('closes an alert declared in a popover with it, but not one that it only opened', async () => {
    const { el, inside, outside, go, ask } = await t.mount(
      `${popover('', '<button id="ask" commandfor="outside" command="--show">Ask</button><x-alert id="inside" heading="In"></x-alert>')}
      <x-alert id="outside" heading="Out"></x-alert>`,
    );
    await el.show();
    await inside.show();
    expect((await t.closed(inside, () => el.hide())).reason).to.equal('parent');
    expect([t.isLocked(), t.isOnTop(go)]).to.eql([false, true]);

    await t.openBy(go, el);
    await t.openBy(ask, outside);
    await el.hide();
    expect(t.isOnTop(outside)).to.equal(true);
    await t.closed(outside, () => t.press('Escape'));
    t.expectFocus(go);
  });
});

it('clears a search field with the first Escape, and closes with the second', async () => {
  const { el, field } = await t.mount('<x-sheet id="el"><input id="field" type="search"></x-sheet>');
  await el.show();
  await t.type('ab');
  await t.causing(field, 'input', () => t.press('Escape'));
  expect([field.value, el.open]).to.eql(['', true]);
  await t.closed(el, () => t.press('Escape'));
});
