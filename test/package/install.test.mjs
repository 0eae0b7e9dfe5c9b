import assert from 'node:assert/strict';
import { copyFileSync, cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { root, run, tool } from '../../scripts/run.mjs';
import { npm, pack, scratch, serve, untilShown, visit } from '../support/outside.mjs';

const tarball = pack();
const MARKUP =
  '<!doctype html><link rel="icon" href="data:,"><button id="go">Go</button><x-popover for="go">Hi</x-popover>';

function install(name, specifier) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  npm(['install', '--no-audit', '--no-fund', '--prefer-offline', '--silent', specifier], folder);
  return folder;
}

async function assertOpens(context, url) {
  const { page, messages } = await visit(context, url);
  await page.click('#go');
  await untilShown(page, 'x-popover');
  assert.deepEqual(messages, []);
}

async function assertBundles(context, folder) {
  writeFileSync(
    join(folder, 'index.html'),
    `${MARKUP}<script type="module">import 'x-popover-kit/popover'; import 'x-popover-kit/cloak.css';</script>`,
  );
  await build({ root: folder, configFile: false, logLevel: 'error' });
  await assertOpens(context, await serve(context, join(folder, 'dist')));
}

const packed = install('packed', tarball);

test('the tarball opens a popover through a bundler', (context) => assertBundles(context, packed));

test('it installs no framework', () => {
  const frameworks = ['react', 'react-dom', 'vue', 'svelte'];
  assert.deepEqual(
    frameworks.filter((name) => existsSync(join(packed, 'node_modules', name))),
    [],
  );
});

test('its module file works from a plain page, with no import map', async (context) => {
  writeFileSync(
    join(packed, 'plain.html'),
    `${MARKUP}<script type="module" src="node_modules/x-popover-kit/dist/cdn/x-popover-kit.js"></script>`,
  );
  await assertOpens(context, `${await serve(context, packed)}plain.html`);
});

test('its classic file works from file://', async (context) => {
  const file = join(packed, 'classic.html');
  writeFileSync(file, `${MARKUP}<script src="node_modules/x-popover-kit/dist/cdn/x-popover-kit.iife.js"></script>`);
  await assertOpens(context, pathToFileURL(file).href);
});

test('its declarations compile strictly, and refuse wrong use', () => {
  copyFileSync(new URL('types.ts', import.meta.url), join(packed, 'types.ts'));
  const options = '--noEmit --strict --target es2022 --module nodenext types.ts'.split(' ');
  assert.doesNotThrow(() =>
    run(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), ...options], { cwd: packed }),
  );
});

test('publint and attw accept it', () => {
  assert.doesNotThrow(() => tool('publint', ['run', tarball, '--strict']));
  const untyped = ['./cloak.css', './dist/cdn/x-popover-kit.iife.js'];
  assert.doesNotThrow(() =>
    tool('attw', [tarball, '--profile', 'esm-only', '--quiet', '--exclude-entrypoints', ...untyped]),
  );
});

test('a git URL installs, builds and opens a popover', async (context) => {
  // A repository of the working tree, so that uncommitted changes are tested too.
  const repository = join(scratch, 'repository');
  const files = run('git', ['ls-files', '--cached', '--others', '--exclude-standard'], { stdio: 'pipe' })
    .trim()
    .split('\n');
  for (const file of files) if (existsSync(file)) cpSync(file, join(repository, file));
  for (const command of ['init -q', 'add .', '-c user.name=test -c user.email=test@example.com commit -qm test']) {
    run('git', command.split(' '), { cwd: repository, stdio: 'pipe' });
  }
  await assertBundles(context, install('from-git', `git+${pathToFileURL(repository)}`));
});
