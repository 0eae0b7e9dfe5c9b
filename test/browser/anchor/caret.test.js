import 'x-popover-kit';
import { anchorTo } from 'x-popover-kit/anchor';
import * as t from '../../support/page.js';
const { expect } = t;

const STYLE =
  'position:absolute;left:250px;top:100px;width:300px;font:20px/30px monospace;padding:5px 10px;border:2px solid;margin:0;box-sizing:content-box;overflow-wrap:break-word';
const LIST = '<x-popover id="el" for="go" kind="listbox" anchor-point="caret"><div role="option">Ada</div></x-popover>';
/** Where the text of each field begins. */
const [LEFT, RIGHT, TOP] = [262, 562, 107];

function letterWidth() {
  const context = Object.assign(document.createElement('canvas').getContext('2d'), { font: '20px monospace' });
  return context.measureText('m').width;
}

/** Waits for the list to hang under a line, from a column. */
async function expectAt(el, column, line, edge = 'left') {
  const x = edge === 'left' ? LEFT + column * letterWidth() : RIGHT - column * letterWidth();
  const isThere = () =>
    Math.abs(t.rectOf(el)[edge] - x) < 2.5 && Math.abs(t.rectOf(el).top - (TOP + 30 * (line + 1))) < 12;
  await t
    .until(isThere)
    .catch(() => expect.fail(`at ${t.rectOf(el)[edge]}, ${t.rectOf(el).top} for ${x}, line ${line}`));
}

for (const [name, field] of Object.entries({
  'a field': `<input id="go" style="${STYLE}">`,
  'a text area': `<textarea id="go" style="${STYLE};height:90px"></textarea>`,
  'an editor': `<div id="go" contenteditable style="${STYLE};height:90px;white-space:pre-wrap"></div>`,
})) {
  it(`follows the caret of ${name}, at its own width`, async () => {
    const { go, el } = await t.mount(field + LIST);
    go.focus();
    await t.shown(el, () => t.type('abc'));
    await expectAt(el, 3, 0);
    expect(t.rectOf(el).width).to.be.below(200);
    await t.press('ArrowLeft', 'ArrowLeft');
    await expectAt(el, 1, 0);
    await t.press('End', 'd');
    await expectAt(el, 4, 0);
  });
}

describe('the caret of a text area', () => {
  async function open(value, more = '') {
    const page = await t.mount(
      `<textarea id="go" style="${STYLE};height:90px;overflow:hidden" ${more}></textarea>${LIST}`,
    );
    page.go.focus();
    page.go.value = value;
    await page.el.show();
    return page;
  }

  for (const [name, value, column, line] of [
    ['no text', '', 0, 0],
    ['a new line', 'one\n', 0, 1],
    ['a wrapped word', 'aaaaaaaaaa bbbbbbbbbb cccccccc', 8, 1],
    ['markup', '<b>x</b>', 8, 0],
  ]) {
    it(`is found after ${name}`, async () => expectAt((await open(value)).el, column, line));
  }

  it('is found when the text has scrolled', async () => {
    const { go, el } = await open('1\n2\n3\n4\n5\n66');
    go.scrollTop = 90;
    await expectAt(el, 2, 2);
    go.setSelectionRange(7, 7);
    await expectAt(el, 1, 0);
  });

  it('is found from the right in right to left', async () => expectAt((await open('', 'dir="rtl"')).el, 0, 0, 'right'));
});

it('finds the caret on an empty line of an editor whose line breaks are characters', async () => {
  const { go, el } = await t.mount(
    `<div id="go" contenteditable="plaintext-only" style="${STYLE};height:120px;white-space:pre-wrap"></div>${LIST}`,
  );
  go.focus();
  await t.press('a', 'Enter', 'Enter');
  await el.show();
  await expectAt(el, 0, 2);
});

it('finds the field inside a component', async () => {
  t.defineShadow('my-area', `<textarea style="${STYLE};left:0;top:0;height:90px"></textarea>`);
  const { go, el } = await t.mount(
    `<my-area id="go" style="position:absolute;left:250px;top:100px;width:324px;height:104px"></my-area>${LIST}`,
  );
  go.root.firstChild.focus();
  await t.shown(el, () => t.type('ab'));
  await expectAt(el, 2, 0);
});

it('is a point for anchorTo too', async () => {
  const { go, box } = await t.mount(
    `<textarea id="go" style="${STYLE};height:90px"></textarea><div id="box">Hint</div>`,
  );
  go.focus();
  t.onCleanup(anchorTo(box, go, { anchorPoint: 'caret', placement: 'bottom-start' }));
  await t.type('abcd');
  await expectAt(box, 4, 0);
});

it('warns of an anchor that has no caret, and points at that', async () => {
  const { go, el } = await t.mount(
    '<button id="go" class="mid">Go</button><x-popover id="el" for="go" anchor-point="caret">Hi</x-popover>',
  );
  await t.openBy(go, el);
  t.expectBelow(el, t.rectOf(go));
  expect(t.takeWarnings().join()).to.contain('text field');
});
