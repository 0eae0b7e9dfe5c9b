// Submenus beside their menu, and how a menu's items line up.
import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

async function open(content, dir = 'ltr') {
  const page =
    await t.mount(`<div dir="${dir}"><button id="go" style="position:absolute;left:330px;top:20px">Go</button>
    <button id="after">After</button><x-popover id="menu" for="go" kind="menu" no-arrow>${content}</x-popover></div>`);
  await t.openBy(page.go, page.menu);
  return page;
}

t.beyondSlim(describe)('a listbox whose trigger is an item', () => {
  const content = (item, header) => `<button id="cut">Cut</button>${item}
    <x-popover id="list" for="size" kind="listbox">${header}<div id="small" role="option" value="s">Small</div>
    <div id="large" role="option" value="l" aria-selected="true">Large</div></x-popover><button id="last">Last</button>`;
  const ITEMS = { button: '<button id="size">Size</button>', menuitem: '<div id="size" role="menuitem">Size</div>' };
  const SEARCH = '<input id="search" slot="header" aria-label="Search">';

  for (const [name, item, header] of [
    ['a button', ITEMS.button, ''],
    ['a menuitem', ITEMS.menuitem, ''],
    ['a button, with a search field', ITEMS.button, SEARCH],
  ]) {
    it(`is a submenu of ${name}, by keys`, async () => {
      const { go, menu, size, list, search, large, last } = await open(content(item, header));
      expect([size.role, size.ariaHasPopup, size.ariaLabel]).to.eql(['menuitem', header ? 'dialog' : 'listbox', null]);
      expect(getComputedStyle(size, '::after').borderRightWidth).to.equal('2px');
      await t.press('ArrowDown', 'ArrowDown');
      t.expectFocus(last);
      await t.shown(list, () => t.press('ArrowUp', 'ArrowRight'));
      t.expectFocus(search ?? large);
      expect(t.rectOf(list).left).to.be.closeTo(t.rectOf(size).right + 2, 1);
      await t.closed(list, () => t.press('ArrowLeft'));
      t.expectFocus(size);
      await t.shown(list, () => t.press('Enter'));
      expect(await t.closed(menu, () => t.press('ArrowUp', 'Enter'))).to.include({ reason: 'action', value: 's' });
      t.expectFocus(go);
    });

    it(`is a submenu of ${name}, by the mouse`, async () => {
      const { menu, cut, size, list, small } = await open(content(item, header));
      await t.shown(list, () => t.mouse.move(size));
      t.expectFocus(size);
      await t.mouse.move(small);
      await t.closed(list, () => t.mouse.move(cut));
      t.expectFocus(cut);
      await t.shown(list, () => t.mouse.move(size));
      await t.click(size);
      expect((await t.closed(menu, () => t.click(small))).value).to.equal('s');
    });
  }

  it('takes typing into its search field after a hover', async () => {
    const { size, list, search } = await open(content(ITEMS.button, SEARCH));
    await t.shown(list, () => t.mouse.move(size));
    await t.type('la');
    expect([search.value, list.open]).to.eql(['la', true]);
  });

  it('leaves Left to a search field with text, and closes all on Tab', async () => {
    const { menu, list, search, after } = await open(content(ITEMS.button, SEARCH));
    await t.shown(list, () => t.press('ArrowDown', 'ArrowRight'));
    await t.press('a', 'ArrowLeft');
    expect([list.open, search.selectionStart]).to.eql([true, 0]);
    expect((await t.closed(menu, () => t.press('Tab'))).reason).to.equal('outside');
    t.expectFocus(after);
  });
});

