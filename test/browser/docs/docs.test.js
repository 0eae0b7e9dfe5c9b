// Runs each HTML example of the README and the docs.
import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const read = async (path) => (await fetch(`/${path}`)).text();
const readme = await read('README.md');
const pages = ['README.md', ...new Set(readme.match(/docs\/[\w-]+\.md/g))];

function gestureFor(markup, trigger) {
  if (markup.includes('contextmenu')) return t.rightClick;
  if (/tooltip/.test(markup) && !trigger.ariaHasPopup) return t.mouse.move;
  // A double click selects a word.
  if (trigger.isContentEditable) return (text) => t.doubleClick([t.rectOf(text).left + 10, t.rectOf(text).top + 10]);
  return t.click;
}

for (const path of pages) {
  for (const [index, [, markup]] of [...(await read(path)).matchAll(/```html\s(.*?)```/gs)].entries()) {
    it(`example ${index + 1} of ${path} opens what it shows`, async () => {
      const root = await t.mountWithScripts(markup.replace(/<script[^>]* src=.*?<\/script>/, ''));
      const everything = () =>
        [...document.querySelectorAll('*')].flatMap((node) => [node, ...(node.shadowRoot?.children ?? [])]);
      const isOpen = (node) => node.presentation && t.isOnTop(node);
      const trigger = root.querySelector('button,[tabindex="0"],input,[contenteditable]');
      await gestureFor(markup, trigger)(trigger);
      if (trigger.role === 'combobox' && trigger.localName === 'input') await t.type('a');
      await t.until(() => everything().some(isOpen));
      expect(everything().filter(isOpen)).to.have.length(1);
      await t.press('Escape');
    });
  }
}
