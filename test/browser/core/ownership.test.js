// Whose an attribute is, and when the kit may write one.
import { confirmAlert } from 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

for (const [name, markup] of Object.entries({
  'aria-label':
    '<button id="go">Apple</button><x-popover id="el" for="go" kind="listbox"><p role="option">A</p></x-popover>',
  'aria-haspopup': '<button id="go">Go</button><x-popover id="el" for="go">Hi</x-popover>',
  'aria-description':
    '<button id="go">Go</button><x-popover id="el" for="go" kind="tooltip" show-delay="0">Hi</x-popover>',
})) {
  it(`leaves the ${name} that the app sets on a trigger after load`, async () => {
    const { go, el } = await t.mount(markup);
    await t.until(() => go.hasAttribute(name));
    const lent = go.getAttribute(name);
    go.setAttribute(name, 'grid');
    await t.mouse.move(go);
    await el.show();
    await el.hide();
    expect(go.getAttribute(name)).to.equal('grid');

    go.removeAttribute(name);
    await el.show();
    expect(go.getAttribute(name)).to.equal(lent);

    go.setAttribute(name, 'tree');
    el.remove();
    await t.until(() => !el.presentation);
    expect(go.getAttribute(name)).to.equal('tree');
  });
}

it('opens when the driver calls it, which in WebKit runs microtasks in the middle of a script', async () => {
  window.ask = confirmAlert;
  await t.executeByDriver("window.answer = ask('Sure?'); null");
  const alert = await t.madeAlert();
  expect([alert.role, alert.ariaLabel]).to.eql(['alertdialog', 'Sure?']);
  await t.click(t.buttonIn(alert, 'OK'));
  expect(await window.answer).to.equal(true);
});

describe('while a page may still be hydrating', () => {
  const load = (markup, script) =>
    t.loadFrame({
      srcdoc: `<!doctype html><script>requestIdleCallback = (callback) => (window.becomeIdle = callback)</script>
        <script src="/dist/cdn/x-popover-kit.iife.js"></script>${markup}
        <script>addEventListener('DOMContentLoaded', () => { ${script}; window.seen = [el.role, el.ariaLabel] })</script>`,
    });

  for (const script of ['el.show()', 'el.open = true; el.performUpdate()']) {
    it(`what ${script} opens has its role and its name at once`, async () => {
      const view = await load('<x-sheet id="el" label="News"><button>In</button></x-sheet>', script);
      expect([...view.seen]).to.eql(['dialog', 'News']);
    });
  }

  it('markup that came open gets no attribute until the page is idle', async () => {
    const view = await load('<x-sheet id="el" label="News" open><button>In</button></x-sheet>', '');
    await t.until(() => t.isOnTop(view.el));
    expect(view.el.getAttributeNames()).to.eql(['id', 'label', 'open']);
    view.becomeIdle();
    await t.until(() => view.el.role === 'dialog');
  });
});
