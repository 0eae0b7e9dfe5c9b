// The active index, virtual lists, ranges, and keys in other languages.
import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const options = (...labels) => labels.map((label) => `<div id="${label}" role="option">${label}</div>`).join('');
const select = (content, attributes = '') =>
  `<button id="go">Go</button><x-popover id="el" for="go" kind="listbox" ${attributes}>${content}</x-popover>`;

function activations(el) {
  const log = [];
  el.addEventListener('x-activate', ({ index, option }) => log.push(`${index} ${option?.textContent ?? null}`));
  return log;
}

describe('activeIndex', () => {
  const content = `<div role="option" hidden>H</div>${options('A')}<div role="option" aria-disabled="true">B</div>${options('C', 'D')}`;

  it('counts disabled options but no hidden ones, and x-activate tells each change once', async () => {
    const { go, el, A, D } = await t.mount(select(content));
    const log = activations(el);
    expect(el.activeIndex).to.equal(-1);
    await t.openBy(go, el);
    await t.press('ArrowDown');
    expect(el.activeIndex).to.equal(2);
    await t.mouse.move(D);
    await t.press('End');
    A.hidden = true;
    await t.closed(el, () => t.press('Escape'));
    expect([log, el.activeIndex]).to.eql([['0 A', '2 C', '3 D', '2 D', '-1 null'], -1]);
  });

  it('moves the highlight, also among options that have only just come', async () => {
    const { go, el } = await t.mount(select(content));
    await t.openBy(go, el);
    const log = activations(el);
    for (const index of [1, 99, 2, -1]) el.activeIndex = index;
    el.insertAdjacentHTML('beforeend', options(...Array.from({ length: 40 }, (_, index) => `E${index}`)));
    el.activeIndex = 43;
    expect(log).to.eql(['1 B', '-1 null', '2 C', '-1 null', '43 E39']);
    await t.until(() => t.takesPress(el.lastChild));
    expect((await t.closed(el, () => t.press('Enter'))).value).to.equal('E39');
  });

  it('says where the list starts, from x-show', async () => {
    const { go, el } = await t.mount(select(content));
    const log = activations(el);
    el.addEventListener('x-show', () => (el.activeIndex = 3));
    await t.openBy(go, el);
    expect(log).to.eql(['3 D']);
  });

  it('refuses what is no index', async () => {
    const { go, el } = await t.mount(select(content));
    await t.openBy(go, el);
    el.activeIndex = 'last';
    expect([el.activeIndex, t.takeWarnings().join()]).to.satisfy(
      ([index, said]) => index === 0 && /activeIndex="last"/.test(said),
    );
  });
});

/** 10,000 options, of which it renders ten from `first`. Those for which `isOff` agrees are disabled. */
async function virtual({ trigger = '<input id="go" aria-label="Go">', reuses = false, isOff = () => false } = {}) {
  const page = await t.mount(`${trigger}<x-popover id="el" for="go" kind="listbox" trigger="click"></x-popover>`);
  const { el } = page;
  function render(first) {
    if (!reuses || !el.firstChild) el.innerHTML = '<div role="option" aria-setsize="10000"></div>'.repeat(10);
    [...el.children].forEach((option, offset) => {
      option.textContent = `Row ${first + offset}`;
      option.setAttribute('aria-posinset', first + offset + 1);
      option.setAttribute('aria-disabled', isOff(first + offset));
    });
  }
  render(0);
  const log = activations(el);
  el.addEventListener('x-activate', ({ index, option }) => {
    if (!option && index >= 0) requestAnimationFrame(() => render(Math.min(Math.max(index - 5, 0), 9990)));
  });
  await t.openBy(page.go, el);
  const activeText = () =>
    (el.querySelector('[data-x-active]') ?? [...el.children].find((option) => option === t.focused()))?.textContent;
  async function pressFor(key, index) {
    await t.press(key);
    await t.until(() => activeText() === `Row ${index}`);
    expect(el.activeIndex).to.equal(index);
  }
  return { ...page, render, log, activeText, pressFor };
}

for (const reuses of [false, true]) {
  describe(`a virtual list that ${reuses ? 'reuses' : 'replaces'} its nodes`, () => {
    it('goes round the whole set', async () => {
      const { go, el, log, pressFor } = await virtual({ reuses });
      await pressFor('ArrowDown', 0);
      await pressFor('ArrowUp', 9999);
      expect(document.getElementById(go.getAttribute('aria-activedescendant')).textContent).to.equal('Row 9999');
      await pressFor('ArrowDown', 0);
      expect(log).to.eql(['0 Row 0', '9999 null', '0 null']);
      await pressFor('PageDown', 9);
      await pressFor('ArrowDown', 10);
      expect((await t.closed(el, () => t.press('Enter'))).value).to.equal('Row 10');
    });

    it('keeps the active option through a scroll, and asks for it only by a key', async () => {
      const { go, el, log, render, activeText, pressFor } = await virtual({ reuses });
      await pressFor('ArrowDown', 0);
      await pressFor('ArrowDown', 1);
      render(500);
      await t.frame();
      expect([el.activeIndex, activeText(), go.getAttribute('aria-activedescendant')]).to.eql([1, undefined, null]);
      render(0);
      await t.frame();
      expect([activeText(), log]).to.eql(['Row 1', ['0 Row 0', '1 Row 1']]);
      render(500);
      await pressFor('Enter', 1);
      expect([el.open, go.value]).to.eql([true, '']);
    });

    t.beyondSlim(it)('moves focus through the set in a sheet, past options that arrive disabled', async () => {
      await t.setViewport(500, 600);
      const { pressFor } = await virtual({
        reuses,
        trigger: '<button id="go">Go</button>',
        isOff: (index) => index > 9997,
      });
      await pressFor('End', 9997);
      await pressFor('ArrowDown', 9997);
      await pressFor('Home', 0);
    });
  });
}

