import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const mount = (tag, attributes, content = '<button id="first" value="rename">Rename</button>') =>
  t.mount(`<ul id="list" style="margin:40px 200px;padding:20px;line-height:40px">
      <li id="a" data-x-item="7"><span>Budget</span></li><li id="b" value="8">Notes</li></ul>
    <${tag} id="el" for="list" each="li" ${attributes}>${content}</${tag}>`);

describe('each', () => {
  it('tells a context menu which row was pressed, and gives that focus back', async () => {
    const { el, a, first } = await mount('x-popover', 'kind="menu" trigger="contextmenu"');
    const asked = t.next(el, 'x-dismiss');
    const { source } = await t.causing(el, 'x-show', () => t.rightClick(a));
    await t.atRest(el);
    const { item, value } = await t.closed(el, () => t.click(first));
    expect([source === a, item, value, (await asked).item, el.item]).to.eql([true, '7', 'rename', '7', null]);
    t.expectFocus(a);
  });

  for (const tag of ['x-popover', 'x-sheet', 'x-alert']) {
    it(`opens ${tag} for a match that came later, and not for the container`, async () => {
      const { el, list } = await mount(tag, '');
      await t.click([205, 45]);
      expect([el.open, list.ariaExpanded]).to.eql([false, null]);
      list.insertAdjacentHTML('beforeend', '<li role="button" data-x-item="9">New</li>');
      await t.openBy(list.lastChild, el);
      expect([el.item, list.lastChild.ariaExpanded]).to.eql(['9', 'true']);
      await el.hide();
      expect(list.lastChild.ariaExpanded).to.equal('false');
    });
  }

  for (const [name, change] of Object.entries({
    'the element is removed': ({ el }) => el.remove(),
    '`each` changes': ({ el }) => (el.each = 'a'),
    '`for` changes': ({ el }) => (el.for = document.body.appendChild(document.createElement('p'))),
  })) {
    it(`takes its ARIA off the rows when ${name} while it is open`, async () => {
      const page = await mount('x-popover', 'kind="menu"');
      const rows = [page.a, page.b];
      for (const row of rows) row.role = 'button';
      await t.mouse.move(page.b);
      await t.openBy(page.a, page.el);
      expect(rows.map((row) => row.ariaExpanded)).to.eql(['true', 'false']);
      change(page);
      await t.frame();
      expect(rows.flatMap((row) => [row.ariaExpanded, row.ariaHasPopup])).to.eql([null, null, null, null]);
    });
  }

  for (const [name, attributes, use] of [
    ['a click', '', t.click],
    ['a hover', 'trigger="hover"', t.mouse.move],
    ['a tooltip’s hover', 'kind="tooltip"', t.mouse.move],
  ]) {
    it(`moves the one popover for ${name} on another match, with no delay`, async () => {
      const { el, a, b } = await mount('x-popover', attributes, 'Card');
      await t.shown(el, () => use(b));
      el.showDelay = 60_000;
      const log = t.record(el);
      await use(a);
      await t.until(() => el.item === '7' && t.hangsBelow(el, t.rectOf(a), name.includes('tooltip') ? 9 : t.GAP));
      expect(log).to.eql([]);
    });
  }

  it('moves for a hover also after a click has kept it open', async () => {
    const { el, a, b } = await mount('x-popover', 'trigger="hover click" show-delay="0"', 'Card');
    await t.shown(el, () => t.mouse.move(b));
    await t.click(b);
    await t.mouse.move(a);
    await t.until(() => el.item === '7' && t.hangsBelow(el, t.rectOf(a)));
    await t.closed(el, () => t.mouse.move([700, 550]));
  });

  it('does not move for a hover while the user is writing in it', async () => {
    const { el, a, b, note } = await mount('x-popover', 'trigger="hover click" show-delay="0"', '<input id="note">');
    await t.shown(el, () => t.mouse.move(b));
    await t.click(b);
    await t.type('Hi');
    await t.causing(a, 'pointerover', () => t.mouse.move(a));
    expect([el.item, note.value]).to.eql(['8', 'Hi']);
  });

  it('marks the source with data-x-open, from the opening through a move to the close', async () => {
    const { el, a, b } = await mount('x-popover', '', 'Card');
    const marked = () => [...document.querySelectorAll('[data-x-open]')].map(({ id }) => id);
    await t.openBy(b, el);
    expect(marked()).to.eql(['b']);
    await t.click(a);
    expect(marked()).to.eql(['a']);
    const hidden = el.hide();
    expect(marked()).to.eql([]);
    await hidden;
  });

  it('tells of a move, which a listener can refuse', async () => {
    const { el, a, b } = await mount('x-popover', '', '<template><input></template>');
    await t.openBy(b, el);
    await t.type('draft');
    el.addEventListener('x-move', (event) => event.preventDefault(), { once: true });
    const { source, item } = await t.causing(el, 'x-move', () => t.click(a));
    expect([source === a, item, el.item, el.querySelector('input').value]).to.eql([true, '7', '8', 'draft']);
    expect(await el.show({ source: a })).to.equal(true);
    expect(el.item).to.equal('7');
  });

  it('lets a shared select show the value of the row that it moves to', async () => {
    const options = '<div role="option">7</div><div role="option">8</div>';
    const { el, a, b } = await mount('x-popover', 'kind="listbox"', options);
    const select = (item) => [...el.children].forEach((option) => (option.ariaSelected = option.textContent === item));
    el.addEventListener('x-show', () => select(el.item));
    el.addEventListener('x-move', ({ item }) => select(item));
    await t.openBy(b, el);
    await t.click(a);
    const { item, value } = await t.closed(el, () => t.press('Enter'));
    expect([item, value]).to.eql(['7', '7']);
  });

  it('stays with its row while an answer is awaited', async () => {
    const { el, a, b, first } = await mount('x-popover', 'kind="menu"');
    const answer = t.deferred();
    el.addEventListener('x-dismiss', (event) => event.respondWith(answer.promise));
    await t.openBy(b, el);
    await t.click(first);
    await t.click(a);
    const { item, value } = await t.closed(el, () => answer.resolve(true));
    expect([item, value]).to.eql(['8', 'rename']);
  });

  it('leaves the arrow keys to a field in the row', async () => {
    const { el, a } = await mount('x-popover', 'kind="menu"');
    a.innerHTML = '<input type="number" value="5">';
    a.firstChild.focus();
    await t.press('ArrowDown');
    expect([el.open, a.firstChild.value]).to.eql([false, '4']);
  });

  it('takes `:scope` for the container', async () => {
    const { el, a } = await mount('x-popover', '');
    el.each = ':scope > li';
    a.innerHTML = '<ul><li data-x-item="inner">Inner</li></ul>';
    await t.openBy(a.querySelector('li'), el);
    expect(el.item).to.equal('7');
  });

  it('closes a menu whose row is given to another record', async () => {
    const { el, a } = await mount('x-popover', 'kind="menu"');
    await t.openBy(a, el);
    const { reason, item } = await t.closed(el, () => (a.dataset.xItem = '9'));
    expect([reason, item]).to.eql(['anchor-lost', '7']);
  });

  it('warns of a bad selector', async () => {
    await t.mount('<ul id="list"></ul><x-popover for="list" each="li["></x-popover>');
    expect(t.takeWarnings().join()).to.include('each="li["');
  });
});
