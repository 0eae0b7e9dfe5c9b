// An answer belongs to the item that the user saw.
import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const REPLACED = { value: undefined, reason: 'replaced' };
const DELETED = { value: 'delete', reason: 'action' };

describe('present(), on an element that many rows share', () => {
  let a, b, el, remove;
  beforeEach(async () => {
    ({ a, b, el, remove } =
      await t.mount(`<p id="a" class="box">A</p><p id="b" class="box" style="margin-left:400px">B</p>
      <x-popover id="el" kind="menu"><button id="remove" value="delete">Delete</button></x-popover>`));
  });

  const ask = (row) => el.present({ source: row, item: row.id });

  async function choose() {
    await t.atRest(el);
    await t.click(remove);
  }

  it('gives the choice to the row that was right-clicked last', async () => {
    const results = [];
    for (const row of [a, b]) {
      row.addEventListener('contextmenu', async (event) => {
        event.preventDefault();
        results.push([row.id, await ask(row)]);
      });
      await t.rightClick(row);
    }
    await t.until(() => results.length);
    await choose();
    await t.until(() => results.length === 2);
    expect(results).to.eql([
      ['a', REPLACED],
      ['b', DELETED],
    ]);
  });

  for (const [name, goOn] of [
    ['show()', () => el.show({ item: 'b' })],
    ['the property', () => (el.item = 'b')],
    ['the attribute', () => el.setAttribute('item', 'b')],
  ]) {
    it(`ends at once when ${name} goes on to another item`, async () => {
      const first = ask(a);
      goOn();
      expect([await t.settled(first), el.open]).to.eql([REPLACED, true]);
    });
  }

  it('ends for a row that the user moves it from', async () => {
    Object.assign(el, { for: a.parentElement, each: 'p' });
    for (const row of [a, b]) row.dataset.xItem = row.id;
    await t.openBy(a, el);
    const first = el.present();
    await t.click(b);
    expect([await t.settled(first), el.item]).to.eql([REPLACED, 'b']);
  });

  it('does not come back for a row that is asked about again', async () => {
    const results = [ask(a), ask(b), ask(a)];
    await choose();
    expect(await t.settled(Promise.all(results))).to.eql([REPLACED, REPLACED, DELETED]);
  });

  it('shares the answer between calls for one item', async () => {
    const results = [ask(a), el.present({ source: b, item: 'a' }), el.present()];
    await choose();
    expect(await t.settled(Promise.all(results))).to.eql([DELETED, DELETED, DELETED]);
  });

  it('takes a copy of a record for the same item, and another record for another', async () => {
    const results = [el.present({ item: { id: 1 } }), el.present({ item: { id: 2 } })];
    el.item = { ...el.item, isStarred: true };
    await choose();
    expect(await t.settled(Promise.all(results))).to.eql([REPLACED, DELETED]);
  });

  it('gives a call that had no item nothing of a row’s answer', async () => {
    const results = [el.present({ source: a }), ask(b)];
    await choose();
    expect(await t.settled(Promise.all(results))).to.eql([REPLACED, DELETED]);
  });

  it('gives nothing to a call whose move is refused', async () => {
    el.addEventListener('x-move', (event) => event.preventDefault());
    const [first, second] = [ask(a), ask(b)];
    expect(await t.settled(second)).to.eql({ value: undefined, reason: 'api' });
    await choose();
    expect(await t.settled(first)).to.eql(DELETED);
  });

  it('keeps a call whose item the page fills in', async () => {
    el.addEventListener('x-show', () => (el.item = { id: el.item }), { once: true });
    const looked = ask(a);
    await choose();
    expect(await t.settled(looked)).to.eql(DELETED);
    const loaded = el.present({ source: b });
    el.item = { id: 'b' };
    await choose();
    expect(await t.settled(loaded)).to.eql(DELETED);
  });

  it('ends a call that a listener of x-show overtakes', async () => {
    let second;
    el.addEventListener('x-show', () => (second = ask(b)), { once: true });
    const first = ask(a);
    await choose();
    expect([await t.settled(first), await t.settled(second)]).to.eql([REPLACED, DELETED]);
  });

  for (const [name, goOn] of [
    ['another call', () => ask(b)],
    ['the property', () => ((el.item = 'b'), el.present())],
  ]) {
    it(`keeps an awaited answer for its own row after ${name}`, async () => {
      const server = t.deferred();
      el.addEventListener('x-dismiss', (event) => event.respondWith(server.promise));
      const first = ask(a);
      await choose();
      const second = goOn();
      await t.atRest(el);
      expect(await t.closed(el, () => server.resolve(true))).to.include({ value: 'delete', item: 'a' });
      expect([await t.settled(first), await t.settled(second)]).to.eql([DELETED, REPLACED]);
    });
  }

  it('ends a call that has been overtaken once its awaited answer is refused', async () => {
    const server = t.deferred();
    el.addEventListener('x-dismiss', (event) => event.respondWith(server.promise), { once: true });
    const first = ask(a);
    await choose();
    const second = ask(b);
    server.resolve(false);
    expect(await t.settled(first)).to.eql(REPLACED);
    await t.atRest(el);
    remove.focus();
    await t.press('Enter');
    expect(await t.settled(second)).to.eql(DELETED);
  });

  it('does not give another row the answer to a question that an item asked', async () => {
    el.insertAdjacentHTML(
      'afterend',
      '<x-alert for="remove" kind="actions"><button slot="actions">Yes</button></x-alert>',
    );
    const question = el.nextElementSibling;
    ask(a);
    await t.shown(question, choose);
    el.item = 'b';
    await t.closed(question, () => t.click(question.firstChild));
    expect([el.open, el.item]).to.eql([true, 'b']);
  });
});

