// Reads the arguments of test.mjs: suites, or files and folders with engines, and --all, --grep and --prepare.
import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ENGINES, FOLDERS, testFilesAt } from './suites.mjs';
import { root } from './run.mjs';

const SUITES = Object.keys({ ...ENGINES, ...FOLDERS });

/** `npm run` starts a script in the project's folder, and tells where the user was. */
const inProject = (path) => relative(root, resolve(process.env.INIT_CWD ?? '.', path)).replaceAll('\\', '/');

function runsOfPath(given, engines) {
  const path = inProject(given);
  const [top, folder] = path.split('/');
  const isKnown = top === 'test' && (folder === 'browser' || folder in FOLDERS) && existsSync(resolve(root, path));
  if (!isKnown || !testFilesAt(path).length)
    throw new Error(`"${given}" is no test file, no folder of one suite's tests, and none of ${SUITES.join(', ')}.`);
  if (folder !== 'browser') {
    if (engines.length) throw new Error(`An engine can be named only for test/browser, and "${given}" is not in it.`);
    return [{ suite: folder, path }];
  }
  const usual = path.includes('.firefox.') ? 'firefox' : 'chromium';
  return (engines.length ? engines : [usual]).map((suite) => ({ suite, path }));
}

export function readOptions(args) {
  const options = { all: { type: 'boolean' }, prepare: { type: 'boolean' }, grep: { type: 'string' } };
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  if (!positionals.length) throw new Error(`Name a test file, a folder of tests, or one of ${SUITES.join(', ')}.`);
  const paths = positionals.filter((word) => !SUITES.includes(word));
  const suites = positionals.filter((word) => SUITES.includes(word));
  // Beside a path, an engine says where its tests run.
  const engines = paths.length ? suites.filter((suite) => suite in ENGINES) : [];
  const whole = suites.filter((suite) => !engines.includes(suite)).map((suite) => ({ suite }));
  const runs = [...whole, ...paths.flatMap((path) => runsOfPath(path, engines))];
  const grep = values.grep ?? process.env.GREP;
  return { ...values, grep, runs: runs.map((run) => ({ ...run, isChosen: Boolean(run.path || grep) })) };
}
