// No answer is acted on that the user did not give.
import { confirmAlert, presentAlert, promptAlert } from 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

describe('the rest of the gesture that opened it', () => {
  const coveringButton = '<button id="go" style="position:fixed;inset:0;width:100%;height:100%">Delete</button>';

  // The other drivers do not let a test say which click of a series it sends.
  if (t.isChromium) {
    for (const [name, markup] of [
      ['an alert', '<x-alert id="el" heading="Sure?"><button id="yes" slot="actions">Yes</button></x-alert>'],
      ['a sheet', '<x-sheet id="el"><button id="yes" data-x-dismiss>Yes</button></x-sheet>'],
      ['a menu', '<x-popover id="el" kind="menu"><button id="yes">Yes</button></x-popover>'],
    ]) {
      it(`presses nothing in ${name}, and the next click does`, async () => {
        const { go, el, yes } = await t.mount(coveringButton + markup);
        await el.show();
        const { x, y } = t.pointAt(yes);
        await el.hide();
        const clicks = t.record(yes, ['click']);
        go.addEventListener('click', () => t.frame().then(() => el.show()));
        const shown = t.next(el, 'x-after-show');
        await t.clickTwice([x, y], () => shown);
        expect([el.open, clicks]).to.eql([true, []]);
        await t.closed(el, () => t.click([x, y]));
      });
    }

    it('that answered does not press the page that comes back', async () => {
      const { go, el, yes } = await t.mount(
        `${coveringButton}<x-sheet id="el"><button id="yes" data-x-dismiss>Yes</button></x-sheet>`,
      );
      const clicks = t.record(go, ['click']);
      await el.show();
      const hidden = t.next(el, 'x-after-hide');
      await t.clickTwice(yes, () => hidden);
      expect(clicks).to.eql([]);
    });

    it('neither closes a sheet by its backdrop, nor a bubble by its trigger', async () => {
      const { go, sheet, bubble, trigger } = await t.mount(`<button id="go">Go</button><x-sheet id="sheet">Hi</x-sheet>
        <button id="trigger" class="mid">Go</button><x-popover id="bubble" for="trigger">Hi</x-popover>`);
      go.addEventListener('click', () => sheet.show());
      await t.clickTwice(trigger, t.frame);
      expect(bubble.open).to.equal(true);
      await t.clickTwice(go, t.frame);
      expect(sheet.open).to.equal(true);
    });

    for (const opensOn of ['click', 'pointerdown', 'pointerup']) {
      it(`does not answer an action sheet that a double tap opened on ${opensOn}`, async () => {
        await t.emulatePhone();
        const { go, el, yes } =
          await t.mount(`${coveringButton}<x-alert id="el" kind="actions" transition="none" closedby="closerequest">
          <button id="yes" slot="actions">Yes</button></x-alert>`);
        await el.show();
        const { x, y } = t.pointAt(yes);
        await el.hide();
        go.addEventListener(opensOn, () => el.show());
        await t.touch.doubleTap([x, y]);
        await t.idle();
        expect(el.open).to.equal(true);
        await t.closed(el, () => t.touch.tap([x + 90, y]));
      });
    }
  }

  it('does not answer with the Enter whose keydown opened it', async () => {
    const { field } = await t.mount('<input id="field">');
    let answer;
    field.addEventListener('keydown', () => (answer = confirmAlert('Sure?')), { once: true });
    await t.click(field);
    await t.press('Enter');
    await t.madeAlert();
    await t.press('Escape');
    expect(await answer).to.equal(false);
  });

  it('does not answer with a space of the sentence that it interrupts', async () => {
    const { field } = await t.mount('<textarea id="field"></textarea>');
    let answer;
    field.addEventListener('input', () => (answer = confirmAlert('Reload?')), { once: true });
    await t.click(field);
    await t.type('ab c');
    await t.madeAlert();
    await t.press('Escape');
    expect(await answer).to.equal(false);
  });

  it('does not type the shortcut that opened a prompt', async () => {
    let answer;
    addEventListener('keydown', () => (answer = promptAlert({ heading: 'Name', value: 'Atlas' })), { once: true });
    await t.press('r');
    await t.madeAlert();
    await t.press('Enter');
    expect(await answer).to.equal('Atlas');
  });
});

