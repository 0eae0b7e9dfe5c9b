// Runs each HTML example of the README and the docs.
import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const read = async (path) => (await fetch(`/${path}`)).text();
const readme = await read('README.md');
const pages = ['README.md', ...new Set(readme.match(/docs\/[\w-]+\.md/g))];

function selectSomeText(element) {
  const { left, top } = t.rectOf(element);
  return t.mouse.drag([left + 1, top + 10], [left + 80, top + 10]);
}

function gestureFor(markup, trigger) {
  if (markup.includes('contextmenu')) return t.rightClick;
  if (/tooltip/.test(markup) && !trigger.ariaHasPopup) return t.mouse.move;
  if (trigger.isContentEditable) return selectSomeText;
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
