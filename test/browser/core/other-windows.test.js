import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

it('works in the document of another window', async () => {
  const { panel, go, el, paste } =
    await t.mount(`<div id="panel" style="margin:40px 150px"><button id="go">Edit</button>
    <x-popover id="el" for="go" kind="menu" adapt="none"><button>Cut</button><button id="paste">Paste</button></x-popover></div>`);
  await el.show().then(() => el.hide());
  const view = await t.loadFrame({
    srcdoc: '<!doctype html><body>',
    style: 'position:fixed;left:99px;top:99px;width:400px;height:300px',
  });
  view.document.body.append(panel);
  await t.openBy(go, el);
  t.expectBelow(el, t.rectOf(go));
  expect(paste.offsetHeight).to.equal(34);
  expect((await t.closed(el, () => t.press('ArrowDown', 'Enter'))).value).to.equal('Paste');
  await t.openBy(go, el);
  await t.closed(el, () => t.press('Escape'));
});

it('closes, and works again, when it comes back from a window that goes', async () => {
  const { panel, go, el } = await t.mount(
    '<div id="panel"><button id="go">Go</button><x-sheet id="el" for="go">Hi</x-sheet></div>',
  );
  const home = panel.parentNode;
  const view = await t.loadFrame({ srcdoc: '<!doctype html><body>' });
  view.document.body.append(panel);
  await t.openBy(go, el);
  await t.closed(el, () => (home.append(panel), view.frameElement.remove()));
  await t.openBy(go, el);
  await t.closed(el, () => t.press('Escape'));
});

/** In Chromium a window of its own, and elsewhere a frame, since only there may a test open one. */
async function otherWindow() {
  const view = t.isChromium
    ? open('', '', 'width=400,height=300')
    : await t.loadFrame({ srcdoc: '<!doctype html><body>', style: 'position:fixed;top:0;right:0' });
  t.onCleanup(() => view.close());
  return view;
}

it('blocks each document for its own modal', async () => {
  const { page, here, panel, there, beside } =
    await t.mount(`<button id="page">Page</button><x-sheet id="here">Hi</x-sheet>
    <div id="panel"><button id="beside">Beside</button><x-sheet id="there" transition="none">Hi</x-sheet></div>`);
  const view = await otherWindow();
  view.document.body.append(panel);
  const isBlocked = (control) => {
    const root = control.ownerDocument.documentElement;
    control.focus();
    return [control.ownerDocument.activeElement !== control, getComputedStyle(root).overflowY === 'hidden'];
  };
  const expectBlocked = (...documents) => expect([page, beside].map(isBlocked)).to.eql(documents.map((is) => [is, is]));
  await here.show();
  await there.show();
  expectBlocked(true, true);
  await here.hide();
  expectBlocked(false, true);
  await there.hide();
  expectBlocked(false, false);
});

if (t.isChromium) {
  it('gives Escape to the modal of the window that it is pressed in', async () => {
    const { here, there } = await t.mount('<x-sheet id="here">Hi</x-sheet><x-sheet id="there">Hi</x-sheet>');
    (await otherWindow()).document.body.append(there);
    await here.show();
    await there.show();
    await t.closed(here, () => t.press('Escape'));
    expect(there.open).to.equal(true);
  });
}

it('closes what is open in a window that goes, and leaves the page usable', async () => {
  const { here, there } = await t.mount('<x-sheet id="here">Hi</x-sheet><x-sheet id="there">Hi</x-sheet>');
  const view = await otherWindow();
  view.document.body.append(there);
  await here.show();
  await there.show();
  const hide = await t.closed(there, () => (view.frameElement ? view.frameElement.remove() : view.close()));
  expect(hide.reason).to.equal('parent');
  await t.closed(here, () => t.press('Escape'));
  expect(t.isLocked()).to.equal(false);
});

it('announces in the document that it is in', async () => {
  const { panel, el, done } = await t.mount(
    '<div id="panel"><x-popover id="el" label="Note"><button id="done" data-x-dismiss>Done</button></x-popover></div>',
  );
  const view = await t.loadFrame({ srcdoc: '<!doctype html><body>' });
  view.document.body.append(panel);
  await el.show();
  const answer = t.deferred();
  el.addEventListener('x-dismiss', (event) => event.respondWith(answer.promise));
  await t.causing(el, 'x-dismiss', () => t.click(done));
  await t.until(() => view.document.querySelector('body > span'));
  await t.closed(el, () => answer.resolve(true));
});
