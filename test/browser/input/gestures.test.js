// One gesture does one thing, and a disabled thing does none.
import { confirmAlert } from 'x-popover-kit';
import { flatpickr } from '../../libraries/dist/pickers.js';
import { usable, useCss } from '../../support/libraries.js';
import * as t from '../../support/page.js';
const { expect } = t;

// The other drivers do not let a test say which press of a series it sends.
const DOUBLES = t.isChromium ? { 'a double tap': t.touch.doubleTap, 'a double click': t.doubleClick } : {};

for (const [name, twice] of Object.entries(DOUBLES)) {
  describe(name, () => {
    beforeEach(async () => {
      await t.emulateMedia({ 'prefers-reduced-motion': 'reduce' });
      await (name.includes('tap') ? t.emulatePhone(390, 600) : t.setViewport(390, 600));
    });

    /** A key comes after all that the gesture has sent, and ends it. */
    const doubled = (target) => twice(target).then(() => t.press('Shift'));

    for (const [place, height] of [
      ['the backdrop', 60],
      ['a button of the sheet', 520],
    ]) {
      if (t.engine === 'fallback') continue;
      it(`on a picker’s day that lies above ${place} leaves the sheet`, async () => {
        await useCss('/test/libraries/dist/pickers.css');
        const { el, field } = await t.mount(`<x-sheet id="el">
          <button data-x-dismiss style="display:block;width:100%;height:${height - 60}px"></button><input id="field"></x-sheet>`);
        const picker = flatpickr(field, { disableMobile: true, position: 'above' });
        t.onCleanup(() => picker.destroy());
        await el.show();
        await t.click(field);
        const day = await usable('.flatpickr-day:nth-child(10)');
        expect(t.rectOf(day).bottom < t.rectOf(el).top).to.equal(place === 'the backdrop');
        await doubled(day);
        expect([field.value !== '', el.open]).to.eql([true, true]);
      });
    }

    it('on Keep in a discard question asks once', async () => {
      const { el } = await t.mount('<x-sheet id="el">Draft</x-sheet>');
      el.addEventListener('x-dismiss', (event) =>
        event.respondWith(confirmAlert({ heading: 'Discard?', cancelLabel: 'Keep' })),
      );
      const log = t.record(el, ['x-dismiss']);
      await el.show();
      await t.press('Escape');
      await doubled(t.buttonIn(await t.madeAlert(), 'Keep'));
      expect([log, el.open, document.querySelector('x-alert[open]')]).to.eql([['x-dismiss:escape'], true, null]);
    });

    for (const [place, target] of [
      ['its backdrop', () => [20, 20]],
      ['its close button', ({ upper }) => t.part(upper, 'close')],
      ['its item', ({ item }) => item],
    ]) {
      it(`on ${place} closes a menu, and not the sheet under it`, async () => {
        const page = await t.mount(`<x-sheet id="el">Hi</x-sheet>
          <x-popover id="upper" kind="menu"><button id="item">Cut</button>${t.rows(4)}</x-popover>`);
        await page.el.show();
        await page.upper.show();
        await doubled(target(page));
        expect([page.upper.open, page.el.open]).to.eql([false, true]);
      });
    }

    it('on the close button does not press the page', async () => {
      const { el, under } = await t.mount(
        '<button id="under" style="position:fixed;inset:0;width:100%;height:100%"></button><x-sheet id="el">Hi</x-sheet>',
      );
      const clicks = t.record(under, ['click']);
      await el.show();
      await doubled(t.part(el, 'close'));
      expect([el.open, clicks]).to.eql([false, []]);
    });

    it('on a button that shrinks the sheet leaves it open', async () => {
      const { el, less } = await t.mount(
        '<x-sheet id="el"><button id="less">Less</button><p style="height:300px"></x-sheet>',
      );
      less.addEventListener('click', () => less.nextElementSibling?.remove());
      await el.show();
      await doubled(less);
      expect([el.children.length, el.open]).to.eql([1, true]);
    });

    it('on the trigger of an open bubble closes it', async () => {
      const { go, el } = await t.mount(
        '<button id="go">Go</button><x-popover id="el" for="go" adapt="none">Hi</x-popover>',
      );
      await el.show();
      const log = t.record(el, ['x-show', 'x-hide']);
      await doubled(go);
      expect(log).to.eql(['x-hide:trigger']);
    });
  });
}

