// Chromium 106 has no Popover API. 117 has an early one, and neither anchor positioning nor light-dark().
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const skip = process.platform === 'linux' && process.arch === 'x64' ? false : 'These builds are for Linux on x64.';

const surfaceOf = (page, id) => page.locator(`#${id} [part=surface]`).first();
const button = (page, name) => page.getByRole('button', { name, exact: true });

/** Waits until the element is on screen and at rest, or until it has gone. */
const untilShown = (page, id, isShown = true) =>
  page.waitForFunction(
    ([id, isShown]) => {
      const { shadowRoot, presentation } = document.getElementById(id);
      return isShown ? presentation && !shadowRoot.getAnimations().length : !presentation;
    },
    [id, isShown],
  );

async function open(page, id) {
  await page.click(`#${id}-trigger`);
  await untilShown(page, id);
}

function luminance(color) {
  const linear = (part) => (part <= 10 ? part / 3294 : ((part / 255 + 0.055) / 1.055) ** 2.4);
  const [red, green, blue] = color.match(/[\d.]+/g).map(linear);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

const contrast = (light, dark) => (luminance(light) + 0.05) / (luminance(dark) + 0.05);

for (const version of [106, 117]) {
  describe(`Chromium ${version}`, { skip }, () => {
    const executablePath = here(`node_modules/chromium-${version}/bin/chromium`);
    let browser;
    before(async () => (browser = await chromium.launch({ executablePath, args: ['--disable-gpu'] })));
    after(() => browser.close());

    /** A test on a fresh page, which must neither crash nor complain. */
    const check = (name, steps, script = 'x-popover-kit.js') =>
      it(name, async (context) => {
        const page = await browser.newPage({ viewport: { width: 900, height: 700 } });
        const messages = [];
        context.after(() => page.close());
        page.setDefaultTimeout(5000);
        page.on('pageerror', (error) => messages.push(String(error)));
        page.on('console', (message) => /warn|error/.test(message.type()) && messages.push(message.text()));
        await page.route('**/*', (route) => {
          const { pathname } = new URL(route.request().url());
          return route.fulfill({ path: here(pathname === '/' ? 'page.html' : `../../dist/cdn${pathname}`) });
        });
        await page.goto('http://localhost/');
        await page.evaluate((script) => import(`/${script}`).then(() => {}), script);
        await steps(page);
        assert.deepEqual(messages, []);
      });

    for (const id of ['popover', 'sheet', 'alert', 'menu']) {
      check(`opens and closes the ${id} again and again, also in mid-motion`, async (page) => {
        const done = page.locator(`#${id} > button`, { hasText: 'Done' });
        for (const close of [() => page.keyboard.press('Escape'), () => done.click()]) {
          await open(page, id);
          assert.ok(await page.evaluate((id) => document.activeElement.closest(`#${id}`) !== null, id));
          await close();
          await untilShown(page, id, false);
        }
        await page.evaluate(async (id) => {
          for (let step = 0; step < 9; step++) {
            document.getElementById(id).toggle();
            if (step % 3) await new Promise(requestAnimationFrame);
          }
        }, id);
        await untilShown(page, id);
        await done.click();
        await untilShown(page, id, false);
        assert.equal(await page.evaluate(() => document.querySelectorAll('[inert]').length), 0);
        assert.equal(await page.evaluate(() => document.activeElement.id), `${id}-trigger`);
      });
    }

    check('places a popover at its anchor, and makes it a sheet in a narrow window', async (page) => {
      await open(page, 'popover');
      for (let round = 0; round < 2; round++) {
        const anchor = await page.locator('#popover-trigger').boundingBox();
        const { y } = await surfaceOf(page, 'popover').boundingBox();
        assert.ok(Math.abs(y - anchor.y - anchor.height - 13) < 2, `at ${y}`);
        for (const [width, presentation] of [
          [390, 'sheet'],
          [900, 'popover'],
        ]) {
          await page.setViewportSize({ width, height: 700 });
          await page.waitForFunction((name) => document.getElementById('popover').presentation === name, presentation);
          await untilShown(page, 'popover');
        }
      }
    });

    check('closes a popover in a sheet for Escape, and the sheet for Back or a drag', async (page) => {
      await open(page, 'sheet');
      await open(page, 'inner');
      await button(page, 'Inside').click();
      await page.keyboard.press('Escape');
      await untilShown(page, 'inner', false);
      await page.evaluate(() => history.back());
      await untilShown(page, 'sheet', false);

      await open(page, 'sheet');
      await page.getByRole('heading', { name: 'Title' }).hover();
      await page.mouse.down();
      await page.mouse.move(450, 695, { steps: 6 });
      await page.mouse.up();
      await untilShown(page, 'sheet', false);
    });

    check('shows a tooltip, suggests, and confirms a form', async (page) => {
      await button(page, 'Tooltip').hover();
      await page.getByRole('tooltip').filter({ hasText: 'A hint' }).waitFor();
      await page.locator('#fruit').pressSequentially('p');
      await page.getByRole('option', { name: 'Pear' }).click();
      await untilShown(page, 'fruits', false);
      await page.keyboard.press('Enter');
      await button(page, 'OK').click();
      await page.waitForFunction(() => document.title === 'Pear');
    });

    check('lets a toast that came over a sheet be used, each time', async (page) => {
      for (let round = 0; round < 2; round++) {
        await open(page, 'sheet');
        await page.evaluate(() => {
          const toast =
            '<p role="status" style="position:fixed;top:0;right:0"><button onclick="this.parentNode.remove()">Undo</button></p>';
          document.body.insertAdjacentHTML('beforeend', toast);
        });
        // Without the Popover API it has to wait for the sheet.
        if (version > 106) await button(page, 'Undo').click({ trial: true });
        await page.locator('#sheet > [data-x-dismiss]').click();
        await untilShown(page, 'sheet', false);
        await open(page, 'alert');
        await page.keyboard.press('Escape');
        await untilShown(page, 'alert', false);
        await button(page, 'Undo').click();
      }
    });

    check('prints with a sheet open, and shows it again', async (page) => {
      await open(page, 'sheet');
      await page.pdf();
      await page.locator('#sheet > [data-x-dismiss]').click();
      await untilShown(page, 'sheet', false);
      await open(page, 'sheet');
    });

    check('opens through the loader', (page) => open(page, 'menu'), 'x-popover-kit.lazy.js');

    for (const css of ['background: #121212; color: #eee', 'color-scheme: dark', 'color-scheme: light dark']) {
      check(`stands out from a page with ${css}, and has a readable red`, async (page) => {
        await page.emulateMedia({ colorScheme: 'dark' });
        await page.addStyleTag({ content: `:root { ${css} }` });
        await open(page, 'alert');
        const fill = await surfaceOf(page, 'alert').evaluate((node) => getComputedStyle(node).backgroundColor);
        const red = await page.locator('[data-role=destructive]').evaluate((node) => getComputedStyle(node).color);
        assert.ok(contrast(fill, 'rgb(18, 18, 18)') > 1.2, fill);
        assert.ok(contrast(red, fill) > 4.5, `${red} on ${fill}`);
      });
    }
  });
}