describe('Enter in a form with a closed presentation', () => {
  for (const [name, button, after, submitters] of [
    ['goes to the form’s own button', 'type="submit"', '<button id="save">Save</button>', ['save']],
    ['is not blocked by a disabled one', 'type="submit" disabled', '<button id="save">Save</button>', ['save']],
    ['is blocked by its own disabled one', 'type="submit"', '<button disabled>Save</button>', []],
    ['submits a lone field with no submitter', 'type="submit"', '', [undefined]],
    ['submits nothing from two fields and no button', 'type="submit"', '<input>', []],
  ]) {
    it(name, async () => {
      const { form, field, wrong } = await t.mount(
        `<form id="form"><input id="field"><x-sheet><button id="wrong" ${button}>Delete</button></x-sheet>${after}</form>`,
      );
      const [submitted, clicks] = [t.submittersOf(form), t.record(wrong, ['click'])];
      await t.click(field);
      await t.press('Enter');
      expect([submitted, clicks]).to.eql([submitters, []]);
    });
  }
});

it('gives Enter in a sheet’s field to the sheet’s own button', async () => {
  const { form, el } = await t.mount(
    '<form id="form"><button>Publish</button><x-sheet id="el"><input><button id="apply" type="submit">Apply</button></x-sheet></form>',
  );
  const submitted = t.submittersOf(form);
  await el.show();
  await t.press('Enter');
  expect(submitted).to.eql(['apply']);
});

describe('a submit button that answers', () => {
  for (const [name, markup] of [
    ['an alert', '<x-alert id="el"><button id="yes" slot="actions" type="submit">Delete</button></x-alert>'],
    ['a sheet', '<x-sheet id="el"><button id="yes" type="submit" data-x-dismiss>Delete</button></x-sheet>'],
    ['a menu', '<x-popover id="el" kind="menu"><button id="yes" type="submit">Delete</button></x-popover>'],
  ]) {
    it(`${name} submits once, and only when it is accepted`, async () => {
      const { form, el, yes } = await t.mount(`<form id="form">${markup}</form>`);
      const [submitted, clicks] = [t.submittersOf(form), t.record(yes, ['click'])];
      const later = t.deferred();
      const responses = [
        (event) => event.preventDefault(),
        (event) => event.respondWith(false),
        (event) => event.respondWith(later.promise),
      ];
      el.addEventListener('x-dismiss', (event) => responses.shift()(event));
      await el.show();
      for (let count = 0; count < 3; count++) await t.causing(el, 'x-dismiss', () => t.click(yes));
      expect(submitted).to.eql([]);
      await t.closed(el, () => later.resolve(true));
      expect([submitted, clicks.length]).to.eql([['yes'], 3]);
    });
  }
});

it('does not follow a link whose answer is refused', async () => {
  const { el, link } = await t.mount(
    '<x-sheet id="el"><a id="link" href="#refused" data-x-dismiss>Leave</a></x-sheet>',
  );
  el.addEventListener('x-dismiss', (event) => event.preventDefault());
  await el.show();
  await t.click(link);
  expect(location.hash).to.equal('');
});

describe('while an answer is decided', () => {
  for (const [name, cancel] of [
    ['Cancel', (alert) => t.click(t.buttonIn(alert, 'Cancel'))],
    ['Escape', () => t.press('Escape')],
  ]) {
    it(`${name} ends a prompt at once, and aborts its validation`, async () => {
      let signal;
      const validate = (_, given) => (
        (signal = given),
        new Promise((_, reject) => (signal.onabort = () => reject(signal.reason)))
      );
      const answer = promptAlert({ heading: 'Name', validate });
      const alert = await t.madeAlert();
      await t.press('a', 'Enter');
      await cancel(alert);
      expect([await answer, signal.aborted]).to.eql([null, true]);
    });
  }

  it('the controls that would be ignored look disabled', async () => {
    const { el, save, other } = await t.mount(
      '<x-sheet id="el"><button id="save" data-x-dismiss>Save</button><button id="other" data-x-dismiss>No</button></x-sheet>',
    );
    const later = t.deferred();
    el.addEventListener('x-dismiss', (event) => event.respondWith(later.promise));
    await el.show();
    await t.click(save);
    const looks = () =>
      [other, t.part(el, 'close')].map((control) => [control.ariaDisabled, getComputedStyle(control).opacity < 0.5]);
    expect(looks()).to.eql([
      ['true', true],
      ['true', true],
    ]);
    later.resolve(false);
    await t.frame();
    expect(looks()).to.eql([
      [null, false],
      [null, false],
    ]);
  });
});

it('takes a string as the heading', async () => {
  for (const [ask, result] of [
    [confirmAlert, true],
    [promptAlert, ''],
    [presentAlert, { value: 'ok', reason: 'action' }],
  ]) {
    const answer = ask('<b>Sure?');
    expect((await t.madeAlert()).ariaLabel).to.equal('<b>Sure?');
    await t.press('Enter');
    expect(await answer).to.eql(result);
  }
});
