// An app's own tests, run by Vitest under jsdom and happy-dom.
import assert from 'node:assert/strict';
import { cpSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { made } from '../../scripts/make.mjs';
import { run, tool } from '../../scripts/run.mjs';
import { appsWithComponents } from '../../scripts/scope.mjs';

const env = { ...process.env, NODE_ENV: 'test' };

test('Testing Library finds and answers everything, under jsdom and happy-dom', async () => {
  const dependencies = await made('apps-dependencies');
  const installed = join(await made('from-tarball'), 'node_modules/x-popover-kit');
  const copy = join(dependencies, 'x-popover-kit');
  rmSync(copy, { recursive: true, force: true });
  cpSync(installed, copy, { recursive: true });
  assert.doesNotThrow(() => tool('vitest', ['run'], { cwd: dirname(dependencies), env, timeout: 120_000 }));
});

for (const name of appsWithComponents()) {
  test(`${name} components with Testing Library, under jsdom and happy-dom`, async () => {
    const cwd = await made(name);
    assert.doesNotThrow(() => run('npm', ['test'], { cwd, env, timeout: 600_000 }));
  });
}
