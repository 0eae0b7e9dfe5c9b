// Measures the kit beside its peers, and prints Markdown tables. ROUNDS, KITS, PARTS, OVERLAYS, INPUTS and ROWS narrow a run while tuning.
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { setTimeout as delay } from 'node:timers/promises';
import { measureRow, ROWS } from './growth.mjs';
import { browser, closePages, inPage, pages } from './pages.mjs';
import { bundle, kilobytes, sizesOfParts } from './size.mjs';

const OURS = 'x-popover-kit';
const KITS = process.env.KITS?.split(',') ?? ['floor', OURS, 'web-awesome', 'ionic', 'spectrum', 'vaadin'];
const OVERLAYS = process.env.OVERLAYS?.split(',') ?? ['popover', 'tooltip', 'menu', 'alert', 'sheet'];
const INPUTS = process.env.INPUTS?.split(',') ?? ['mouse', 'touch'];
/** `cdn` is the kit from its CDN file, and `no-warm-up` a bundle of it without that feature. */
const CLICKED = [...KITS.filter((kit) => kit !== 'spectrum'), ...(KITS.includes(OURS) ? ['cdn', 'no-warm-up'] : [])];
const SHEETS = [OURS, 'ionic', 'bottom-sheet'];
const GROWN = ['floor', OURS];
const WANTED_ROWS = new RegExp(process.env.ROWS ?? '');
const PARTS = process.env.PARTS?.split(',') ?? ['first', 'size', 'popover', 'sheet', 'long-sheet', 'growth'];
const ROUNDS = Number(process.env.ROUNDS ?? 5);
/** What a peer needs besides its benchmark file for a tooltip, a menu and a select. Ionic has no tooltip. */
const OTHER_PARTS = {
  'web-awesome': ['@awesome.me/webawesome/dist/components/select/select.js'],
  ionic: ['action-sheet', 'select', 'select-option'].map((name) => `@ionic/core/components/ion-${name}.js`),
};
const [CYCLES, FRAMES] = [20, 60];

const withWork = (kit, plugins) =>
  bundle(
    `import * as kit from './kits/${kit}.js'; import { createWork } from './work.js'; window.work = createWork(kit);`,
    plugins,
  );
const withGrowth = (kit) =>
  bundle(
    `import './kits/${kit}.js'; import { createWork } from './growth-work.js'; window.work = createWork(${kit !== OURS});`,
  );
const noWarmUp = {
  name: 'no-warm-up',
  setup: (builder) => builder.onLoad({ filter: /\/warm-up\.js$/ }, () => ({ contents: 'export const warmUp = {};' })),
};

for (const kit of [...KITS, ...SHEETS]) pages[kit] = [await withWork(kit)];
for (const kit of GROWN) pages[`growth-${kit}`] = [await withGrowth(kit)];
pages['no-warm-up'] = [await withWork(OURS, [noWarmUp])];
pages.cdn = [readFileSync(new URL('../../dist/cdn/x-popover-kit.js', import.meta.url)), await withWork('cdn')];

