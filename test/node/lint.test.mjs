import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { describe, test } from 'node:test';
import { Linter } from 'eslint';
import config from '../../eslint.config.mjs';
import { importOrder, kernelNames } from '../../scripts/lint-imports.mjs';

test('the linter refuses to patch a prototype, a global or a style sheet', () => {
  const rule = config.findLast(({ rules }) => rules?.['no-restricted-syntax']).rules['no-restricted-syntax'];
  const complaints = (code) => new Linter().verify(code, { rules: { 'no-restricted-syntax': rule } }).length;
  for (const code of [
    'HTMLElement.prototype.focus = own;',
    'console.error = own;',
    'window.fetch = own;',
    "Object.defineProperty(HTMLElement.prototype, 'focus', own);",
    'Object.assign(globalThis, own);',
    'sheet.insertRule(own);',
  ])
    assert.ok(complaints(code), code);
  assert.equal(complaints('element.hidden = true;'), 0);
});

describe('the linter keeps the kernel and the features apart', () => {
  const kit = { rules: { importOrder, kernelNames } };
  const rules = { 'kit/importOrder': 'error', 'kit/kernelNames': 'error' };
  const complaints = (file, code) =>
    new Linter().verify(code, { files: ['**/*.ts'], plugins: { kit }, rules }, resolve('src', file)).length;

  for (const [file, code, isRefused] of [
    ['kernel/new.ts', "import '../features/hover/hover.js';", true],
    ['kernel/new.ts', "import '../presenters/stage.js';", true],
    ['kernel/new.ts', "import '../common/announce.js';", true],
    ['kernel/new.ts', "role === 'menu';", true],
    ['kernel/new.ts', 'const isTooltip = false;', true],
    ['kernel/new.ts', "via === 'contextmenu';", false],
    ['features/new/new.ts', "import '../hover/hover.js';", true],
    ['features/new/new.ts', "import '../../kernel/scene/live-scene.js';", true],
    ['features/new/new.ts', "import '../../kernel/index.js'; role === 'menu';", false],
  ])
    test(`${code} in ${file}`, () => assert.equal(complaints(file, code) > 0, isRefused));
});
