import { readFileSync } from 'node:fs';
import { untilShown } from '../support/outside.mjs';

/** Real input for a page, and ways to wait for what follows from it. */
export function drive({ page, messages }) {
  page.setDefaultTimeout(10_000);
  const until = (test, ...args) => page.waitForFunction(test, {}, ...args);
  const untilFound = (selector) => until((selector) => !!document.querySelector(selector), selector);
  return {
    page,
    messages,
    untilFound,
    untilGone: (selector) => until((selector) => !document.querySelector(selector), selector),
    untilText: (selector, text) =>
      until((selector, text) => document.querySelector(selector)?.textContent.trim() === text, selector, text),
    async untilOpen(selector = '#subject') {
      await untilFound(`${selector}[open]`);
      await untilShown(page, selector);
      // Asking one that is open to show waits for the end of its entry.
      await page.$eval(selector, (element) => element.open && element.show());
    },
    click: (selector) => page.click(selector),
    press: (key) => page.keyboard.press(key),
    read: (selector, read) => page.$eval(selector, read),
    count: (selector) => page.$$eval(selector, (found) => found.length),
    setOpen: (open) => page.evaluate((open) => window.setOpen(open), open),
    /** A change of state after this is no part of the event before. Only React has transitions. */
    afterTransitions: () => page.evaluate(() => window.afterTransitions?.()),
    /** The lines of the page's log that begin with a match. */
    log: async (start = '') => (await page.evaluate(() => window.log)).filter((line) => line.match(`^(${start})`)),
    /** From now on, `window.touched()` names the built-ins and style sheets that have been changed. */
    async watchUntouched() {
      const source = readFileSync(new URL('../support/untouched.js', import.meta.url), 'utf8');
      await page.addScriptTag({ type: 'module', content: `${source}; window.touched = watchUntouched();` });
      await until(() => window.touched);
    },
    async mount(name, options = {}, { moves = false } = {}) {
      await page.mouse.move(900, 600);
      await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: moves ? 'no-preference' : 'reduce' }]);
      await page.evaluate((name, options) => window.mountCase(name, options), name, options);
      await untilFound('#app button');
    },
  };
}