describe('a suggestion that is chosen', () => {
  const LIST =
    '<x-popover id="el" for="go" kind="listbox"><div id="lagos" role="option">Lagos</div></x-popover><input>';

  async function mount(trigger = '<input id="go">') {
    const page = await t.mount(`<form id="form">${trigger}${LIST}</form>`);
    const field = page.go.root?.firstChild ?? page.go;
    const changes = [];
    const listening = page.go.root ? field : document;
    listening.addEventListener('change', note, true);
    t.onCleanup(() => listening.removeEventListener('change', note, true));
    function note({ target }) {
      changes.push(target.value);
    }
    await t.click(field);
    await t.shown(page.el, () => t.type('l'));
    return { ...page, field, changes };
  }

  const byKeys = ({ el }) => t.closed(el, () => t.press('ArrowDown', 'Enter'));
  const byMouse = ({ el, lagos }) => t.closed(el, () => t.click(lagos));

  for (const [name, choose, leave] of [
    ['by Enter, then Tab', byKeys, () => t.press('Tab')],
    ['by Enter, then Enter and Tab', byKeys, () => t.press('Enter', 'Tab')],
    ['by a click, then a click elsewhere', byMouse, () => t.click([600, 400])],
  ]) {
    it(`${name}, is one change`, async () => {
      const page = await mount();
      await choose(page);
      expect(page.changes).to.eql(['Lagos']);
      await leave();
      expect([page.changes, t.focused() === page.field]).to.eql([['Lagos'], false]);
    });
  }

  it('is one change in a field that is inside a custom element', async () => {
    t.defineShadow('text-field', '<input>');
    const page = await mount('<text-field id="go"></text-field>');
    await byKeys(page);
    await t.press('Tab');
    expect(page.changes).to.eql(['Lagos']);
  });

  it('is one change also when the page then rewrites the text', async () => {
    const page = await mount();
    page.field.addEventListener('change', () => (page.field.value = 'LOS'));
    await byKeys(page);
    await t.press('Tab');
    expect(page.changes).to.eql(['Lagos']);
  });

  it('is followed by a change when the page clears the field and the user types the same', async () => {
    const page = await mount();
    page.field.addEventListener('change', () => (page.field.value = ''));
    await byKeys(page);
    await t.press(...'Lagos', 'Escape', 'Tab');
    expect(page.changes).to.eql(['Lagos', 'Lagos']);
  });

  for (const [name, keys, text] of [
    ['goes on typing', ['!'], 'Lagos!'],
    ['deletes it again', Array(5).fill('Backspace'), ''],
  ]) {
    it(`is followed by one more change when the user ${name}`, async () => {
      const page = await mount();
      await byKeys(page);
      await t.press(...keys, 'Tab');
      expect(page.changes).to.eql(['Lagos', text]);
    });
  }
});

describe('a link with aria-disabled', () => {
  const link = (attributes) =>
    `<a id="link" href="about:blank" target="_blank" aria-disabled="true" ${attributes}>Export</a>`;

  for (const [name, markup] of [
    ['in a menu', `<x-popover id="el" kind="menu">${link('')}</x-popover>`],
    [
      'inside a menu’s item',
      '<x-popover id="el" kind="menu"><div role="menuitem" aria-disabled="true"><a id="link" href="about:blank" target="_blank">Export</a></div></x-popover>',
    ],
    [
      'by its group in a menu',
      '<x-popover id="el" kind="menu"><div role="group" aria-disabled="true"><a id="link" href="about:blank" target="_blank">Export</a></div></x-popover>',
    ],
    ['in a listbox', `<x-popover id="el" kind="listbox">${link('role="option"')}</x-popover>`],
    ['in an alert', `<x-alert id="el">${link('slot="actions"')}</x-alert>`],
    ['that would close a sheet', `<x-sheet id="el">${link('data-x-dismiss')}</x-sheet>`],
  ]) {
    /** Each way, and the event whose default action would lead to the link. */
    const ways = [
      ['click', (target) => t.click(target)],
      ['contextmenu', t.rightClick],
      // WebKitGTK's driver has neither a middle button nor native drags, and Firefox's would not end one.
      ...(t.engine === 'webkit' ? [] : [['auxclick', (target) => t.click(target, 'middle')]]),
      ...(t.isChromium ? [['dragstart', (target) => t.mouse.drag(target, t.offsetFrom(target, 20, 4))]] : []),
    ];
    for (const [type, act] of ways) {
      it(`${name} is not followed by ${type}`, async () => {
        const { el, link } = await t.mount(markup);
        await el.show();
        let event;
        addEventListener(type, (seen) => (event = seen), { capture: true, once: true });
        await act(link);
        await t.until(() => event);
        expect([event.defaultPrevented, el.open]).to.eql([true, true]);
      });
    }
  }

  it('leaves an enabled link its own menu', async () => {
    const { el, link } = await t.mount(
      '<x-popover id="el" kind="menu"><a id="link" href="about:blank" target="_blank">Export</a></x-popover>',
    );
    await el.show();
    const wasPrevented = [];
    el.addEventListener('contextmenu', (event) => (wasPrevented.push(event.defaultPrevented), event.preventDefault()));
    await t.rightClick(link);
    expect(wasPrevented).to.eql([false]);
  });
});
