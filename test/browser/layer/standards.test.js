// Where the HTML standard has a rule for dialogs, popovers and close requests, and beside the page's own.
import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

describe('nesting', () => {
  it('takes the topmost of the popover around it and the one around its source', async () => {
    const { outer, middle, inner } = await t.mount(`<button id="a" class="mid">A</button>
      <x-popover id="outer" for="a"><button id="b">B</button><button id="c">C</button></x-popover>
      <x-popover id="middle" for="b" placement="left">Middle<x-popover id="inner" for="c">Inner</x-popover></x-popover>`);
    for (const element of [outer, middle, inner]) await element.show();
    expect([outer, middle, inner].map(({ open }) => open)).to.eql([true, true, true]);
    expect(t.isOnTop(inner)).to.equal(true);
  });
});

describe('autofocus', () => {
  it('passes over an element that cannot take focus', async () => {
    const { el, field } = await t.mount(
      '<x-sheet id="el"><input><input autofocus disabled><input autofocus hidden><input id="field" autofocus></x-sheet>',
    );
    await el.show();
    t.expectFocus(field);
  });

  it('takes no focus into a tooltip', async () => {
    const { el, go } = await t.mount(
      '<button id="go">Go</button><x-popover id="el" for="go" kind="tooltip"><input autofocus></x-popover>',
    );
    go.focus();
    await el.show();
    t.expectFocus(go);
  });

  for (const tag of ['x-popover', 'x-sheet', 'x-alert']) {
    it(`on <${tag}> itself keeps focus off its controls`, async () => {
      const { el, field } = await t.mount(`<${tag} id="el" autofocus><input id="field"></${tag}>`);
      await el.show();
      t.expectFocus(t.part(el, 'body'));
      await t.press('Tab');
      t.expectFocus(field);
    });
  }
});

describe('a close request that the kit does not hear as a key', () => {
  function deafen() {
    const stop = (event) => event.stopImmediatePropagation();
    window.addEventListener('keydown', stop, true);
    t.onCleanup(() => window.removeEventListener('keydown', stop, true));
  }

  it('closes a modal presentation', async () => {
    deafen();
    const { el } = await t.mount('<x-sheet id="el">Hi</x-sheet>');
    await el.show();
    expect((await t.closed(el, () => t.press('Escape'))).reason).to.equal('escape');
  });

  it('leaves closedby="none" in place, and is heard again once that is lifted', async () => {
    deafen();
    const { el, field } = await t.mount('<x-sheet id="el" closedby="none"><input id="field"></x-sheet>');
    await el.show();
    const blurs = t.record(field, ['blur']);
    await t.press('Escape', 'Escape', 'Escape');
    await t.until(() => t.isOnTop(el));
    t.expectFocus(field);
    // Without the attribute, the browser forces the dialog out and the kit puts it back.
    if ('closedBy' in HTMLDialogElement.prototype) expect(blurs).to.eql([]);
    el.closedby = 'any';
    await t.closed(el, () => t.press('Escape'));
  });
});

if (t.engine !== 'fallback') {
  describe('a popover of the page’s own', () => {
    const isShowing = (popover) => popover.matches(':popover-open');

    for (const place of ['inside', 'beside']) {
      it(`takes Escape first from a shadow root ${place} the element`, async () => {
        t.defineShadow('own-select', '<button popovertarget="list">Pick</button><div id="list" popover>Options</div>');
        const select = '<own-select id="select"></own-select>';
        const { el, select: widget } = await t.mount(
          place === 'inside'
            ? `<x-sheet id="el">${select}</x-sheet>`
            : `${select}<x-sheet id="el" backdrop="none" closedby="closerequest">Hi</x-sheet>`,
        );
        const [button, list] = widget.root.children;
        await el.show();
        await t.click(button);
        button.focus();
        expect(isShowing(list)).to.equal(true);
        await t.press('Escape');
        expect([isShowing(list), el.open]).to.eql([false, true]);
        await t.closed(el, () => t.press('Escape'));
      });
    }

    it('takes Escape after a popover that was opened from it', async () => {
      const { el, own, go } = await t.mount(
        '<div id="own" popover><button id="go">Go</button></div><x-popover id="el" for="go">Hi</x-popover>',
      );
      own.showPopover();
      await t.openBy(go, el);
      expect((await t.closed(el, () => t.press('Escape'))).reason).to.equal('escape');
      expect(isShowing(own)).to.equal(true);
    });

    it('does not hold up Escape when its value is not one that the browser knows', async () => {
      const { el, own } = await t.mount('<div id="own" popover="toast">Saved</div><x-popover id="el">Hi</x-popover>');
      own.showPopover();
      await el.show();
      await t.closed(el, () => t.press('Escape'));
    });
  });
}

