// Each recipe from start to end, by mouse and by keyboard.
import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

// WebKitGTK's driver takes the key's WebDriver code.
const CONTROL = t.engine === 'webkit' ? '\uE009' : 'Control';

const read = async (path) => (await fetch(path)).text();
const sections = (await read('/docs/recipes.md')).split('\n## ');
const controls = await read('/demo/controls.css');
const $ = (selector) => document.querySelector(selector);

async function recipe(title) {
  const [, markup] = /```html\s(.*?)```/s.exec(sections.find((section) => section.startsWith(title)));
  // A recipe's listeners on the document would outlive its test.
  const stop = new AbortController();
  document.addEventListener = (type, listener) => {
    EventTarget.prototype.addEventListener.call(document, type, listener, { signal: stop.signal });
  };
  t.onCleanup(() => stop.abort());
  const mounted = t.mountWithScripts(`<style>${controls}</style><div style="padding:24px">${markup}</div>`);
  await mounted.finally(() => delete document.addEventListener);
}

for (const isMouse of t.sample([true, false], [false])) {
  /** Clicks the target, or presses the keys that do the same. */
  const use = (target, ...keys) => (isMouse ? t.click(target) : t.press(...keys));

  function activate(button) {
    button.focus();
    return use(button, 'Enter');
  }

  describe(`the recipes, by ${isMouse ? 'mouse' : 'keyboard'}`, () => {
    it('delete a row once the server has answered', async () => {
      await recipe('Confirm before delete');
      const { fetch } = window;
      const answer = t.deferred();
      window.fetch = () => answer.promise;
      t.onCleanup(() => (window.fetch = fetch));
      await t.shown($('#sure'), () => activate($('#files [value="2"]')));
      const action = t.buttonIn($('#sure'), 'Delete');
      await use(action, 'Shift+Tab', 'Enter');
      await t.until(() => action.getAttribute('aria-busy') === 'true');
      expect($('#files').children).to.have.length(3);
      answer.resolve({ ok: true });
      await t.until(() => $('#files').children.length === 2);
      await t.until(() => !$('#sure').presentation);
      expect($('#files').textContent).not.to.contain('Contract');
      t.expectFocus($('#files'));
    });

    it('act on the row whose menu was opened', async () => {
      await recipe('A table');
      for (const button of [$('[value="43"]'), $('[value="41"]')]) {
        await t.shown($('#row-menu'), () => activate(button));
        await t.closed($('#row-menu'), () => use($('[value=Paid]'), 'Enter'));
        t.expectFocus(button);
      }
      expect([...document.querySelectorAll('output')].map(({ value }) => value)).to.eql(['Paid', 'Sent', 'Paid']);
    });

    it('discard one change, and save another', async () => {
      await recipe('Guard unsaved changes');
      const [sheet, field] = [$('#editor'), $('#editor input')];
      await t.shown(sheet, () => activate($('#edit')));
      await t.press('End', '1');
      await use(t.part(sheet, 'close'), 'Escape');
      const discard = t.buttonIn(await t.madeAlert(), 'Discard');
      await t.closed(sheet, () => activate(discard));
      await t.shown(sheet, () => activate($('#edit')));
      await t.press('End', '2');
      await t.closed(sheet, () => use($('[value=save]'), 'Enter'));
      expect(field.defaultValue).to.equal('Summer album2');
    });

    it('go through two steps, and back by one', async () => {
      await recipe('Steps in one sheet');
      const [first, second] = document.querySelectorAll('#steps form');
      await t.shown($('#steps'), () => activate($('#reserve')));
      await use(first.querySelector('button'), 'Enter');
      t.expectFocus(second.elements[0]);
      await t.causing($('#steps'), 'x-dismiss', () => t.press('Escape'));
      t.expectFocus(first.elements[0]);
      await t.press('Enter', 'a');
      await t.atRest($('#steps'));
      expect((await t.closed($('#steps'), () => use($('[value=book]'), 'Enter'))).value).to.equal('book');
    });

    it('undo, with the page usable meanwhile', async () => {
      await recipe('An Undo message');
      await t.shown($('#undo'), () => activate($('#archive')));
      await t.atRest($('#undo'));
      expect([$('#folder').value, t.takesPress($('#archive'))]).to.eql(['In the archive', true]);
      t.expectFocus($('#archive'));
      await t.closed($('#undo'), () => use($('[data-x-dismiss=undo]'), 'Tab', 'Enter'));
      await t.until(() => $('#folder').value === 'In the inbox');
    });

    it('put a selected value in the form', async () => {
      await recipe('A select');
      await t.shown($('#speeds'), () => activate($('#delivery')));
      await t.closed($('#speeds'), () => use($('[value=express]'), 'ArrowDown', 'Enter'));
      expect($('#delivery').textContent).to.equal('Express');
      expect(new FormData($('#order')).get('delivery')).to.equal('express');
    });

    it('complete a time zone', async () => {
      await recipe('Autocomplete');
      $('#zone').focus();
      await t.type('paris');
      await t.until(() => $('#zones').textContent === 'Europe/Paris');
      await t.atRest($('#zones'));
      await t.closed($('#zones'), () => use($('[role=option]'), 'Enter'));
      expect([$('#zone').value, $('#zones').open]).to.eql(['Europe/Paris', false]);
    });

    it('take no time zone from the results for earlier text', async () => {
      await recipe('Autocomplete');
      $('#zone').focus();
      await t.type('l');
      await t.until(() => $('#zones [data-x-active]'));
      // Its stand-in for a request awaits nothing, but does pass on what this gives.
      const { supportedValuesOf } = Intl;
      Intl.supportedValuesOf = () => ({ filter: () => ({ slice: () => t.deferred().promise }) });
      t.onCleanup(() => (Intl.supportedValuesOf = supportedValuesOf));
      await t.press('o', 'n', 'd', 'Enter');
      expect($('#zone').value).to.equal('lond');
    });

    it('complete a mention in the middle of a text', async () => {
      await recipe('Mentions');
      $('#note').value = 'Ask now';
      $('#note').focus();
      $('#note').setSelectionRange(4, 4);
      await t.shown($('#teams'), () => t.type('@de'));
      await t.atRest($('#teams'));
      await t.closed($('#teams'), () => use($('#teams').lastElementChild, 'ArrowDown', 'Enter'));
      await t.shown($('#teams'), () => t.type('@'));
      await t.closed($('#teams'), () => t.press('Enter'));
      expect($('#note').value).to.equal('Ask @devops @billing now');
    });

    it('run a command', async () => {
      await recipe('A command palette');
      await t.shown($('#palette'), () => use($('#commands'), `${CONTROL}+k`));
      const { top } = t.rectOf($('#palette input'));
      await t.type('rex');
      expect(t.isOnTop($('#palette p'))).to.equal(true);
      await t.press('Backspace');
      expect(t.rectOf($('#palette input')).top).to.equal(top);
      const [, second] = document.querySelectorAll('[role=option]:not([hidden])');
      await t.closed($('#palette'), () => use(second, 'ArrowDown', 'Enter'));
      expect($('#ran').value).to.equal('Ran “Rename”');
      await t.shown($('#palette'), () => activate($('#commands')));
      expect([$('#palette input').value, $('[role=option][hidden]')]).to.eql(['', null]);
    });

    it('show a place in a sheet that stays', async () => {
      await recipe('A map');
      await t.atRest($('#place'));
      await t.causing($('#place'), 'x-detent-change', () => activate($('[aria-label=Park]')));
      await t.press('Escape');
      expect([$('#place').open, $('#place h2').textContent]).to.eql([true, 'Park']);
      expect(t.takesPress($('[aria-label=Park]'))).to.equal(true);
    });

    it('make a selection bold', async () => {
      await recipe('A toolbar');
      const { left, top } = t.rectOf($('#passage'));
      $('#passage').focus();
      await t.shown($('#tools'), () =>
        isMouse
          ? t.mouse.drag([left + 1, top + 10], [left + 80, top + 10])
          : t.press(...Array(6).fill('Shift+ArrowRight')),
      );
      t.expectFocus($('#passage'));
      await use($('[value=bold]'), 'Tab', 'Enter');
      expect($('#passage b').textContent).to.contain('Select');
      await t.atRest($('#tools'));
      expect(t.isOnTop($('#tools'))).to.equal(true);
      await t.closed($('#tools'), () => use([left + 200, top + 50], 'Escape'));
    });

    it('visit each stop of the tour, and give focus back', async () => {
      await recipe('A product tour');
      await activate($('#start'));
      for (const stop of document.querySelectorAll('[data-tour]')) {
        await t.until(() => $('#tour').open && $('#tip').textContent === stop.dataset.tour);
        await t.atRest($('#tour'));
        expect(t.centreOf(t.rectOf($('#tour'), 'arrow')).x).to.be.closeTo(t.centreOf(t.rectOf(stop)).x, 2);
        await use($('[data-x-dismiss=next]'), 'Enter');
      }
      await t.until(() => !$('#tour').presentation);
      t.expectFocus($('#start'));
    });
  });
}
