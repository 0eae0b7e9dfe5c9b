// A tab in which the release 0.3.0 has stored its history, after a reload into this build.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { test } from 'node:test';
import { untilShown, visit } from '../support/outside.mjs';

const EARLIER = 'test/releases/0.3.0.iife.js';
const CURRENT = 'dist/cdn/x-popover-kit.iife.js';

/** Serves one page at every address, with the kit that `site.kit` names. */
async function serveSite(context, prelude) {
  const site = { kit: EARLIER };
  const server = createServer(({ url }, response) => {
    const isKit = url === '/kit.js';
    response.setHeader('cache-control', 'no-store');
    response.setHeader('content-type', isKit ? 'text/javascript; charset=utf-8' : 'text/html');
    const page = `<!doctype html><script>${prelude}</script><script src="/kit.js"></script>
      <a href="/here">On</a><button id="go">Go</button><x-sheet for="go" label="Sheet" history>Hi</x-sheet>`;
    response.end(isKit ? readFileSync(site.kit) : page);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  context.after(() => server.close().closeAllConnections());
  return Object.assign(site, { address: `http://127.0.0.1:${server.address().port}` });
}

async function openSheet(page) {
  await page.click('#go');
  await untilShown(page, 'x-sheet');
}

/** The app's own state is `{ draft: 7 }`, and the sheet is open at the reload. */
async function upgrade(context, prelude = '') {
  const site = await serveSite(context, prelude);
  const { page, messages } = await visit(context, `${site.address}/before`);
  await Promise.all([page.waitForNavigation(), page.click('a')]);
  await page.evaluate(() => history.replaceState({ draft: 7 }, ''));
  await openSheet(page);
  site.kit = CURRENT;
  await page.reload();
  return { page, messages };
}

const back = (page) => page.evaluate(() => history.back());
const place = (page) => page.evaluate(() => [location.pathname, history.state?.draft, history.length]);

test('one Back leaves the page from the entry that 0.3.0 has added', async (context) => {
  const { page, messages } = await upgrade(context);
  assert.match(await page.evaluate(() => sessionStorage.getItem('x-popover-kit.history')), /^\S+\/\S+$/);
  await back(page);
  await page.waitForFunction(() => location.pathname === '/before');
  assert.deepEqual(messages, []);
});

for (const [name, prelude] of [
  ['with', ''],
  ['without', 'navigation = undefined'],
]) {
  test(`Back closes a sheet and keeps the app's state after the upgrade, ${name} the Navigation API`, async (context) => {
    const { page, messages } = await upgrade(context, prelude);
    await openSheet(page);
    const opened = await place(page);
    await back(page);
    await untilShown(page, 'x-sheet', false);
    assert.deepEqual(await place(page), ['/here', 7, opened[2]]);
    assert.deepEqual(messages, []);
  });
}
