import * as t from '../../support/page.js';

export const read = async (path) => (await fetch(`/${path}`)).text();

const readme = await read('README.md');
const pages = ['README.md', ...new Set(readme.match(/docs\/[\w-]+\.md/g))];

/** Each HTML example of the README and the docs. */
export const examples = [];
for (const path of pages) {
  for (const [index, [, markup]] of [...(await read(path)).matchAll(/```html\s(.*?)```/gs)].entries()) {
    examples.push({
      name: `example ${index + 1} of ${path}`,
      markup: markup.replace(/<script[^>]* src=.*?<\/script>/, ''),
    });
  }
}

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

const everything = () =>
  [...document.querySelectorAll('*')].flatMap((node) => [node, ...(node.shadowRoot?.children ?? [])]);
const isOpen = (node) => node.presentation && t.isOnTop(node);

/** Uses the first control of an example as a reader would. Gives the presentations that are then on top. */
export async function openExample(root, markup) {
  const trigger = root.querySelector('button,[tabindex="0"],input,textarea[aria-autocomplete],[contenteditable]');
  await gestureFor(markup, trigger)(trigger);
  if (trigger.role === 'combobox' && trigger.localName === 'input') await t.type('a');
  if (trigger.localName === 'textarea') await t.type('@');
  await t.until(() => everything().some(isOpen));
  return everything().filter(isOpen);
}