it('leaves Escape to a dialog of the page’s own inside it that is not modal', async () => {
  const { el, own, go } = await t.mount(
    '<x-sheet id="el"><button id="go">Go</button><dialog id="own" closedby="closerequest" style="position:static"><input></dialog></x-sheet>',
  );
  await el.show();
  go.addEventListener('click', () => own.show());
  await t.click(go);
  await t.press('Escape');
  // Where the attribute is unknown, the dialog does not listen for Escape.
  expect([own.open, el.open]).to.eql('closedBy' in own ? [false, true] : [true, false]);
});

if (t.isChromium) {
  it('leaves Escape to the list of a customisable select', async () => {
    const { el, select } = await t.mount(`<style>select, ::picker(select) { appearance: base-select }</style>
      <x-sheet id="el"><select id="select"><option>One<option>Two</select></x-sheet>`);
    await el.show();
    await t.click(select);
    await t.until(() => select.matches(':open'));
    await t.press('Escape');
    expect([select.matches(':open'), el.open]).to.eql([false, true]);
  });

  it('is usable beside a fullscreen element that it is declared outside of', async () => {
    const { el, player, go, full, choice } = await t.mount(`
      <div id="player" style="background:#eee"><button id="full">Full</button><button id="go" class="mid">Go</button></div>
      <x-popover id="el" for="go"><button id="choice" data-x-dismiss="hd">HD</button></x-popover>`);
    full.addEventListener('click', () => player.requestFullscreen());
    t.onCleanup(() => document.exitFullscreen());
    await t.causing(document, 'fullscreenchange', () => t.click(full));
    await t.openBy(go, el);
    expect((await t.closed(el, () => t.click(choice))).value).to.equal('hd');
  });
}

describe('vertical text', () => {
  it('leaves a sheet on its edge', async () => {
    const { el } = await t.mount(
      '<div style="writing-mode:vertical-rl"><x-sheet id="el" detents="medium"><b slot="header">Title</b>Hi</x-sheet></div>',
    );
    await el.show();
    expect(t.extentOf(el)).to.be.closeTo(300, 1);
    expect(t.rectOf(el).bottom).to.be.closeTo(600, 1.5);
  });

  it('leaves a bubble on its anchor', async () => {
    const { el, go } = await t.mount(`<button id="go" class="mid">Go</button>
      <div style="writing-mode:vertical-rl"><x-popover id="el" for="go"><div class="box"></div></x-popover></div>`);
    await el.show();
    t.expectBelow(el, t.rectOf(go));
  });
});

if (t.engine !== 'fallback') {
  it('opens whole during a native popover’s toggle', async () => {
    const { own, go, el } = await t.mount(`<button id="go" class="mid" popovertarget="own">Go</button>
      <div id="own" popover style="margin:0"></div><div style="contain:strict"><x-popover id="el" anchor="go">Hi</x-popover></div>`);
    own.addEventListener('beforetoggle', () => el.show(), { once: true });
    await t.openBy(go, el);
    await t.until(() => t.isOnTop(el));
    t.expectBelow(el, t.rectOf(go));
  });
}

if (t.engine === 'chromium') {
  it('gives each back gesture to the top layer alone', async () => {
    const { go, el, alert } = await t.mount(
      '<button id="go">Go</button><x-sheet id="el" for="go">Hi</x-sheet><x-alert id="alert" heading="Sure?"></x-alert>',
    );
    el.addEventListener('x-dismiss', (event) => (event.preventDefault(), alert.show()));
    // An Escape that the kit does not hear reaches it as the browser's close request, as the gesture does.
    const hide = (event) => event.stopImmediatePropagation();
    addEventListener('keydown', hide, true);
    t.onCleanup(() => removeEventListener('keydown', hide, true));
    await t.openBy(go, el);
    for (let round = 0; round < 3; round++) {
      await t.shown(alert, () => t.press('Escape'));
      await t.closed(alert, () => t.press('Escape'));
      expect([el.open, alert.open]).to.eql([true, false]);
    }
  });
}
