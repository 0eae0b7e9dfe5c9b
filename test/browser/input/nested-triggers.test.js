// A trigger or a control belongs to the element nearest to it, whatever is around that.
import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

describe('of nested areas, one in a shadow root', () => {
  async function mountAreas(trigger) {
    const menu = (id, area) =>
      `<x-popover id="${id}" for="${area}" kind="menu" trigger="${trigger}" label="${id}"><button>Item</button></x-popover>`;
    const { card, outer } = await t.mount(
      `<div id="page" style="padding:80px"><div id="card"></div></div>${menu('outer', 'page')}`,
    );
    card.attachShadow({ mode: 'open' }).innerHTML = `<p id="area">Card</p>${menu('inner', 'area')}`;
    await t.idle();
    return { outer, log: t.record(outer), ...t.byId(card.shadowRoot) };
  }

  it('the inner one answers a right click', async () => {
    const { area, inner, log } = await mountAreas('contextmenu');
    await t.shown(inner, () => t.rightClick(area));
    expect(log).to.eql([]);
  });

  it('the inner one answers a long press', async () => {
    const { area, inner, log } = await mountAreas('longpress');
    await t.shown(inner, () => t.mouse.down(area));
    await t.mouse.up();
    expect(log).to.eql([]);
  });
});

describe('a button in the “actions” slot of a card in a sheet', () => {
  async function mountCard(button) {
    const page = await t.mount(
      `<form id="form"><x-sheet id="el" label="Card"><div id="card">${button}</div></x-sheet></form>`,
    );
    page.card.attachShadow({ mode: 'open' }).innerHTML = '<slot name="actions"></slot>';
    await page.el.show();
    return page;
  }

  it('closes the sheet by data-x-dismiss', async () => {
    const { el, done } = await mountCard('<button id="done" slot="actions" data-x-dismiss="done">Done</button>');
    expect((await t.closed(el, () => t.click(done))).value).to.equal('done');
  });

  it('submits the form around the sheet', async () => {
    const { form, save } = await mountCard('<button id="save" slot="actions">Save</button>');
    form.addEventListener('submit', (event) => event.preventDefault());
    expect((await t.causing(form, 'submit', () => t.click(save))).submitter).to.equal(save);
  });
});

it('leaves a submenu that items share open for a second click on one', async () => {
  const { go, menu, first, submenu } = await t.mount(`<button id="go">Go</button>
    <x-popover id="menu" for="go" kind="menu"><div id="folders" role="group"><button id="first">A</button></div>
    <x-popover id="submenu" for="folders" each="button" kind="menu" trigger="click"><button>Open</button></x-popover></x-popover>`);
  await t.openBy(go, menu);
  await t.openBy(first, submenu);
  await t.press('Shift');
  await t.click(first);
  await t.idle();
  expect(submenu.open).to.equal(true);
});

it('moves to the source of a --toggle that a script sends from another button', async () => {
  const { a, b, el } = await t.mount(
    '<button id="a">A</button><button id="b" value="b">B</button><x-popover id="el">Hi</x-popover>',
  );
  const toggle = (source) => el.dispatchEvent(Object.assign(new Event('command'), { command: '--toggle', source }));
  await t.shown(el, () => toggle(a));
  await t.causing(el, 'x-move', () => toggle(b));
  await t.closed(el, () => toggle(b));
});

it('gives a cover a close button when the only way out is that of an alert in it', async () => {
  await t.setViewport(500, 600);
  const { go, el } =
    await t.mount(`<button id="go">Go</button><x-popover id="el" for="go" adapt="fullscreen" closedby="none">
    Hi <x-alert heading="Sure?"><button slot="actions" data-x-dismiss>OK</button></x-alert></x-popover>`);
  await t.openBy(go, el);
  await t.closed(el, () => t.click(t.part(el, 'close')));
});

it('takes data-x-open off a source of two, also after a morph has removed it', async () => {
  const { go, one, two } = await t.mount(`<button id="go">Go</button>
    <x-popover id="one" for="go" closedby="none">1</x-popover><x-popover id="two" for="go" closedby="none">2</x-popover>`);
  await Promise.all([one.show(), two.show()]);
  go.removeAttribute('data-x-open');
  await one.hide();
  expect(go.hasAttribute('data-x-open')).to.equal(true);
  await two.hide();
  expect(go.hasAttribute('data-x-open')).to.equal(false);
});