const samples = new Map();
function note(row, kit, value) {
  if (!samples.has(row)) samples.set(row, {});
  (samples.get(row)[kit] ??= []).push(value);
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
  inPage(kit, async ({ page, work, cost }) => {
    await work('mount', 1);
    await work('cycle', 5);
    note('One open by a click and close, ms', kit, (await cost(() => work('cycle', CYCLES))).cpu / CYCLES);
    await page.evaluate(() => document.activeElement.blur());
    const fromCode = await cost(() => work('cycleFromCode', CYCLES / 2, 400));
    note('One open and close from code, 400 ms apart, ms', kit, fromCode.cpu / (CYCLES / 2));
    note('Layouts in that', kit, fromCode.layouts / (CYCLES / 2));
    note('Style passes in that', kit, fromCode.styles / (CYCLES / 2));
    await work('open');
    await delay(700);
    note('Script in half a second open and still, ms', kit, (await cost(() => delay(500))).script);
    note('One scroll frame with a popover open, ms', kit, (await cost(() => work('scroll', FRAMES))).cpu / FRAMES);
    note('Furthest from its anchor in 30 px of scrolling, px', kit, await work('scroll', 30, true));
  });

const PHONE = { width: 390, height: 800, isMobile: true, hasTouch: true };
/** Long enough for each kit's motion to end. */
const TO_REST = 900;

/** The wait that a user feels: from a real click, tap or hover to the end of the first frame that has the content. */
const firstClick = (kit, overlay, input) =>
  inPage(
    kit,
    async ({ page, work, metrics }) => {
      const startUp = (await metrics()).TaskDuration * 1000;
      if (!(await work('mountOverlay', overlay))) return;
      if (overlay === 'popover' && input === 'mouse')
        note('Start-up: loading the page and running the script, ms', kit, startUp);
      const { x, y } = await page.$eval('#go', (trigger) => trigger.getBoundingClientRect().toJSON());
      await page.emulateCPUThrottling(4);
      for (const time of ['first', 'again']) {
        // The user looks at the page.
        await delay(TO_REST);
        await work('startTiming', overlay === 'tooltip' ? 'pointerover' : 'pointerup');
        if (overlay === 'tooltip') await page.mouse.move(x + 9, y + 9);
        else if (input === 'touch') await page.touchscreen.tap(x + 9, y + 9);
        else await page.mouse.click(x + 9, y + 9, { delay: 80 });
        const { wait, longest } = await work('timing');
        note(`${overlay} by ${input}, ${time}, ms`, kit, wait);
        if (time === 'first') note(`${overlay} by ${input}, longest task in that second if over 50, ms`, kit, longest);
        await work('hideOverlay');
        if (overlay === 'tooltip') await page.mouse.move(x + 300, y - 40);
      }
    },
    input === 'touch' ? PHONE : undefined,
    'no-preference',
  );

/** A whole gesture with motion on: open, grab, drag up, release, close and open again. */
const gesture = (kit, rows) =>
  inPage(
    kit,
    async ({ work, cost, devtools }) => {
      const phase = async (name, step, count = 1) =>
        note(`${name} (${rows} rows), ms`, kit, (await cost(step)).cpu / count);
      const toRest = (step) => () => step().then(() => delay(TO_REST));
      const touch = (type, y) =>
        devtools.send('Input.dispatchTouchEvent', { type, touchPoints: y ? [{ x: 150, y }] : [] });
      // One move for each display frame, as a finger sends them: without waiting for the page.
      const moves = (from, count) =>
        Promise.all(
          Array.from({ length: count }, (_, step) =>
            delay((step * 1000) / 60).then(() => touch('touchMove', from - 5 * (step + 1))),
          ),
        );

      await work('mountSheet', rows);
      await delay(TO_REST);
      const alone = await cost(() => work('churn', FRAMES));
      await phase(
        'First open',
        toRest(() => work('showSheet')),
      );
      const behind = await cost(() => work('churn', FRAMES));
      if (rows === 500)
        note(
          'Script in a frame of a busy page behind the sheet, more than alone, ms',
          kit,
          (behind.script - alone.script) / FRAMES,
        );
      const start = await work('sheetTop');
      const y = Math.round(start) + 10;
      await phase('Grab', async () => {
        await touch('touchStart', y);
        await moves(y - 15, 4);
        await delay(50);
      });
      await phase('One drag frame', () => moves(y - 35, 45), 45);
      if (start - (await work('sheetTop')) < 180) throw new Error(`The sheet of ${kit} did not follow the drag.`);
      await phase(
        'Release',
        toRest(() => touch('touchEnd')),
      );
      await phase(
        'Close',
        toRest(() => work('hideSheet')),
      );
      await phase(
        'Open again',
        toRest(() => work('showSheet')),
      );
    },
    PHONE,
    'no-preference',
  );

async function growth() {
  for (const [name, row] of Object.entries(ROWS).filter(([name]) => WANTED_ROWS.test(name))) {
    for (const count of [row.usual, 10 * row.usual]) {
      const label = `Growth: ${name.replace('#', count.toLocaleString('en'))}, ms`;
      for (const kit of GROWN)
        await inPage(`growth-${kit}`, async (tools) => note(label, kit, await measureRow(row, count, tools)));
    }
  }
}

async function sizes() {
  for (const kit of KITS.filter((name) => name === OURS || name in OTHER_PARTS)) {
    const imports = [`./kits/${kit}.js`, ...(OTHER_PARTS[kit] ?? [])].map(
      (path, index) => `export * as part${index} from '${path}';`,
    );
    note(
      'Tooltip, popover, menu, select, sheet and confirm, minified and gzipped, kB',
      kit,
      await kilobytes(imports.join('')),
    );
  }
  for (const entry of ['popover', 'alert', 'sheet'])
    note(`The ${entry} alone, kB`, OURS, await kilobytes(`import '../../dist/${entry}.js';`));
  for (const [part, size] of Object.entries(await sizesOfParts())) note(`Of the whole: ${part}, kB`, OURS, size);
}

for (let round = 0; round < ROUNDS; round++) {
  console.error(`Round ${round + 1} of ${ROUNDS}`);
  for (const input of PARTS.includes('first') ? INPUTS : []) {
    // A finger's tooltip waits for a long press.
    const overlays = OVERLAYS.filter((overlay) => overlay !== 'tooltip' || input === 'mouse');
    for (const overlay of overlays) for (const kit of CLICKED) await firstClick(kit, overlay, input);
  }
  if (PARTS.includes('size') && !round) await sizes();
  if (PARTS.includes('popover')) for (const job of [closed, opened]) for (const kit of KITS) await job(kit);
  if (PARTS.includes('sheet')) for (const rows of [20, 500]) for (const kit of SHEETS) await gesture(kit, rows);
  if (PARTS.includes('long-sheet')) for (const kit of [OURS, 'ionic']) await gesture(kit, 5000);
  if (PARTS.includes('growth')) await growth();
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const format = (values) =>
  values ? String(Number(median(values).toFixed(median(values) < 10 ? 2 : median(values) < 100 ? 1 : 0))) : '';
const columns = [...new Set([...KITS, ...CLICKED, ...SHEETS, ...GROWN])];
const rows = [...samples].map(([name, byKit]) => [name, ...columns.map((kit) => format(byKit[kit]))]);
for (const row of [['Work', ...columns], Array(columns.length + 1).fill('---'), ...rows])
  console.log(`| ${row.join(' | ')} |`);

const versionOf = (name) =>
  `${name} ${JSON.parse(readFileSync(new URL(`node_modules/${name}/package.json`, import.meta.url))).version}`;
const peers = [
  '@awesome.me/webawesome',
  '@ionic/core',
  '@spectrum-web-components/overlay',
  '@vaadin/popover',
  'pure-web-bottom-sheet',
].map(versionOf);
console.log(
  `\nMedians of ${ROUNDS} rounds. ${await browser.version()}, ${cpus().length} x ${cpus()[0].model}. ${peers.join(', ')}.`,
);
await closePages();
