import 'x-popover-kit';
import { axeViolations } from '../../support/axe.js';
import * as t from '../../support/page.js';
const { expect } = t;

const OPTIONS = `<div id="apple" role="option">Apple</div><div id="apricot" role="option" value="2">Apricot</div>
  <div role="option" aria-disabled="true">Fig</div><div id="pear" role="option">Pear</div>`;
const mount = (trigger) =>
  t.mount(
    `<form id="form">${trigger}<x-popover id="el" for="go" kind="listbox">${OPTIONS}</x-popover><input id="after" aria-label="After"><button id="send">Send</button></form>`,
  );
const activeOf = (control) => control.getAttribute('aria-activedescendant');

describe('suggestions for a field', () => {
  let page;
  beforeEach(async () => {
    page = await mount('<input id="go" class="mid" style="width:260px" aria-label="Fruit">');
    await t.click(page.go);
  });

  it('open by typing with no option active, and leave focus in the field', async () => {
    const { go, el } = page;
    expect([go.role, go.ariaExpanded, go.getAttribute('aria-controls'), el.open]).to.eql([
      'combobox',
      'false',
      'el',
      false,
    ]);
    await t.shown(el, () => t.type('a'));
    expect([go.ariaExpanded, activeOf(go), el.role, t.rectOf(el).width]).to.eql([
      'true',
      null,
      'listbox',
      t.rectOf(go).width,
    ]);
    for (const id of ['apple', 'apricot', 'pear', 'apple']) {
      await t.press('ArrowDown');
      expect(activeOf(go)).to.equal(id);
    }
    t.expectFocus(go);
    expect(await axeViolations(page.form)).to.eql([]);
  });

  for (const [name, choose] of [
    ['Enter', () => t.press('ArrowDown', 'ArrowDown', 'Enter')],
    ['a press', () => t.click(page.apricot)],
  ]) {
    it(`are chosen by ${name}, which fills the field once and submits nothing`, async () => {
      const { go, el, form } = page;
      const [log, submitted] = [t.record(go, ['input', 'change']), t.submittersOf(form)];
      await t.shown(el, () => t.press('ArrowDown'));
      expect((await t.closed(el, choose)).value).to.equal('2');
      expect([go.value, log, submitted, el.open, activeOf(go)]).to.eql([
        'Apricot',
        ['input', 'change'],
        [],
        false,
        null,
      ]);
      t.expectFocus(go);
    });
  }

  it('leave the field alone for a veto, and Enter to the form when none is active', async () => {
    const { go, el, form, pear } = page;
    const submitted = t.submittersOf(form);
    el.addEventListener('x-dismiss', (event) => event.preventDefault(), { once: true });
    await t.shown(el, () => t.type('p'));
    await t.click(pear);
    await t.closed(el, () => t.press('e', 'Enter'));
    expect([go.value, submitted]).to.eql(['pe', ['send']]);
  });

  it('show no empty box, and come back with a late result', async () => {
    const { go, el } = page;
    await t.shown(el, () => t.type('z'));
    for (const option of el.children) option.hidden = true;
    await t.frame();
    expect([t.isOnTop(el), go.ariaExpanded]).to.eql([false, 'false']);
    el.insertAdjacentHTML('beforeend', '<div role="option">Zest</div>');
    await t.until(() => t.isOnTop(el));
    await t.closed(el, () => t.press('ArrowDown', 'Enter'));
    expect(go.value).to.equal('Zest');
  });

  it('open from a button beside the field, and keep the active option through new markup', async () => {
    const { go, el } = page;
    go.insertAdjacentHTML('afterend', '<button type="button" commandfor="el" command="--toggle">All</button>');
    el.backdrop = 'dim';
    await t.openBy(go.nextElementSibling, el);
    await t.press('ArrowDown');
    el.innerHTML = OPTIONS;
    await t.closed(el, () => t.press('Enter'));
    expect(go.value).to.equal('Apple');
  });

  it('stay closed after a choice when they are in their field’s label', async () => {
    const { go, el, apple } = await t.mount(`<label>Fruit <input id="go">
      <x-popover id="el" for="go" kind="listbox" trigger="focus">${OPTIONS}</x-popover></label>`);
    await t.openBy(go, el);
    await t.closed(el, () => t.click(apple));
    expect([go.value, el.open]).to.eql(['Apple', false]);
  });

  it('keep their side as they are filtered', async () => {
    const { go, el, apple } = page;
    go.style.top = '480px';
    await t.shown(el, () => t.type('a'));
    for (const option of el.children) option.hidden = option !== apple;
    await t.until(() => t.rectOf(el).height < 60 && Math.abs(t.rectOf(el).bottom - 476) < 1.5);
    expect(el.side).to.equal('top');
  });

  it('close for Tab and stay a bubble when narrow', async () => {
    const { el, after } = page;
    await t.setViewport(560, 600);
    await t.shown(el, () => t.type('a'));
    expect(el.presentation).to.equal('popover');
    await t.closed(el, () => t.press('Tab'));
    t.expectFocus(after);
  });
});

describe('a select', () => {
  let page;
  beforeEach(async () => {
    page = await mount('<button id="go" type="button">Fruit</button>');
  });
  const selected = () => [...page.el.querySelectorAll('[aria-selected=true]')].map(({ id }) => id);

  it('chooses by typing, keeps the selection, and opens there again', async () => {
    const { go, el } = page;
    go.focus();
    await t.shown(el, () => t.press('p'));
    expect([activeOf(go), await axeViolations(page.form)]).to.eql(['pear', []]);
    expect((await t.closed(el, () => t.press('Enter'))).value).to.equal('Pear');
    await t.openBy(go, el);
    expect([activeOf(go), selected()]).to.eql(['pear', ['pear']]);
    await t.closed(el, () => t.press('Home', ' '));
    await t.idle();
    expect([selected(), el.open]).to.eql([['apple'], false]);
    t.expectFocus(go);
  });

  t.beyondSlim(it)('is a sheet when narrow, whose options take focus', async () => {
    const { go, el, apricot, form } = page;
    await t.setViewport(500, 600);
    await t.openBy(go, el);
    await t.press('ArrowDown');
    t.expectFocus(apricot);
    expect([el.presentation, await axeViolations(form)]).to.eql(['sheet', []]);
    expect((await t.closed(el, () => t.press('Enter'))).value).to.equal('2');
    t.expectFocus(go);
  });
});

describe('Escape in a search field with suggestions', () => {
  const SEARCH = `<input id="field" type="search" aria-label="Search">
    <x-popover id="el" for="field" kind="listbox"><div role="option">Ada</div></x-popover>`;

  for (const [place, markup] of [
    ['the page', SEARCH],
    ['a sheet', `<x-sheet open label="Find">${SEARCH}</x-sheet>`],
  ]) {
    it(`closes them, and then clears the field and opens nothing, in ${place}`, async () => {
      const { field, el } = await t.mount(markup);
      await t.idle();
      field.focus();
      await t.shown(el, () => t.type('a'));
      await t.closed(el, () => t.press('Escape'));
      expect(field.value).to.equal('a');
      await t.press('Escape');
      await t.idle();
      expect(el.open).to.equal(false);
    });
  }
});
