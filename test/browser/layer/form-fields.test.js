// A form's fields hide its members, so these forms have a field for every one.
import { confirmAlert } from 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const names = new Set([
  'host',
  'open',
  'presentation',
  'present',
  'assignedElements',
  'assignedNodes',
  'labels',
  'form',
]);
for (const name in document.createElement('form')) names.add(name);
const FIELDS = [...names].map((name) => `<input type="hidden" name="${name}">`).join('');
const form = (content, attributes = '') => `<form ${attributes}>${FIELDS}${content}</form>`;

async function mount(markup) {
  const page = document.body.appendChild(document.createElement('div'));
  page.innerHTML = markup;
  await t.frame();
  return t.byId(page);
}

const takesPress = (element) => {
  const { x, y } = t.pointAt(element);
  return document.elementFromPoint(x, y) === element;
};

const KINDS = {
  sheet: ['x-sheet', '', true],
  alert: ['x-alert', '', true],
  popover: ['x-popover', '', false],
  menu: ['x-popover', 'kind="menu"', false],
};

for (const [kind, [tag, attributes, isModal]] of Object.entries(KINDS)) {
  it(`a ${kind} works in, beside and around such forms`, async () => {
    const { go, el, beside } = await mount(`${form('<button id="beside" type="button">Beside</button>')}
      ${form(`<p>Text</p><button id="go" type="button" class="mid">Go</button>
        <${tag} id="el" for="go" label="Edit" ${attributes}>${kind === 'menu' ? '' : '<p>Text</p>'}</${tag}>`)}`);
    // The parser would not nest them.
    const content = document.createElement('div');
    content.innerHTML = form('<p>Text</p><button type="button">Inner</button>');
    const button = content.querySelector('button');
    el.append(content.firstChild);
    await t.openBy(go, el);
    await t.idle();
    expect([takesPress(button), t.canFocus(beside)]).to.eql([true, !isModal]);
    if (kind !== 'menu') await t.press('Tab');
    await t.closed(el, () => t.press('Escape'));
    await t.openBy(go, el);
    await t.click(button);
    await t.idle();
    expect(el.open).to.equal(kind !== 'menu');
    await el.hide();
    expect(document.querySelector('[inert]')).to.equal(null);
  });
}

it('a listbox and a tooltip work in such a form', async () => {
  const { go, el, pear } = await mount(
    form(`<button id="go" type="button" class="mid" data-x-tooltip="Tip">Go</button>
    <x-popover id="el" for="go" kind="listbox"><div id="pear" role="option" value="pear">Pear</div></x-popover>`),
  );
  await t.mouse.move(go);
  await t.until(() => document.querySelector('body > x-popover[open]'));
  await t.openBy(go, el);
  expect((await t.closed(el, () => t.click(pear))).value).to.equal('pear');
});

it('a sheet is dragged by such a form, which scrolls in it', async () => {
  const { el, text } = await mount(
    `<x-sheet id="el" detents="medium large">${form(`<div id="text" style="height:90px"></div>${t.rows(30)}`, 'style="overflow:auto;height:400px"')}</x-sheet>`,
  );
  await el.show();
  await t.mouse.drag(t.part(el, 'handle'), [400, 30]);
  await t.atRest(el);
  await t.click(text);
  t.expectExtent(el, 576);
});

it('such a form is confirmed before it is sent', async () => {
  const { send } = await mount(form('<button id="send">Send</button>', 'data-x-confirm="Sure?"'));
  const sent = t.submittersOf(document);
  await t.click(send);
  const alert = await t.madeAlert();
  await t.closed(alert, () => t.click(t.buttonIn(alert, 'OK')));
  await t.until(() => sent.length);
  expect(sent).to.eql(['send']);
});

if (t.engine !== 'fallback') {
  it('such a form is a guest, and holds a question', async () => {
    const { el } = await mount('<x-sheet id="el">Hi</x-sheet>');
    await el.show();
    const style = 'position:fixed;top:40px;left:40px;background:#eee';
    document.body
      .appendChild(document.createElement('div'))
      .insertAdjacentHTML(
        'beforeend',
        form('<button id="ask" type="button">Ask</button>', `role="dialog" aria-modal="true" style="${style}"`),
      );
    const { ask } = t.byId(document);
    await t.until(() => takesPress(ask));
    const answer = confirmAlert({ heading: 'Sure?', source: ask });
    await t.idle();
    await t.press('Escape');
    expect([await answer, el.open]).to.eql([false, true]);
  });
}