describe('in a list with multiple', () => {
  const selected = (el) => [...el.querySelectorAll('[aria-selected=true]')].map(({ id }) => id).join('');

  async function open() {
    const page = await t.mount(
      select(
        `${options('A', 'B')}<div role="option" aria-disabled="true">X</div>${options('C', 'D', 'E')}`,
        'multiple',
      ),
    );
    await t.openBy(page.go, page.el);
    return page;
  }

  it('Shift and a click choose a range, and another from the same start', async () => {
    const { el, A, B, D } = await open();
    const log = [];
    el.addEventListener('x-select', ({ value, selected }) => log.push(`${selected ? '+' : '-'}${value}`));
    await t.click(B);
    await t.shiftClick(D);
    expect(selected(el)).to.equal('BCD');
    await t.shiftClick(A);
    expect([selected(el), log.join('')]).to.eql(['AB', '+B+C+D+A-C-D']);
  });

  // No driver has a Caps Lock or another layout.
  for (const [layout, key, code, all] of [
    ['Caps Lock', 'A', 'KeyA', 'ABCDE'],
    ['a Russian layout', 'ф', 'KeyA', 'ABCDE'],
    ['a French layout', 'a', 'KeyQ', 'ABCDE'],
    ['the Q of a French layout', 'q', 'KeyA', ''],
  ]) {
    it(`Control with ${layout} selects ${all ? 'all' : 'none'}`, async () => {
      const { go, el } = await open();
      go.dispatchEvent(new KeyboardEvent('keydown', { key, code, ctrlKey: true, bubbles: true }));
      expect(selected(el)).to.equal(all);
    });
  }
});

describe('letters', () => {
  for (const [lang, labels, key, found] of [
    ['tr', ['Van', 'İzmir', 'Isparta'], 'ı', 'Isparta'],
    ['tr', ['Van', 'Isparta', 'İzmir'], 'i', 'İzmir'],
    ['tr', ['Van', 'İzmir', 'Isparta'], 'I', 'Isparta'],
    ['sv', ['Bär', 'Äpple', 'Ananas'], 'a', 'Ananas'],
    ['de', ['Birne', 'Äpfel', 'Ananas'], 'a', 'Äpfel'],
    ['ru', ['Омск', 'Йошкар-Ола', 'Иваново'], 'И', 'Иваново'],
    ['not a tag', ['Pear', 'Éclair'], 'E', 'Éclair'],
  ]) {
    it(`find ${found} by ${key} in ${lang}`, async () => {
      const { go, el } = await t.mount(`<div lang="${lang}">${select(options(...labels))}</div>`);
      await t.openBy(go, el);
      go.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
      expect(labels[el.activeIndex]).to.equal(found);
    });
  }
});

it('lines up the labels of options with and without an icon', async () => {
  const rows = ['<svg></svg> <b>A</b>', '<svg></svg><b>B</b>', '<b>C</b>', ' <b>D</b>'];
  const { go, el } = await t.mount(select(rows.map((row) => `<div role="option">${row}</div>`).join('')));
  await t.openBy(go, el);
  const starts = [...el.querySelectorAll('b')].map((label) => t.rectOf(label).left);
  for (const start of starts) expect(start).to.be.closeTo(starts[0], 0.5);
  expect(t.centreOf(t.rectOf(el.querySelector('svg'))).y).to.be.closeTo(t.centreOf(t.rectOf(el.firstChild)).y, 1);
});

describe('a trigger', () => {
  const SEARCH = '<input slot="header" aria-label="Search">';

  for (const [name, content, role] of [
    ['options', options('A'), 'listbox'],
    ['a search field', SEARCH + options('A'), 'dialog'],
    ['a search field in a template', `<template>${SEARCH}${options('A')}</template>`, 'dialog'],
  ]) {
    it(`of a select with ${name} promises a ${role}, and controls one`, async () => {
      const { go, el } = await t.mount(select(content));
      expect(go.ariaHasPopup).to.equal(role);
      await t.openBy(go, el);
      expect([go.ariaHasPopup, document.getElementById(go.getAttribute('aria-controls')).role]).to.eql([role, role]);
    });
  }

  for (const [field, role] of [
    ['<textarea id="go"></textarea>', null],
    ['<div id="go" contenteditable role="textbox"></div>', 'textbox'],
  ]) {
    it(`stays a text box: ${field}`, async () => {
      const { go, el, A } = await t.mount(
        `${field}<x-popover id="el" for="go" kind="listbox" auto-activate>${options('A')}</x-popover>`,
      );
      go.focus();
      await t.shown(el, () => t.type('a'));
      expect([go.role, go.ariaExpanded, go.ariaAutoComplete, go.getAttribute('aria-activedescendant')]).to.eql([
        role,
        null,
        'list',
        A.id,
      ]);
    });
  }
});
