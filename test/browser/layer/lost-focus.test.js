// When whatever held focus has gone, keys go on from its place.
import { confirmAlert } from 'x-popover-kit';
import * as t from '../../support/page.js';

t.defineShadow('shadow-row', '<button>Row</button>');

const list = (inRow = '', row = '<button id="go">Delete</button>') => `<button>First</button><ul>
  <li><button>One</button></li><li><button id="before">Two</button></li>
  <li id="row">${row}${inRow}</li>
  <li><button id="after">Four</button></li><li><button>Five</button></li></ul><button>Last</button>`;
const ALERT = '<x-alert id="el" heading="Delete?"></x-alert>';
const KINDS = {
  'an alert': ALERT,
  'a popover': '<x-popover id="el"><button>Yes</button></x-popover>',
  'a menu': '<x-popover id="el" kind="menu"><button>Delete</button></x-popover>',
  'a sheet': '<x-sheet id="el">Hi</x-sheet>',
};
const AROUND = {
  'the page': (content) => content,
  'a sheet': (content) => `<x-sheet id="outer">${content}</x-sheet>`,
  'a popover': (content) =>
    `<button id="top">Top</button><x-popover id="outer" for="top" label="List">${content}</x-popover>`,
};

async function expectKeysFromRow(markup, act) {
  for (const [key, next] of [
    ['Tab', 'after'],
    ['Shift+Tab', 'before'],
  ]) {
    const page = await t.mount(markup);
    await page.outer?.show();
    const source = page.go.root?.firstChild ?? page.go;
    source.focus();
    await act(page, source);
    await t.frame();
    const before = page.before.closest('ul').childNodes.length;
    await t.press(key);
    t.expectFocus(page[next]);
    await t.until(() => page.before.closest('ul').childNodes.length === before);
    await page.outer?.hide();
  }
}

const closeAfter = (type, change) => async (page, source) => {
  page.el.addEventListener(type, () => change(page));
  await page.el.show({ source });
  await t.closed(page.el, () => t.press('Escape'));
};
const removeRow = ({ row }) => row.remove();

for (const [place, around] of Object.entries(AROUND)) {
  describe(`in ${place}, Tab goes on from a row`, () => {
    for (const [name, markup] of t.sample(Object.entries(KINDS))) {
      it(`that was removed as ${name} closed`, () =>
        expectKeysFromRow(around(list()) + markup, closeAfter('x-hide', removeRow)));
    }

    it('that was removed while it was open', () =>
      expectKeysFromRow(around(list() + ALERT), closeAfter('x-after-show', removeRow)));

    it('that was removed with the element in it', () =>
      expectKeysFromRow(around(list(ALERT)), closeAfter('x-hide', removeRow)));

    it('whose button is in a shadow root', () =>
      expectKeysFromRow(
        around(list('', '<shadow-row id="go"></shadow-row>')) + ALERT,
        closeAfter('x-after-show', removeRow),
      ));

    for (const [name, change] of Object.entries({
      hidden: ({ row }) => (row.hidden = true),
      disabled: ({ go }) => (go.disabled = true),
    })) {
      it(`that was ${name}`, () => expectKeysFromRow(around(list()) + ALERT, closeAfter('x-hide', change)));
    }

    it('that was removed after the answer', () =>
      expectKeysFromRow(around(list()), async ({ row }) => {
        const answer = confirmAlert('Delete?');
        await t.madeAlert();
        await t.press('Enter');
        await answer;
        row.remove();
      }));

    it('whose menu had opened the alert', () =>
      expectKeysFromRow(
        `${around(list())}<x-popover id="menu" kind="menu"><button id="item">Delete</button></x-popover>${ALERT}`,
        async ({ menu, item, el, row }, source) => {
          item.addEventListener('click', () => el.show());
          el.addEventListener('x-hide', () => row.remove());
          await menu.show({ source });
          await t.shown(el, () => t.press('Enter'));
          await t.closed(el, () => t.press('Escape'));
        },
      ));
  });
}

it('forgets the place once the user has pressed elsewhere', async () => {
  const page = await t.mount(`${list()}<p id="text">Text</p><button id="end">End</button>${ALERT}`);
  await closeAfter('x-hide', removeRow)(page, page.go);
  await t.click(page.text);
  await t.press('Tab');
  t.expectFocus(page.end);
});
