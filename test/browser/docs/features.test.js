// The scenes of lists, attributes, drags, history and skins. The built site's test runs the one with other libraries.
import 'x-popover-kit';
import { axeViolations } from '../../support/axe.js';
import * as t from '../../support/page.js';
import { scene } from './scene.js';
const { expect } = t;

const expectAccessible = async (root = document.querySelector('main')) => expect(await axeViolations(root)).to.eql([]);

describe('the scenes of tooltips, menus and lists', () => {
  it('show a tooltip from an attribute, and follow its text', async () => {
    const $ = await scene('lists/1-tooltips');
    const tooltip = () => document.querySelector('body > x-popover[open]');
    await t.mouse.move($('pin-note'));
    await t.until(() => tooltip()?.textContent === 'Pin to the top');
    await t.atRest(tooltip());
    expect(tooltip().side).to.equal('top');
    await expectAccessible();
    await t.click($('pin-note'));
    await t.mouse.move($.button('U'));
    await t.until(() => tooltip()?.textContent === 'Underline it');
    await t.mouse.move($('pin-note'));
    await t.until(() => tooltip()?.textContent === 'Unpin');
  });

  it('choose an item by its text, without icon and hint', async () => {
    const $ = await scene('lists/2-menu');
    await t.openBy($('file'), $('file-menu'));
    await expectAccessible();
    await t.closed($('file-menu'), () => t.press('d', 'u', 'Enter'));
    expect($('file-result').value).to.equal('Chose Duplicate');
  });

  it('filter suggestions as wide as their field', async () => {
    const $ = await scene('lists/3-suggestions');
    await t.click($('city'));
    await t.shown($('cities'), () => t.type('li'));
    expect(t.rectOf($('cities')).width).to.be.closeTo(t.rectOf($('city')).width, 1);
    await expectAccessible();
    await t.closed($('cities'), () => t.press('ArrowDown', 'ArrowDown', 'Enter'));
    expect($('city').value).to.equal('Lisbon');
  });

  it('select across groups', async () => {
    const $ = await scene('lists/4-select');
    await t.openBy($('status'), $('statuses'));
    await expectAccessible();
    await t.closed($('statuses'), () => t.press('ArrowDown', 'Enter'));
    expect($('status').textContent).to.equal('Done');
  });

  it('line a search field up with its options, with a placeholder in their colour', async () => {
    const $ = await scene('lists/6-many-choices');
    const [field, option] = $('topping-list').children;
    await t.openBy($('toppings'), $('topping-list'));
    await expectAccessible();
    expect(getComputedStyle(field, '::placeholder').color).to.equal(getComputedStyle(field).color);
    await t.setViewport(500, 600);
    await t.atRest($('topping-list'));
    expect(t.rectOf(field).left).to.equal(t.rectOf(option).left);
  });
});

it('empties the bin only once that is confirmed', async () => {
  const $ = await scene('alert/6-confirm');
  await t.click($('empty-bin'));
  const refused = await t.madeAlert();
  await expectAccessible(refused);
  await t.closed(refused, () => t.press('Escape'));
  expect($('bin').value).to.equal('12 items in the bin');
  await t.click($('empty-bin'));
  await t.click(t.buttonIn(await t.madeAlert(), 'Delete'));
  await t.until(() => $('bin').value === 'The bin is empty');
});

it('moves the hills and fades the title during a drag', async () => {
  const $ = await scene('sheet/8-parallax');
  const hill = $('trail').querySelector('.far');
  const title = $('trail').querySelector('b');
  const header = $('route').querySelector('h2');
  await t.openBy($('show-route'), $('route'));
  await expectAccessible();
  const { top } = t.rectOf(hill);
  await t.mouse.pull(header, t.offsetFrom(header, 0, -100));
  await t.until(() => top - t.rectOf(hill).top > 40);
  expect(Number(getComputedStyle(title).opacity)).to.be.closeTo(0.5, 0.15);
  await t.mouse.up();
});

it('closes one sheet for each step back', async () => {
  const $ = await scene('sheet/9-history');
  await t.openBy($('show-order'), $('order'));
  await t.openBy($('show-receipt'), $('receipt'));
  await expectAccessible();
  await t.closed($('receipt'), () => t.click($('go-back')));
  expect($('order').open).to.equal(true);
  await t.closed($('order'), () => history.back());
});

it('changes the defaults of one tag, live, except where an attribute is set', async () => {
  const $ = await scene('theme/4-defaults');
  const [plain, own] = document.querySelectorAll('app-hint');
  await t.openBy($('hint-plain'), plain);
  expect(plain.side).to.equal('top');
  await expectAccessible();
  await t.click($('hint-defaults').elements.above);
  await t.until(() => plain.side === 'bottom');
  await t.closed(plain, () => t.press('Escape'));
  await t.click($('hint-defaults').elements.above);
  await t.openBy($('hint-own'), own);
  expect(own.side).to.equal('bottom');
  expect(document.createElement('x-popover').noArrow).to.equal(false);
});

for (const [path, entries] of [
  ['theme/2-material', ['m3-unroll', 'm3-unroll', 'm3-unroll', 'm3-rise', 'm3-unroll']],
  ['theme/3-acme', ['enter', 'enter', 'enter', 'enter', 'enter']],
]) {
  it(`shows all five presentations of ${path} with its own motion`, async () => {
    const $ = await scene(path);
    const played = [];
    for (const label of ['Popover', 'Menu', 'Tooltip', 'Sheet', 'Alert']) {
      const trigger = $.button(label);
      const host = document.querySelector(`[for=${trigger.id}]`);
      const element = host.shadowRoot.querySelector('acme-panel') ?? host;
      const record = ({ target, animationName }) => {
        if (target.part.contains('frame')) played.push(animationName);
      };
      const stop = new AbortController();
      element.shadowRoot.addEventListener('animationstart', record, { signal: stop.signal });
      await t.shown(element, () => (label === 'Tooltip' ? t.mouse.move(trigger) : t.click(trigger)));
      stop.abort();
      t.expectWithin(t.rectOf(element));
      for (const scheme of ['dark', 'light']) {
        document.documentElement.style.colorScheme = scheme;
        await t.frame();
        await expectAccessible(host);
      }
      await t.closed(element, () => t.press('Escape'));
    }
    expect(played).to.eql(entries);
  });
}
