import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { defaultReporter } from '@web/test-runner';
import { chromeLauncher } from '@web/test-runner-chrome';
import { webdriverLauncher } from '@web/test-runner-webdriver';
import { chromiumOptions, findBrowser } from './scripts/browsers.mjs';
import { freePort } from './scripts/free-port.mjs';
import { runsAll } from './scripts/scope.mjs';
import { testFilesAt } from './scripts/suites.mjs';
import { addToTally } from './scripts/tally.mjs';
import { startWebKit } from './scripts/webkit.mjs';
import { browserCommands } from './test/support/browser-commands.mjs';

const {
  ENGINE: engine = 'chromium',
  TEST_PATH = 'test/browser',
  SHARD = '0/1',
  GREP,
  FUZZ_RUNS,
  FUZZ_SEED,
} = process.env;

function removePopoverApi() {
  for (const name of ['showPopover', 'hidePopover', 'togglePopover', 'popover']) delete HTMLElement.prototype[name];
}

/** No test asks the driver about requests, and reporting each module would take longer than loading it. */
const launch = (options, rest) => chromeLauncher({ launchOptions: { ...options, networkEnabled: false }, ...rest });

const launchers = {
  chromium: async () => launch(await chromiumOptions()),
  fallback: async () =>
    launch(await chromiumOptions(), {
      async createPage({ context }) {
        const page = await context.newPage();
        await page.evaluateOnNewDocument(removePopoverApi);
        return page;
      },
    }),
  firefox: async () => launch({ browser: 'firefox', executablePath: await findBrowser('firefox') }),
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
  const failed = testsOf(testResults).filter((test) => !test.passed);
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

const runsEveryCase = engine === 'chromium' || runsAll();

/** A file with a browser in its name, as in `touch.firefox.test.js`, runs only there. */
function runsHere(file) {
  const [, browser] = /\.(chromium|firefox)\./.exec(file) ?? [];
  if (browser && browser !== engine.replace('fallback', 'chromium')) return false;
  // These ask whether an example is written right, which no engine changes. The recipes rely on focus and selections.
  const isAboutExamples = file.startsWith('test/browser/docs/') && !file.endsWith('/recipes.test.js');
  // Nor does an engine change what a slim entry has.
  const isRepeated = file.startsWith('test/browser/slim/patterns/');
  return runsEveryCase || !(isAboutExamples || isRepeated);
}

const [shard, shards] = SHARD.split('/').map(Number);
const files = testFilesAt(TEST_PATH)
  .filter(runsHere)
  .filter((_, index) => index % shards === shard);
if (!files.length) throw new Error(`Nothing in ${TEST_PATH} runs in ${engine}.`);

/** A page cannot list a folder. */
const scenes = readdirSync('demo/scenes', { recursive: true })
  .filter((file) => file.endsWith('.html'))
  .map((file) => file.replaceAll('\\', '/').replace(/\.html$/, ''))
  .sort();

// A test's name may have a tag in it, which must not end the script.
const settings = JSON.stringify({
  engine,
  runsAll: runsAll(),
  runsEveryCase,
  scenes,
  GREP,
  FUZZ_RUNS,
  FUZZ_SEED,
}).replaceAll('<', '\\u003c');

/** Every test file loads the same few hundred modules, and none changes during a run. */
async function keepInCache(context, next) {
  await next();
  const isShared = /^\/(dist|node_modules|test\/libraries|test\/support)\//.test(context.path);
  if (isShared) context.set('cache-control', 'max-age=3600');
}

/** A test file that is imported with `?slim=menu` gets that entry in place of the whole kit. */
const resolveImport = ({ source, context: { query } }) =>
  imports[source === name && query.slim ? `${name}/slim/${query.slim}` : source];

export default {
  files,
  browsers: [launcher],
  port: await freePort(),
  // Real input goes to the focused page.
  concurrency: 1,
  nodeResolve: { exportConditions: ['browser', 'production'] },
  middleware: [keepInCache],
  plugins: [browserCommands(), { name: 'own-package', resolveImport }],
  reporters: [defaultReporter({ reportTestProgress: Boolean(process.stdout.isTTY) }), tally],
  // Tests collect uncaught errors and warnings themselves, and fail on any that they did not expect.
  filterBrowserLogs: ({ type }) => type !== 'error',
  testFramework: { config: { timeout: 60_000 }, ...(GREP && { path: 'test/support/chosen-tests.js' }) },
  testsFinishTimeout: FUZZ_RUNS ? 2 ** 31 - 1 : 300_000,
  browserStartTimeout: 90_000,
  testRunnerHtml: (framework) => `<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Tests</title>
        <script type="importmap">${JSON.stringify({ imports: { ...imports, lit: '/node_modules/lit/index.js' } })}</script>
        <script>window.testSettings = ${settings};</script>
      </head>
      <body><script type="module" src="${framework}"></script></body>
    </html>`,
};
