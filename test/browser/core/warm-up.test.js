// Each test has a frame of its own, since a page warms up only once.
import * as t from '../../support/page.js';
const { expect } = t;

const importMap = document.querySelector('[type=importmap]').outerHTML;

const EVERY_KIND = `<input id="field" value="Some text"><div role="status" style="position:fixed;right:0;bottom:0">Saved</div>
  <button id="a">A</button><x-popover id="plain" for="a" placement="sideways" history backdrop="dim"><input autofocus></x-popover>
  <button id="b">B</button><x-popover for="b" kind="menu"><button>Cut</button></x-popover>
  <button id="c">C</button><x-popover for="c" kind="listbox"><div role="option">Fig</div></x-popover>
  <button id="d">D</button><x-popover for="d" kind="tooltip">Tip</x-popover>
  <x-alert></x-alert><x-sheet detents="medium large" detent="huge" recede="a" swipe-area history>Hi</x-sheet>`;

/** A page that is idle only when the test says so. `warmUp` gives the number of stand-ins that it has then had. */
async function pageWith(markup, entries = ['']) {
  const view = await t.loadFrame({
    srcdoc: `<!doctype html>${importMap}<script>window.load = (entry) => import('x-popover-kit' + entry)</script><body>`,
  });
  const idleTasks = [];
  const said = [];
  view.requestIdleCallback = (task) => idleTasks.push(task);
  view.console.warn = (message) => said.push(message);
  view.addEventListener('error', ({ message }) => said.push(message));
  view.addEventListener('unhandledrejection', ({ reason }) => said.push(String(reason)));
  for (const entry of entries) await view.load(entry);
  view.document.body.innerHTML = markup;
  await t.idle(view);

  async function warmUp() {
    let standIns = 0;
    const count = (records) => (standIns += records.filter(({ addedNodes }) => addedNodes[0]?.inert).length);
    const observer = new MutationObserver(count);
    for (const { shadowRoot } of view.document.querySelectorAll('x-popover,x-sheet,x-alert'))
      observer.observe(shadowRoot, { childList: true });
    while (idleTasks.length) {
      idleTasks.shift()();
      await t.frame();
    }
    await t.idle(view);
    observer.disconnect();
    return standIns;
  }
  return { view, said, warmUp, ...t.byId(view.document) };
}

const HEARD = [
  'click',
  'focusin',
  'focusout',
  'touchstart',
  'toggle',
  'x-show',
  'x-after-show',
  'x-drag',
  'x-activate',
];

describe('the warm-up', () => {
  const slim = ['tooltip', 'popover', 'menu', 'listbox', 'alert', 'adapt'].map((name) => `/slim/${name}`);
  const cases = [
    ['at a desktop size, with a focused field', 800, true],
    ['at a compact size, with nothing focused', 500, false],
    ['with the slim entries', 800, false, [...slim, '/sheet']],
  ];
  for (const [name, width, hasFocus, entries] of cases) {
    it(`leaves no trace ${name}`, async () => {
      await t.setViewport(width, 600);
      const { view, said, warmUp, field } = await pageWith(EVERY_KIND, entries);
      const { document: page } = view;
      if (hasFocus) field.focus();
      field.setSelectionRange(2, 4);
      const traces = [];
      const changes = { subtree: true, childList: true, attributes: true, characterData: true };
      new MutationObserver((records) => traces.push(...records.map(({ type }) => type))).observe(page, changes);
      for (const type of HEARD) view.addEventListener(type, () => traces.push(type), true);
      const shared = page[Symbol.for('x-popover-kit.scenes')];
      const { scenes } = shared;
      const stateOf = () => [
        page.activeElement.id,
        field.selectionEnd,
        page.adoptedStyleSheets.length,
        view.history.length,
      ];
      const before = stateOf();
      said.length = 0;

      expect(await warmUp()).to.be.above(6);
      expect([traces, said, stateOf()]).to.eql([[], [], before]);
      expect(shared.scenes).to.equal(scenes);
      for (const { shadowRoot } of page.querySelectorAll('x-popover,x-sheet,x-alert'))
        expect(shadowRoot.querySelector('div')).to.equal(null);
    });
  }

  it('leaves a warning for the real opening, which Escape then closes', async () => {
    const { said, warmUp, plain, a } = await pageWith(EVERY_KIND.replace('history', ''));
    await warmUp();
    a.focus();
    await t.shown(plain, () => t.press('Enter'));
    expect(said.join()).to.include('placement="sideways"');
    expect((await t.closed(plain, () => t.press('Escape'))).reason).to.equal('escape');
  });

  it('waits while something is open', async () => {
    const { warmUp, el } = await pageWith('<x-sheet id="el" label="Sheet">Hi</x-sheet><x-popover>Hi</x-popover>');
    await el.show();
    expect(await warmUp()).to.equal(0);
    await t.closed(el, () => t.press('Escape'));
    expect(await warmUp()).to.be.above(0);
  });

  it('is not repeated for a kind that has had it', async () => {
    const { view, warmUp } = await pageWith('<div hidden><x-popover>Hi</x-popover></div><x-popover>Hi</x-popover>');
    expect(await warmUp()).to.be.above(2);
    view.document.body.innerHTML = '<x-popover>Hi</x-popover>';
    await t.idle(view);
    expect(await warmUp()).to.equal(0);
  });
});
