import assert from 'node:assert/strict';
import { copyFileSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { made } from '../../scripts/make.mjs';
import { root, run, tool } from '../../scripts/run.mjs';

const [tarball, installed] = [await made('tarball'), await made('from-tarball')];

test('the tarball installs no framework', () => {
  const frameworks = ['react', 'react-dom', 'vue', 'svelte'];
  assert.deepEqual(
    frameworks.filter((name) => existsSync(join(installed, 'node_modules', name))),
    [],
  );
});

test('its declarations compile strictly, and refuse wrong use', () => {
  copyFileSync(new URL('types.ts', import.meta.url), join(installed, 'types.ts'));
  const options = '--noEmit --strict --target es2022 --module nodenext types.ts'.split(' ');
  assert.doesNotThrow(() =>
    run(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), ...options], { cwd: installed }),
  );
});

test('publint and attw accept it', () => {
  assert.doesNotThrow(() => tool('publint', ['run', tarball, '--strict']));
  const untyped = ['./cloak.css', './dist/cdn/x-popover-kit.iife.js'];
  assert.doesNotThrow(() =>
    tool('attw', [tarball, '--profile', 'esm-only', '--quiet', '--exclude-entrypoints', ...untyped]),
  );
});

test('every link in its README and its manual leads to a file of the package', () => {
  const folder = join(installed, 'node_modules/x-popover-kit');
  const docs = readdirSync(join(folder, 'docs')).filter((file) => file.endsWith('.md'));
  const targets = ['README.md', ...docs.map((file) => `docs/${file}`)].flatMap((page) => {
    const links = readFileSync(join(folder, page), 'utf8').matchAll(/\]\((?!https?:|#)([^)#]+)/g);
    return [...links].map(([, target]) => join(dirname(page), target));
  });
  assert.ok(targets.length > docs.length);
  assert.deepEqual(
    targets.filter((target) => !existsSync(join(folder, target))),
    [],
  );
});
