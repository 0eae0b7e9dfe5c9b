import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const page = (attributes, content = '<div class="box"><button id="inside">In</button></div>') =>
  t.mount(`<button id="before">Before</button><button id="go" class="mid">Go</button><button id="after">After</button>
    <x-popover id="el" for="go" ${attributes}>${content}</x-popover>`);

// That something stays open is known only once the delays for leaving it have run out.
beforeEach(t.includeTimers);

describe('hover', () => {
  it('opens without taking focus, can be hovered, and closes on leaving', async () => {
    const { go, el, inside, before } = await page('trigger="hover" show-delay="0" hide-delay="0"');
    before.focus();
    await t.shown(el, () => t.mouse.move(go));
    await t.mouse.glide(go, inside, 12);
    await t.idle();
    expect(el.open).to.equal(true);
    t.expectFocus(before);
    expect((await t.closed(el, () => t.mouse.move([20, 500]))).reason).to.equal('trigger');
  });

  it('closes on leaving, also after a click on its text', async () => {
    const { go, el } = await page('trigger="hover" show-delay="0"', 'Some text');
    await t.shown(el, () => t.mouse.move(go));
    await t.click(t.part(el, 'body'));
    await t.closed(el, () => t.mouse.move([20, 500]));
  });

  it('closes on leaving, also with a backdrop over its trigger', async () => {
    const { go, el } = await page('trigger="hover" backdrop="dim" show-delay="0" hide-delay="0"', 'Some text');
    await t.shown(el, () => t.mouse.move(go));
    await t.mouse.glide(go, t.offsetFrom(go, 40, -15));
    await t.idle();
    expect(el.open).to.equal(true);
    await t.closed(el, () => t.mouse.move([20, 100]));
  });

  it('keeps a safe path across a gap, however slowly it is crossed', async () => {
    const { go, el } = await page(
      'trigger="hover" show-delay="0" hide-delay="0" offset="100"',
      '<div style="width:340px;height:40px"></div>',
    );
    await t.shown(el, () => t.mouse.move(go));
    await t.mouse.glide(go, [490, 390]);
    await t.idle();
    expect(el.open).to.equal(true);
    await t.closed(el, () => t.mouse.move([600, 300]));
  });

  it('waits for its delays, and calls off for a pointer that passes by', async () => {
    const { go, el } = await page('trigger="hover" show-delay="0.4s" hide-delay="200ms"');
    const log = t.record(el, ['x-show']);
    await t.mouse.glide([200, 300], [600, 300], 4);
    const entered = t.next(go, 'pointerover');
    const show = await t.causing(el, 'x-show', () => t.mouse.move(go));
    expect(show.timeStamp - (await entered).timeStamp).to.be.at.least(390);
    const left = t.next(go, 'pointerout');
    const hide = await t.closed(el, () => t.mouse.move([20, 20]));
    expect(hide.timeStamp - (await left).timeStamp).to.be.at.least(190);
    expect(log).to.have.length(1);
  });

  it('stays closed after Escape while the pointer rests, and stays open after a click', async () => {
    const { go, el } = await page('trigger="hover click" show-delay="0" hide-delay="0"');
    await t.shown(el, () => t.mouse.move(go));
    await t.closed(el, () => t.press('Escape'));
    await t.mouse.move(t.offsetFrom(go, 5, 5));
    expect(el.open).to.equal(false);
    await t.mouse.move([20, 500]);
    await t.shown(el, () => t.mouse.move(go));
    await t.click(go);
    await t.mouse.move([20, 500]);
    await t.idle();
    expect(el.open).to.equal(true);
  });
});

