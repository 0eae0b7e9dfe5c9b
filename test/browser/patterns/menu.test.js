import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const markup = (
  dir = 'ltr',
) => `<div dir="${dir}"><button id="go" style="position:absolute;left:350px;top:40px">Edit</button><button id="after">After</button>
  <x-popover id="menu" for="go" kind="menu">
    <button id="cut" value="cut">Cut</button>
    <button id="off" aria-disabled="true">Paste</button>
    <div><div id="copy" role="menuitem"><b>📋 Copy</b></div></div>
    <button id="wrap" role="menuitemcheckbox" aria-checked="false">Wrap</button>
    <div role="group"><button id="small" role="menuitemradio" aria-checked="true">Small</button><button id="big" role="menuitemradio" aria-checked="false">Big</button></div>
    <button id="share">Share</button>
    <x-popover id="sub" for="share" kind="menu"><button id="mail" value="mail">Mail</button><button id="chat">Chat</button><button id="post">Post</button></x-popover>
    <button id="colour">Colour</button>
  </x-popover></div>`;

describe('a menu', () => {
  it('hears keys again after its focused item is rendered anew', async () => {
    const { el, wrap } = await t.mount(
      '<x-popover id="el" kind="menu"><button id="wrap" role="menuitemcheckbox">Wrap</button><button>Cut</button></x-popover>',
    );
    await el.show();
    wrap.replaceWith(wrap.cloneNode(true));
    await t.press('End', 'End');
    t.expectFocus(el.lastChild);
  });

  let page;
  beforeEach(async () => {
    page = await t.mount(markup());
    await t.openBy(page.go, page.menu);
  });

  async function expectSteps(steps) {
    for (const [key, id] of steps) {
      await t.press(key);
      t.expectFocus(page[id]);
    }
  }

  it('moves with arrows, Home and End, to items with aria-disabled and round the ends', () =>
    expectSteps([
      ['ArrowDown', 'off'],
      ['ArrowDown', 'copy'],
      ['End', 'colour'],
      ['ArrowDown', 'cut'],
      ['ArrowUp', 'colour'],
      ['ArrowUp', 'share'],
      ['Home', 'cut'],
    ]));

  it('cycles by first letter', () =>
    expectSteps([
      ['c', 'copy'],
      ['c', 'colour'],
      ['c', 'cut'],
    ]));

  it('finds an item by its first letters', async () => {
    await t.type('col');
    t.expectFocus(page.colour);
  });

  it('opens from its trigger with the arrow keys', async () => {
    await page.menu.hide();
    await t.shown(page.menu, () => t.press('ArrowUp'));
    t.expectFocus(page.colour);
  });

  it('closes with the value of any markup, once', async () => {
    const clicks = t.record(page.copy, ['click']);
    expect(await t.closed(page.menu, () => t.press('ArrowDown', 'ArrowDown', 'Enter'))).to.include({
      reason: 'action',
      value: '📋 Copy',
    });
    expect(clicks).to.have.length(1);
    t.expectFocus(page.go);
  });

  it('does not reopen from the Space that chose an item', async () => {
    expect((await t.closed(page.menu, () => t.press(' '))).value).to.equal('cut');
    await t.idle();
    expect(page.menu.open).to.equal(false);
  });

  it('ignores a disabled item, toggles a checkbox in place, and checks one radio', async () => {
    const clicks = t.record(page.off, ['click']);
    await t.click(page.off);
    await t.click(page.wrap);
    expect([page.menu.open, clicks.length, page.wrap.getAttribute('aria-checked')]).to.eql([true, 0, 'true']);
    await t.closed(page.menu, () => t.click(page.big));
    expect([page.small, page.big].map((item) => item.getAttribute('aria-checked'))).to.eql(['false', 'true']);
  });

  it('asks only once for an item with data-x-dismiss', async () => {
    page.cut.setAttribute('data-x-dismiss', 'snip');
    const values = [];
    page.menu.addEventListener('x-dismiss', (event) => (values.push(event.value), event.preventDefault()));
    await t.click(page.cut);
    expect(values).to.eql(['snip']);
  });

  for (const [attributes, stays] of [
    ['', false],
    ['kind="actions"', true],
  ]) {
    t.beyondSlim(it)(
      `lets an item open an alert with ${attributes || 'no attribute'}, and is gone after the answer`,
      async () => {
        page.after.insertAdjacentHTML(
          'afterend',
          `<x-alert for="cut" heading="Sure?" ${attributes}><button slot="actions">Yes</button></x-alert>`,
        );
        const alert = page.after.nextElementSibling;
        await t.openBy(page.cut, alert);
        await t.idle();
        expect([page.menu.open, t.isOnTop(alert)]).to.eql([stays, true]);
        await t.closed(alert, () => t.click(alert.firstChild));
        expect(page.menu.open).to.equal(false);
        t.expectFocus(page.go);
      },
    );
  }

  it('takes an item that arrives late, and one that is a custom element', async () => {
    t.defineShadow('my-item', '<button><slot></slot></button>');
    page.copy.insertAdjacentHTML('afterend', '<my-item value="zip">Zip</my-item>');
    expect((await t.closed(page.menu, () => t.click(page.copy.nextElementSibling))).value).to.equal('zip');
    await page.menu.show();
    expect((await t.closed(page.menu, () => t.press('z', 'Enter'))).value).to.equal('zip');
  });

  it('closes on Tab, which moves on from the trigger', async () => {
    await t.closed(page.menu, () => t.press('Tab'));
    t.expectFocus(page.after);
  });

  for (const [dir, into, back] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`enters and leaves a submenu by keyboard, in ${dir}`, async () => {
      page = await t.mount(markup(dir));
      await t.openBy(page.go, page.menu);
      await t.shown(page.sub, () => t.press('End', 'ArrowUp', into));
      t.expectFocus(page.mail);
      expect(t.rectOf(page.sub).left > t.rectOf(page.menu).left).to.equal(dir === 'ltr');
      await t.closed(page.sub, () => t.press(back));
      t.expectFocus(page.share);
      await t.shown(page.sub, () => t.press('Enter'));
      expect((await t.closed(page.menu, () => t.press('Enter'))).value).to.equal('mail');
      t.expectFocus(page.go);
    });
  }

  it('opens a submenu on hover, lets the pointer cut the corner, and closes it for another item', async () => {
    await t.shown(page.sub, () => t.mouse.move(page.share));
    await t.mouse.glide(page.share, page.post);
    expect(page.sub.open).to.equal(true);
    t.expectFocus(page.post);
    await t.closed(page.sub, () => t.mouse.move(page.cut));
    t.expectFocus(page.cut);
  });
});
