// For tests that use the package as its users do: packed, in a folder outside this one, through a real browser.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { launch } from 'puppeteer-core';
import { preview } from 'vite';
import { chromiumOptions } from '../../scripts/browsers.mjs';
import { run } from '../../scripts/run.mjs';

export const scratch = mkdtempSync(join(tmpdir(), 'x-popover-kit-'));
const browser = await launch(await chromiumOptions());

after(async () => {
  await browser.close();
  rmSync(scratch, { recursive: true, force: true });
});

const LONGEST_COMMAND = 600_000;

export const npm = (args, cwd, env) =>
  run('npm', args, {
    ...(cwd && { cwd }),
    stdio: ['ignore', 'pipe', 'inherit'],
    timeout: LONGEST_COMMAND,
    env: { ...process.env, ...env },
  });

export function pack() {
  const output = npm(['pack', '--ignore-scripts', '--silent', '--pack-destination', scratch]);
  return join(scratch, output.trim().split('\n').at(-1));
}

/** Opens a page for the length of a test. `messages` gathers its warnings and errors. */
export async function visit(context, url, viewport = { width: 1000, height: 700 }) {
  const page = await browser.newPage();
  const messages = [];
  context.after(() => page.close());
  page.on('console', (message) => /warn|error/.test(message.type()) && messages.push(message.text()));
  page.on('pageerror', (error) => messages.push(String(error)));
  await page.setViewport(viewport);
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  await page.goto(url, { waitUntil: 'networkidle0' });
  return { page, messages };
}

/** Serves a folder for the length of a test, and returns its address. */
export async function serve(context, outDir) {
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    logLevel: 'error',
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  context.after(() => server.close());
  return server.resolvedUrls.local[0];
}

/** Waits until the element is on screen, or until it is not. */
export const untilShown = (page, selector, shown = true) =>
  page.waitForFunction(
    (selector, shown) =>
      document.querySelector(selector)?.shadowRoot?.querySelector('[part=surface]')?.offsetWidth > 0 === shown,
    { timeout: 5000 },
    selector,
    shown,
  );