const LISTS = {
  'a menu': ['kind="menu"', 'button', '', 800],
  'a menu as a sheet': ['kind="menu"', 'button', '', 500],
  'a select': ['kind="listbox"', 'div', 'option', 800],
  'a select as a sheet': ['kind="listbox"', 'div', 'option', 500],
};

for (const [name, [kind, tag, role, width]] of Object.entries(LISTS)) {
  for (const reuses of [false, true]) {
    describe(`${name} that is rendered ${reuses ? 'into the same nodes' : 'anew'}`, () => {
      let el, clicked;

      /** Each item is `text` or `id:text`. Like a framework, it writes only what has changed. */
      function render(...items) {
        const old = reuses ? [...el.children] : [];
        for (const node of [...el.children].slice(old.length && items.length)) node.remove();
        for (const [index, item] of items.entries()) {
          const [text, id] = item.split(':').reverse();
          const node = old[index] ?? el.appendChild(document.createElement(tag));
          if (role) node.setAttribute('role', role);
          if (id) node.id = id;
          node.textContent = text;
          node.onclick = () => clicked.push(item);
        }
      }

      /** Opens it, and moves to the second item. */
      async function open(...items) {
        await t.setViewport(width, 600);
        const page = await t.mount(`<button id="go">Go</button><x-popover id="el" for="go" ${kind}></x-popover>`);
        [el, clicked] = [page.el, []];
        render(...items);
        await t.openBy(page.go, el);
        await t.press('ArrowDown');
      }

      for (const [what, before, after, chosen] of [
        ['its value', ['Open', 'Archive', 'Delete'], ['Open', 'Delete', 'Archive'], 'Archive'],
        ['its value among more', ['Open', 'Archive'], ['Pin', 'Delete', 'Open', 'Archive'], 'Archive'],
        ['its id among namesakes', ['a:Open', 'b:Open', 'c:Open'], ['b:Open', 'c:Open', 'a:Open'], 'b:Open'],
        ['its id under a new name', ['a:Open', 'b:Mute', 'c:Delete'], ['a:Open', 'c:Delete', 'b:Unmute'], 'b:Unmute'],
      ]) {
        it(`knows the item that the keys are on by ${what}`, async () => {
          await open(...before);
          render(...after);
          const { value } = await t.closed(el, () => t.press('Enter'));
          expect([clicked, value]).to.eql([[chosen], chosen.split(':').at(-1)]);
        });
      }

      for (const [what, before, after] of [
        ['its value', ['Open', 'Archive', 'Pin'], ['Open', 'Delete', 'Pin']],
        ['its id', ['a:Open', 'b:Delete', 'c:Pin'], ['a:Open', 'd:Delete', 'c:Pin']],
      ]) {
        it(`chooses nothing when no item has ${what} any more`, async () => {
          await open(...before);
          const log = t.record(el, ['x-select', 'x-hide']);
          render(...after);
          await t.press('Enter');
          expect([clicked, log.filter((entry) => entry !== 'x-hide:trigger')]).to.eql([[], []]);
        });
      }

      if (reuses) {
        it('chooses nothing when the item changes under a press', async () => {
          await open('Open', 'Archive');
          await t.mouse.down(el.lastChild);
          render('Open', 'Delete');
          await t.mouse.up();
          expect([clicked, el.open]).to.eql([[], true]);
          expect((await t.closed(el, () => t.click(t.offsetFrom(el.lastChild, 20, 0)))).value).to.equal('Delete');
        });
      }
    });
  }
}