describe('focus as a trigger', () => {
  it('takes a slow click on a suggestion, and stays for one on a checkbox', async () => {
    const { field, el, exact, city } =
      await t.mount(`<input id="field" class="mid"><x-popover id="el" for="field" trigger="focus">
      <input id="exact" type="checkbox"><button id="city" data-x-dismiss="Paris">Paris</button></x-popover>`);
    await t.openBy(field, el);
    await t.click(exact);
    await t.mouse.down(city);
    await t.idle();
    expect(await t.closed(el, t.mouse.up)).to.include({ reason: 'action', value: 'Paris' });
  });

  for (const [name, trigger, content] of [
    ['its trigger', 'focus', 'Suggestions'],
    ['a field in it', 'hover', '<input>'],
  ]) {
    it(`is not replaced by a tooltip while the user types in ${name}`, async () => {
      const { field, el, help, tip } = await t.mount(`<input id="field" class="mid"><button id="help">Help</button>
        <x-popover id="el" for="field" trigger="${trigger}" show-delay="0">${content}</x-popover>
        <x-popover id="tip" for="help" kind="tooltip" show-delay="0">Tip</x-popover>`);
      await t.shown(el, () => (trigger === 'focus' ? t.click(field) : t.mouse.move(field)));
      await t.click(el.firstElementChild ?? field);
      await t.shown(tip, () => t.mouse.move(help));
      expect(el.open).to.equal(true);
    });
  }

  it('opens, lets Tab through its content, and closes when focus moves on', async () => {
    const { before, go, el, inside, after } = await page('trigger="focus"');
    await t.click(before);
    before.focus();
    await t.shown(el, () => t.press('Tab'));
    t.expectFocus(go);
    await t.press('Tab');
    t.expectFocus(inside);
    await t.closed(el, () => t.press('Tab'));
    t.expectFocus(after);
  });

  it('lets Tab through all the fields of its trigger first', async () => {
    const { el, first, second, link } = await t.mount(`<div id="go"><input id="first"><input id="second"></div>
      <x-popover id="el" for="go" trigger="focus"><button id="link">Help</button></x-popover>`);
    await t.openBy(first, el);
    for (const stop of [second, link]) {
      await t.press('Tab');
      t.expectFocus(stop);
    }
    await t.closed(el, () => t.press('Escape'));
    await t.openBy(second, el);
  });

  it('does not reopen when Escape hands focus back', async () => {
    const { go, el, inside } = await page('trigger="focus"');
    await t.openBy(go, el);
    inside.focus();
    await t.closed(el, () => t.press('Escape'));
    t.expectFocus(go);
    expect(el.open).to.equal(false);
  });
});

describe('a tooltip', () => {
  it('describes its trigger, opens by keyboard, and never takes focus', async () => {
    const { before, go, el } = await page('kind="tooltip"', 'Saves the file');
    expect([go.getAttribute('aria-description'), go.getAttribute('aria-expanded')]).to.eql(['Saves the file', null]);
    await t.click(before);
    before.focus();
    await t.shown(el, () => t.press('Tab'));
    t.expectFocus(go);
    expect(go.getAttribute('aria-describedby')).to.equal('el');
    await t.closed(el, () => t.press('Tab'));
    expect(go.hasAttribute('aria-describedby')).to.equal(false);
  });

  for (const [name, use] of [
    ['a click', (go) => t.click(go)],
    ['Enter', (go) => (go.focus(), t.mouse.move(go).then(() => t.press('Enter')))],
  ]) {
    it(`is called off by ${name} on its trigger`, async () => {
      const trigger = name === 'Enter' ? 'hover' : 'hover focus';
      const tip = (id, button) =>
        `<x-popover id="${id}" for="${button}" kind="tooltip" trigger="${trigger}" show-delay="1s">Tip</x-popover>`;
      const { go, el, after, later } = await t.mount(
        `<button id="go" class="mid">Go</button><button id="after">After</button>${tip('el', 'go')}${tip('later', 'after')}`,
      );
      const log = t.record(el, ['x-show']);
      await use(go);
      // The same delay, started later, shows that the first has run out.
      await t.shown(later, () => after.dispatchEvent(new PointerEvent('pointerover', { bubbles: true })));
      expect(log).to.eql([]);
    });
  }

  it('leaves an open popover alone', async () => {
    const { go, el, other } =
      await t.mount(`<button id="go">Go</button><x-popover id="el" for="go" kind="tooltip" show-delay="0">Tip</x-popover>
      <x-popover id="other">Hi</x-popover>`);
    await other.show();
    await t.shown(el, () => t.mouse.move(go));
    expect(other.open).to.equal(true);
  });
});

