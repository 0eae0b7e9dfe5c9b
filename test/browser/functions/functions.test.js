import { html } from 'lit';
import { confirmAlert, presentAlert, presentPopover, presentSheet, promptAlert, setStrings } from 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

/** Waits for the element that a function made to be on top. */
async function made(heading, selector = 'x-alert') {
  const find = () =>
    [...document.querySelectorAll(selector)].find((el) => (!heading || el.heading === heading) && el.open);
  await t.until(find);
  await t.atRest(find());
  return find();
}
const button = (el, label) => [...el.querySelectorAll('button')].find((node) => node.textContent === label);

describe('the functions', () => {
  it('present a popover and a sheet, and leave nothing behind', async () => {
    const { go } = await t.mount('<button id="go" class="mid">Go</button>');
    const before = document.body.innerHTML;
    const popover = presentPopover({ source: go, label: 'Pick', content: html`<button data-x-dismiss="a">A</button>` });
    const bubble = await made(null, 'x-popover');
    t.expectBelow(bubble, t.rectOf(go));
    await t.click(button(bubble, 'A'));
    expect(await popover).to.eql({ value: 'a', reason: 'action' });

    const sheet = presentSheet({ content: '<b>Text</b>', detents: ['medium', 'large'] });
    const element = await made(null, 'x-sheet');
    expect([element.textContent, t.extentOf(element)]).to.eql(['<b>Text</b>', 300]);
    await t.press('Escape');
    expect(await sheet).to.eql({ value: undefined, reason: 'escape' });
    expect(document.body.innerHTML).to.equal(before);
  });

  it('resolve an action’s value of any type, with its label as text', async () => {
    const value = { id: 1 };
    const result = presentAlert({
      heading: 'Pick',
      actions: [
        { label: '<b>One</b>', value },
        { label: 'No', value: null, role: 'cancel' },
      ],
    });
    await t.click(button(await made(), '<b>One</b>'));
    expect((await result).value).to.equal(value);
  });

  it('show three confirms in order, each with its own answer', async () => {
    const answers = ['1', '2', '3'].map((heading) => confirmAlert({ heading }));
    for (const [heading, key] of [
      ['1', 'Enter'],
      ['2', 'Escape'],
      ['3', 'Enter'],
    ]) {
      await made(heading);
      expect(document.querySelectorAll('x-alert')).to.have.length(1);
      await t.press(key);
    }
    expect(await Promise.all(answers)).to.eql([true, false, true]);
  });

  it('do not deadlock when a handler awaits another alert', async () => {
    const ask = async () => (await t.frame(), confirmAlert({ heading: 'Inner' }));
    const outer = confirmAlert({ heading: 'Outer', onDismiss: (event) => event.respondWith(ask()) });
    const later = confirmAlert({ heading: 'Later' });
    for (const heading of ['Outer', 'Inner', 'Later']) {
      expect(t.isOnTop(await made(heading))).to.equal(true);
      await t.press('Enter');
    }
    expect([await outer, await later]).to.eql([true, true]);
  });

  it('do not deadlock when a sheet above an alert awaits another', async () => {
    const first = confirmAlert({ heading: 'First' });
    await made('First');
    const sheet = presentSheet({ onDismiss: (event) => event.respondWith(confirmAlert({ heading: 'Leave?' })) });
    await made('', 'x-sheet');
    await t.press('Escape');
    expect(t.isOnTop(await made('Leave?'))).to.equal(true);
    await t.press('Enter');
    expect((await sheet).reason).to.equal('escape');
    await t.press('Escape');
    expect(await first).to.equal(false);
  });

  it('do not wait for a confirmation that has scrolled out of sight', async () => {
    const { go } = await t.mount('<button id="go">Go</button><div style="height:3000px"></div>');
    const stop = new AbortController();
    const answers = [confirmAlert({ kind: 'actions', source: go, heading: 'Delete?', signal: stop.signal })];
    const bubble = await made('Delete?');
    scrollTo(0, 800);
    await t.until(() => getComputedStyle(t.part(bubble, 'surface')).visibility === 'hidden');
    answers.push(presentAlert({ heading: 'Expired', signal: stop.signal }));
    expect(t.isOnTop(await made('Expired'))).to.equal(true);
    stop.abort();
    await Promise.all(answers);
  });

  it('abort before, in the queue and on screen', async () => {
    expect(await presentSheet({ signal: AbortSignal.abort() })).to.eql({ value: undefined, reason: 'api' });
    const [first, second] = [new AbortController(), new AbortController()];
    const showing = confirmAlert({ heading: '1', signal: first.signal });
    const queued = promptAlert({ heading: '2', signal: second.signal });
    second.abort();
    expect(await queued).to.equal(null);
    await made('1');
    first.abort();
    expect([await showing, document.querySelector('x-alert')]).to.eql([false, null]);
  });

  it('refuse the 1,001st waiting alert, naming the limit', async () => {
    const stop = new AbortController();
    const asked = Array.from({ length: 1001 }, () => confirmAlert({ heading: 'Hi', signal: stop.signal }));
    const error = await confirmAlert({ heading: 'Too many' }).catch((reason) => reason);
    stop.abort();
    await Promise.all(asked);
    expect(String(error)).to.match(/RangeError.*1,000 waiting alerts/);
  });

  it('work over an open modal', async () => {
    const { sheet, go } = await t.mount('<x-sheet id="sheet"><button id="go">Go</button></x-sheet>');
    await sheet.show();
    const picked = presentPopover({ source: go, content: html`<button data-x-dismiss="a">A</button>` });
    await t.click(button(await made(null, 'x-popover'), 'A'));
    expect((await picked).value).to.equal('a');
    const confirmed = confirmAlert({ heading: 'Sure?', destructive: true, confirmLabel: 'Delete' });
    await t.click(button(await made(), 'Delete'));
    expect([await confirmed, sheet.open]).to.eql([true, true]);
    t.expectFocus(go);
  });

  it('prompt, with validation that answers later or throws, and keep the text', async () => {
    const takeErrors = t.collectErrors();
    async function validate(text) {
      await t.frame();
      if (text === 'ab') throw new Error('Offline');
      return text === 'a' ? '<b>Taken</b>' : undefined;
    }
    const result = promptAlert({ heading: 'Rename', value: 'old', validate });
    const el = await made();
    for (const [key, message] of [
      ['a', '<b>Taken</b>'],
      ['b', 'Offline'],
    ]) {
      await t.press(key, 'Enter');
      await t.until(() => el.querySelector('[role=alert]').textContent === message);
    }
    await t.press('c', 'Enter');
    expect([await result, takeErrors()]).to.eql(['abc', ['Offline']]);
  });

  it('use replaced strings', async () => {
    setStrings({ ok: '好', cancel: '取消' });
    t.onCleanup(() => setStrings({ ok: 'OK', cancel: 'Cancel' }));
    const result = confirmAlert({ heading: '删除？' });
    await t.click(button(await made(), '好'));
    expect(await result).to.equal(true);
    expect(() => setStrings({ okay: 'x' })).to.throw(TypeError, '"okay"');
  });

  for (const [call, name] of [
    [() => presentPopover({ placement: 'under' }), 'placement'],
    [() => presentPopover({ anchor: 5 }), 'anchor'],
    [() => presentSheet({ innerHTML: '<b>' }), 'innerHTML'],
    [() => presentSheet({ content: 5 }), 'content'],
    [() => presentSheet({ detents: Array(33).fill('medium') }), 'up to 32'],
    [() => presentSheet({ tag: 'x-alert' }), 'tag'],
    [() => presentAlert({ actions: [{ label: 'A', role: 'primary' }] }), 'actions'],
    [() => confirmAlert(5), 'options'],
    [() => confirmAlert({ signal: {} }), 'signal'],
    [() => promptAlert({ validate: true }), 'validate'],
  ]) {
    it(`reject with a TypeError that says "${name}"`, async () => {
      const error = await call().catch((reason) => reason);
      expect(error).to.be.instanceOf(TypeError);
      expect(error.message).to.contain(name);
    });
  }
});
