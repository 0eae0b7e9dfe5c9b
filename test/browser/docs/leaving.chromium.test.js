// Each example and scene that reads a result, left on a phone with nothing chosen.
import 'x-popover-kit';
import * as t from '../../support/page.js';
import { examples, openExample, read } from './examples.js';
const { expect } = t;

const READS_RESULT = /x-hide|'x-dismiss|x-select|present\w*\(|Alert\(|data-x-confirm/;
/** These have no close button, and are there to say how they were left. */
const REPORTS = {
  'alert/1-payment': ['Not paid', 'Cancelled'],
  'alert/3-delete': ['The photo is in your library', 'Kept the photo'],
  'example 5 of docs/recipes.md': ['In the inbox', 'In the archive'],
  'sheet/1-detail-page': ['Not saved yet', 'Closed by escape'],
};

const scenes = await Promise.all(
  window.testSettings.scenes.map(async (name) => ({ name, markup: await read(`demo/scenes/${name}.html`) })),
);
const readers = [...examples, ...scenes].filter(({ markup }) => READS_RESULT.test(markup));

/** What the page says around its presentations, what its fields hold, and what is selected. */
function stateOf(root) {
  const page = root.cloneNode(true);
  for (const node of page.querySelectorAll('script,style,x-popover,x-sheet,x-alert')) node.remove();
  const held = [...root.querySelectorAll('input,textarea')].map(({ value }) => value);
  const chosen = [...root.querySelectorAll('[aria-selected=true],[aria-checked=true]')].map((node) => node.textContent);
  return [page.textContent.replace(/\s+/g, ' '), ...held, ...chosen].join('|');
}

async function leave(presentation) {
  await t.atRest(presentation);
  const close =
    presentation.closedby === 'none'
      ? presentation.querySelector('[data-x-dismiss=""]')
      : t.part(presentation, 'close');
  await t.closed(presentation, () => (close ? t.touch.tap(close) : t.press('Escape')));
  // What awaits the result runs after the event.
  await t.frame();
}

it('finds the examples that read a result', () => {
  expect(readers.map(({ name }) => name)).to.include.members(['example 2 of docs/recipes.md', 'lists/4-select']);
});

for (const { name, markup } of readers) {
  it(`${name} is unchanged when it is left`, async () => {
    await t.emulatePhone();
    const root = await t.mountWithScripts(`<div style="padding:24px">${markup}</div>`);
    const requests = [];
    const { fetch } = window;
    window.fetch = (address) => (requests.push(address), fetch(address));
    t.onCleanup(() => (window.fetch = fetch));
    const before = stateOf(root);
    const [presentation] = await openExample(root, markup);
    const typed = [...root.querySelectorAll(':is(input[role=combobox],textarea)[aria-haspopup]')];
    await leave(presentation);
    // The letter that opened the suggestions is the reader's own.
    for (const field of typed) field.value = field.value.replace(/[a@]$/, '');
    expect([stateOf(root), requests]).to.eql([REPORTS[name] ? before.replace(...REPORTS[name]) : before, []]);
  });
}

it('the select of the home page keeps its value when it is left', async () => {
  await t.emulatePhone();
  const view = await t.loadFrame({ srcdoc: await heroPage() });
  const { access, rights, sharing } = t.byId(view.document);
  await t.until(() => sharing.presentation);
  await t.atRest(sharing);
  await t.openBy(access, rights);
  await leave(rights);
  expect([access.textContent, sharing.open]).to.eql(['View', true]);
});

async function heroPage() {
  const head = `<head><base href="${location.origin}/demo/">${document.querySelector('[type=importmap]').outerHTML}`;
  const page = await read('demo/hero.html');
  return page.replace('<head>', head).replace("import 'x-popover-kit'", "import '/dist/index.js'");
}
