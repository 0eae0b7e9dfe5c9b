import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { defaultReporter } from '@web/test-runner';
import { chromeLauncher } from '@web/test-runner-chrome';
import { webdriverLauncher } from '@web/test-runner-webdriver';
import { chromiumOptions, findBrowser } from './scripts/browsers.mjs';
import { addToTally } from './scripts/tally.mjs';
import { startWebKit } from './scripts/webkit.mjs';
import { browserCommands } from './test/support/browser-commands.mjs';

const { ENGINE: engine = 'chromium', GROUP = '', SHARD = '0/1', GREP, FUZZ_RUNS, FUZZ_SEED } = process.env;

function removePopoverApi() {
  for (const name of ['showPopover', 'hidePopover', 'togglePopover', 'popover']) delete HTMLElement.prototype[name];
}

const launchers = {
  chromium: async () => chromeLauncher({ launchOptions: await chromiumOptions() }),
  fallback: async () =>
    chromeLauncher({
      launchOptions: await chromiumOptions(),
      async createPage({ context }) {
        const page = await context.newPage();
        await page.evaluateOnNewDocument(removePopoverApi);
        return page;
      },
    }),
  firefox: async () =>
    chromeLauncher({ launchOptions: { browser: 'firefox', executablePath: await findBrowser('firefox') } }),
  // The heartbeat is for remote grids. One that falls during a navigation makes WebKit's driver lose that navigation's reply.
  webkit: async () => Object.assign(webdriverLauncher(await startWebKit()), { setupHeartbeat() {} }),
};
if (!launchers[engine]) throw new Error(`Unknown engine "${engine}". Accepted: ${Object.keys(launchers).join(', ')}.`);
const launcher = await launchers[engine]();
Object.defineProperty(launcher, 'name', { get: () => engine, set() {} });

// Tests and demo scenes import the built package by its name, as its users do.
const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const imports = Object.fromEntries(
  Object.entries(exports).map(([path, target]) => [name + path.slice(1), (target.default ?? target).slice(1)]),
);

function testsOf(suite, outer = '') {
  if (!suite) return [];
  const prefix = suite.name ? `${outer}${suite.name}, ` : outer;
  const own = suite.tests.map((test) => ({ ...test, name: prefix + test.name }));
  return [...own, ...suite.suites.flatMap((inner) => testsOf(inner, prefix))];
}

function failuresIn({ testFile, testResults, errors }) {
  // A test that GREP leaves out has neither passed nor an error.
  const failed = testsOf(testResults).filter((test) => (GREP ? test.error : !test.passed));
  const messages = [
    ...failed.map(({ name, error }) => `${name}: ${error?.message}`),
    ...errors.map(({ message }) => message),
  ];
  return messages.map((message) => `${engine}, ${basename(testFile)}, ${message}`);
}

/** Adds this run's results to a file, for one closing report over all engines. */
const tally = {
  onTestRunFinished({ sessions }) {
    const tests = sessions.flatMap((session) => testsOf(session.testResults));
    addToTally(tests.filter((test) => test.passed).length, sessions.flatMap(failuresIn));
  },
};

// The runner exits before it has printed what stopped it.
process.on('uncaughtExceptionMonitor', (error) => addToTally(0, [`${engine}, the runner stopped: ${error.stack}`]));

/** A file with a browser in its name, as in `touch.firefox.test.js`, runs only there. */
function runsHere(file) {
  const [, browser] = /\.(chromium|firefox)\./.exec(file) ?? [];
  return !browser || browser === engine.replace('fallback', 'chromium');
}

const [shard, shards] = SHARD.split('/').map(Number);
const files = readdirSync(`test/browser/${GROUP}`, { recursive: true })
  .filter((file) => file.endsWith('.test.js') && runsHere(file))
  .sort()
  .filter((_, index) => index % shards === shard)
  .map((file) => join('test/browser', GROUP, file).replaceAll('\\', '/'));

/** A page cannot list a folder. */
const scenes = readdirSync('demo/scenes', { recursive: true })
  .filter((file) => file.endsWith('.html'))
  .map((file) => file.replaceAll('\\', '/').replace(/\.html$/, ''))
  .sort();

export default {
  files,
  browsers: [launcher],
  // The search for a free port starts here, apart for each engine and shard, so that two can start at once.
  port: 8000 + 20 * Object.keys(launchers).indexOf(engine) + 10 * shard,
  // Real input goes to the focused page.
  concurrency: 1,
  nodeResolve: { exportConditions: ['browser', 'production'] },
  plugins: [browserCommands(), { name: 'own-package', resolveImport: ({ source }) => imports[source] }],
  reporters: [defaultReporter({ reportTestProgress: Boolean(process.stdout.isTTY) }), tally],
  // Tests collect uncaught errors and warnings themselves, and fail on any that they did not expect.
  filterBrowserLogs: ({ type }) => type !== 'error',
  testFramework: { config: { timeout: 60_000, ...(GREP && { grep: GREP }) } },
  testsFinishTimeout: FUZZ_RUNS ? 2 ** 31 - 1 : 300_000,
  browserStartTimeout: 90_000,
  testRunnerHtml: (framework) => `<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Tests</title>
        <script type="importmap">${JSON.stringify({ imports: { ...imports, lit: '/node_modules/lit/index.js' } })}</script>
        <script>window.testSettings = ${JSON.stringify({ engine, scenes, FUZZ_RUNS, FUZZ_SEED })};</script>
      </head>
      <body><script type="module" src="${framework}"></script></body>
    </html>`,
};
