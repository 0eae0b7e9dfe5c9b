// However long the content, the way out and what the kit has just focused or said stay in view.
import { promptAlert } from 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const choices = (count) =>
  Array.from({ length: count }, (_, index) => `<button slot="actions">Choice ${index}</button>`).join('');
const LONG = 'A long message. '.repeat(300);

describe('the way out', () => {
  for (const attributes of ['kind="actions"', 'kind="actions" for="go"', '']) {
    it(`stays in view among 14 actions, with ${attributes || 'no attribute'}`, async () => {
      const { el, cancel } =
        await t.mount(`<button id="go" class="mid">Go</button><x-alert id="el" heading="Pick" message="${LONG}" ${attributes}>
        <button id="cancel" slot="actions" data-role="cancel">Cancel</button>${choices(14)}</x-alert>`);
      await el.show();
      expect([t.takesPress(cancel), t.part(el, 'body').clientHeight >= 60]).to.eql([true, true]);
      for (let count = 0; count < 13; count++) {
        await t.press('Tab');
        expect(t.takesPress(t.focused()), t.focused().textContent).to.equal(true);
      }
    });
  }

  it('stays in view under a header that is taller than the window', async () => {
    const { el, done } = await t.mount(
      `<x-sheet id="el"><p slot="header">${LONG}</p>Hi<button id="done" slot="footer">Done</button></x-sheet>`,
    );
    await el.show();
    expect([t.takesPress(done), t.takesPress(t.part(el, 'close'))]).to.eql([true, true]);
  });
});

it('scrolls an alert’s long message by the keys', async () => {
  const { el } = await t.mount(`<x-alert id="el" message="${LONG}"></x-alert>`);
  await el.show();
  const offsets = [];
  for (const key of ['ArrowDown', 'PageDown', 'Home']) {
    await t.press(key);
    offsets.push(t.part(el, 'body').scrollTop);
  }
  expect([offsets[0], offsets[1] > 300, offsets[2]]).to.eql([40, true, 0]);
});

it('shows a prompt’s problem below a long message', async () => {
  const answer = promptAlert({ message: LONG, validate: () => 'Too short' });
  const alert = await t.madeAlert();
  await t.press('Enter');
  await t.until(() => alert.querySelector('[role=alert]').textContent);
  expect([t.takesPress(alert.querySelector('[role=alert]')), t.takesPress(alert.querySelector('input'))]).to.eql([
    true,
    true,
  ]);
  await t.press('Escape');
  await answer;
});

it('grows a medium detent until the body has room', async () => {
  const { el } = await t.mount(`<div data-x-scope style="height:340px"><x-sheet id="el" detents="medium">
    <div slot="header">One<br>Two</div>${t.rows(20)}<button slot="footer" style="height:44px">Done</button></x-sheet></div>`);
  await el.show();
  expect(t.part(el, 'body').clientHeight).to.be.at.least(128);
});

for (const tag of ['x-sheet', 'x-popover', 'x-alert']) {
  it(`shows what it focuses in ${tag}, and skips no text to do so`, async () => {
    const { el, field } = await t.mount(
      `<${tag} id="el"><div style="height:1500px;width:200px"></div><input id="field" autofocus></${tag}>`,
    );
    await el.show();
    t.expectFocus(field);
    expect([t.takesPress(field), scrollY]).to.eql([true, 0]);
    if (tag === 'x-alert') return;
    t.part(el, 'body').scrollTop = 0;
    await el.hide();
    field.removeAttribute('autofocus');
    await el.show();
    t.expectFocus(t.part(el, 'body'));
  });
}

describe('content at the end of its scroller', () => {
  for (const [name, content] of [
    ['the body', t.rows(40)],
    ['a list', `<div id="list" style="height:100%;overflow:auto">${t.rows(40)}</div>`],
    [
      'a reversed list',
      `<div id="list" style="height:100%;overflow:auto;display:flex;flex-direction:column-reverse"><div>${t.rows(40)}</div></div>`,
    ],
  ]) {
    it(`does not jump in ${name} when a drag starts or ends`, async () => {
      const { el, list } = await t.mount(
        `<x-sheet id="el" detents="medium large"><b slot="header">Title</b>${content}</x-sheet>`,
      );
      await el.show();
      (list ?? t.part(el, 'body')).scrollTop = 9999;
      const row = [...el.querySelectorAll('div')].at(-1);
      const offset = () => t.rectOf(row).top - t.rectOf(el).top;
      const before = offset();
      await t.mouse.pull([400, 320], [400, 280]);
      expect([t.extentOf(el), offset()].map(Math.round)).to.eql([340, Math.round(before)]);
      await t.mouse.glide([400, 280], [400, 320]);
      await t.mouse.letGo();
      await t.atRest(el);
      expect(offset()).to.be.closeTo(before, 1);
    });
  }
});
