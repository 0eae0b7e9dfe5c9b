import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { buildSync, transformSync } from 'esbuild';
import { JSDOM } from 'jsdom';
import { elementsOf } from '../../scripts/manifest.mjs';

const bundles = ['x-popover-kit.js', 'x-popover-kit.iife.js'].map((name) => readFileSync(`dist/cdn/${name}`, 'utf8'));

test('every entry imports in Node', async () => {
  for (const [path, name] of [
    ['', 'XAlert'],
    ['/popover', 'XPopover'],
    ['/sheet', 'XSheet'],
    ['/alert', 'XAlert'],
    ...['tooltip', 'popover', 'menu', 'listbox'].map((name) => [`/slim/${name}`, 'XPopover']),
    ['/slim/alert', 'confirmAlert'],
    ['/classes', 'XSheet'],
    ['/anchor', 'anchorTo'],
  ]) {
    assert.equal(typeof (await import(`x-popover-kit${path}`))[name], 'function');
  }
});

test('the framework entries import in Node, and register nothing', () => {
  const program = `
    const entries = await Promise.all(['react', 'vue', 'svelte'].map((name) => import('x-popover-kit/' + name)));
    console.log(entries.every(({ Sheet }) => Sheet), !globalThis.customElements?.get('x-sheet'));`;
  assert.equal(execFileSync(process.execPath, ['--input-type=module', '-e', program]).toString().trim(), 'true true');
});

test('the React entry is a client module', () => {
  assert.match(readFileSync('dist/frameworks/react/index.js', 'utf8'), /^["']use client["']/);
});

const bundle = (contents) =>
  buildSync({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
    external: ['react', 'react-dom', 'vue'],
  }).outputFiles[0].text;

test('a component bundles no other element, and an import for the typings bundles nothing', () => {
  for (const name of ['react', 'vue']) {
    assert.equal(bundle(`import 'x-popover-kit/${name}';`), '');
    assert.doesNotMatch(bundle(`export { Sheet } from 'x-popover-kit/${name}';`), /(popover|alert)-element/);
  }
});

test('what x-popover-kit/classes exports has all its features, whichever name is imported alone', () => {
  for (const [name, feature] of Object.entries({
    XPopover: 'listbox',
    presentPopover: 'adapt',
    enableTooltipAttribute: 'tooltip',
    presentSheet: 'guests',
    confirmAlert: 'actions',
  }))
    assert.match(bundle(`export { ${name} } from 'x-popover-kit/classes';`), new RegExp(`features/${feature}/`));
});

test('the components have a callback for every event in the manifest', async () => {
  const { eventTypeOf } = await import('../../dist/frameworks/callbacks.js');
  const elements = elementsOf(JSON.parse(readFileSync('custom-elements.json', 'utf8')));
  for (const { name } of elements.flatMap(({ events }) => events)) {
    assert.equal(eventTypeOf(`on${name.slice(1).replace(/-(\w)/g, (_, letter) => letter.toUpperCase())}`), name);
  }
});

/** What jsdom-testing-mocks and apps' own set-ups add. */
function mockLayout({ Document, Element }) {
  Document.prototype.getAnimations = Element.prototype.getAnimations = () => [];
  Element.prototype.getClientRects = () => [{ width: 10, height: 10 }];
}

test('the elements open, answer and close in jsdom', () => answerInJsdom());

test('they do also where jsdom has mocks of layout and animations', () => answerInJsdom(mockLayout));

async function answerInJsdom(setUp) {
  const { window } = new JSDOM('<button id="go">Go</button>', { runScripts: 'outside-only' });
  setUp?.(window);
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
}

test('the CDN files begin with the hint to compile them whole', () => {
  for (const bundle of bundles) assert.equal(bundle.split('\n')[0], '//# allFunctionsCalledOnLoad');
});

test('the CDN files are pure ASCII', () => {
  for (const bundle of bundles) assert.doesNotMatch(bundle, /[^\n -~\t]/);
});

test('the CDN files use no syntax that the oldest supported engines lack', () => {
  const lowered = (bundle, target) => transformSync(bundle, { target }).code;
  for (const bundle of bundles)
    assert.ok(lowered(bundle, ['safari15.4', 'firefox98', 'chrome104']) === lowered(bundle, 'esnext'));
});
