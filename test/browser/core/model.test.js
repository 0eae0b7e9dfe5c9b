// Random sequences over a nested mix of the three elements. FUZZ_RUNS and FUZZ_SEED choose a longer run.
import fc from 'fast-check';
import { promptAlert } from 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const { FUZZ_RUNS = 25, FUZZ_SEED = 1 } = window.testSettings;
const IDS = [
  'sheet',
  'bubble',
  'inner',
  'menu',
  'tip',
  'alert',
  'choice',
  'map',
  'list',
  'hint',
  'rowMenu',
  'many',
  'palette',
  'submenu',
  'sublist',
  'file',
  'view',
  'mentions',
  'upper',
];
const LETTERS = { 'x-show': 's', 'x-after-show': 'S', 'x-hide': 'h', 'x-after-hide': 'H' };
const SEARCHABLE = '<input slot="header"><div role="option">One</div><div role="option">Two</div>';
const MARKUP = `
  <div id="stage" data-x-scope style="width:800px;height:600px">
    <button id="a" style="margin:60px">A</button><button id="d" style="margin:60px">D</button>
    <x-sheet id="sheet" for="a" detents="medium large" swipe-area="grip" recede="paper">
      <button id="b">B</button><button id="e">E</button><button id="f">F</button>
      <x-popover id="bubble" for="b"><input><button id="c">C</button><x-alert id="inner" heading="Inner"></x-alert></x-popover>
    </x-sheet>
    <x-popover id="menu" for="c" kind="menu" exclusive><button>Item</button></x-popover>
    <x-popover id="tip" for="d" closedby="none">Tip</x-popover>
    <x-alert id="alert" heading="Alert"></x-alert>
    <x-alert id="choice" for="e" kind="actions" heading="Choice"></x-alert>
    <x-sheet id="map" detents="100px medium" undimmed-through="100px"><input></x-sheet>
    <x-popover id="list" for="f" kind="listbox"><div role="option">One</div></x-popover>
    <x-popover id="hint" for="d" kind="tooltip" trigger="manual" transition="custom">Hint</x-popover>
    <div id="rows"><button value="1">1</button> <button value="2">2</button> <button value="3">3</button></div>
    <x-popover id="rowMenu" for="rows" each="button" kind="menu" label="Row"><button>Item</button>
      <button id="more">More</button><x-popover id="submenu" for="more" kind="menu"><button>Deep</button></x-popover>
      <button id="kinds">Kinds</button><x-popover id="sublist" for="kinds" kind="listbox">${SEARCHABLE}</x-popover>
    </x-popover>
    <button id="g" style="margin:0 300px">G</button>
    <x-popover id="many" for="g" kind="listbox" multiple auto-activate>${SEARCHABLE}</x-popover>
    <x-popover id="palette" kind="listbox" label="Palette" auto-activate>${SEARCHABLE}</x-popover>
    <div id="bar" role="menubar"><button id="h" role="menuitem">H</button><button id="i" role="menuitem">I</button></div>
    <x-popover id="file" for="h" kind="menu"><button>New</button></x-popover>
    <x-popover id="view" for="i" kind="menu"><button>Zoom</button></x-popover>
    <div id="paper"><textarea id="j">Some text</textarea></div><p id="grip" style="height:20px"></p>
    <x-popover id="mentions" for="j" kind="listbox" anchor-point="caret"><div role="option">Ada</div></x-popover>
    <x-sheet id="upper" detents="medium" backdrop="none" style="--x-inset:8px">Upper</x-sheet>
    <div id="elsewhere"></div>
  </div>`;

/** One of several, which the step's element picks. */
const pick = (nodes, el) => nodes[IDS.indexOf(el.id) % nodes.length];
const optionsOf = (list) => [...list.querySelectorAll('[role=option]')];
const lettersOf = (log) => log.map((event) => (event.defaultPrevented ? '' : LETTERS[event.type])).join('');

/** A step gives this when it finds nothing to act on. */
const NOT_RUN = Symbol('not run');

