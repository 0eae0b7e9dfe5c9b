// What is done in a shorter way when there are many must still give the same result.
import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const repeat = (count, markup) => Array.from({ length: count }, (_, index) => markup(index)).join('');

describe('many open bubbles', () => {
  async function mountBubbles(count) {
    const pair = (index) => `<button id="b${index}" style="width:30px;margin:0">.</button>
      <x-popover for="b${index}" closedby="none" placement="bottom" transition="none">.</x-popover>`;
    const { list } = await t.mount(
      `<div id="list" style="height:500px;overflow:auto"><div style="padding:200px 60px 900px">${repeat(count, pair)}</div></div>`,
    );
    return { list, bubbles: [...list.querySelectorAll('x-popover')] };
  }
  const expectInPlace = (bubbles) =>
    bubbles.forEach((bubble) => t.expectBelow(bubble, t.rectOf(bubble.previousElementSibling)));

  it('keep to their anchors while others open and close between scrolls', async () => {
    const { list, bubbles } = await mountBubbles(14);
    const [early, late] = [bubbles.slice(0, 12), bubbles.slice(12)];
    await Promise.all(early.map((bubble) => bubble.show()));
    for (const change of [() => late[0].show(), () => late[1].show(), () => late[0].hide()]) {
      list.scrollTop += 30;
      await t.idle();
      await change();
      expectInPlace(early);
      list.scrollTop += 20;
      await t.idle();
      await t.frame();
      expectInPlace([...early, ...late.filter(({ open }) => open)]);
    }
  });

  it('keep to their anchors when one opens in the task of a scroll', async () => {
    const { list, bubbles } = await mountBubbles(12);
    await Promise.all(bubbles.slice(1).map((bubble) => bubble.show()));
    list.scrollTop = 10;
    await t.idle();
    list.scrollTop = 90;
    await bubbles[0].show();
    await t.idle();
    expectInPlace(bubbles);
  });
});

describe('elements that arrive one by one', () => {
  const add = (parent, markup) => {
    parent.insertAdjacentHTML('beforeend', markup);
    return t.frame();
  };

  it('mark command buttons that came before them, after them, or have been given their id', async () => {
    const { area, early, changed } = await t.mount(`<div id="area"><x-popover id="first"></x-popover>
      <button id="early" commandfor="second">A</button><button id="changed" commandfor="none">B</button></div>`);
    await add(area, '<x-popover id="second" kind="menu"></x-popover>');
    changed.setAttribute('commandfor', 'third');
    await add(area, '<p><button commandfor="first">C</button></p><x-popover id="third" kind="listbox"></x-popover>');
    const popups = [early, changed, area.querySelector('p button')].map((node) => node.getAttribute('aria-haspopup'));
    expect(popups).to.eql(['menu', 'listbox', 'dialog']);
  });

  it('free a copy of the kit’s inert that has come with them', async () => {
    const { area } = await t.mount('<div id="area"><x-popover></x-popover></div>');
    await add(area, '<p><button inert="x-popover-kit">A</button></p><x-popover></x-popover>');
    expect(t.canFocus(area.querySelector('button'))).to.equal(true);
  });
});

it('wraps Tab to the checked radio of a group, by name and form', async () => {
  const { el, checked, last } = await t.mount(`<x-sheet id="el" label="Form" close-button="never">
    <input type="radio" name="a"><input id="checked" type="radio" name="a" checked>
    <form><input id="last" type="radio" name="a"></form></x-sheet>`);
  await el.show();
  t.expectFocus(checked);
  await t.press('Shift+Tab');
  t.expectFocus(last);
  await t.press('Tab');
  t.expectFocus(checked);
});

describe('in a select', () => {
  async function openSelect(options, attributes = '') {
    const page = await t.mount(`<style>.few .extra { display: none }</style><div id="around"><button id="go">Go</button>
      <x-popover id="el" for="go" kind="listbox" ${attributes}>${options}</x-popover></div>`);
    page.go.focus();
    await t.shown(page.el, () => t.press('Enter'));
    return page;
  }

  it('the index follows what CSS hides and shows above the active option', async () => {
    const option = (index) =>
      `<div role="option" class="${index < 2 ? 'extra' : ''}" aria-disabled="${index === 4}">${index}</div>`;
    const { el, around } = await openSelect(repeat(7, option));
    const indexes = [];
    el.addEventListener('x-activate', ({ index }) => indexes.push(index));
    await t.press('End', 'ArrowUp', 'ArrowUp');
    around.className = 'few';
    await t.press('ArrowDown', 'ArrowDown');
    around.className = '';
    expect([...indexes, el.activeIndex]).to.eql([6, 5, 3, 3, 4, 6]);
  });

  it('the arrows visit an option inside another', async () => {
    const { el } = await openSelect(
      '<div role="option">a</div><div role="option">b<div role="option">c</div></div><div role="option">d</div>',
    );
    const indexes = [];
    el.addEventListener('x-activate', ({ index }) => indexes.push(index));
    await t.press('ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'ArrowUp');
    expect(indexes).to.eql([1, 2, 3, 2, 1]);
  });
});

describe('an arrow key', () => {
  const lists = {
    menu: { item: (id, more = '') => `<button id="${id}" ${more}>${id}</button>`, off: 'disabled', active: t.focused },
    listbox: {
      item: (id, more = '') => `<div role="option" id="${id}" ${more}>${id}</div>`,
      off: 'aria-disabled="true"',
      active: () => document.querySelector('[data-x-active]'),
    },
  };
  for (const [kind, { item, off, active }] of Object.entries(lists)) {
    it(`crosses groups and follows CSS in a ${kind}`, async () => {
      const { go, el, around } = await t.mount(`<style>.few #c, :not(.few) > * > #f { display: none }</style>
        <div id="around"><button id="go">Go</button><x-popover id="el" for="go" kind="${kind}">${item('a')}<hr>
        <div role="group" aria-label="Group">${item('b', off)}${item('c')}${item('d')}</div>
        ${item('e', 'slot="nowhere"')}${item('f')}${item('g')}</x-popover></div>`);
      go.focus();
      await t.shown(el, () => t.press('Enter'));
      const visited = [];
      for (const key of ['Down', 'Down', 'Down', 'Up', 'Up', 'Down', 'Down']) {
        if (visited.length === 4) around.className = 'few';
        await t.press(`Arrow${key}`);
        visited.push(active().id);
      }
      expect(visited.join('')).to.equal('cdgdadf');
    });
  }
});
