// For tests that use the package as its users do: installed or built elsewhere, and through a real browser.
import { after } from 'node:test';
import { launch } from 'puppeteer-core';
import { preview } from 'vite';
import { chromiumOptions } from '../../scripts/browsers.mjs';

const browser = await launch(await chromiumOptions());
after(() => browser.close());

/** Loads a page for the length of a test. `messages` gathers its warnings and errors. */
export async function visit(context, url, viewport = { width: 1000, height: 700 }) {
  const page = await browser.newPage();
  const messages = [];
  context.after(() => page.close());
  page.on('console', (message) => /warn|error/.test(message.type()) && messages.push(message.text()));
  page.on('pageerror', (error) => messages.push(String(error)));
  await page.setViewport(viewport);
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  await page.goto(url);
  return { page, messages };
}

/** Serves a folder for the length of a test, and returns its address. */
export async function serve(context, outDir) {
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    logLevel: 'error',
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  context.after(() => server.close());
  return server.resolvedUrls.local[0];
}

/** Waits until the element is on screen, or until it is not. */
export const untilShown = (page, selector, shown = true) =>
  page.waitForFunction(
    (selector, shown) =>
      document.querySelector(selector)?.shadowRoot?.querySelector('[part=surface]')?.offsetWidth > 0 === shown,
    { timeout: 5000 },
    selector,
    shown,
  );
