import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { transformSync } from 'esbuild';
import { JSDOM } from 'jsdom';

const bundles = ['x-popover-kit.js', 'x-popover-kit.iife.js'].map((name) => readFileSync(`dist/cdn/${name}`, 'utf8'));

test('every entry imports in Node', async () => {
  for (const [path, name] of [
    ['', 'XAlert'],
    ['/popover', 'XPopover'],
    ['/sheet', 'XSheet'],
    ['/alert', 'XAlert'],
    ['/classes', 'XSheet'],
    ['/anchor', 'anchorTo'],
  ]) {
    assert.equal(typeof (await import(`x-popover-kit${path}`))[name], 'function');
  }
});

test('the elements open, answer and close in jsdom', async () => {
  const { window } = new JSDOM('<button id="go">Go</button>', { runScripts: 'outside-only' });
  const errors = [];
  window.console.error = window.console.warn = (error) => errors.push(error);
  window.addEventListener('error', ({ error }) => errors.push(error));
  window.eval(bundles[1]);
  for (const tag of ['x-popover', 'x-sheet', 'x-alert']) {
    window.document.body.insertAdjacentHTML(
      'beforeend',
      `<${tag} for="go"><template><button data-x-dismiss="yes">Yes</button><select></select></template></${tag}>`,
    );
    const element = window.document.querySelector(tag);
    const result = element.present();
    assert.equal(element.open, true);
    element.querySelector('button').click();
    assert.deepEqual({ ...(await result) }, { value: 'yes', reason: 'action' });

    const escaped = element.present();
    element
      .querySelector('select')
      .dispatchEvent(new window.KeyboardEvent('keydown', { key: 'Escape', bubbles: true }));
    assert.equal((await escaped).reason, 'escape');
  }
  assert.deepEqual(errors, []);
});

test('the CDN files are pure ASCII', () => {
  for (const bundle of bundles) assert.doesNotMatch(bundle, /[^\n -~\t]/);
});

test('the CDN files use no syntax that the oldest supported engines lack', () => {
  const lowered = (bundle, target) => transformSync(bundle, { target }).code;
  for (const bundle of bundles)
    assert.ok(lowered(bundle, ['safari15.4', 'firefox98', 'chrome104']) === lowered(bundle, 'esnext'));
});
