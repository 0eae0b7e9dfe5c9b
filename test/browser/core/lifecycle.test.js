import { dismiss, XHideEvent } from 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

for (const [tag, presentation] of [
  ['x-popover', 'popover'],
  ['x-sheet', 'sheet'],
  ['x-alert', 'alert'],
]) {
  describe(`the lifecycle of <${tag}>`, () => {
    let page, el, log;
    beforeEach(async () => {
      page = await t.mount(`<button id="go" class="mid">Go</button><div id="other"></div>
        <${tag} id="el" for="go" label="Test"><input id="field"><button id="done" data-x-dismiss="yes">Done</button></${tag}>`);
      ({ el } = page);
      log = t.record(el);
    });

    it('renders nothing and adds no attribute until it opens', () => {
      expect(el.shadowRoot.querySelector('div')).to.equal(null);
      expect(el.getAttributeNames()).to.eql(['id', 'for', 'label']);
      expect(page.field.getClientRects()).to.have.length(0);
      expect([el.open, el.presentation, el.item]).to.eql([false, null, null]);
    });

    it('shows and hides, with its events in order', async () => {
      expect(await el.show()).to.equal(true);
      expect([el.hasAttribute('open'), el.presentation, t.isOnTop(el)]).to.eql([true, presentation, true]);
      expect(el.matches(`:state(open):state(${presentation})`)).to.equal(true);
      const hide = t.next(el, 'x-hide').then((event) => [event instanceof XHideEvent, event.value, el.open]);
      await el.hide(42);
      expect(await hide).to.eql([true, 42, false]);
      expect([el.hasAttribute('open'), el.presentation, el.returnValue, t.isOnTop(el)]).to.eql([
        false,
        null,
        42,
        false,
      ]);
      expect(log).to.eql(['x-show', 'x-after-show', 'x-hide:api', 'x-after-hide']);
    });

    it('follows its attribute, and reads "false" as false', async () => {
      await t.shown(el, () => el.setAttribute('open', 'true'));
      await t.closed(el, () => el.setAttribute('open', 'false'));
      await t.shown(el, () => (el.open = true));
      await t.closed(el, () => el.removeAttribute('open'));
      expect(log.filter((name) => name === 'x-show')).to.have.length(2);
    });

    it('opens from markup, before connection and before upgrade', async () => {
      const inert = document.implementation.createHTMLDocument();
      const makers = [
        () => Object.assign(inert.createElement('div'), { innerHTML: `<${tag} open>Hi</${tag}>` }).firstChild,
        () => Object.assign(document.createElement(tag), { open: true, textContent: 'Hi' }),
        () => Object.assign(inert.createElement(tag), { open: true, textContent: 'Hi' }),
      ];
      for (const make of makers) {
        const made = make();
        await t.shown(made, () => page.other.append(made));
        expect(t.isOnTop(made)).to.equal(true);
        await made.hide();
      }
    });

    it('stays closed when x-show is vetoed', async () => {
      el.addEventListener('x-show', (event) => event.preventDefault());
      expect(await el.show()).to.equal(false);
      expect(await el.present({ item: 1 })).to.eql({ value: undefined, reason: 'api' });
      expect([el.open, el.item, el.presentation]).to.eql([false, null, null]);
      expect(log).to.eql(['x-show', 'x-show']);
    });

    it('resolves present() with the answer, and toggles', async () => {
      let result;
      await t.shown(el, () => void (result = el.present()));
      await t.click(page.done);
      expect(await result).to.eql({ value: 'yes', reason: 'action' });
      expect(await el.toggle()).to.equal(true);
      expect(await el.toggle()).to.equal(undefined);
      expect(el.presentation).to.equal(null);
    });

    it('lets respondWith decide, and keeps it open on false or a rejection', async () => {
      await el.show();
      let answer;
      el.addEventListener('x-dismiss', (event) => event.respondWith((answer = t.deferred()).promise));
      for (const refuse of [() => answer.resolve(false), () => answer.reject(new Error('no'))]) {
        await t.causing(el, 'x-dismiss', () => t.press('Escape'));
        refuse();
        await t.frame();
        expect(el.open).to.equal(true);
      }
      await t.causing(el, 'x-dismiss', () => t.press('Escape'));
      expect((await t.closed(el, () => answer.resolve(true))).reason).to.equal('escape');
    });

    it('ignores an answer that comes after it has closed and opened again', async () => {
      await el.show();
      const answer = t.deferred();
      el.addEventListener('x-dismiss', (event) => event.respondWith(answer.promise));
      await t.causing(el, 'x-dismiss', () => t.press('Escape'));
      await el.hide();
      await el.show();
      answer.resolve(true);
      await t.frame();
      expect(el.open).to.equal(true);
    });

    it('lets the last of many requests win, and settles them all', async () => {
      for (const gap of [0, 1, 3]) {
        const promises = [];
        for (const request of ['show', 'hide', 'show', 'hide', 'show']) {
          promises.push(el[request]());
          for (let count = 0; count < gap; count++) await t.frame();
        }
        const results = await Promise.all(promises);
        expect([results[4], t.isOnTop(el)]).to.eql([true, true]);
        if (!gap) expect(results[0]).to.equal(false);
        await Promise.all([el.hide(), el.show(), el.hide()]);
        expect([el.presentation, t.isLocked(), t.isOnTop(page.go)]).to.eql([null, false, true]);
      }
    });

    it('turns an entry round from where it is', async () => {
      el.style.cssText = '--x-duration: 20s; --x-easing: linear';
      el.show();
      for (const animation of el.shadowRoot.getAnimations()) animation.currentTime = 10_000;
      const before = t.rectOf(el);
      el.hide();
      expect(t.rectOf(el).top).to.be.closeTo(before.top, 1);
      expect(t.rectOf(el).width).to.be.closeTo(before.width, 1);
    });

    for (const [type, request, ends] of [
      ['x-show', 'hide', false],
      ['x-show', 'show', true],
      ['x-after-show', 'hide', false],
      ['x-hide', 'show', true],
      ['x-after-hide', 'show', true],
    ]) {
      it(`obeys ${request}() from inside ${type}`, async () => {
        let inner;
        el.addEventListener(type, () => (inner = el[request]()), { once: true });
        await el.show();
        if (type.endsWith('hide')) await el.hide();
        await inner;
        expect([el.open, t.isOnTop(el)]).to.eql([ends, ends]);
      });
    }

    it('has the same events with no transition and an endless animation inside', async () => {
      el.transition = 'none';
      page.field.animate({ opacity: [1, 0.5] }, { duration: 500, iterations: Infinity });
      await el.show();
      await el.hide();
      expect(log).to.eql(['x-show', 'x-after-show', 'x-hide:api', 'x-after-hide']);
    });

    it('finishes its transition in a tab that is hidden', async () => {
      el.style.setProperty('--x-duration', '100s');
      const shown = el.show();
      Object.defineProperty(document, 'hidden', { value: true, configurable: true });
      t.onCleanup(() => delete document.hidden);
      document.dispatchEvent(new Event('visibilitychange'));
      expect(await shown).to.equal(true);
      await el.hide();
      expect(log).to.eql(['x-show', 'x-after-show', 'x-hide:api', 'x-after-hide']);
    });

    it('survives listeners that throw', async () => {
      const takeErrors = t.collectErrors();
      for (const type of ['x-show', 'x-dismiss', 'x-hide'])
        el.addEventListener(type, () => {
          throw new Error(type);
        });
      await el.show();
      await t.type('hi');
      await t.closed(el, () => t.press('Escape'));
      expect(takeErrors()).to.eql(['x-show', 'x-dismiss', 'x-hide']);
      expect([page.field.value, t.isOnTop(page.go)]).to.eql(['hi', true]);
    });

    it('closes with "removed", and frees the page', async () => {
      const result = el.present();
      el.remove();
      expect(await result).to.eql({ value: undefined, reason: 'removed' });
      expect([el.open, t.isLocked(), t.isOnTop(page.go)]).to.eql([false, false, true]);
      expect(page.go.hasAttribute('aria-expanded')).to.equal(false);
    });

    it('stays shown, focused and silent when it is moved', async () => {
      await el.show();
      log.length = 0;
      page.other.append(el);
      await t.frame();
      expect([t.isOnTop(el), t.isOnTop(page.go)]).to.eql([true, tag === 'x-popover']);
      t.expectFocus(page.field);
      expect(log).to.eql([]);
    });

    it('does not block the page from inside display: none', async () => {
      page.other.append(el);
      page.other.hidden = true;
      expect(await el.show()).to.equal(false);
      await t.frame();
      expect(t.takeWarnings().join()).to.contain('not rendered');
      expect([el.open, t.isLocked(), t.isOnTop(page.go)]).to.eql([false, false, true]);

      page.other.hidden = false;
      await el.show();
      expect((await t.closed(el, () => (page.other.hidden = true))).reason).to.equal('parent');
      expect(t.isOnTop(page.go)).to.equal(true);
    });

    it('settles show() outside the document, with a warning', async () => {
      expect(await document.createElement(tag).show()).to.equal(false);
      expect(t.takeWarnings().join()).to.contain('before it is in the document');
    });

    it('closes for dismiss() from deep in a shadow root', async () => {
      t.defineShadow('deep-part', '<span></span>');
      const deep = el.appendChild(document.createElement('deep-part'));
      await el.show();
      expect(await t.closed(el, () => dismiss(deep.root.firstChild, 7))).to.include({ reason: 'action', value: 7 });
      expect(dismiss(deep)).to.equal(false);
    });

    it('closes for a dialog form, after validation', async () => {
      el.innerHTML = '<form method="DIALOG"><input required><button value="sent">Send</button></form>';
      await el.show();
      await t.click(el.querySelector('button'));
      expect(el.open).to.equal(true);
      el.querySelector('input').value = 'a';
      expect((await t.closed(el, () => t.click(el.querySelector('button')))).value).to.equal('sent');
    });

    it('lets the page’s click handlers go first, and prevent the close', async () => {
      await el.show();
      page.done.addEventListener('click', (event) => event.preventDefault(), { once: true });
      await t.click(page.done);
      expect(el.open).to.equal(true);
      let wasOpen;
      el.addEventListener('click', (event) => ((wasOpen = el.open), event.stopPropagation()));
      await t.closed(el, () => t.click(page.done));
      expect(wasOpen).to.equal(true);
    });
  });
}

