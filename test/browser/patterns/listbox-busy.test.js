// A list whose options are about to be replaced.
import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const options = (...names) => names.map((name) => `<div role="option">${name}</div>`).join('');
const OLD = options('Lagos', 'Lima');
const SEARCH = `<button id="go">City</button><x-popover id="el" for="go" kind="listbox" auto-activate>
  <input id="field" slot="header" aria-label="Search"><div id="list">${OLD}</div></x-popover>`;

for (const [name, width, markup] of [
  [
    'suggestions',
    800,
    `<input id="field" aria-label="City"><x-popover id="el" for="field" kind="listbox" auto-activate>
      <div id="list">${OLD}</div></x-popover>`,
  ],
  ['a searchable select', 800, SEARCH],
  ['a searchable select as a sheet', 500, SEARCH],
]) {
  describe(`${name} with aria-busy`, () => {
    let el, field, list, chosen;
    const active = () => document.getElementById(field.getAttribute('aria-activedescendant'))?.textContent;

    beforeEach(async () => {
      await t.setViewport(width, 600);
      const page = await t.mount(markup);
      ({ el, field, list } = page);
      chosen = [];
      el.addEventListener('x-select', ({ value }) => chosen.push(value));
      await t.shown(el, () => t.click(page.go ?? field).then(() => t.type('l')));
      expect(active()).to.equal('Lagos');
      field.addEventListener('input', () => el.setAttribute('aria-busy', 'true'));
    });

    it('has no option for Enter to choose', async () => {
      await t.type('ond');
      expect([active(), el.querySelector('[data-x-active]')]).to.eql([undefined, null]);
      await t.press('Enter');
      expect([chosen, field.value]).to.eql([[], 'lond']);
    });

    it('lets go of the first option with no typing, and takes the first of the new ones once it is done', async () => {
      el.setAttribute('aria-busy', 'true');
      await t.until(() => !active());
      list.innerHTML = options('London', 'Londrina');
      await t.atRest(el);
      expect(active()).to.equal(undefined);
      el.setAttribute('aria-busy', 'false');
      await t.press('Enter');
      expect(chosen).to.eql(['London']);
    });

    it('takes what the user moves to', async () => {
      await t.press('o', 'ArrowDown', 'ArrowDown');
      list.insertAdjacentHTML('afterbegin', options('London'));
      await t.press('Enter');
      expect(chosen).to.eql(['Lima']);
    });

    it('keeps what the user had moved to', async () => {
      await t.press('ArrowDown');
      el.setAttribute('aria-busy', 'true');
      await t.press('Enter');
      expect(chosen).to.eql(['Lima']);
    });

    it('takes a click', async () => {
      await t.type('o');
      await t.click(list.firstChild);
      expect(chosen).to.eql(['Lagos']);
    });
  });
}

for (const width of [800, 500]) {
  it(`a select that opens busy in a window of ${width} px starts at its selection once it is done`, async () => {
    await t.setViewport(width, 600);
    const { go, el } = await t.mount(
      `<button id="go">City</button><x-popover id="el" for="go" kind="listbox" aria-busy="true">${OLD}</x-popover>`,
    );
    const isActive = (option) => option.hasAttribute('data-x-active') || option === t.focused();
    await t.openBy(go, el);
    expect([...el.children].some(isActive)).to.equal(false);
    el.innerHTML = `${options('London')}<div role="option" aria-selected="true">Oslo</div>`;
    el.removeAttribute('aria-busy');
    await t.until(() => isActive(el.lastChild));
    expect((await t.closed(el, () => t.press('Enter'))).value).to.equal('Oslo');
  });
}
