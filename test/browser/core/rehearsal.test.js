// What the kit does while the browser is idle, to make a first opening quick.
import * as t from '../../support/page.js';
const { expect } = t;

/** Loads the kit in a frame that is idle only when the test says so. */
async function loadBusyPage(markup) {
  const view = await t.loadFrame({ srcdoc: `<!doctype html>${markup}` });
  const waiting = [];
  view.requestIdleCallback = (callback) => waiting.push(callback);
  view.document.head.append(
    Object.assign(view.document.createElement('script'), { src: '/dist/cdn/x-popover-kit.iife.js' }),
  );
  const elements = [...view.document.querySelectorAll('x-popover, x-sheet, x-alert')];
  await t.until(() => elements.every((element) => element.hasUpdated));
  // The first is for the triggers' ARIA.
  waiting.shift()();
  await t.idle(view);
  return { view, becomeIdle: () => waiting.splice(0).forEach((callback) => callback()) };
}

it('gets ready for a first opening without the page noticing', async () => {
  const { view, becomeIdle } = await loadBusyPage(
    `<input id="field"><button id="go">Go</button><x-popover id="menu" for="go" kind="menu"><button>Cut</button></x-popover>
      <x-sheet id="sheet" history detents="medium large">Hi</x-sheet><x-alert id="alert" heading="Hi"></x-alert>`,
  );
  const { field, menu, sheet, alert } = t.byId(view.document);
  field.focus();

  const noticed = [];
  const drawn = new Set();
  for (const type of ['x-show', 'x-hide', 'x-drag', 'focusin', 'focusout', 'beforetoggle'])
    view.addEventListener(type, () => noticed.push(type), true);
  new MutationObserver(([{ type }]) => noticed.push(type)).observe(view.document, {
    subtree: true,
    attributes: true,
    childList: true,
  });
  for (const element of [menu, sheet, alert])
    new MutationObserver(() => drawn.add(element.id)).observe(element.shadowRoot, { childList: true });
  becomeIdle();
  await t.idle(view);
  expect([noticed, drawn.size, menu.shadowRoot.childElementCount]).to.eql([[], 3, 0]);
  t.expectFocus(field);
});

for (const markup of [
  '<x-sheet>Hi</x-sheet>',
  '<x-sheet detents="50% 80%">Hi</x-sheet>',
  '<x-popover detents="50% 80%" compact-width="5000">Hi</x-popover>',
]) {
  it(`leaves the settings of ${markup} alone while it gets ready`, async () => {
    const { view, becomeIdle } = await loadBusyPage(markup);
    const element = view.document.body.firstElementChild;
    const settings = () => [...element.constructor.elementProperties.keys()].map((name) => [name, element[name]]);
    const before = settings();
    becomeIdle();
    expect(settings()).to.eql(before);

    element.detents = '30% 50%';
    await element.show();
    expect(element.detent).to.equal('30%');
  });
}

for (const [place, markup] of Object.entries({
  'in closed <details>': '<details><x-sheet>Hi</x-sheet></details>',
  'under content-visibility: hidden': '<div style="content-visibility: hidden"><x-alert heading="Hi"></x-alert></div>',
  'with the hidden attribute': '<x-sheet hidden>Hi</x-sheet>',
  'that the page hides until it is open':
    '<style>x-popover:not([open]) { display: none }</style><x-popover>Hi</x-popover>',
})) {
  it(`gives no warning while it gets ready for an element ${place}`, async () => {
    const { view, becomeIdle } = await loadBusyPage(markup);
    const warnings = [];
    view.console.warn = (message) => warnings.push(message);
    becomeIdle();
    await t.idle(view);
    expect(warnings).to.eql([]);
  });
}

for (const markup of [
  '<x-sheet detents="medium" detent="large">Hi</x-sheet>',
  '<x-popover detents="medium" detent="large" compact-width="5000">Hi</x-popover>',
  '<x-popover anchor="missing">Hi</x-popover>',
  '<x-sheet detents="12parsecs">Hi</x-sheet>',
]) {
  it(`warns once of ${markup}, and in its name, after it has got ready`, async () => {
    const { view, becomeIdle } = await loadBusyPage(markup);
    const element = view.document.body.firstElementChild;
    const warnings = [];
    view.console.warn = (message) => warnings.push(message);
    becomeIdle();
    await element.show();
    expect(warnings.map((warning) => warning.split(' ')[0])).to.eql([`<${element.localName}>`]);
  });
}
