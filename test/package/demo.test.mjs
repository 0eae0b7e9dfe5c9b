import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { made } from '../../scripts/make.mjs';
import { SITE_PATH } from '../../scripts/products.mjs';
import { sampled } from '../../scripts/scope.mjs';
import { serve, untilShown, visit } from '../support/outside.mjs';

const site = await made('site');
const open = async (context, viewport, query = '') =>
  visit(context, `${await serve(context, site)}${SITE_PATH}index.html${query}`, viewport);

/** How many of the kit's elements are presented, also in shadow roots. */
function openCount() {
  const within = (root) =>
    [...root.querySelectorAll('*')].flatMap((node) => [node, ...(node.shadowRoot ? within(node.shadowRoot) : [])]);
  return within(document).filter((node) => node.presentation).length;
}

const violations = (page, scope) =>
  page.evaluate(async (scope) => {
    const { violations } = await window.axe.run(scope ?? document, { iframes: false, resultTypes: ['violations'] });
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 100)}`));
  }, scope);

/** A tooltip or a link's card needs a hover, a row a right click, and suggestions need text. */
async function use(trigger) {
  const matches = (selector) => trigger.evaluate((element, selector) => element.matches(selector), selector);
  if (await matches('[data-x-tooltip], a')) return trigger.hover();
  if (await matches('li')) return trigger.click({ button: 'right' });
  if (await matches('input')) return trigger.type('l');
  return trigger.click();
}

const DESKTOP = ['a light desktop', { width: 1200, height: 800 }, 'light'];
const PHONE = ['a dark phone', { width: 390, height: 760, isMobile: true, hasTouch: true }, 'dark'];

for (const [name, viewport, scheme] of sampled([DESKTOP], [PHONE])) {
  test(`every scene opens and closes on ${name}, with no message and no axe violation`, async (context) => {
    const { page, messages } = await open(context, viewport);
    await page.emulateMediaFeatures([
      { name: 'prefers-color-scheme', value: scheme },
      { name: 'prefers-reduced-motion', value: 'reduce' },
    ]);
    await page.addScriptTag({ path: 'node_modules/axe-core/axe.min.js' });
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), true);
    // Each run of axe walks every span of highlighted code. One listing stays, for its colours.
    await page.$$eval('article:not(#scene-review-form) pre', (listings) => {
      for (const listing of listings) listing.replaceChildren();
    });
    assert.deepEqual(await violations(page), []);

    const stages = await page.$$('article .stage');
    assert.equal(
      stages.length,
      readdirSync('demo/scenes', { recursive: true }).filter((file) => file.endsWith('.html')).length,
    );
    const standing = await page.$$eval('.stage x-popover[open]', (popovers) => popovers.length);
    const untilCount = (count) => page.waitForFunction(`(${openCount})() === ${count}`, { timeout: 5000 });
    await untilCount(standing);
    for (const stage of stages) {
      await stage.evaluate((element) => element.scrollIntoView({ block: 'center' }));
      // The globe's bubble is one of those that stand open.
      const trigger = await stage.$('zine-menu, button:not(#globe), [role=combobox], [data-x-item]');
      if (trigger) await use(trigger);
      await untilCount(standing + (trigger ? 1 : 0));
      assert.deepEqual(await violations(page, (await page.$('body > x-alert')) ?? stage), []);
      await page.keyboard.press('Escape');
      await untilCount(standing);
    }
    assert.deepEqual(messages, []);
  });
}

test("another library's calendar and toast are usable over a sheet", async (context) => {
  const { page, messages } = await open(context);
  // A locator waits until its element has stopped moving.
  const click = (selector) => page.locator(selector).click();
  await click('#book-table');
  await click('#booking-day');
  await click('.flatpickr-calendar.open .flatpickr-day:nth-child(10)');
  assert.match(await page.$eval('#booking-day', ({ value }) => value), /^\d+ \w+ \d{4}$/);
  await click('#booking-check');
  await page.waitForSelector('.notyf__message::-p-text(A table is free)');
  await click('.notyf__dismiss-btn');
  await page.waitForSelector('.notyf__toast--disappear', { timeout: 2000 });
  assert.equal(await page.$eval('#booking', (sheet) => sheet.open), true);
  await page.addScriptTag({ path: 'node_modules/axe-core/axe.min.js' });
  assert.deepEqual(await violations(page, '#booking'), []);
  assert.deepEqual(messages, []);
});

test('every week of the calendar is on the screen of a phone on its side', async (context) => {
  const { page } = await open(context, { width: 760, height: 360, isMobile: true, hasTouch: true });
  await page.locator('#book-table').click();
  await page.locator('#booking-day').click();
  await page.locator('.flatpickr-calendar.open .flatpickr-day:last-child').click();
  assert.match(await page.$eval('#booking-day', ({ value }) => value), /^\d+ \w+ \d{4}$/);
});

test('Back asks before an unsaved note is lost', async (context) => {
  const { page } = await open(context);
  await page.locator('#write-note').click();
  await page.locator('#note textarea').fill('Milk');
  await page.evaluate(() => history.back());
  await untilShown(page, 'body > x-alert');
  assert.equal(await page.$eval('#note', (sheet) => sheet.open), true);
});

test('the playground writes only what was chosen, and its controls agree with it after Back', async (context) => {
  const { page } = await open(context);
  const read = (selector) => page.$eval(selector, (node) => node.value ?? node.textContent);
  await page.select('[name=element]', 'x-sheet');
  await page.select('[name=edge]', 'top');
  const chosen = await read('#markup');
  await page.click('#sandbox-anchor');
  await untilShown(page, '#sandbox x-sheet');
  assert.equal(await read('#markup'), chosen);
  await page.keyboard.press('Escape');
  await untilShown(page, '#sandbox x-sheet', false);
  await Promise.all([page.waitForNavigation(), page.click('[name=fallback]')]);
  await page.goBack();
  await page.waitForSelector('[name=fallback]:not(:checked)');
  assert.ok((await read('#markup')).includes(`<${await read('[name=element]')} `));
});

test('the first screen shows one markup as a bubble and as a sheet', async (context) => {
  const { page } = await open(context);
  const presented = await page.waitForFunction(() => {
    const frames = [...document.querySelectorAll('.devices iframe')];
    const names = frames.map((frame) => frame.contentDocument.querySelector('x-popover').presentation);
    return names.every(Boolean) && names;
  });
  const presentations = await presented.jsonValue();
  assert.deepEqual(presentations, ['popover', 'sheet']);
  assert.equal(await page.evaluate(() => document.activeElement === document.body), true);
});

for (const query of ['', '?fallback']) {
  test(`the playground applies its controls, logs and writes the markup ${query}`, async (context) => {
    const { page, messages } = await open(context, undefined, query);
    assert.equal(await page.evaluate(() => 'showPopover' in document.body), !query);
    await page.select('[name=placement]', 'top');
    for (const tag of ['x-popover', 'x-sheet', 'x-alert']) {
      if (tag !== 'x-popover') await page.select('[name=element]', tag);
      await page.click('#sandbox-anchor');
      await untilShown(page, `#sandbox ${tag}`);
      await page.keyboard.press('Escape');
      await untilShown(page, `#sandbox ${tag}`, false);
      assert.match(
        await page.$eval('#markup', (pre) => pre.textContent),
        tag === 'x-popover' ? /placement="top"/ : new RegExp(`<${tag} for=`),
      );
    }
    assert.equal((await page.$eval('#log', (pre) => pre.textContent)).match(/x-hide escape/g).length, 3);
    assert.deepEqual(messages, []);
  });
}
