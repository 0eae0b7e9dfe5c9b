import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

describe('focus', () => {
  it('reaches every control of a modal with Tab, both ways, and none behind', async () => {
    t.defineShadow('my-input', '<input id="deep">');
    const { el, go, iframe } = await t.mount(`<button id="go">Go</button><x-sheet id="el" for="go" close-button="never">
      <my-input></my-input><iframe id="iframe" srcdoc="<button>In</button>"></iframe><video id="video" controls></video>
      <button id="last" slot="footer">Last</button></x-sheet><button id="behind">Behind</button>`);
    await t.until(() => iframe.contentDocument.querySelector('button'));
    await t.openBy(go, el);
    for (const key of ['Tab', 'Shift+Tab']) {
      const seen = new Set();
      for (let step = 0; step < 14; step++) {
        await t.press(key);
        seen.add(t.focused().id);
      }
      // An engine without the codecs gives an empty video no tab stop.
      seen.delete('video');
      expect([...seen].sort()).to.eql(['deep', 'iframe', 'last']);
    }
  });

  it('puts a far popover after its trigger in the tab order', async () => {
    const page =
      await t.mount(`<button id="go">Go</button><button id="after">After</button><button id="end">End</button>
      <x-popover id="el" for="go" closedby="closerequest"><button id="one">1</button><button id="two">2</button></x-popover>`);
    await t.openBy(page.go, page.el);
    for (const [key, id] of [
      ['Shift+Tab', 'go'],
      ['Tab', 'one'],
      ['Tab', 'two'],
      ['Tab', 'after'],
      ['Tab', 'end'],
    ]) {
      await t.press(key);
      t.expectFocus(page[id]);
    }
  });

  it('goes back to an opener two shadow roots deep, without scrolling', async () => {
    t.defineShadow('inner-opener', '<button commandfor="none">Open</button>');
    t.defineShadow('outer-opener', '<inner-opener></inner-opener>');
    const { el, host } = await t.mount(`<outer-opener id="host"></outer-opener><div style="height:3000px"></div>
      <x-popover id="el" closedby="closerequest"><input></x-popover>`);
    const opener = host.root.firstChild.root.firstChild;
    opener.focus();
    await el.show();
    scrollTo(0, 900);
    await el.hide();
    t.expectFocus(opener);
    expect(scrollY).to.equal(900);
  });

  it('stays where the user has moved it', async () => {
    const { el, go, field } = await t.mount(
      '<input id="field"><button id="go" class="mid">Go</button><x-popover id="el" for="go"><input></x-popover>',
    );
    await t.openBy(go, el);
    await t.closed(el, () => t.click(field));
    t.expectFocus(field);
  });

  it('starts on autofocus, and a sheet does not jump for it', async () => {
    const { el, field } = await t.mount(`<div style="height:3000px"></div>
      <x-sheet id="el" style="--x-duration:20s"><button>First</button><input id="field" autofocus></x-sheet>`);
    el.show();
    await t.until(() => el.shadowRoot.getAnimations().some(({ currentTime }) => currentTime > 0));
    t.expectFocus(field);
    expect(scrollY).to.equal(0);
    expect(t.extentOf(el)).to.be.below(10);
  });

  it('stays in a field that opens suggestions, and out of a standing tip', async () => {
    const { field, list, tip } =
      await t.mount(`<input id="field" class="mid"><x-popover id="list" for="field" trigger="manual"><button>A</button></x-popover>
      <x-popover id="tip" closedby="none"><button>B</button></x-popover>`);
    await t.click(field);
    await tip.show();
    await list.show();
    t.expectFocus(field);
  });

  it('gives long text a tab stop to scroll from', async () => {
    const { el } = await t.mount(`<x-sheet id="el" detents="medium">${t.rows(40)}</x-sheet>`);
    await el.show();
    await t.press('End');
    await t.until(() => t.part(el, 'body').scrollTop > 1000);
  });

  for (const modal of ['x-sheet', 'dialog']) {
    it(`frees a popover declared outside the <${modal}> that holds its anchor`, async () => {
      const { host, go, el, field } = await t.mount(`<${modal} id="host"><button id="go">Go</button></${modal}>
        <x-popover id="el" for="go"><input id="field"></x-popover>`);
      await (modal === 'dialog' ? host.showModal() : host.show());
      await t.openBy(go, el);
      await t.click(field);
      await t.type('ok');
      expect(field.value).to.equal('ok');
      await t.closed(el, () => t.press('Escape'));
      expect(host.open).to.equal(true);
      t.expectFocus(go);
    });
  }

  it('keeps a popover usable when it is moved out of the modal that holds its anchor', async () => {
    const { sheet, el, field } = await t.mount(`<x-sheet id="sheet"><button id="go">Go</button>
      <x-popover id="el" for="go"><input id="field"></x-popover></x-sheet>`);
    await sheet.show();
    el.show();
    sheet.after(el);
    await t.atRest(el);
    t.expectFocus(field);
    expect(t.isOnTop(el)).to.equal(true);
  });

  for (const material of t.engine === 'fallback' ? ['solid'] : ['solid', 'glass']) {
    it(`keeps a toast usable when it is put inside an open ${material} modal`, async () => {
      const { el } = await t.mount(`<x-sheet id="el" material="${material}">Hi</x-sheet>`);
      await el.show();
      const toast = Object.assign(document.createElement('button'), { textContent: 'Undo' });
      toast.style.cssText = 'position:fixed;inset:10px auto auto 10px';
      el.append(toast);
      if (material === 'glass') Object.assign(toast, { popover: 'manual' }).showPopover();
      const clicks = t.record(toast, ['click']);
      await t.click(toast);
      expect([clicks.length, el.open]).to.eql([1, true]);
    });
  }

  it('tells the trigger what it opens, and whether that is open', async () => {
    const { go, el } = await t.mount(
      '<button id="go">Go</button><x-popover id="el" for="go" kind="menu"><button>A</button></x-popover>',
    );
    const state = () => [go.getAttribute('aria-haspopup'), go.getAttribute('aria-expanded')];
    expect(state()).to.eql(['menu', 'false']);
    await el.show();
    expect(state()).to.eql(['menu', 'true']);
    await el.hide();
    expect(state()).to.eql(['menu', 'false']);
  });
});

