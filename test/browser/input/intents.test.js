// The same intent gives the same answer: each pattern, in each presentation, by every way that it offers.
import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const BUTTON = '<button id="go" class="mid" style="left:140px;top:90px">Go</button>';
const FIELD = '<input id="go" class="mid" style="left:140px;top:90px" aria-label="Fruit">';
const BUTTONS = '<button data-x-dismiss="apple">Apple</button><button id="pear" data-x-dismiss="pear">Pear</button>';
const ITEMS = '<button value="apple">Apple</button><button id="pear" value="pear">Pear</button>';
const OPTIONS = '<div role="option" value="apple">Apple</div><div id="pear" role="option" value="pear">Pear</div>';
const ACTIONS = `<button id="pear" slot="actions" value="pear" data-role="default">Pear</button>
  <button id="cancel" slot="actions" value="no" data-role="cancel">Cancel</button>`;

const element = (tag, attributes, content) => (more) =>
  `<${tag} id="el" for="go" label="Fruit" ${attributes} ${more}>${content}</${tag}>`;
const popover = (attributes, content) => element('x-popover', attributes, content);
const submenu = (more) => `<x-popover id="outer" for="go" kind="menu" ${more}><button id="inner">More</button>
  <x-popover id="el" for="inner" kind="menu" trigger="click" ${more}>${ITEMS}</x-popover></x-popover>`;

// WebKitGTK's window gets no narrower.
const [WIDE, NARROW] = [
  [800, 600],
  [500, 600],
];
/** For each presentation: the window, the attributes, and the ways out that it has besides Escape and Back. */
const ADAPTING = {
  popover: [WIDE, '', ['outside']],
  sheet: [NARROW, '', ['outside', 'close', 'swipe']],
  fullscreen: [NARROW, 'adapt="fullscreen"', ['close']],
};
const WITH_CLOSE = { popover: [WIDE, '', ['outside', 'close']], sheet: ADAPTING.sheet };
const SHEETS = {
  sheet: [WIDE, '', ['outside', 'close', 'swipe']],
  form: [WIDE, 'mode="form"', ['outside', 'close']],
  fullscreen: [NARROW, 'mode="fullscreen"', ['close']],
};
const CONFIRMATIONS = {
  popover: [WIDE, '', ['outside', 'cancel']],
  sheet: [NARROW, '', ['outside', 'cancel', 'swipe']],
};

/** `keys` choose the pear. `close` is the reason that its close button gives, and `cancel` the value of its way out. */
const PATTERNS = {
  'a popover': { markup: popover('', BUTTONS), keys: ['Tab', 'Enter'] },
  'a popover with a close button': {
    markup: popover('close-button="always"', BUTTONS),
    presentations: WITH_CLOSE,
    keys: ['Tab', 'Enter'],
    close: 'action',
  },
  'a menu': { markup: popover('kind="menu"', ITEMS), keys: ['End', 'Enter'] },
  'a menu with a close button': {
    markup: popover('kind="menu" close-button="always"', ITEMS),
    presentations: WITH_CLOSE,
    keys: ['End', 'Enter'],
  },
  'a submenu': { markup: submenu, keys: ['End', 'Enter'] },
  'a select': { markup: popover('kind="listbox"', OPTIONS), keys: ['End', 'Enter'] },
  'a select with a search field': {
    markup: popover('kind="listbox"', `<input slot="header" aria-label="Search">${OPTIONS}`),
    keys: ['ArrowUp', 'Enter'],
  },
  suggestions: {
    trigger: FIELD,
    markup: popover('kind="listbox" trigger="click" close-button="always"', OPTIONS),
    presentations: { popover: [NARROW, '', ['outside', 'close']] },
    keys: ['ArrowUp', 'Enter'],
  },
  'a sheet': {
    markup: element('x-sheet', '', BUTTONS),
    presentations: SHEETS,
    keys: ['Tab', 'Enter'],
    close: 'action',
  },
  'an alert': {
    markup: element('x-alert', 'close-button="always"', ACTIONS),
    presentations: { alert: [WIDE, '', ['close', 'cancel']] },
    keys: ['Enter'],
    close: 'action',
    cancel: 'no',
  },
  'a confirmation': {
    markup: element('x-alert', 'kind="actions"', ACTIONS),
    presentations: CONFIRMATIONS,
    keys: ['Enter'],
    cancel: 'no',
  },
};

const OUTSIDE = [20, 20];
const grip = (el) => [t.centreOf(t.rectOf(el)).x, t.rectOf(el).top + 10];
const byKey = (control) => (control.focus(), t.press('Enter'));

/** For each way: what the presentation must offer, the reason that it gives, and the input. */
const WAYS = {
  'a click on a choice': ['choice', 'action', ({ pear }) => t.click(pear)],
  'keys on a choice': ['choice', 'action', (_, keys) => t.press(...keys)],
  'a tap on a choice': ['choice', 'action', ({ pear }) => t.touch.tap(pear)],
  'a click on Cancel': ['cancel', 'action', ({ cancel }) => t.click(cancel)],
  'a key on Cancel': ['cancel', 'action', ({ cancel }) => byKey(cancel)],
  'a tap on Cancel': ['cancel', 'action', ({ cancel }) => t.touch.tap(cancel)],
  'a click on the close button': ['close', 'escape', ({ el }) => t.click(t.part(el, 'close'))],
  'a tap on the close button': ['close', 'escape', ({ el }) => t.touch.tap(t.part(el, 'close'))],
  'a click outside': ['outside', 'outside', () => t.click(OUTSIDE)],
  'a tap outside': ['outside', 'outside', () => t.touch.tap(OUTSIDE)],
  'a drag away': ['swipe', 'swipe', ({ el }) => t.mouse.drag(grip(el), [grip(el)[0], innerHeight - 2])],
  'a touch that swipes': ['swipe', 'swipe', ({ el }) => t.touch.drag(grip(el), [grip(el)[0], innerHeight - 2])],
  Escape: ['escape', 'escape', () => t.press('Escape')],
  Back: ['escape', 'escape', () => history.back()],
};

