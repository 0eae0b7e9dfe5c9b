import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';
import { importOrder, kernelNames } from './scripts/lint-imports.mjs';

const oneThing = (selector) => ({
  selector,
  message: 'One statement does one thing: give this a statement of its own.',
});

const GLOBAL = '/^(window|globalThis|self|console|document|history|navigator|customElements|prototype)$/';
const isForeign = (path) =>
  `:matches([${path}.name=${GLOBAL}], [${path}.property.name=prototype][${path}.object.name=/^[A-Z]/])`;
const WRITER = '[callee.object.name=/^(Object|Reflect)$/][callee.property.name=/^(assign|set|define|delete)/]';
const patches = [
  `AssignmentExpression${isForeign('left.object')}:not([left.object.name=history][left.property.name=scrollRestoration])`,
  'AssignmentExpression[left.object.property.name=prototype]',
  `UnaryExpression[operator=delete]${isForeign('argument.object')}`,
  `CallExpression${WRITER}${isForeign('arguments.0')}`,
  'CallExpression[callee.property.name=/^(insert|delete)Rule$/]',
].map((selector) => ({ selector, message: 'The kit changes no global, prototype or style sheet of the page.' }));

export default ts.config(
  { ignores: ['**/dist', 'demo/site', 'test/releases'] },
  js.configs.recommended,
  ts.configs.recommended,
  lit.configs['flat/recommended'],
  wc.configs['flat/recommended'],
  { languageOptions: { globals: globals.browser } },
  { files: ['**/*.mjs', 'vite.config.ts'], languageOptions: { globals: globals.node } },
  { files: ['test/**/*.js'], languageOptions: { globals: globals.mocha } },
  {
    files: ['src/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { kit: { rules: { 'import-order': importOrder, 'kernel-names': kernelNames } } },
    rules: {
      'kit/import-order': 'error',
      'kit/kernel-names': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      'no-global-assign': 'error',
      'no-extend-native': 'error',
      'no-void': ['error', { allowAsStatement: true }],
      'no-sequences': ['error', { allowInParentheses: false }],
      'no-implicit-coercion': ['error', { boolean: false }],
      'no-restricted-syntax': [
        'error',
        ...patches,
        {
          selector: 'CallExpression[callee.property.name=matches]:not([callee.object.callee.name=native])',
          message: 'A form’s field can hide this method: use `matches` from support/native.ts.',
        },
        oneThing(':not(ExpressionStatement, ForStatement) > :matches(AssignmentExpression, UpdateExpression)'),
        oneThing('UnaryExpression[operator=void] > :not(CallExpression, ChainExpression)'),
      ],
    },
  },
);