describe('the scroll lock', () => {
  const pages = {
    'a long page': ['', 3000],
    'a short page': ['', 10],
    'a page with scrollbar-gutter': ['html { scrollbar-gutter: stable }', 3000],
    'a page whose body gives the overflow': ['html, body { height: 100% } body { overflow-y: scroll }', 3000],
  };
  for (const [name, [css, height]] of Object.entries(pages)) {
    it(`shifts nothing on ${name}`, async () => {
      const { el, header, text } =
        await t.mount(`<style>${css}</style><div id="header" style="position:fixed;left:0;right:0;height:9px"></div>
        <div id="text" style="height:${height}px"></div><x-sheet id="el">Hi</x-sheet>`);
      scrollTo(0, 200);
      const layout = () => JSON.stringify([header, text].map((element) => t.rectOf(element)));
      const before = layout();
      await el.show();
      await t.causing(window, 'wheel', () => t.mouse.wheel([400, 100], 300));
      await t.idle();
      expect(layout()).to.equal(before);
      await el.hide();
      expect(layout()).to.equal(before);
      expect(document.documentElement.hasAttribute('style')).to.equal(false);
    });
  }

  it('is released by the last holder, and keeps the author’s styles', async () => {
    const { a, b } = await t.mount('<x-sheet id="a">A</x-sheet><x-sheet id="b">B</x-sheet>');
    const { style } = document.documentElement;
    style.overflowY = 'scroll';
    await a.show();
    await Promise.all([a.hide(), b.show()]);
    style.color = 'red';
    expect([t.isLocked(), t.isOnTop(b)]).to.eql([true, true]);
    await t.closed(b, () => b.remove());
    expect(style.cssText).to.equal('overflow-y: scroll; color: red;');
  });

  it('lets a popover open while a modal is still leaving', async () => {
    const { a, b, field } = await t.mount(
      '<x-sheet id="a">A</x-sheet><x-popover id="b"><input id="field"></x-popover>',
    );
    await a.show();
    await Promise.all([a.hide(), b.show()]);
    t.expectFocus(field);
  });
});

it('leaves focus in a new modal when a popover under it becomes a sheet in the same frame', async () => {
  const { stage, popover, sheet, inner } = await t.mount(`
    <div id="stage" data-x-scope style="width:800px;height:600px">
      <button id="go">Go</button><x-popover id="popover" for="go"><input></x-popover>
      <x-sheet id="sheet"><button id="inner">Inner</button></x-sheet>
    </div>`);
  await popover.show();
  stage.style.width = '400px';
  await t.causing(popover, 'x-adapt', () => sheet.show());
  await t.idle();
  t.expectFocus(inner);
});

it('goes on from the section that a link has led to', async () => {
  const { go, el, link, buy } = await t.mount(`<button id="go">Menu</button><button>Other</button>
    <x-sheet id="el" for="go" edge="start"><a id="link" href="#prices" data-x-dismiss>Prices</a></x-sheet>
    <section id="prices" style="margin:1500px 0"><button id="buy">Buy</button></section>`);
  t.onCleanup(() => history.replaceState(null, '', location.pathname + location.search));
  await t.openBy(go, el);
  link.focus();
  await t.closed(el, () => t.press('Enter'));
  await t.press('Tab');
  t.expectFocus(buy);
  expect(scrollY).to.be.above(1000);
});
