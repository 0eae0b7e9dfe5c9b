import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, describe, it, test } from 'node:test';
import { made } from '../../scripts/make.mjs';
import { appsWithComponents, sampled } from '../../scripts/scope.mjs';
import { serve, untilShown, visit } from '../support/outside.mjs';
import { react19Cases, reactCases, sharedCases, svelteCases, vueCases } from './component-cases.mjs';
import { drive } from './driver.mjs';
import { startNext } from './next-server.mjs';

const WITH_COMPONENTS = {
  'react-19': { ...sharedCases, ...reactCases, ...react19Cases },
  'react-18': { ...sharedCases, ...reactCases },
  vue: { ...sharedCases, ...vueCases },
  svelte: { ...sharedCases, ...svelteCases },
};

const serveApp = async (context, name) => serve(context, join(await made(name), 'dist'));
const complaints = (messages) => messages.filter((message) => !message.startsWith('Lit is in dev mode'));

for (const name of sampled(appsWithComponents(), ['angular'])) {
  test(`${name} binds, vetoes, passes an object and unmounts, with no warning`, async (context) => {
    const { page, messages } = await visit(context, await serveApp(context, name));
    // The app is in charge once its trigger has been given its ARIA.
    await page.waitForSelector('#pick[aria-expanded]');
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
    await page.$eval('x-sheet', (sheet) => sheet.addEventListener('x-dismiss', (event) => (window.request = event)));
    await page.keyboard.press('Escape');
    await page.waitForFunction(() => window.request, { timeout: 5000 });
    assert.deepEqual(await page.$eval('x-sheet', (sheet) => [window.request.defaultPrevented, sheet.open]), [
      true,
      true,
    ]);

    await page.click('#unmount');
    await page.waitForFunction(
      () => !document.querySelector('x-sheet') && !document.documentElement.hasAttribute('style'),
    );
    await page.click('#pick');
    await untilShown(page, 'x-popover');
    assert.deepEqual(complaints(messages), []);
  });
}

for (const name of appsWithComponents()) {
  describe(`${name} components in a browser`, () => {
    // The cases share one page, which the first of them opens.
    const endings = [];
    const group = { after: (end) => endings.push(end) };
    let opening;
    after(() => Promise.all(endings.map((end) => end())));

    async function open() {
      const app = drive(await visit(group, `${await serveApp(group, name)}components.html`));
      assert.equal(await app.page.evaluate(() => !!customElements.get('x-popover')), false);
      return app;
    }

    for (const [title, run] of Object.entries(WITH_COMPONENTS[name])) {
      it(`${name}: ${title}`, async () => {
        const app = await (opening ??= open());
        await run(app);
        assert.deepEqual(complaints(app.messages.splice(0)), []);
      });
    }
  });
}

// Only the development server reports attributes that differ on hydration, and only a build shakes the tree.
// The build is webpack's, since Turbopack's can finish its work and then never exit.
for (const mode of sampled(['start'], ['dev'])) {
  test(`next ${mode} renders on the server and hydrates with no warning`, async (context) => {
    const url = await startNext(context, await made('next'), mode);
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
