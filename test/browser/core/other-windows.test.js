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