it('keeps a nested element’s events from the one around it', async () => {
  const { sheet, popover, done } = await t.mount(`<x-sheet id="sheet" open><button id="go">Go</button>
    <x-popover id="popover" for="go" open><button id="done" data-x-dismiss>Done</button></x-popover></x-sheet>`);
  await t.atRest(sheet);
  await t.atRest(popover);
  const log = t.record(sheet);
  await t.closed(popover, () => t.click(done));
  expect(log).to.eql([]);
});

it('refuses the 1,001st layer, naming the limit', async () => {
  const { el } = await t.mount('<x-sheet id="el"></x-sheet>');
  const stack = (document[Symbol.for('x-popover-kit.stack')] ??= { layers: [], presses: 0 });
  stack.layers = Array.from({ length: 1000 }, () => ({}));
  const error = await el.show().catch((reason) => reason);
  stack.layers = [];
  expect(error).to.be.instanceOf(RangeError);
  expect([error.message.includes('1,000 open layers'), el.open]).to.eql([true, false]);
});

describe('a modal’s first frame', () => {
  const mount = () =>
    t.mount(
      '<button id="page">Page</button><div style="height:2000px"></div><x-sheet id="el"><button id="inside">In</button></x-sheet>',
    );

  it('holds focus and presses, and the page is locked when it has been shown', async () => {
    const { page, el, inside } = await mount();
    const shown = el.show();
    t.expectFocus(inside);
    expect([t.takesPress(page), t.canFocus(page)]).to.eql([false, false]);
    await shown;
    expect(t.isLocked()).to.equal(true);
  });

  it('keeps focus from a popover under it that is shown again', async () => {
    const { page, under, el, inside } = await t.mount(`<button id="page">Page</button>
      <x-popover id="under"><input></x-popover><x-sheet id="el"><button id="inside">In</button></x-sheet>`);
    await under.show({ source: page });
    await Promise.all([el.show(), under.show({ source: page })]);
    t.expectFocus(inside);
  });

  it('leaves nothing behind after a close before it', async () => {
    const { page, el } = await mount();
    el.show();
    await el.hide();
    await t.idle();
    expect([t.canFocus(page), t.isLocked(), document.querySelector('[inert]')]).to.eql([true, false, null]);
  });
});
