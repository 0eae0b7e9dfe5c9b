import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { made } from '../../scripts/make.mjs';
import { MARKUP } from '../../scripts/products.mjs';
import { sampled } from '../../scripts/scope.mjs';
import { serve, untilShown, visit } from '../support/outside.mjs';

async function assertOpens(context, url) {
  const { page, messages } = await visit(context, url);
  await page.click('#go');
  await untilShown(page, 'x-popover');
  assert.deepEqual(messages, []);
}

for (const source of sampled(['tarball'], ['git'])) {
  test(`an install from ${source} opens a popover through a bundler`, async (context) => {
    await assertOpens(context, await serve(context, join(await made(`from-${source}`), 'dist')));
  });
}

test('its module file works from a plain page, with no import map', async (context) => {
  const installed = await made('from-tarball');
  writeFileSync(
    join(installed, 'plain.html'),
    `${MARKUP}<script type="module" src="node_modules/x-popover-kit/dist/cdn/x-popover-kit.js"></script>`,
  );
  await assertOpens(context, `${await serve(context, installed)}plain.html`);
});

test('its classic file works from file://', async (context) => {
  const file = join(await made('from-tarball'), 'classic.html');
  writeFileSync(file, `${MARKUP}<script src="node_modules/x-popover-kit/dist/cdn/x-popover-kit.iife.js"></script>`);
  await assertOpens(context, pathToFileURL(file).href);
});