it('knows a menu’s item that a component renders in its own shadow root', async () => {
  t.defineShadow('row-actions', '<button>Archive</button><button>Delete</button>');
  const { el, actions } = await t.mount(
    '<x-popover id="el" kind="menu"><row-actions id="actions"></row-actions></x-popover>',
  );
  await el.show();
  const [first, second] = actions.root.children;
  [first.textContent, second.textContent] = ['Delete', 'Archive'];
  expect((await t.closed(el, () => t.press('Enter'))).value).to.equal('Archive');
});

it('knows a menu’s item that hands its focus to a button inside', async () => {
  t.defineShadow('wrapped-button', '<button><slot></slot></button>');
  const item = (name) => `<wrapped-button role="menuitem" value="${name}">${name}</wrapped-button>`;
  const { el } = await t.mount(`<x-popover id="el" kind="menu">${item('archive')}${item('delete')}</x-popover>`);
  await el.show();
  el.firstChild.root.firstChild.focus();
  el.firstChild.setAttribute('value', 'delete');
  el.lastChild.setAttribute('value', 'archive');
  expect((await t.closed(el, () => t.press('Enter'))).value).to.equal('archive');
});

it('leaves focus in a field inside a menu’s item when other items change', async () => {
  const { el, field } = await t.mount(
    '<x-popover id="el" kind="menu"><div role="menuitem">Zoom <input id="field"></div></x-popover>',
  );
  await el.show();
  field.focus();
  el.insertAdjacentHTML('beforeend', '<button>Reset</button>');
  await t.type('50');
  expect(field.value).to.equal('50');
});

it('tells a menu’s links with one text apart by their address', async () => {
  const { el } = await t.mount('<x-popover id="el" kind="menu"><a href="/1">Open</a><a href="/2">Open</a></x-popover>');
  await el.show();
  [el.firstChild.href, el.lastChild.href] = ['/2', '/1'];
  await t.until(() => t.focused().pathname === '/1');
});

it('keeps focus on a checkbox whose text changes with its state', async () => {
  const { el, grid } = await t.mount(
    '<x-popover id="el" kind="menu"><div id="grid" role="menuitemcheckbox">Grid: false</div></x-popover>',
  );
  grid.removeAttribute('id');
  grid.addEventListener('click', () => (grid.textContent = `Grid: ${grid.ariaChecked}`));
  await el.show();
  await t.press('Enter', 'Enter', 'Enter', 'Enter');
  expect([grid.textContent, t.focused() === grid]).to.eql(['Grid: false', true]);
});

describe('actions that are rendered into the same nodes', () => {
  async function open(kind, ...values) {
    const { el } = await t.mount(`<x-alert id="el" kind="${kind}" heading="?">
      <button slot="actions" value="archive">Archive</button><button slot="actions" value="delete">Delete</button></x-alert>`);
    await el.show();
    expect(t.focused().value).to.equal('archive');
    for (const [index, value] of values.entries()) el.children[index].value = value;
    return el;
  }

  for (const kind of ['alert', 'actions']) {
    it(`keep focus on the user’s own, with kind="${kind}"`, async () => {
      const el = await open(kind, 'delete', 'archive');
      expect((await t.closed(el, () => t.press('Enter'))).value).to.equal('archive');
    });
  }

  it('give Enter no other choice in place of one that has gone', async () => {
    const el = await open('actions', 'delete', 'share');
    // Longer than an alert waits before it takes back focus that a screen reader has moved.
    await t.outlast(400);
    await t.press('Enter');
    expect(el.open).to.equal(true);
  });
});