describe('other gestures', () => {
  it('leaves a click to the innermost trigger in a shadow root, and inside a command', async () => {
    t.defineShadow('row-menu', '<button id="more">More</button><x-popover for="more">Menu</x-popover>');
    const { widget, el } = await t.mount(`<div id="row"><p commandfor="el"><row-menu id="widget"></row-menu></p></div>
      <x-sheet id="el" for="row">Details</x-sheet>`);
    await t.openBy(...widget.root.children);
    expect(el.open).to.equal(false);
  });

  it('leaves a click to the innermost trigger, and one in its menu to that menu', async () => {
    const { row, more, menu, item, el } =
      await t.mount(`<div id="row" style="padding:40px"><button id="more">More</button>
      <x-popover id="menu" for="more" kind="menu"><button id="item">Copy</button></x-popover></div>
      <x-sheet id="el" for="row">Details</x-sheet>`);
    const log = t.record(el, ['x-show']);
    await t.openBy(more, menu);
    await t.closed(menu, () => t.click(item));
    expect(log).to.eql([]);
    await t.openBy(row, el);
  });

  // Firefox's driver counts each press as a first click.
  if (t.engine !== 'firefox') {
    it('leaves a sheet open after a double click on its trigger', async () => {
      const { go, el } = await t.mount('<button id="go">Go</button><x-sheet id="el" for="go">Hi</x-sheet>');
      await t.shown(el, () => t.doubleClick(go));
      expect(el.open).to.equal(true);
    });
  }

  it('opens a context menu at the pointer, moves it, and closes for a click on its area', async () => {
    const { el } = await t.mount(`<div id="area" style="height:500px"></div>
      <x-popover id="el" for="area" trigger="contextmenu" kind="menu"><button>Cut</button></x-popover>`);
    await t.shown(el, () => t.rightClick([200, 100]));
    expect(t.rectOf(el)).to.include({ left: 200, top: 102 });
    await t.rightClick([400, 300]);
    await t.atRest(el);
    expect(t.rectOf(el)).to.include({ left: 400, top: 302 });
    expect((await t.closed(el, () => t.click([50, 50]))).reason).to.equal('outside');
  });

  it('opens for a long press, whose release is no click', async () => {
    const { go, el } = await page('trigger="longpress"');
    const clicks = t.record(go, ['click']);
    await t.click(go);
    expect([el.open, clicks.length]).to.eql([false, 1]);
    await t.shown(el, () => t.mouse.down(go));
    await t.mouse.up();
    expect([el.open, clicks.length]).to.eql([true, 1]);
  });

  it('stays open when the trigger’s own click handler has opened it already', async () => {
    const { go, el } = await page('');
    go.addEventListener('click', () => el.show());
    await t.openBy(go, el);
    expect(el.open).to.equal(true);
  });

  it('does nothing when manual or when the trigger is disabled', async () => {
    const { go, el } = await page('trigger="manual"');
    await t.click(go);
    el.trigger = 'click';
    go.setAttribute('aria-disabled', 'true');
    await t.click(go);
    expect(el.open).to.equal(false);
  });
});

describe('command buttons', () => {
  const markup = `<form><button id="a" class="mid" commandfor="el" command="--toggle" value="first">A</button></form>
    <button id="b" style="position:absolute;left:150px;top:100px" commandfor="el" command="--show" value="second">B</button>
    <x-popover id="el"><div class="box"></div><button id="bye" commandfor="el" command="--hide" value="bye">Bye</button></x-popover>`;

  it('show with their value as the item, and hide with it as the return value', async () => {
    const { a, el, bye } = await t.mount(markup);
    expect([a, bye].map((button) => button.getAttribute('aria-expanded'))).to.eql(['false', null]);
    await t.openBy(a, el);
    expect([el.item, a.getAttribute('aria-expanded')]).to.eql(['first', 'true']);
    expect(await t.closed(el, () => t.click(bye))).to.include({ reason: 'action', value: 'bye' });
    await t.openBy(a, el);
    expect((await t.closed(el, () => t.click(a))).reason).to.equal('trigger');
  });

  it('share one popover, which glides from one to the next', async () => {
    const { a, b, el } = await t.mount(markup);
    await t.openBy(a, el);
    const log = t.record(el);
    el.style.setProperty('--x-duration', '60s');
    await t.click(b);
    expect(t.rectOf(el).left).to.be.above(250);
    for (const animation of el.shadowRoot.getAnimations()) animation.finish();
    t.expectBelow(el, t.rectOf(b));
    expect([el.item, log, a.getAttribute('aria-expanded'), b.getAttribute('aria-expanded')]).to.eql([
      'second',
      [],
      'false',
      'true',
    ]);
    el.transition = 'none';
    await t.closed(el, () => t.press('Escape'));
    t.expectFocus(b);
  });

  it('take away another button’s item when they have no value', async () => {
    const { a, b, el } = await t.mount(markup);
    b.removeAttribute('value');
    await t.openBy(a, el);
    await t.click(b);
    expect([el.open, el.item]).to.eql([true, null]);
  });

  it('warn of a command that they do not know', async () => {
    const { a } = await t.mount(markup);
    a.setAttribute('command', '--open');
    await t.click(a);
    expect(t.takeWarnings()).to.eql([
      '<x-popover id="el"> cannot use command="--open". Accepted: --show, --hide, --toggle.',
    ]);
  });
});

it('does not open for focus that only comes back with the window', async () => {
  const { go, el } = await t.mount('<input id="go"><x-popover id="el" for="go" trigger="focus">Hi</x-popover>');
  await t.openBy(go, el);
  await el.hide();
  // What a change of tab sends, while the field stays the active element.
  for (const type of ['focusout', 'focusin']) go.dispatchEvent(new FocusEvent(type, { bubbles: true, composed: true }));
  expect(el.open).to.equal(false);
  go.blur();
  await t.shown(el, () => go.focus());
});

it('opens no context menu for a disabled area', async () => {
  const { area, el } = await t.mount(
    '<div id="area" class="box" aria-disabled="true"></div><x-popover id="el" for="area" trigger="contextmenu">Hi</x-popover>',
  );
  addEventListener('contextmenu', (event) => event.preventDefault(), { once: true });
  await t.causing(area, 'contextmenu', () => t.rightClick(area));
  expect(el.open).to.equal(false);
});
