import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const OPTIONS = ['Apple', 'Apricot', 'Pear'].map((name) => `<div id="${name}" role="option">${name}</div>`).join('');
const SEARCH = '<input id="search" slot="header" aria-label="Search">';
const selectedIn = (el) => [...el.querySelectorAll('[aria-selected=true]')].map(({ id }) => id);

async function mount(trigger, attributes = '', header = '') {
  const page =
    await t.mount(`${trigger}<x-popover id="el" kind="listbox" label="Fruit" ${trigger && 'for="go"'} ${attributes}>
    ${header}${OPTIONS}</x-popover>`);
  const field = page.search ?? page.go;
  field.addEventListener('input', () => {
    for (const option of page.el.querySelectorAll('[role=option]'))
      option.hidden = !option.id.toLowerCase().includes(field.value);
  });
  return page;
}
const BUTTON = '<button id="go">Fruit</button><button>Next</button>';
const FIELD = '<input id="go">';

describe('multiple', () => {
  t.beyondSlim(it)('keeps its keys as a sheet when the options are rendered anew', async () => {
    const { el, go } = await mount(BUTTON, 'multiple compact-width="5000"');
    go.focus();
    await t.shown(el, () => t.press('Enter'));
    await t.press(' ');
    el.replaceChildren(...[...el.children].map((option) => option.cloneNode(true)));
    await t.frame();
    await t.press('ArrowDown', ' ');
    expect(selectedIn(el)).to.eql(['Apple', 'Apricot']);
  });

  it('toggles by click and key, says so, and stays open', async () => {
    const { el, go, Pear } = await mount(BUTTON, 'multiple');
    const heard = [];
    el.addEventListener('x-select', ({ value, selected }) => heard.push(`${value} ${selected}`));
    await t.openBy(go, el);
    await t.press(' ', 'Shift+ArrowDown', 'Enter');
    await t.click(Pear);
    expect(heard).to.eql(['Apple true', 'Apricot true', 'Apricot false', 'Pear true']);
    expect([el.open, !!el.ariaMultiSelectable, selectedIn(el)]).to.eql([true, true, ['Apple', 'Pear']]);
    await t.closed(el, () => t.press('Tab'));
    expect(selectedIn(el)).to.eql(['Apple', 'Pear']);
  });

  it('offers each option for Control and A, and then takes them all away', async () => {
    const { el, go } = await mount(BUTTON, 'multiple');
    const heard = [];
    el.addEventListener('x-select', ({ value, selected }) => heard.push([value, selected, selectedIn(el).length]));
    el.addEventListener('x-select', (event) => event.preventDefault(), { once: true });
    await t.openBy(go, el);
    await t.press('Control+a');
    expect(heard).to.eql([
      ['Apple', true, 0],
      ['Apricot', true, 0],
      ['Pear', true, 1],
    ]);
    expect(selectedIn(el)).to.eql(['Apricot', 'Pear']);
    await t.press('Control+a');
    expect(selectedIn(el)).to.eql(['Apple', 'Apricot', 'Pear']);
    await t.press('Control+a');
    expect([el.open, selectedIn(el)]).to.eql([true, []]);
  });

  it('lets a listener take the other choices away', async () => {
    const { el, go, Apple, Pear } = await mount(BUTTON, 'multiple');
    await t.openBy(go, el);
    await t.click(Apple);
    el.addEventListener('x-select', () => Apple.removeAttribute('aria-selected'));
    await t.click(Pear);
    expect([selectedIn(el), Apple.hasAttribute('data-x-chosen')]).to.eql([['Pear'], false]);
  });

  it('leaves a field’s text alone, and keeps what a filter hides', async () => {
    const { el, go } = await mount(FIELD, 'multiple auto-activate');
    await t.click(go);
    await t.shown(el, () => t.type('ap'));
    await t.press('Enter', 'r', 'Enter');
    expect([go.value, el.open, selectedIn(el)]).to.eql(['apr', true, ['Apple', 'Apricot']]);
  });
});

it('does nothing about a choice whose x-select is cancelled', async () => {
  const { el, go, Pear } = await mount(FIELD);
  el.addEventListener('x-select', (event) => event.preventDefault());
  await t.click(go);
  await t.shown(el, () => t.type('p'));
  const { option } = await t.causing(el, 'x-select', () => t.click(Pear));
  expect([option === Pear, go.value, el.open]).to.eql([true, 'p', true]);
});

it('takes the first enabled option for Enter with auto-activate', async () => {
  const { el, go, Apple } = await mount(FIELD, 'auto-activate');
  Apple.ariaDisabled = 'true';
  await t.click(go);
  await t.shown(el, () => t.type('p'));
  await t.closed(el, () => t.press('Enter'));
  expect(go.value).to.equal('Apricot');
});

for (const [presentation, width] of [
  ['popover', 800],
  ['sheet', 500],
]) {
  const group = presentation === 'sheet' ? t.beyondSlim(describe) : describe;
  group(`a field inside, in a ${presentation}`, () => {
    beforeEach(() => t.setViewport(width, 600));

    it('steers a select, and stays with no results', async () => {
      const { el, go, search, Apricot } = await mount(BUTTON, '', SEARCH);
      await t.openBy(go, el);
      t.expectFocus(search);
      await t.type('apx');
      expect([el.presentation, t.takesPress(search)]).to.eql([presentation, true]);
      await t.press('Backspace', 'ArrowDown', 'ArrowDown');
      expect([search.role, search.getAttribute('aria-activedescendant')]).to.eql(['combobox', Apricot.id]);
      expect((await t.closed(el, () => t.press('Enter'))).value).to.equal('Apricot');
      expect(selectedIn(el)).to.eql(['Apricot']);
      t.expectFocus(go);
    });

    it('is a palette with no anchor', async () => {
      const { el } = await mount('', 'auto-activate', SEARCH);
      await el.show();
      await t.type('pe');
      expect([(await t.closed(el, () => t.press('Enter'))).value, selectedIn(el)]).to.eql(['Pear', []]);
    });
  });
}

it('serves the second field when for changes while it is open', async () => {
  const { el, go, second, Pear } = await mount(`${FIELD}<input id="second">`);
  await t.click(go);
  await t.shown(el, () => t.type('p'));
  el.for = 'second';
  await t.atRest(el);
  await t.closed(el, () => t.click(Pear));
  expect([go.value, second.value]).to.eql(['p', 'Pear']);
});

t.beyondSlim(it)('shows its name as a sheet, unless it has a header', async () => {
  await t.setViewport(500, 600);
  const { el } = await mount(BUTTON);
  await el.show();
  expect(t.part(el, 'bar').innerText.trim()).to.equal('Fruit');
  el.insertAdjacentHTML('afterbegin', '<b slot="header">Pick</b>');
  await t.until(() => !t.part(el, 'bar').textContent.includes('Fruit'));
});