/** Other drivers cannot mark a press as the second of two, and Safari allows too few history calls in a minute. */
const chromiumSteps = {
  // The second press lands on whatever the first has opened, and must close nothing.
  async restOfGesture({ page, logs }, el) {
    if (el.presentation || !el.isConnected) return NOT_RUN;
    const place = t.pointAt(page.alert.open ? [400, 330] : [5, 5]);
    addEventListener('pointerup', () => el.show(), { once: true });
    let asked = 0;
    const count = () => asked++;
    el.addEventListener('x-dismiss', count);
    await t.clickTwice([place.x, place.y], t.frame);
    el.removeEventListener('x-dismiss', count);
    expect(asked, `requests after ${logs[el.id].length} events`).to.equal(0);
  },
  history: (_, el) => (el.history = true),
  async back({ page }) {
    if (!IDS.some((id) => page[id].open && page[id].presentation && page[id].history)) return NOT_RUN;
    await t.causing(navigation, 'navigate', () => history.back());
  },
};

const steps = {
  ...(t.isChromium && chromiumSteps),
  show: ({ promises }, el) => promises.push(el.show()),
  present: ({ presented }, el) => presented.push(el.present()),
  hide: ({ promises }, el) => promises.push(el.hide()),
  flip: (_, el) => (el.open = !el.open),
  veto: (_, el) => el.addEventListener('x-dismiss', (event) => event.preventDefault(), { once: true }),
  defer: ({ promises }, el) =>
    el.addEventListener(
      'x-dismiss',
      (event) => (promises.push(t.frame()), event.respondWith(promises.at(-1).then(() => true))),
      { once: true },
    ),
  vetoShow: (_, el) => el.addEventListener('x-show', (event) => event.preventDefault(), { once: true }),
  reopen: ({ promises }, el) => el.addEventListener('x-hide', () => promises.push(el.show()), { once: true }),
  escape: () => t.press('Escape'),
  async cancelWhilePending({ page }) {
    const late = t.deferred();
    const stop = new AbortController();
    const answer = promptAlert({
      heading: 'Name',
      validate: () => late.promise,
      signal: stop.signal,
      transition: 'none',
    });
    await t.frame();
    // Another layer may have come up over it, and taken only the Escape.
    for (const id of IDS) page[id].addEventListener('x-dismiss', () => stop.abort(), { signal: stop.signal });
    await t.press('Enter', 'Escape');
    late.resolve();
    await t.frame();
    // Or it has taken both keys.
    stop.abort();
    expect(await answer).to.equal(null);
  },
  toast: () =>
    document.body.insertAdjacentHTML('beforeend', '<p role="status" style="position:fixed;top:0;right:0">Saved</p>'),
  async pressRow({ page }, el) {
    const row = pick(page.rows.children, el);
    if (!t.takesPress(row)) return NOT_RUN;
    await t.click(row);
  },
  showRow: ({ page, promises }, el) => promises.push(page.rowMenu.show({ source: pick(page.rows.children, el) })),
  renewRow({ page }, el) {
    const row = pick(page.rows.children, el);
    row.outerHTML = `<button value="${row.value}">${row.value}</button>`;
  },
  async choose(world, el) {
    const { page, promises } = world;
    promises.push(page.many.show());
    await settle(world);
    const option = pick(optionsOf(page.many), el);
    if (!option.isConnected || !t.takesPress(option)) return NOT_RUN;
    await t.click(option);
  },
  async search({ page, promises }, el) {
    promises.push(pick([page.many, page.palette], el).show());
    await t.frame();
    await t.press('o', 'ArrowDown', 'Enter');
  },
  filter({ page }, el) {
    const option = pick([page.many, page.palette].flatMap(optionsOf), el);
    option.hidden = !option.hidden;
  },
  async drill(world, el) {
    const { page, promises } = world;
    promises.push(page.rowMenu.show({ source: pick(page.rows.children, el) }));
    await settle(world);
    const item = pick([page.more, page.kinds], el);
    if (!item.isConnected || !t.takesPress(item)) return NOT_RUN;
    await t.click(item);
  },
  async alongBar({ page }) {
    if (!t.takesPress(page.h)) return NOT_RUN;
    await t.click(page.h);
    await t.press('ArrowRight');
  },
  async mention({ page }) {
    if (!t.canFocus(page.j)) return NOT_RUN;
    page.j.focus();
    await t.press('a');
  },
  activate: ({ page }, el) => (page.many.activeIndex = pick([-1, 0, 1, 2], el)),
  async pullIn({ page }, el) {
    if (!t.takesPress(page.grip)) return NOT_RUN;
    await t.mouse.drag(page.grip, t.offsetFrom(page.grip, 0, pick([-20, -250], el)));
  },
  outside: () => t.click([5, 5]),
  async swipe({ page }) {
    const handle = IDS.map((id) => t.part(page[id], 'handle')).findLast((node) => node?.offsetWidth);
    const { x, y } = handle ? t.pointAt(handle) : {};
    if (!(y > 0 && y < 590)) return NOT_RUN;
    await t.mouse.pull([x, y], [x, 595], 2).then(t.mouse.up);
  },
  resize: ({ page: { stage } }) => (stage.style.width = stage.offsetWidth > 600 ? '400px' : '800px'),
  move: ({ page }, el) => (el.isConnected ? page.elsewhere.append(el) : NOT_RUN),
  remove: (_, el) => el.remove(),
  insert: ({ page }, el) => (el.isConnected ? NOT_RUN : page.stage.append(el)),
};

