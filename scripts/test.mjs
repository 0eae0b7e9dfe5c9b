// Prepares and runs the tests that are named, and ends with what failed and one line of counts.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { start } from './run.mjs';
import { ENGINES, prepare, testFilesAt } from './suites.mjs';
import { addToTally, readTally } from './tally.mjs';
import { readOptions } from './test-options.mjs';

const { env } = process;

/** Browser tests mostly wait for frames, so all of Chromium's are shared between two browsers. */
async function runInBrowsers({ suite, path }) {
  const count = suite === 'chromium' && !path ? 2 : 1;
  const shards = Array.from({ length: count }, (_, index) => {
    const settings = { ENGINE: suite, SHARD: `${index}/${count}`, TEST_PATH: path };
    return start(process.execPath, ['node_modules/@web/test-runner/dist/bin.js'], { env: { ...env, ...settings } });
  });
  // A failure in one browser is reported only when the other has ended too.
  await Promise.allSettled(shards);
  await Promise.all(shards);
}

function runInNode({ suite, path = `test/${suite}` }) {
  const reporters = ['spec', './test/support/tally-reporter.mjs'].flatMap((reporter) => [
    `--test-reporter=${reporter}`,
    '--test-reporter-destination=stdout',
  ]);
  const filter = env.GREP ? [`--test-name-pattern=${env.GREP}`] : [];
  // One file at a time, since a test may make what it asks for, or send real input.
  return start(process.execPath, ['--test', '--test-concurrency=1', ...reporters, ...filter, ...testFilesAt(path)]);
}

async function runAndCount(run) {
  const before = readTally();
  const begin = Date.now();
  try {
    await (run.suite in ENGINES ? runInBrowsers(run) : runInNode(run));
  } catch (error) {
    const isCounted = readTally().failures.length > before.failures.length;
    if (!isCounted) addToTally(0, [`${run.suite}: ${error.message}`]);
  }
  const after = readTally();
  const passed = after.passed - before.passed;
  const total = passed + after.failures.length - before.failures.length;
  if (!total && !env.GREP) addToTally(0, [`${run.suite}: no test ran.`]);
  console.log(`${run.suite} took ${Math.round((Date.now() - begin) / 1000)} s: ${passed} of ${total} tests pass.`);
}

function report(passed, failures) {
  for (const failure of failures) console.log(`Failed: ${failure.replace(/\s+/g, ' ').slice(0, 500)}`);
  console.log(`${passed} passed, ${failures.length} failed`);
  process.exitCode = failures.length ? 1 : 0;
}

async function runAndReport(runs) {
  const scratch = mkdtempSync(join(tmpdir(), 'x-popover-kit-'));
  env.TALLY_FILE = join(scratch, 'tally');
  for (const run of runs) await runAndCount(run);
  const { passed, failures } = readTally();
  rmSync(scratch, { recursive: true });
  report(passed, passed || failures.length ? failures : ['No test has that name.']);
}

try {
  const options = readOptions(process.argv.slice(2));
  const { grep } = options;
  // A name is text, whatever signs it has.
  if (grep) env.GREP = grep.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
  // Whoever names a file or a test wants it run, also if it is no part of the sample.
  if (options.all || options.runs.some(({ isChosen }) => isChosen)) env.TEST_ALL = '1';
  await prepare(options.runs);
  if (!options.prepare) await runAndReport(options.runs);
} catch (error) {
  console.error(error.message);
  report(0, ['The tests could not begin, for the reason above.']);
}
