// A whole tab in each engine. The browser tests have only frames to reload, and in a frame Back cannot be cancelled.
import { launch } from 'puppeteer-core';
import { remote } from 'webdriverio';
import { chromiumOptions, findBrowser } from '../../scripts/browsers.mjs';
import { startWebKit } from '../../scripts/webkit.mjs';

/** Presses the browser's own button, which may cancel once for each interaction. */
async function pressBack(session) {
  const { currentIndex, entries } = await session.send('Page.getNavigationHistory');
  await session.send('Page.navigateToHistoryEntry', { entryId: entries[currentIndex - 1].id });
}

async function withPuppeteer(options) {
  const browser = await launch(options);
  let page, session;
  // Puppeteer's own way to run a script counts as an interaction.
  const run = async (expression) =>
    session
      ? (await session.send('Runtime.evaluate', { expression, returnByValue: true })).result.value
      : page.evaluate(expression);
  const tab = {
    run,
    load: (url) => page.goto(url),
    click: ({ x, y }) => page.mouse.click(x, y),
    type: (text) => page.keyboard.type(text),
    escape: () => page.keyboard.press('Escape'),
    back: () => (session ? pressBack(session) : run('history.back()')),
  };
  async function visit(url) {
    await page?.close();
    page = await browser.newPage();
    if (options.browser !== 'firefox') session = await page.createCDPSession();
    await page.goto(url);
    return tab;
  }
  return { visit, close: () => browser.close() };
}

/** A long history is dropped with its session, since without the Navigation API its length matters. */
async function withWebKit() {
  const options = { ...(await startWebKit()), connectionRetryTimeout: 20_000, connectionRetryCount: 0 };
  let driver;
  const run = (expression) => driver.executeScript(`return ${expression}`, []);
  const tab = {
    run,
    load: (url) => driver.navigateTo(url),
    click: ({ x, y }) => driver.action('pointer').move({ x, y, duration: 0 }).down().up().perform(true),
    type: (text) => driver.keys([...text]),
    escape: () => driver.keys('Escape'),
    back: () => run('history.back()'),
    /** Unlike a script, the button passes over entries. */
    pressBack: () => driver.back(),
  };
  async function visit(url) {
    if (driver && (await run('history.length')) > 25) driver = void (await driver.deleteSession());
    driver ??= await remote(options);
    await driver.navigateTo(url);
    return tab;
  }
  return { visit, close: () => driver?.deleteSession() };
}

export const ENGINES = {
  chromium: async () => withPuppeteer(await chromiumOptions()),
  firefox: async () => withPuppeteer({ browser: 'firefox', executablePath: await findBrowser('firefox') }),
  webkit: withWebKit,
};