const step = fc.record({
  name: fc.constantFrom(...Object.keys(steps), 'show', 'show', 'show', 'escape', ...(steps.history ? ['history'] : [])),
  id: fc.constantFrom(...IDS),
  // A step that does not wait lands in the middle of the one before.
  waits: fc.boolean(),
});

/** Chance seldom sets the stage for some steps, so every run begins with sequences that do. */
const OPENINGS = [
  'show sheet, swipe sheet, remove sheet, insert sheet, move sheet',
  'pressRow menu, escape menu, choose many',
  'pullIn bubble, show upper, escape upper, escape sheet, mention list, escape list, alongBar file',
  'resize sheet, drill sheet, escape sheet, drill bubble, activate bubble, outside sheet',
  'history sheet, show sheet, back sheet, restOfGesture alert',
].map((sequence) =>
  sequence
    .split(', ')
    .map((words) => words.split(' '))
    .map(([name, id]) => ({ name, id, waits: true }))
    .filter(({ name }) => name in steps),
);

/** What the kit rightly says when a step has taken an element, its parent or its trigger away. */
const FAIR_WARNINGS = [
  /cannot be shown before it is in the document/,
  /cannot open inside an element that is not rendered/,
  /has an anchor that is not rendered/,
  /cannot use for="\w"/,
];

const stepsRun = new Set();

async function allSettled(promises) {
  let done = false;
  Promise.all(promises).then(() => (done = true));
  await Promise.race([Promise.all(promises), t.until(() => done)]);
}

async function settle({ page, promises, logs }) {
  // The user's steps leave no promise, and an entry or an exit may outlast its animations.
  const isUnderWay = (id) => page[id].presentation && /[sh]$/.test(lettersOf(logs[id]));
  // The page that recedes moves with its sheet, which waits for it.
  const running = () =>
    [document, ...IDS.map((id) => page[id].shadowRoot)]
      .flatMap((root) => root.getAnimations())
      .filter(({ playState }) => playState === 'running');
  do {
    for (const animation of running()) animation.finish();
    await allSettled(promises.splice(0));
    await t.idle();
    await t.until(() => running().length || !IDS.some(isUnderWay));
  } while (promises.length || running().length);
}

function checkRows({ rows, rowMenu }) {
  const expanded = [...rows.querySelectorAll('[aria-expanded=true]')].map((row) => row.value);
  if (!rowMenu.presentation) expect(expanded, 'rows expanded with no menu').to.eql([]);
  else if (expanded.length) expect(expanded, 'the expanded row against the item').to.eql([rowMenu.item]);
}

function checkLists({ many, palette }, chosen) {
  const ticked = (list) => optionsOf(list).filter((option) => option.ariaSelected === 'true');
  const names = ticked(many).map((option) => option.textContent);
  expect(names, 'the ticks against x-select').to.have.members([...chosen]);
  for (const list of [many, palette]) {
    const marked = [...list.querySelectorAll('[data-x-active]')].map((option) => option.id);
    const named = list.querySelector('input').getAttribute('aria-activedescendant');
    expect(marked.join(), `${list.id}'s active option against its field`).to.equal(named ?? '');
    expect(list.activeIndex >= 0, `${list.id}'s activeIndex`).to.equal(marked.length > 0);
    if (!list.presentation) expect(marked, `${list.id}'s active option when closed`).to.eql([]);
  }
}

