import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

describe('a trigger', () => {
  it('closes with --toggle what code has shown', async () => {
    const { go, el } = await t.mount(
      '<button id="go" commandfor="el" command="--toggle">Go</button><x-popover id="el">Hi</x-popover>',
    );
    await el.show();
    await t.closed(el, () => t.click(go));
  });

  it('obeys a command event, and leaves the page’s own commands alone', async () => {
    const { go, el } = await t.mount(
      '<button id="go" commandfor="el" command="--refresh">Go</button><x-popover id="el">Hi</x-popover>',
    );
    await t.click(go);
    expect([el.open, go.ariaExpanded]).to.eql([false, null]);
    await t.shown(el, () => el.dispatchEvent(Object.assign(new Event('command'), { command: '--show' })));
  });

  it('is no text field when it is an image input', async () => {
    const { go, el, inside } = await t.mount(
      '<input id="go" type="image" alt="Go"><x-popover id="el" for="go"><button id="inside">In</button></x-popover>',
    );
    go.focus();
    await t.shown(el, () => t.press('Enter'));
    t.expectFocus(inside);
  });

  it('gets aria-expanded only where its role allows it', async () => {
    const { picture, tab } = await t.mount(
      '<b id="picture" role="img"></b><b id="tab" role="tab"></b><x-popover for="picture"></x-popover><x-popover for="tab"></x-popover>',
    );
    expect([picture.ariaExpanded, tab.ariaExpanded]).to.eql([null, 'false']);
  });
});

it('replaces a focused popover with one anchored elsewhere, and nests one anchored in it', async () => {
  const { first, inner, elsewhere } =
    await t.mount(`<p id="far">Far</p><x-popover id="first"><button id="near">Near</button></x-popover>
    <x-popover id="inner" anchor="near">In</x-popover><x-popover id="elsewhere" anchor="far">Out</x-popover>`);
  await first.show();
  await inner.show();
  expect(first.open).to.equal(true);
  expect((await t.closed(first, () => elsewhere.show())).reason).to.equal('replaced');
});

it('takes its name from what is read of its trigger, and a description by id', async () => {
  const { el } =
    await t.mount(`<button id="go"><i aria-hidden="true">gear</i><img alt="Settings"></button><p id="help">For all devices</p>
    <x-sheet id="el" for="go" aria-describedby="help">Hi</x-sheet>`);
  await el.show();
  expect([el.role, el.ariaLabel]).to.eql(['dialog', 'Settings']);
  if (t.isChromium)
    expect((await t.accessibilityTree()).find(({ role }) => role === 'dialog')).to.include({
      name: 'Settings',
      description: 'For all devices',
    });
});

it('makes a bottom sheet larger with Right on its handle', async () => {
  const { el } = await t.mount('<x-sheet id="el" detents="medium large">Hi</x-sheet>');
  await el.show();
  t.part(el, 'handle').focus();
  expect((await t.causing(el, 'x-detent-change', () => t.press('ArrowRight'))).detent).to.equal('large');
});
