// Measures the kit beside its peers, and prints Markdown tables. ROUNDS and KITS narrow a run while tuning.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { cpus } from 'node:os';
import { setTimeout as delay } from 'node:timers/promises';
import { launch } from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/browsers.mjs';
import { bundle, kilobytes } from './size.mjs';

const OURS = 'x-popover-kit';
const KITS = process.env.KITS?.split(',') ?? ['floor', OURS, 'web-awesome', 'ionic', 'spectrum', 'vaadin'];
const ROUNDS = Number(process.env.ROUNDS ?? 5);
const [CYCLES, FRAMES] = [20, 60];

const scripts = Object.fromEntries(
  KITS.map((kit) => [
    kit,
    bundle(
      `import * as kit from './kits/${kit}.js'; import { createWork } from './work.js'; window.work = createWork(kit);`,
    ),
  ]),
);
const server = createServer(({ url }, response) => {
  const [, kit, isScript] = /^\/([\w-]*)(\.js)?/.exec(url);
  response.setHeader('content-type', isScript ? 'text/javascript; charset=utf-8' : 'text/html');
  response.end(
    isScript
      ? scripts[kit]
      : `<!doctype html><meta name="viewport" content="width=device-width"><script type="module" src="/${kit}.js"></script><body>`,
  );
}).listen(0, '127.0.0.1');
await once(server, 'listening');
const browser = await launch({ ...(await chromiumOptions()), protocolTimeout: 600_000 });

const samples = new Map();
function note(row, kit, value) {
  if (!samples.has(row)) samples.set(row, {});
  (samples.get(row)[kit] ??= []).push(value);
}

/** Runs a job in a fresh page. `cost` gives what a step took of the main thread, in milliseconds and layouts. */
async function inPage(kit, job, viewport = { width: 1000, height: 700 }) {
  const page = await browser.newPage();
  await page.setViewport(viewport);
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  await page.goto(`http://127.0.0.1:${server.address().port}/${kit}`);
  const devtools = await page.createCDPSession();
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const metrics = async () =>
    Object.fromEntries((await devtools.send('Performance.getMetrics')).metrics.map(({ name, value }) => [name, value]));
  const work = (name, ...args) => page.evaluate((name, args) => window.work[name](...args), name, args);

  async function cost(step) {
    const before = await metrics();
    await step();
    const after = await metrics();
    const spent = (name) => after[name] - before[name];
    return { cpu: spent('TaskDuration') * 1000, script: spent('ScriptDuration') * 1000, layouts: spent('LayoutCount') };
  }
  async function census() {
    await devtools.send('HeapProfiler.collectGarbage');
    const { JSHeapUsedSize: heap, JSEventListeners: listeners } = await metrics();
    return { heap, listeners };
  }
  await job({ work, cost, census, devtools });
  await page.close();
}

const closed = (kit) =>
  inPage(kit, async ({ work, cost, census }) => {
    await work('mount', 1);
    const before = await census();
    note('Mount 1,000 closed popovers with their buttons, ms', kit, (await cost(() => work('mount', 1000))).cpu);
    const after = await census();
    note('Script heap for each closed popover, kB', kit, (after.heap - before.heap) / 1e6);
    note('Listeners for each closed popover', kit, (after.listeners - before.listeners) / 1000);
  });

const opened = (kit) =>
  inPage(kit, async ({ work, cost }) => {
    await work('mount', 1);
    await work('cycle', 5);
    note('One open and close, ms', kit, (await cost(() => work('cycle', CYCLES))).cpu / CYCLES);
    await work('open');
    await delay(700);
    note('Script in half a second open and still, ms', kit, (await cost(() => delay(500))).script);
    note('One scroll frame with a popover open, ms', kit, (await cost(() => work('scroll', FRAMES))).cpu / FRAMES);
    note('Furthest from its anchor in 30 px of scrolling, px', kit, await work('scroll', 30, true));
  });

