// Photographs the demo's first screen for the README.
import { launch } from 'puppeteer-core';
import { createServer } from 'vite';
import { chromiumOptions } from './browsers.mjs';
import { root } from './run.mjs';

process.chdir(root);
const server = await (await createServer({ mode: 'demo', logLevel: 'warn' })).listen();
const browser = await launch({
  ...(await chromiumOptions()),
  defaultViewport: { width: 1100, height: 1100, deviceScaleFactor: 1.5 },
});
const page = await browser.newPage();
await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
await page.goto(server.resolvedUrls.local[0]);
await page.waitForFunction(() =>
  [...document.querySelectorAll('.devices iframe')].every(({ contentDocument }) => {
    const popover = contentDocument.querySelector('x-popover');
    return popover?.presentation && !popover.shadowRoot.getAnimations().length;
  }),
);
const { x, y, width, height } = await (await page.$('.devices')).boundingBox();
await page.screenshot({
  path: 'docs/picture.png',
  clip: { x: x - 20, y: y - 12, width: width + 40, height: height + 34 },
  captureBeyondViewport: false,
});
await browser.close();
await server.close();
