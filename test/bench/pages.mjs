// Serves bundled scripts, and runs a job beside one of them in a fresh page.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { launch } from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/browsers.mjs';

/** By the name of a page, the scripts that it loads. Each page's last sets `window.work`. */
export const pages = {};

const server = createServer(({ url }, response) => {
  const [, name, index] = /^\/([\w-]*)(?:\/(\d+)\.js)?/.exec(url);
  const scripts = pages[name] ?? [];
  const tags = scripts.map((_, index) => `<script type="module" src="/${name}/${index}.js"></script>`);
  response.setHeader('content-type', index ? 'text/javascript; charset=utf-8' : 'text/html');
  response.end(
    index ? scripts[index] : `<!doctype html><meta name="viewport" content="width=device-width">${tags.join('')}<body>`,
  );
}).listen(0, '127.0.0.1');
await once(server, 'listening');

export const browser = await launch({ ...(await chromiumOptions()), protocolTimeout: 600_000 });

/** `cost` gives what a step took of the main thread, in milliseconds and layouts. */
export async function inPage(name, job, viewport = { width: 1000, height: 700 }, motion = 'reduce') {
  // A context of its own has no compiled code from an earlier page.
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  await page.setViewport(viewport);
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: motion }]);
  const devtools = await page.createCDPSession();
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  await page.goto(`http://127.0.0.1:${server.address().port}/${name}`);
  const metrics = async () =>
    Object.fromEntries((await devtools.send('Performance.getMetrics')).metrics.map(({ name, value }) => [name, value]));
  const work = (name, ...args) => page.evaluate((name, args) => window.work[name](...args), name, args);

  async function cost(step) {
    const before = await metrics();
    await step();
    const after = await metrics();
    const spent = (name) => after[name] - before[name];
    return {
      cpu: spent('TaskDuration') * 1000,
      script: spent('ScriptDuration') * 1000,
      layouts: spent('LayoutCount'),
      styles: spent('RecalcStyleCount'),
    };
  }
  async function census() {
    await devtools.send('HeapProfiler.collectGarbage');
    const { JSHeapUsedSize: heap, JSEventListeners: listeners } = await metrics();
    return { heap, listeners };
  }
  await job({ page, work, cost, census, metrics, devtools });
  await context.close();
}

export async function closePages() {
  await browser.close();
  server.close();
}
