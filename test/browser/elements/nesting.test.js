// Each kind inside each kind that can hold it, with the outer one sized and themed: the inner one is as it is alone.
import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const THEME = '--x-fill:#fff4e0;--x-color:#402000;--x-accent:#a04000;--x-radius:10px;--x-font:15px/1.3 monospace;';
const SIZES = `--x-width:440px;--x-height:330px;--x-min-width:400px;--x-min-height:320px;
  --x-max-width:450px;--x-max-height:340px;`;

const button = (id, more = '') => `<button id="${id}" ${more}>Open</button>`;
const field = (id, more = '') => `<input id="${id}" aria-label="Fruit" style="width:150px" ${more}>`;
const options = (id) =>
  `<div role="option" value="apple">Apple</div><div id="${id}-pear" role="option" value="pear">Pear</div>`;
const buttons = (id) => `<p>Which one?</p><button id="${id}-pear" data-x-dismiss="pear">Pear</button>`;
const actions = (id) => `<button id="${id}-pear" slot="actions" value="pear">Pear</button>
  <button slot="actions" data-role="cancel">Cancel</button>`;
const items = (id) => `<button value="apple">Apple</button><button id="${id}-pear" value="pear">Pear</button>`;

/** `place` is the attribute that puts another's trigger where it belongs in this kind. */
const KINDS = {
  popover: { tag: 'x-popover', content: buttons },
  tooltip: { tag: 'x-popover', attributes: 'kind="tooltip" show-delay="0"', content: () => 'A hint' },
  menu: { tag: 'x-popover', attributes: 'kind="menu" trigger="click" no-arrow', content: items },
  select: {
    tag: 'x-popover',
    attributes: 'kind="listbox" match-width="none"',
    content: options,
    place: 'slot="footer"',
  },
  suggestions: {
    tag: 'x-popover',
    attributes: 'kind="listbox" trigger="click"',
    content: options,
    trigger: field,
    place: 'slot="footer"',
  },
  sheet: { tag: 'x-sheet', content: buttons },
  'form sheet': { tag: 'x-sheet', attributes: 'mode="form"', content: buttons },
  alert: { tag: 'x-alert', attributes: 'heading="Which one?"', content: actions },
  confirmation: { tag: 'x-alert', attributes: 'kind="actions" heading="Which one?"', content: actions },
};

function markupOf(name, id, { style = '', place = '', inside = '' } = {}) {
  const { tag, attributes = '', content, trigger = button } = KINDS[name];
  return `${trigger(`${id}-trigger`, place)}
    <${tag} id="${id}" for="${id}-trigger" label="Fruit" style="${style}" ${attributes}>${inside}${content(id)}</${tag}>`;
}

const LOOK = `color backgroundColor fontFamily fontSize fontWeight lineHeight letterSpacing textAlign whiteSpace
  borderTopLeftRadius paddingTop paddingLeft minHeight opacity cursor`.split(/\s+/);

function lookOf(element) {
  const nodes = [t.part(element, 'surface'), t.part(element, 'body'), element.querySelector('[id$=pear]')];
  const styles = nodes.filter(Boolean).map((node) => LOOK.map((name) => `${name}:${getComputedStyle(node)[name]}`));
  const { width, height } = t.rectOf(element);
  return { presentation: element.presentation, size: [width, height].map(Math.round), styles };
}

it('lays out what changes in a modal that is declared in a sheet', async () => {
  const { outer, inner, text } = await t.mount(
    '<x-sheet id="outer"><x-alert id="inner" heading="Hi"><div id="text"><button>More</button></div></x-alert></x-sheet>',
  );
  await outer.show();
  await inner.show();
  text.style.height = '200px';
  expect(t.rectOf(text).height).to.equal(200);
});

const DEVICES = {
  desktop: { start: () => t.setViewport(1000, 700), press: t.click },
  // Only Chromium emulates a phone. WebKitGTK's window gets no narrower than this.
  phone: t.isChromium
    ? { start: () => t.emulatePhone(), press: t.touch.tap }
    : { start: () => t.setViewport(500, 700), press: t.click },
};

/** A tooltip holds only text, so nothing can be opened from it. */
const OUTERS = Object.keys(KINDS).filter((name) => name !== 'tooltip');

for (const [device, { start, press }] of Object.entries(DEVICES)) {
  async function open(name, trigger, element) {
    const holdsFinger = name === 'tooltip' && press === t.touch.tap;
    await t.shown(element, () =>
      holdsFinger ? t.touch.down(trigger) : (name === 'tooltip' ? t.mouse.move : press)(trigger),
    );
    if (holdsFinger) await t.touch.up();
    await t.atRest(element);
  }

  describe(`on a ${device}`, () => {
    const alone = {};
    async function lookAlone(name) {
      const page = await t.mount(`<div style="${THEME}padding:120px 100px">${markupOf(name, 'inner')}</div>`);
      await open(name, page['inner-trigger'], page.inner);
      const look = lookOf(page.inner);
      await page.inner.hide();
      return look;
    }

    for (const outerName of t.sample(OUTERS, ['menu', 'form sheet', 'alert'])) {
      for (const name of Object.keys(KINDS)) {
        it(`${name} in ${outerName}`, async () => {
          await start();
          alone[name] ??= await lookAlone(name);
          const isFieldInMenu = outerName === 'menu' && name === 'suggestions';
          const inside = markupOf(name, 'inner', { place: isFieldInMenu ? 'slot="header"' : KINDS[outerName].place });
          const page = await t.mount(
            `<div style="padding:40px 100px">${markupOf(outerName, 'outer', { style: THEME + SIZES, inside })}</div>`,
          );
          const { inner, outer, 'inner-trigger': trigger } = page;
          await open(outerName, page['outer-trigger'], outer);
          const outerLog = t.record(outer, ['x-hide']);
          const focusedBefore = t.focused();
          await open(name, trigger, inner);

          const look = lookOf(inner);
          const isSubmenu = /menu|select/.test(name) && outerName === 'menu' && look.presentation === 'popover';
          const size = isSubmenu ? [440, alone[name].size[1]] : alone[name].size;
          expect(look).to.eql({ ...alone[name], size });
          t.expectWithin(t.rectOf(inner));
          expect(t.isOnTop(inner), 'on top').to.equal(true);

          expect((await t.closed(inner, () => t.press('Escape'))).reason).to.equal('escape');
          expect([outer.open, outerLog]).to.eql([true, []]);
          // A mouse that leaves a list's options for the trigger leaves focus on the list.
          const places = [focusedBefore, trigger, ...(outerName === 'select' ? [t.part(outer, 'body')] : [])];
          if (name === 'tooltip') return expect(places.includes(t.focused())).to.equal(true);
          t.expectFocus(trigger);

          await t.atRest(outer);
          await t.press('Shift');
          await t.shown(inner, () => t.click(trigger));
          await t.atRest(inner);
          const { reason, value } = await t.closed(inner, () => press(page['inner-pear']));
          expect([reason, value]).to.eql(['action', 'pear']);
          // What a menu's item has opened is part of the choice, which ends the menu. A field is no item.
          expect(outer.open).to.equal(outerName !== 'menu' || name === 'suggestions');
        });
      }
    }
  });
}