const PHONE = { width: 390, height: 760, isMobile: true, hasTouch: true };
const dragged = (kit, rows) =>
  inPage(
    kit,
    async ({ work, cost, devtools }) => {
      await work('sheet', rows);
      await delay(500);
      const touch = (type, y) => devtools.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x: 150, y }] });
      await touch('touchStart', 410);
      for (const y of [390, 380]) await touch('touchMove', y);
      await delay(100);
      const start = await work('sheetTop');
      // One move for each display frame, as a finger sends them: without waiting for the page.
      const { cpu, layouts } = await cost(async () => {
        await Promise.all(
          Array.from({ length: FRAMES }, (_, step) =>
            delay((step * 1000) / 60).then(() => touch('touchMove', 376 - step * 4)),
          ),
        );
      });
      if (start - (await work('sheetTop')) < FRAMES * 3)
        throw new Error(`The sheet of ${kit} did not follow the drag.`);
      note(`One drag frame of a sheet with ${rows.toLocaleString('en')} rows, ms`, kit, cpu / FRAMES);
      note(`Layouts in ${FRAMES} drag frames with ${rows.toLocaleString('en')} rows`, kit, layouts);
    },
    PHONE,
  );

async function growth() {
  for (const count of [1000, 10_000]) {
    await inPage(OURS, async ({ work, cost }) => {
      const label = count.toLocaleString('en');
      await work('mount', 1);
      note(`Growth: mount ${label}, ms`, OURS, (await cost(() => work('mount', count))).cpu);
      await work('cycle', 5);
      note(
        `Growth: script to open and close one of ${label}, ms`,
        OURS,
        (await cost(() => work('cycle', CYCLES))).script / CYCLES,
      );
    });
  }
  for (const count of [10, 100]) {
    await inPage(OURS, async ({ work, cost }) => {
      const opening = await cost(() => work('mount', count, 'open closedby="none" placement="bottom"'));
      note(`Growth: mount and open ${count} tips together, ms`, OURS, opening.cpu);
      await delay(700);
      note(
        `Growth: one scroll frame with ${count} open tips, ms`,
        OURS,
        (await cost(() => work('scroll', FRAMES))).cpu / FRAMES,
      );
    });
  }
}

for (const kit of KITS)
  note(
    'All three elements, minified and gzipped, kB',
    kit,
    kit === 'floor' ? 0 : kilobytes(`import './kits/${kit}.js';`),
  );
note('The sheet alone, kB', OURS, kilobytes("import '../../dist/sheet.js';"));

for (let round = 0; round < ROUNDS; round++) {
  console.error(`Round ${round + 1} of ${ROUNDS}`);
  for (const job of [closed, opened]) for (const kit of KITS) await job(kit);
  if (process.env.KITS) continue;
  // The two kits are close here, and one page differs from the next by more, so each gets three.
  for (const rows of [10, 2000, 10, 2000, 10, 2000]) for (const kit of [OURS, 'ionic']) await dragged(kit, rows);
  await growth();
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const format = (values) =>
  values ? String(Number(median(values).toFixed(median(values) < 10 ? 2 : median(values) < 100 ? 1 : 0))) : '';
const rows = [...samples].map(([name, byKit]) => [name, ...KITS.map((kit) => format(byKit[kit]))]);
for (const row of [['Work', ...KITS], Array(KITS.length + 1).fill('---'), ...rows])
  console.log(`| ${row.join(' | ')} |`);

const versionOf = (name) =>
  `${name} ${JSON.parse(readFileSync(new URL(`node_modules/${name}/package.json`, import.meta.url))).version}`;
const peers = ['@awesome.me/webawesome', '@ionic/core', '@spectrum-web-components/overlay', '@vaadin/popover'].map(
  versionOf,
);
console.log(
  `\nMedians of ${ROUNDS} rounds. ${await browser.version()}, ${cpus().length} x ${cpus()[0].model}. ${peers.join(', ')}.`,
);
await browser.close();
server.close();
