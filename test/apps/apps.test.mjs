import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { chromium } from 'playwright-core';
import { findBrowser } from '../../scripts/browsers.mjs';
import { root } from '../../scripts/run.mjs';

test('Playwright finds each presentation by role, with its content in it', async (context) => {
  const browser = await chromium.launch({ executablePath: await findBrowser('chromium') });
  context.after(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(5000);
  await page.setContent(`<button id="edit">Edit</button><x-sheet for="edit"><button data-x-dismiss>Save</button></x-sheet>
    <button id="more">More</button><x-popover for="more" kind="menu"><button>Cut</button></x-popover>
    <button id="note">Note</button><x-alert for="note" heading="Saved"></x-alert>
    <button data-x-confirm="Sure?" onclick="this.textContent = 'Deleted'">Delete</button>`);
  await page.addScriptTag({ content: readFileSync(join(root, 'dist/cdn/x-popover-kit.iife.js'), 'utf8') });
  assert.equal(await page.getByRole('button', { name: 'Save' }).count(), 0);

  await page.getByRole('button', { name: 'Edit' }).click();
  await page.getByRole('dialog', { name: 'Edit' }).getByRole('button', { name: 'Save' }).click();
  await page.getByRole('dialog').waitFor({ state: 'hidden' });
  await page.getByRole('button', { name: 'More' }).click();
  await page.getByRole('menu').getByRole('menuitem').click();
  for (const [trigger, name] of [
    ['Note', 'Saved'],
    ['Delete', 'Sure?'],
  ]) {
    await page.getByRole('button', { name: trigger }).click();
    const alert = page.getByRole('alertdialog', { name });
    await alert.waitFor({ state: 'visible' });
    await alert.getByRole('button', { name: 'OK' }).click();
  }
  await page.getByRole('button', { name: 'Deleted' }).waitFor();
});