function checkPage(page) {
  const isAnyOpen = IDS.some((id) => page[id].presentation);
  if (!isAnyOpen) expect(document.querySelector('[data-x-open]'), 'a source with nothing open').to.equal(null);
  if (!page.sheet.presentation) expect(getComputedStyle(page.paper).transform, 'the page').to.equal('none');
  expect(page.bar.querySelectorAll('[tabindex="0"]').length, 'tab stops in the bar').to.be.below(2);
}

function check({ page, logs, chosen }) {
  checkPage(page);
  checkRows(page);
  checkLists(page, chosen);
  const connected = IDS.map((id) => page[id]).filter((el) => el.isConnected);
  for (const id of IDS) {
    const el = page[id];
    const isShown = t.part(el, 'surface')?.offsetWidth > 0;
    expect([el.isConnected && el.open, Boolean(el.presentation)], `${id} against the screen`).to.eql([
      isShown,
      isShown,
    ]);
    expect(lettersOf(logs[id]), `${id}'s events`).to.match(isShown ? /^(sS?hH?)*sS$/ : /^((sS?hH?)*sS?hH)?$/);
  }
  const blocking = connected.filter((el) => el.ariaModal === 'true');
  if (!blocking.length) expect(t.isLocked(), 'locked with no modal').to.equal(false);
  else expect(connected.some(t.isOnTop), 'something is usable').to.equal(true);

  if (blocking.length) expect(t.canFocus(page.a), 'the page takes focus').to.equal(false);
  const active = t.focused();
  if (blocking.length)
    expect(
      connected.some((el) => el.open && el.contains(document.activeElement)),
      `focus in a modal or above it, not on ${active.localName}`,
    ).to.equal(true);
  if (active !== document.body)
    expect(active.checkVisibility(), `the focused <${active.localName} id="${active.id}"> is rendered`).to.equal(true);
}

async function run(sequence) {
  for (const toast of document.querySelectorAll('body > p')) toast.remove();
  // A sequence that has failed leaves its warnings behind.
  t.takeWarnings();
  const page = await t.mount(MARKUP);
  if (sequence.some(({ name }) => name === 'back')) for (let spare = 0; spare < 3; spare++) history.pushState(null, '');
  const world = { page, promises: [], presented: [], logs: {}, chosen: new Set() };
  page.many.addEventListener('x-select', ({ value, selected }) => world.chosen[selected ? 'add' : 'delete'](value));
  for (const id of IDS) {
    const log = (world.logs[id] = []);
    for (const type in LETTERS) page[id].addEventListener(type, (event) => log.push(event));
  }
  for (const { name, id, waits } of sequence) {
    const result = await steps[name](world, page[id]);
    if (result !== NOT_RUN) stepsRun.add(name);
    if (!waits) continue;
    await settle(world);
    check(world);
  }
  do {
    await settle(world);
    check(world);
    for (const id of IDS) world.promises.push(page[id].hide());
    await settle(world);
  } while (IDS.some((id) => page[id].open));
  check(world);
  await allSettled(world.presented);
  expect([
    document.querySelector('[inert], [data-x-raised]'),
    t.isOnTop(page.a),
    document.documentElement.getAttribute('style'),
    document.body.getAttribute('style'),
  ]).to.eql([null, true, null, null]);
  const unfair = t.takeWarnings().filter((warning) => !FAIR_WARNINGS.some((fair) => fair.test(warning)));
  expect(unfair.join('\n'), 'warnings').to.equal('');
}

it('keeps its promises through random sequences', async function () {
  this.timeout(Number(FUZZ_RUNS) * 4000 + 100_000);
  // Only Chromium puts the message in the stack that fast-check reports.
  const explain = (error) => Promise.reject(Object.assign(error, { stack: error.message }));
  const property = fc.asyncProperty(fc.array(step, { minLength: 1, maxLength: 12, size: 'max' }), (sequence) =>
    run(sequence).catch(explain),
  );
  await fc.assert(property, {
    examples: OPENINGS.map((sequence) => [sequence]),
    numRuns: OPENINGS.length + Number(FUZZ_RUNS),
    seed: Number(FUZZ_SEED),
    includeErrorInReport: true,
  });
  const staged = OPENINGS.flat().map(({ name }) => name);
  expect(staged.filter((name) => !stepsRun.has(name)).join(), 'steps that never acted').to.equal('');
});
