import * as t from '../../support/page.js';
import { FRAMEWORKS, useCss } from '../../support/libraries.js';
import { watchUntouched } from '../../support/untouched.js';
const { expect } = t;

it('leaves built-ins, the console and the page’s style sheets untouched', async () => {
  await useCss(FRAMEWORKS.Tailwind);
  const { go, more, tip, ask, size, menu, sheet, list } = await t.mount(`<button id="go">Go</button>
    <x-sheet id="sheet" for="go" history detents="medium large"><b slot="header">Title</b>
      <button id="more">More</button><x-popover id="menu" for="more" kind="menu"><button class="font-bold">Cut</button></x-popover>
      <button id="size">Size</button><x-popover id="list" for="size" kind="listbox"><p role="option">Small</p></x-popover>
      <button id="tip" data-x-tooltip="A tip">Tip</button><button id="ask" data-x-confirm="Sure?">Ask</button></x-sheet>`);
  const touched = watchUntouched();
  const found = [];
  const heard = new Set();
  // One look from each kind of handler is enough, and a look is slow.
  function look({ type, target }) {
    if (!heard.has(type + target.localName)) found.push(...touched());
    heard.add(type + target.localName);
  }
  const watching = new AbortController();
  t.onCleanup(() => watching.abort());
  for (const type of ['x-show', 'x-dismiss', 'x-hide', 'x-select', 'x-detent-change'])
    addEventListener(type, look, { capture: true, signal: watching.signal });

  await import('x-popover-kit');
  await sheet.updateComplete;
  await t.openBy(go, sheet);
  for (const [trigger, element] of [
    [more, menu],
    [size, list],
  ]) {
    await t.openBy(trigger, element);
    await t.closed(element, () => t.press('Enter'));
  }
  await t.mouse.move(tip);
  await t.until(() => document.querySelector('body > x-popover[open]'));
  await t.click(ask);
  await t.closed(await t.madeAlert(), () => t.click(t.buttonIn(document, 'OK')));
  await t.causing(sheet, 'x-detent-change', () => t.mouse.drag([400, 320], [400, 60]));
  document.body.insertAdjacentHTML('beforeend', '<p role="status" class="fixed top-4 right-4">Saved</p>');
  await t.idle();
  await t.closed(sheet, () => t.press('Escape'));
  expect([...found, ...touched()]).to.eql([]);
});
