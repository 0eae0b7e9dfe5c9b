import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { npm, pack, scratch, serve, untilShown, visit } from '../support/outside.mjs';

const tarball = pack();

for (const name of ['react-19', 'react-18', 'vue', 'svelte', 'angular']) {
  test(`${name} binds, vetoes, passes an object and unmounts, with no warning`, async (context) => {
    const app = join(scratch, name);
    cpSync(new URL(name, import.meta.url), app, { recursive: true });
    npm(['install', '--ignore-scripts', '--no-audit', '--no-fund', '--prefer-offline', tarball], app);
    // Development builds are the ones that warn. Each build also type-checks, and expects a wrong placement to fail.
    npm(['run', 'build'], app, { NODE_ENV: 'development' });

    const { page, messages } = await visit(context, await serve(context, join(app, 'dist')));
    const untilState = (text) =>
      page.waitForFunction((text) => document.querySelector('output').textContent === text, { timeout: 5000 }, text);
    const openSheet = async () => (await page.click('#open'), untilShown(page, 'x-sheet'));

    for (const close of [() => page.keyboard.press('Escape'), () => page.click('#close')]) {
      await openSheet();
      await untilState('true none');
      await close();
      await untilShown(page, 'x-sheet', false);
      await untilState('false none');
    }

    for (let round = 0; round < 2; round++) {
      await page.click('#pick');
      await untilShown(page, 'x-popover');
      assert.equal(await page.$eval('x-popover', (popover) => popover.textContent), 'Pear');
      await page.mouse.click(900, 600);
      await untilState('false none');
    }

    await openSheet();
    await page.click('#lock');
    await page.evaluate(() => new Promise(requestAnimationFrame));
    await page.keyboard.press('Escape');
    assert.equal(await page.$eval('x-sheet', (sheet) => sheet.open), true);

    await page.click('#unmount');
    await page.waitForFunction(
      () => !document.querySelector('x-sheet') && !document.documentElement.hasAttribute('style'),
    );
    await page.click('#pick');
    await untilShown(page, 'x-popover');
    assert.deepEqual(
      messages.filter((message) => !message.startsWith('Lit is in dev mode')),
      [],
    );
  });
}
