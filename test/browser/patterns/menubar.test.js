import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const markup = ({ tag = 'button', bar = '', menu = '', dir = 'ltr' } = {}) => {
  const item = (id, more = '') => `<${tag} id="${id}" role="menuitem" style="padding:8px" ${more}>${id}</${tag}>`;
  const column = bar.includes('vertical') ? 'flex-direction:column' : '';
  return `<div dir="${dir}" style="padding:20px 250px"><button id="before">Before</button>
  <div id="bar" role="menubar" style="display:flex;align-items:start;${column}" ${bar}>
    ${item('file')}${item('edit')}${item('off', 'disabled')}${item('view')}${item('help')}
  </div><button id="after">After</button>
  <x-popover id="files" for="file" kind="menu" ${menu}><button id="make">New</button><button id="recent">Recent</button>
    <x-popover id="sub" for="recent" kind="menu"><button id="one">One</button></x-popover></x-popover>
  <x-popover id="edits" for="edit" kind="menu" ${menu}><button id="undo">Undo</button><button id="redo">Redo</button></x-popover>
  <x-popover id="views" for="view" kind="menu" ${menu}><button id="zoom">Zoom</button></x-popover></div>`;
};

const opened = () => [...document.querySelectorAll('x-popover[open]')].map(({ id }) => id).join();

async function expectSteps(page, steps) {
  for (const [key, id, open = ''] of steps) {
    await t.press(key);
    expect([key, t.focused().id, opened()]).to.eql([key, id, open]);
  }
}

async function start(options) {
  const page = await t.mount(markup(options));
  page.before.focus();
  return page;
}

describe('a menu bar', () => {
  for (const tag of ['button', 'div']) {
    it(`of ${tag} elements is one tab stop, with arrows, Home, End and letters`, async () => {
      await expectSteps(await start({ tag }), [
        ['Tab', 'file'],
        ['ArrowRight', 'edit'],
        ['ArrowRight', 'view'],
        ['End', 'help'],
        ['ArrowRight', 'file'],
        ['ArrowLeft', 'help'],
        ['Home', 'file'],
        ['v', 'view'],
        ['Tab', 'after'],
        ['Shift+Tab', 'view'],
        ['Shift+Tab', 'before'],
      ]);
    });

    it(`of ${tag} elements opens its menus below, by Down, Up, Enter and Space`, async () => {
      const page = await start({ tag });
      await t.press('Tab', 'ArrowRight');
      for (const [key, first] of [
        ['ArrowDown', 'undo'],
        ['ArrowUp', 'redo'],
        ['Enter', 'undo'],
        [' ', 'undo'],
      ]) {
        await t.shown(page.edits, () => t.press(key));
        t.expectFocus(page[first]);
        expect(t.rectOf(page.edits).top - t.rectOf(page.edit).bottom).to.be.closeTo(2, 1);
        expect(t.rectOf(page.edits).left).to.be.closeTo(t.rectOf(page.edit).left, 1);
        await t.closed(page.edits, () => t.press('Escape'));
        t.expectFocus(page.edit);
      }
    });
  }

  for (const [dir, on, back] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`goes from menu to menu by the side keys, in ${dir}`, async () => {
      await expectSteps(await start({ dir }), [
        ['Tab', 'file'],
        ['ArrowUp', 'recent', 'files'],
        [on, 'one', 'files,sub'],
        [back, 'recent', 'files'],
        [on, 'one', 'files,sub'],
        [on, 'undo', 'edits'],
        [on, 'zoom', 'views'],
        [back, 'undo', 'edits'],
        [on, 'zoom', 'views'],
        [on, 'help'],
        [back, 'zoom', 'views'],
        [on, 'help'],
        ['Escape', 'help'],
        [back, 'view'],
        ['ArrowDown', 'zoom', 'views'],
        [back, 'undo', 'edits'],
        ['Tab', 'after'],
        ['Shift+Tab', 'edit'],
      ]);
    });
  }

  it('opens nothing for a bare hover, and follows the mouse once a menu is open', async () => {
    const { file, edit, view, files, edits, views } = await start();
    t.includeTimers();
    await t.mouse.move(edit);
    await t.idle();
    expect(opened()).to.equal('');
    await t.openBy(file, files);
    await t.shown(edits, () => t.mouse.move(edit));
    await t.mouse.move([700, 500]);
    await t.idle();
    expect(opened()).to.equal('edits');
    await t.shown(views, () => t.mouse.move(view));
    await t.closed(views, () => t.press('Escape'));
    t.expectFocus(view);
    await t.openBy(file, files);
    await t.press('Shift');
    await t.closed(files, () => t.click(file));
  });

  it('runs down when it is vertical', async () => {
    const page = await start({ bar: 'aria-orientation="vertical"' });
    await expectSteps(page, [
      ['Tab', 'file'],
      ['ArrowDown', 'edit'],
      ['ArrowRight', 'undo', 'edits'],
    ]);
    await t.atRest(page.edits);
    expect(t.rectOf(page.edits).left).to.be.at.least(t.rectOf(page.edit).right);
    await expectSteps(page, [['ArrowLeft', 'edit']]);
  });

  it('keeps its one tab stop as items come and go', async () => {
    const page = await start();
    page.file.remove();
    page.bar.insertAdjacentHTML('beforeend', '<button id="late" role="menuitem">Late</button>');
    await expectSteps(page, [
      ['Tab', 'edit'],
      ['Tab', 'after'],
      ['Shift+Tab', 'edit'],
      ['End', 'late'],
    ]);
  });

  it('moves its tab stop from an item that CSS hides', async () => {
    const page = await start();
    page.file.style.display = 'none';
    await t.until(() => page.edit.tabIndex === 0);
    await expectSteps(page, [['Tab', 'edit']]);
  });

  it('takes command buttons, and menus that are declared in it', async () => {
    const page = await t.mount(
      `<button id="before">Before</button><ul role="menubar">${['a', 'b']
        .map(
          (id) => `<li role="none">
      <button id="${id}" role="menuitem" commandfor="${id}s">${id}</button>
      <x-popover id="${id}s" kind="menu"><button id="${id}1">First</button></x-popover></li>`,
        )
        .join('')}</ul>`,
    );
    page.before.focus();
    await expectSteps(page, [
      ['Tab', 'a'],
      ['ArrowDown', 'a1', 'as'],
      ['ArrowRight', 'b1', 'bs'],
      ['Escape', 'b'],
    ]);
  });

  it('does not pass a choice on to what it is in', async () => {
    const { outer, edit, edits, undo } = await t.mount(`<x-popover id="outer">${markup()}</x-popover>`);
    await outer.show();
    await t.openBy(edit, edits);
    await t.closed(edits, () => t.click(undo));
    expect(outer.open).to.equal(true);
  });

  it('is left alone when the app opens the menus', async () => {
    const page = await start({ menu: 'trigger="manual"' });
    await expectSteps(page, [
      ['Tab', 'file'],
      ['ArrowRight', 'file'],
      ['ArrowDown', 'file'],
      ['Tab', 'edit'],
    ]);
    expect(page.bar.querySelector('[tabindex]')).to.equal(null);
  });
});