/** An engine can change how input reaches a presentation. Between them, these have every presentation and every way. */
const IN_EVERY_ENGINE = ['a menu', 'a sheet', 'an alert'];

for (const name of t.sample(Object.keys(PATTERNS), IN_EVERY_ENGINE)) {
  const { trigger = BUTTON, markup, presentations = ADAPTING, keys, close = 'escape', cancel } = PATTERNS[name];

  for (const [presentation, [size, attributes, exits]] of Object.entries(presentations)) {
    describe(`${name} as ${presentation}`, () => {
      for (const [way, [intent, usualReason, act]] of Object.entries(WAYS)) {
        const isTouch = /tap|touch/.test(way);
        // A cover's content that can close it stands in for the button. An action sheet has no handle for a mouse.
        const lacks = { 'a popover fullscreen': /close button/, 'a confirmation sheet': /drag/ };
        if (!['choice', 'escape', ...exits].includes(intent) || lacks[`${name} ${presentation}`]?.test(way)) continue;
        if (isTouch && !t.isChromium) continue;
        const reason = intent === 'close' ? close : usualReason;
        const value = intent === 'choice' ? 'pear' : cancel;

        it(`answers ${way} with ${reason} and ${value ?? 'no value'}`, async () => {
          await (isTouch ? t.emulatePhone(...size) : t.setViewport(...size));
          const page = await t.mount(trigger + markup(`${attributes} ${way === 'Back' ? 'history' : ''}`));
          const { go, el, outer, inner } = page;
          const heard = [];
          for (const type of ['x-select', 'x-dismiss', 'x-hide']) {
            el.addEventListener(type, (event) => heard.push([type, event.reason, event.value]));
          }
          const outerChoices = [];
          outer?.addEventListener('x-hide', (event) => event.reason === 'action' && outerChoices.push(event.value));
          await t.openBy(go, outer ?? el);
          if (outer) await t.openBy(inner, el);
          expect(el.presentation).to.equal(presentation);
          const result = el.present();

          await t.closed(el, () => act(page, keys));
          const selects = intent === 'choice' && el.kind === 'listbox';
          expect(heard).to.eql([
            ...(selects ? [['x-select', undefined, value]] : []),
            ['x-dismiss', reason, value],
            ['x-hide', reason, value],
          ]);
          expect([await result, el.returnValue]).to.eql([{ value, reason }, value]);
          expect(outerChoices).to.eql(outer && value ? [value] : []);
          if (trigger === FIELD) expect(go.value).to.equal(value ? 'Pear' : '');
        });
      }
    });
  }
}

describe('the close button', () => {
  for (const [kind, content] of [
    ['dialog', 'Hi'],
    ['menu', ITEMS],
    ['listbox', OPTIONS],
  ]) {
    it(`closes a ${kind} that nothing else may close`, async () => {
      await t.setViewport(...NARROW);
      const { go, el } = await t.mount(
        BUTTON + popover(`kind="${kind}" closedby="none"`, content)('adapt="fullscreen"'),
      );
      await t.openBy(go, el);
      expect((await t.closed(el, () => byKey(t.part(el, 'close')))).reason).to.equal('escape');
    });
  }
});

describe('a menu that waits for what its item opened', () => {
  const sheet = '<x-sheet id="child" for="item"><button id="yes" data-x-dismiss>Done</button></x-sheet>';
  const confirmation = `<x-alert id="child" for="item" kind="actions"><button id="yes" slot="actions">Yes</button>
    <button id="cancel" slot="actions" data-role="cancel">No</button></x-alert>`;
  const dialog = `<dialog id="child"><form method="dialog"><button id="yes">Yes</button></form></dialog>`;

  for (const [name, markup, leave] of [
    ['the close button of a sheet', sheet, ({ child }) => t.click(t.part(child, 'close'))],
    [
      'Cancel in a sheet',
      sheet.replace('Done', 'Done</button><button id="cancel" data-x-dismiss data-role="cancel">No'),
      ({ cancel }) => t.click(cancel),
    ],
    ['Escape in a sheet', sheet, () => t.press('Escape')],
    ['Cancel in a confirmation', confirmation, ({ cancel }) => t.click(cancel)],
    ['Escape in a confirmation', confirmation, () => t.press('Escape')],
    ['Escape in a native dialog', dialog, () => t.press('Escape')],
  ]) {
    it(`reports no choice for ${name}, and one for its answer`, async () => {
      const page = await t.mount(
        BUTTON + popover('kind="menu"', `<button id="item" value="delete">Delete</button>${markup}`)(''),
      );
      const { go, el, item, child, yes } = page;
      const [opened, gone] = child.showModal ? ['click', 'close'] : ['x-after-show', 'x-after-hide'];
      const open = () => t.causing(child.showModal ? item : child, opened, () => byKey(item));
      item.addEventListener('click', () => child.showModal?.());
      const log = t.record(el, ['x-dismiss', 'x-hide']);
      await t.openBy(go, el);
      await open();
      await t.causing(child, gone, () => leave(page));
      expect(log).to.eql([]);
      await open();
      expect(await t.closed(el, () => byKey(yes))).to.include({ reason: 'action', value: 'delete' });
      expect(log).to.eql(['x-dismiss:action', 'x-hide:action']);
    });
  }
});
