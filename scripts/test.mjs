// Builds, runs the Node tests and the browser tests of each engine named, and ends with what failed and one line of counts.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findBrowser } from './browsers.mjs';
import { buildLibraries } from './libraries.mjs';
import { root, run } from './run.mjs';
import { addToTally, readTally } from './tally.mjs';

const NODE_SUITES = ['node', 'package', 'frameworks', 'apps', 'routers', 'old-engines'];
/** These are packages, with dependencies of their own. */
const INSTALLED_SUITES = ['apps', 'routers', 'old-engines'];

const suites = process.argv.slice(2);
const scratch = mkdtempSync(join(tmpdir(), 'x-popover-kit-'));
const env = { ...process.env, TALLY_FILE: join(scratch, 'tally') };

/** Browser tests mostly wait for frames, so Chromium's are shared between two browsers. */
async function runInBrowsers(engine) {
  const count = engine === 'chromium' && !env.GROUP ? Number(env.SHARDS ?? 2) : 1;
  const shards = Array.from({ length: count }, (_, index) => {
    const options = { cwd: root, stdio: 'inherit', env: { ...env, ENGINE: engine, SHARD: `${index}/${count}` } };
    return once(spawn(process.execPath, ['node_modules/@web/test-runner/dist/bin.js'], options), 'exit');
  });
  if ((await Promise.all(shards)).some(([status]) => status !== 0)) throw new Error(`The tests in ${engine} failed.`);
}

function runSuite(suite) {
  if (!NODE_SUITES.includes(suite)) return runInBrowsers(suite);
  const folder = `test/${suite}`;
  if (INSTALLED_SUITES.includes(suite)) run(process.execPath, ['scripts/install.mjs', folder]);
  const files = readdirSync(join(root, folder)).filter((file) => file.endsWith('.test.mjs'));
  const reporters = ['spec', './test/support/tally-reporter.mjs'].flatMap((reporter) => [
    `--test-reporter=${reporter}`,
    '--test-reporter-destination=stdout',
  ]);
  run(process.execPath, ['--test', ...reporters, ...files.map((file) => join(folder, file))], { env });
}

try {
  for (const suite of suites) await findBrowser(suite === 'firefox' || suite === 'webkit' ? suite : 'chromium');
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
if (!process.env.SKIP_BUILD) run(process.execPath, ['scripts/build.mjs']);

if (!process.env.SKIP_BUILD && suites.some((suite) => !NODE_SUITES.includes(suite))) buildLibraries();

for (const suite of suites) {
  const before = readTally(env.TALLY_FILE);
  const start = Date.now();
  try {
    await runSuite(suite);
  } catch (error) {
    const isCounted = readTally(env.TALLY_FILE).failures.length > before.failures.length;
    if (!isCounted) addToTally(0, [`${suite}: ${error.message}`], env.TALLY_FILE);
  }
  const after = readTally(env.TALLY_FILE);
  const passed = after.passed - before.passed;
  const total = passed + after.failures.length - before.failures.length;
  console.log(`${suite} took ${Math.round((Date.now() - start) / 1000)} s: ${passed} of ${total} tests pass.`);
}

const { passed, failures } = readTally(env.TALLY_FILE);
rmSync(scratch, { recursive: true });
for (const failure of failures) console.log(`Failed: ${failure.replace(/\s+/g, ' ').slice(0, 500)}`);
console.log(`${passed} passed, ${failures.length} failed`);
process.exitCode = failures.length || !passed ? 1 : 0;
