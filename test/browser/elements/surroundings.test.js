// What an element takes from the place where it is declared.
import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const TITLE_BAR = `-webkit-app-region:drag;-webkit-user-select:none;user-select:none;cursor:move;pointer-events:none;
  font:italic small-caps 900 9px/9px serif;letter-spacing:3px;text-align:end;text-transform:uppercase;white-space:nowrap;
  list-style:square inside;border-collapse:collapse;border-spacing:9px;caption-side:bottom;quotes:'<' '>';
  image-rendering:pixelated;-webkit-text-security:disc;orphans:9`;

function stylesOf(element) {
  const style = getComputedStyle(element);
  return Object.fromEntries([...style].map((name) => [name, style.getPropertyValue(name)]));
}

for (const tag of ['x-popover', 'x-sheet', 'x-alert']) {
  describe(`<${tag}>`, () => {
    const mount = (attributes) =>
      t.mount(`<button id="go" class="mid">Go</button>
        <div ${attributes}><${tag} id="el" for="go" label="Hi"><p id="text">Some <q id="quote">text</q></p></${tag}></div>`);

    it('has the content that it has anywhere, in a title bar', async () => {
      const seen = [];
      for (const style of ['', TITLE_BAR]) {
        const { el, text } = await mount(`style="${style}"`);
        await el.show();
        seen.push(stylesOf(text));
        if (CSS.supports('app-region:drag')) expect(getComputedStyle(text).appRegion).to.equal('no-drag');
        await el.hide();
      }
      expect(seen[1]).to.eql(seen[0]);
    });

    it('takes the language, the direction, and the colours of controls and icons', async () => {
      const { el, text, quote } = await mount(
        'lang="ja" dir="rtl" style="accent-color:rgb(1, 2, 3);fill:rgb(4, 5, 6)"',
      );
      await el.show();
      expect(getComputedStyle(text)).to.include({
        direction: 'rtl',
        accentColor: 'rgb(1, 2, 3)',
        fill: 'rgb(4, 5, 6)',
      });
      const { width } = t.rectOf(quote);
      text.lang = 'ja';
      expect(t.rectOf(quote).width).to.equal(width);
    });
  });
}

it('names the cause where customElements is null', async () => {
  const view = await t.loadFrame({ src: '/test/pages/blank.html' });
  const errors = [];
  view.console.error = (message) => errors.push(message);
  Object.defineProperty(view, 'customElements', { value: null });
  const kit = await view.eval("import('/dist/cdn/x-popover-kit.js')");
  const failure = await kit.confirmAlert('Hi').catch(({ message }) => message);
  expect(failure).to.match(/customElements is null.*content script/);
  expect(errors).to.eql([failure]);
});
