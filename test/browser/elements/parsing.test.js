import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

describe('attribute values', () => {
  it('are read as people type them', async () => {
    const { go, el } =
      await t.mount(`<BUTTON ID="go" CLASS="mid">Go</BUTTON><X-POPOVER ID="el" FOR=" #go " PLACEMENT=" Bottom Leading "
      OFFSET="10 PX, 0" NO-ARROW="False" TRIGGER="Click,  LongPress" ADAPT="Automatic" CLOSEDBY="closeRequest" OPEN="false"><p class="box"></X-POPOVER>`);
    await t.openBy(go, el);
    expect([t.rectOf(el).left, t.rectOf(el).top]).to.eql([350, 340]);
  });

  it('give one warning when unreadable, and the default applies', async () => {
    const { go, el } = await t.mount(
      '<button id="go" class="mid">Go</button><x-popover id="el" for="go" offset="far" passthrough="[[">Hi</x-popover>',
    );
    for (let count = 0; count < 2; count++) {
      await t.openBy(go, el);
      t.expectBelow(el, t.rectOf(go));
      await t.closed(el, () => t.click([20, 20]));
    }
    expect(t.takeWarnings()).to.eql([
      '<x-popover id="el"> cannot use offset="far". Accepted: a gap and an optional shift, in pixels.',
      '<x-popover id="el"> cannot use passthrough="[[". Accepted: a CSS selector.',
    ]);
  });

  for (const tag of ['x-popover', 'x-sheet', 'x-alert']) {
    it(`never keep <${tag}> from opening, and each warning names its attribute`, async () => {
      const free = ['open', 'item', 'label', 'heading', 'message', 'no-arrow', 'exclusive'];
      const names = customElements
        .get(tag)
        .observedAttributes.filter((name) => !free.includes(name) && !(tag === 'x-alert' && name === 'anchor'));
      const { el } = await t.mount(`<${tag} id="el" ${names.map((name) => `${name}='"]<b>'`).join(' ')}>Hi</${tag}>`);
      expect(await el.show()).to.equal(true);
      const warned = t.takeWarnings().map((warning) => /cannot use ([\w-]+)=""]<b>"\. Accepted: \w/.exec(warning)?.[1]);
      expect(warned).to.have.members(names);
      expect(t.isOnTop(el)).to.equal(true);
    });
  }

  it('refuse a 33rd detent, an invalid length, and a detent that is not listed', async () => {
    for (const [attributes, words] of [
      [`detents="${'medium '.repeat(33)}"`, 'up to 32'],
      ['detents="12parsecs"', 'CSS length'],
      ['detents="medium" detent="large"', 'Accepted: medium.'],
    ]) {
      const { el } = await t.mount(`<x-sheet id="el" ${attributes}>Hi</x-sheet>`);
      await el.show();
      expect(t.takeWarnings().map((warning) => warning.includes(words))).to.eql([true]);
    }
  });

  it('take any character in an id', async () => {
    const { el } = await t.mount(
      `<button id='"] <b>' class="mid">Go</button><x-popover id="el" for='"] <b>'>Hi</x-popover>`,
    );
    await t.openBy(el.previousElementSibling, el);
    t.expectBelow(el, t.rectOf(el.previousElementSibling));
  });
});
