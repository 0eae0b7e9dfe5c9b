// Checks what Orca says. Usage: npm run test:speech -- [chromium|firefox] [pattern for the scenarios' names]
// REPEAT=5 runs each scenario five times. ORCA_LOG=file keeps Orca's whole log.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { buildSync } from 'esbuild';
import puppeteer from 'puppeteer-core';
import { chromiumOptions, findBrowser } from '../../scripts/browsers.mjs';
import { root } from '../../scripts/run.mjs';
import { Desktop } from './desktop.mjs';
import { scenarios } from './scenarios.mjs';

const launchOptions = {
  async chromium() {
    const options = await chromiumOptions();
    return { ...options, args: [...options.args, '--force-renderer-accessibility', '--start-maximized'] };
  },
  firefox: async () => ({ browser: 'firefox', executablePath: await findBrowser('firefox') }),
};

const args = process.argv.slice(2);
const engines = args[0] in launchOptions ? [args.shift()] : Object.keys(launchOptions);
const chosen = scenarios.filter(({ name }) => new RegExp(args[0] ?? '', 'i').test(name));
if (!chosen.length) throw new Error(`No scenario matches "${args[0]}".`);

const bundle = (contents) =>
  buildSync({ stdin: { contents, resolveDir: root }, bundle: true, write: false, logLevel: 'error' }).outputFiles[0]
    .text;
const files = {
  '/kit.js': bundle(`import * as kit from './dist/index.js'; Object.assign(window, kit);`),
  '/react.js': bundle(
    `import * as libraries from './test/libraries/entries/react.js'; Object.assign(window, libraries);`,
  ),
};

const pageFor = ({ markup }) => `<!doctype html><html lang="en"><meta charset="utf-8"><title>Scenario</title>
  <script src="/kit.js"></script>
  <body style="margin:0"><button style="width:100%;height:300px">Start</button><main>${markup}</main><p>End of page</p>`;

const server = createServer(({ url }, response) => {
  const scenario = chosen[/^\/(\d+)$/.exec(url)?.[1]];
  response.writeHead(200, { 'content-type': scenario ? 'text/html' : 'text/javascript' });
  response.end(scenario ? pageFor(scenario) : files[url]);
});
await once(server.listen(0, '127.0.0.1'), 'listening');

/** Plays one scenario. True if Orca said all that it should, and nothing that it should not. */
async function play(desktop, page, scenario, engine) {
  desktop.input('mousemove', '400', '300');
  await page.goto(`http://127.0.0.1:${server.address().port}/${chosen.indexOf(scenario)}`);
  await desktop.hears(() => desktop.heard.length, 3000);
  // Focus that has gone to the browser's toolbar would outlast the page.
  desktop.input('click', '1');
  await desktop.hears();

  let holds = true;
  const lines = [];
  for (const [keys, wanted = /(?:)/, unwanted] of scenario.steps) {
    const said = () => desktop.heard.join(' | ');
    desktop.input('key', '--delay', '120', ...keys.split(' '));
    const isRight = (await desktop.hears(() => wanted.test(said()))) && !unwanted?.test(said());
    lines.push(
      `    ${keys}: ${said()}${isRight ? '' : `\n      WANTED ${wanted}${unwanted ? ` WITHOUT ${unwanted}` : ''}`}`,
    );
    holds &&= isRight;
  }
  console.log([`${holds ? 'ok' : 'FAILED'}: ${engine}, ${scenario.name}`, ...lines].join('\n'));
  return holds;
}

const results = [];
for (const engine of engines) {
  const desktop = new Desktop();
  const stop = () => desktop.stop();
  process.once('exit', stop);
  await desktop.start();
  const options = { headless: false, defaultViewport: null, env: desktop.env };
  const browser = await puppeteer.launch({ ...(await launchOptions[engine]()), ...options });
  const [page] = await browser.pages();
  await desktop.hears(() => desktop.heard.length > 1, 15_000);
  for (const scenario of chosen.filter(({ only = engine }) => only === engine)) {
    for (let round = 0; round < (process.env.REPEAT ?? 1); round++)
      results.push(await play(desktop, page, scenario, engine));
  }
  await browser.close();
  stop();
}
server.close();

const passed = results.filter(Boolean).length;
console.log(`${passed} passed, ${results.length - passed} failed`);
process.exitCode = passed === results.length ? 0 : 1;
