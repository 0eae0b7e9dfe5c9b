// Where a menu should act as the system's do.
import 'x-popover-kit';
import { axeViolations } from '../../support/axe.js';
import * as t from '../../support/page.js';
const { expect } = t;

const items = (count) =>
  Array.from({ length: count }, (_, index) => `<button id="i${index}">Item ${index}</button>`).join('');
const mount = (content) =>
  t.mount(
    `<div id="grid"><button id="go">Edit</button><x-popover id="el" for="go" kind="menu">${content}</x-popover></div>`,
  );

async function open(content, key = 'ArrowDown') {
  const page = await mount(content);
  page.go.focus();
  await t.shown(page.el, () => t.press(key));
  return page;
}

describe('a menu’s keys', () => {
  it('start at the last of 60 items, in view, and move by a page', async () => {
    const { i59 } = await open(items(60), 'ArrowUp');
    t.expectFocus(i59);
    expect(t.takesPress(i59)).to.equal(true);
    await t.press('PageUp');
    expect([Number(t.focused().id.slice(1)) - 44, t.takesPress(t.focused())]).to.satisfy(
      ([off, isSeen]) => Math.abs(off) <= 1 && isSeen,
    );
    await t.press('PageDown');
    t.expectFocus(i59);
  });

  for (const [name, change] of [
    ['removed', (item) => item.remove()],
    ['hidden', (item) => (item.hidden = true)],
    ['disabled', (item) => (item.disabled = true)],
  ]) {
    for (const [key, id] of [
      ['ArrowDown', 'i3'],
      ['ArrowUp', 'i1'],
    ]) {
      it(`go on with ${key} from an item that is ${name}`, async () => {
        const page = await open(items(5));
        await t.press('ArrowDown', 'ArrowDown');
        change(page.i2);
        await t.idle();
        await t.press(key);
        t.expectFocus(page[id]);
      });
    }
  }

  it('find an item past its accent, its icon and its hint, which are no part of its value', async () => {
    const { el, edit } = await open(
      '<button>Cut</button><button id="edit">Éditer</button><button><i aria-hidden="true">delete</i>Remove<kbd>⌫</kbd></button>',
    );
    await t.press('e');
    t.expectFocus(edit);
    await el.hide();
    await el.show();
    expect((await t.closed(el, () => t.press('r', 'Enter'))).value).to.equal('Remove');
  });

  it('cannot choose an item with aria-disabled', async () => {
    const { el, off } = await open('<button>Cut</button><button id="off" aria-disabled="true">Paste</button>');
    const clicks = t.record(off, ['click']);
    await t.press('ArrowDown', 'Enter', ' ');
    t.expectFocus(off);
    expect([el.open, clicks]).to.eql([true, []]);
  });

  it('do not reach the grid that it is declared in', async () => {
    const { grid, go, el } = await mount(items(3));
    const heard = t.record(grid, ['keydown']);
    go.focus();
    await t.closed(el, () => t.press('ArrowDown', 'ArrowDown', 'ArrowRight', 'End', 'i', 'Escape'));
    expect(heard).to.eql([]);
  });
});

describe('a menu’s pointer', () => {
  it('leaves aria-checked to an app that cancels the click', async () => {
    const { wrap } = await open('<button id="wrap" role="menuitemcheckbox" aria-checked="false">Wrap</button>');
    wrap.addEventListener('click', (event) => event.preventDefault());
    await t.click(wrap);
    expect(wrap.ariaChecked).to.equal('false');
    wrap.addEventListener('click', () => (wrap.ariaChecked = 'true'));
    await t.click(wrap);
    expect(wrap.ariaChecked).to.equal('true');
  });

  it('chooses by a press on the trigger, a drag and a release', async () => {
    const { go, el, i1 } = await mount(items(3));
    await t.shown(el, () => t.mouse.down(go));
    await t.mouse.glide(go, i1);
    expect((await t.closed(el, t.mouse.up)).value).to.equal('Item 1');
    await t.shown(el, () => t.mouse.down(go));
    await t.mouse.up();
    await t.idle();
    expect(el.open).to.equal(true);
  });

  it('closes for a link that a router has taken over', async () => {
    const { el, link } = await open('<a id="link" href="/next">Next</a>');
    link.addEventListener('click', (event) => event.preventDefault());
    await t.closed(el, () => t.click(link));
  });

  it('keeps a submenu for a second click, and closes it for another item', async () => {
    const { share, sub, i1 } = await open(
      `<button id="share">Share</button><x-popover id="sub" for="share" kind="menu"><button>Mail</button></x-popover>${items(2)}`,
    );
    await t.shown(sub, () => t.press('ArrowRight'));
    await t.click(share);
    expect(sub.open).to.equal(true);
    await t.closed(sub, () => t.mouse.move(i1));
  });

  it('checks one radio on each side of a separator', async () => {
    const radio = (id, checked) => `<button id="${id}" role="menuitemradio" aria-checked="${checked}">${id}</button>`;
    const { first, up, down } = await open(`${radio('first', true)}<hr>${radio('up', true)}${radio('down', false)}`);
    await t.click(down);
    expect([first, up, down].map(({ ariaChecked }) => ariaChecked)).to.eql(['true', 'false', 'true']);
  });

  it('takes the highlight with it when it leaves', async () => {
    const { i1 } = await open(items(3));
    await t.mouse.move(i1);
    t.expectFocus(i1);
    await t.mouse.move([600, 400]);
    expect(getComputedStyle(i1).backgroundColor).to.equal('rgba(0, 0, 0, 0)');
  });
});

describe('a context menu', () => {
  const mount = () =>
    t.mount(`<div id="area" style="height:500px;overflow:auto">${t.rows(40)}</div>
    <x-popover id="el" for="area" trigger="contextmenu" kind="menu">${items(2)}</x-popover>`);

  it('closes when its area scrolls', async () => {
    const { area, el } = await mount();
    await t.shown(el, () => t.rightClick([200, 100]));
    await t.closed(el, () => (area.scrollTop = 100));
  });

  it('hangs from its other corner at the edge of the window', async () => {
    const { el } = await mount();
    await t.shown(el, () => t.rightClick([740, 100]));
    expect(t.rectOf(el).right).to.be.closeTo(740, 1);
  });
});

it('gives groups, icons and hints a look at any depth', async () => {
  const { el, label, cut, hint, icon } =
    await open(`<div><div role="group" aria-labelledby="label"><div id="label">Edit</div>
    <div><button id="cut"><svg id="icon" aria-hidden="true"></svg>Cut<kbd id="hint">Ctrl+X</kbd></button></div></div></div>`);
  expect([cut.offsetHeight, getComputedStyle(label).fontWeight, Math.round(t.rectOf(icon).width)]).to.eql([
    34,
    '600',
    18,
  ]);
  expect(t.rectOf(hint).right).to.be.closeTo(t.rectOf(cut).right - 12, 1);
  expect(await axeViolations(el.parentElement)).to.eql([]);
});

it('finds a menu item after a letter that matches nothing', async () => {
  const { el, paste } = await t.mount(
    '<x-popover id="el" kind="menu"><button>Cut</button><button id="paste">Paste</button></x-popover>',
  );
  await el.show();
  await t.type('zp');
  t.expectFocus(paste);
});