describe('on the way to a submenu', () => {
  const tall = Array.from({ length: 8 }, (_, index) => `<button id="to${index}">To ${index}</button>`).join('');
  const content = (
    trigger,
  ) => `<button id="share">Share</button><x-popover id="sub" for="share" kind="menu" ${trigger}>${tall}</x-popover>
    <button id="other">Other</button><x-popover id="rival" for="other" kind="menu"><button>Rival</button></x-popover>
    <button>Third</button><button>Fourth</button>`;

  for (const [dir, trigger] of [
    ['ltr', ''],
    ['rtl', ''],
    ['ltr', 'trigger="click"'],
  ]) {
    it(`a slow mouse crosses items to no effect, in ${dir} ${trigger}`, async () => {
      const { menu, share, sub, rival, to5 } = await open(content(trigger), dir);
      const from = t.offsetFrom(share, dir === 'ltr' ? -60 : 60, 0);
      await t.shown(sub, () => (trigger ? t.click(from) : t.mouse.move(from)));
      const crossed = [];
      menu.addEventListener('focusin', ({ target }) => sub.contains(target) || crossed.push(target.textContent));
      const log = t.record(rival);
      const to = t.pointAt(to5);
      // The gesture takes this long by the clock, however fast the driver is.
      for (
        let share = 0, start = performance.now();
        share < 1;
        share = Math.min((performance.now() - start) / 2500, share + 0.03)
      )
        await t.mouse.move([from[0] + share * (to.x - from[0]), from[1] + share * (to.y - from[1])]);
      await t.mouse.move(to5);
      expect([crossed.filter((text) => text !== 'Share'), log, sub.open]).to.eql([[], [], true]);
      t.expectFocus(to5);
    });
  }

  for (const [what, goOn] of Object.entries({
    'rests on': () => {},
    'turns away in': (item) => t.mouse.move(t.offsetFrom(item, -70, 5)),
  })) {
    it(`the item that the mouse ${what} takes over`, async () => {
      const { share, sub, other, rival } = await open(content(''));
      await t.shown(sub, () => t.mouse.move(t.offsetFrom(share, -60, 0)));
      await t.shown(rival, async () => {
        await t.mouse.move(other);
        await goOn(other);
      });
      expect(sub.open).to.equal(false);
      t.expectFocus(other);
    });
  }
});

describe('the items of a menu', () => {
  function textStart(item, dir) {
    const range = new Range();
    range.selectNode([...item.childNodes].find((node) => node.nodeType === 3));
    return range.getBoundingClientRect()[dir === 'ltr' ? 'left' : 'right'];
  }

  for (const [dir, size] of [
    ['ltr', ''],
    ['rtl', ''],
    ['ltr', 'style="width:24px"'],
  ]) {
    it(`line up their labels and hints, in ${dir} ${size}`, async () => {
      const { menu } = await open(
        `<button><svg ${size}></svg>Cut<kbd>X</kbd></button><button>Copy<kbd>C</kbd></button>
        <div role="group"><button role="menuitemcheckbox">Wrap<kbd>W</kbd></button></div>
        <button id="share">Share<kbd>S</kbd></button><x-popover for="share" kind="menu"></x-popover>`,
        dir,
      );
      const items = [...menu.querySelectorAll('button')];
      const hintEnd = (item) => t.rectOf(item.lastChild)[dir === 'ltr' ? 'right' : 'left'];
      for (const item of items) {
        expect(textStart(item, dir)).to.be.closeTo(textStart(items[0], dir), 0.5);
        expect(hintEnd(item)).to.be.closeTo(hintEnd(items[0]), 0.5);
      }
    });
  }

  it('all have a chevron when they share a submenu', async () => {
    const { rows } = await open(`<div id="rows"><button>A</button><button>B</button></div>
      <x-popover for="rows" each="button" kind="menu"><button>Mail</button></x-popover>`);
    expect([rows.lastChild.ariaHasPopup, getComputedStyle(rows.lastChild, '::after').content]).to.eql(['menu', '""']);
  });

  it('keep no room for what none of them has', async () => {
    const { cut } = await open('<button id="cut">Cut<kbd>X</kbd></button>');
    expect(textStart(cut, 'ltr') - t.rectOf(cut).left).to.be.closeTo(12, 0.5);
    expect(t.rectOf(cut).right - t.rectOf(cut.lastChild).right).to.be.closeTo(12, 0.5);
  });
});

// Only Chromium's driver makes a context menu of the key.
(t.isChromium ? describe : () => {})('the menu key', () => {
  const markup = (
    list,
    row,
  ) => `<div id="rows" ${list}>${[1, 2, 3, 4, 5].map((n) => `<div id="r${n}" data-x-item="${n}" style="height:40px" ${row}>Row</div>`).join('')}</div>
    <x-popover id="menu" for="rows" each="[data-x-item]" kind="menu" trigger="contextmenu"><button>Delete</button></x-popover>`;

  it('opens the menu of the row that has focus', async () => {
    const { r2, menu } = await t.mount(markup('', 'tabindex="0"'));
    r2.focus();
    await t.shown(menu, () => t.press('ContextMenu'));
    expect(menu.item).to.equal('2');
  });

  it('opens that of the active descendant, and gives focus back to its list', async () => {
    const { rows, r1, r4, menu } = await t.mount(markup('tabindex="0" aria-activedescendant="r1"', ''));
    rows.focus();
    await t.shown(menu, () => t.press('ContextMenu'));
    expect([menu.item, r1.hasAttribute('tabindex')]).to.eql(['1', false]);
    expect(t.rectOf(menu).top).to.be.closeTo(t.rectOf(r1).bottom + 2, 1);
    await t.closed(menu, () => t.press('Escape'));
    t.expectFocus(rows);
    await t.shown(menu, () => t.rightClick(r4));
    expect(menu.item).to.equal('4');
  });
});
