import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { npm, pack, scratch, serve, untilShown, visit } from '../support/outside.mjs';
import { react19Cases, reactCases, sharedCases, svelteCases, vueCases } from './component-cases.mjs';
import { drive } from './driver.mjs';
import { startNext } from './next-server.mjs';

const WITH_COMPONENTS = {
  'react-19': { ...sharedCases, ...reactCases, ...react19Cases },
  'react-18': { ...sharedCases, ...reactCases },
  vue: { ...sharedCases, ...vueCases },
  svelte: { ...sharedCases, ...svelteCases },
};
const tarball = pack();
const folders = new Map();

/** The app, installed and built on first use, with the files that it shares with others. */
function appOf(name) {
  if (folders.has(name)) return folders.get(name);
  const app = join(scratch, name);
  const shared = name in WITH_COMPONENTS ? ['shared', ...(name.startsWith('react') ? ['react'] : [])] : [];
  for (const folder of [...shared, name]) cpSync(new URL(folder, import.meta.url), app, { recursive: true });
  npm(['install', '--ignore-scripts', '--no-audit', '--no-fund', '--prefer-offline', '--loglevel=error', tarball], app);
  // Development builds are the ones that warn. Each build also type-checks, and expects a wrong placement to fail.
  npm(['run', 'build'], app, {
    NEXT_TELEMETRY_DISABLED: '1',
    NODE_ENV: name === 'next' ? 'production' : 'development',
  });
  folders.set(name, app);
  return app;
}

const complaints = (messages) => messages.filter((message) => !message.startsWith('Lit is in dev mode'));

for (const name of ['react-19', 'react-18', 'vue', 'svelte', 'angular']) {
  test(`${name} binds, vetoes, passes an object and unmounts, with no warning`, async (context) => {
    const { page, messages } = await visit(context, await serve(context, join(appOf(name), 'dist')));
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
      // The trigger opens it within the click, and Angular passes the item in a later task.
      await page.waitForFunction(() => document.querySelector('x-popover').textContent, { timeout: 5000 });
      assert.equal(await page.$eval('x-popover', (popover) => popover.textContent), 'Pear');
      await page.mouse.click(900, 600);
      await untilShown(page, 'x-popover', false);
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
    assert.deepEqual(complaints(messages), []);
  });
}

for (const [name, cases] of Object.entries(WITH_COMPONENTS)) {
  test(`${name} components in a browser`, async (context) => {
    const app = drive(await visit(context, `${await serve(context, join(appOf(name), 'dist'))}components.html`));
    assert.equal(await app.page.evaluate(() => !!customElements.get('x-popover')), false);
    for (const [title, run] of Object.entries(cases)) {
      await context.test(title, async () => {
        await run(app);
        assert.deepEqual(complaints(app.messages.splice(0)), []);
      });
    }
  });

  test(`${name} components with Testing Library, under jsdom and happy-dom`, () => {
    assert.doesNotThrow(() => npm(['test'], appOf(name), { NODE_ENV: 'test' }));
  });
}

// Only the development server reports attributes that differ on hydration, and only a build shakes the tree.
// The build is webpack's, since Turbopack's can finish its work and then never exit.
for (const mode of ['dev', 'start']) {
  test(`next ${mode} renders on the server and hydrates with no warning`, async (context) => {
    const url = await startNext(context, appOf('next'), mode);
    const markup = (await (await fetch(url)).text()).replace(/<script.*?<\/script>/gs, '');
    assert.match(markup, /<x-sheet hidden="">.*id="name"/);
    assert.doesNotMatch(markup, /Rendered on the server/);

    const app = drive(await visit(context, url));
    await app.untilOpen('x-sheet');
    await app.untilFound('#name:focus');
    assert.deepEqual(await app.read('x-sheet', (sheet) => sheet.detents), [0.5, 1]);
    await app.click('#start');
    await app.untilText('output', 'false start');
    await app.untilGone('#name');

    await app.untilFound('#save[aria-description="Saves a draft"]');
    await app.page.hover('#save');
    await app.untilOpen('#tip');
    await app.click('#about');
    await app.untilText('#details', 'Rendered on the server');

    await app.click('#rename');
    await app.untilOpen('#renaming');
    await app.page.keyboard.type('Atlas\n');
    await app.untilOpen('x-alert');
    await app.press('Enter');
    await app.untilGone('#renaming form');
    await app.untilText('#rename', 'Atlas');
    assert.deepEqual(complaints(app.messages), []);
  });
}
