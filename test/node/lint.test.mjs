import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Linter } from 'eslint';
import config from '../../eslint.config.mjs';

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
