import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';

/** A folder of `src` imports only from those after it. */
const LAYERS = ['functions', 'elements', 'presentation', 'anchor', 'layer', 'input', 'support'];
const WITHOUT_LIT = ['anchor', 'layer', 'input', 'support'];

const importRules = LAYERS.map((folder, index) => {
  const patterns = [
    {
      regex: `^\\.\\./(${[...LAYERS.slice(0, index).map((above) => `${above}/`), '[\\w-]+\\.js'].join('|')})`,
      message: 'Imports point down the layers.',
    },
    ...(WITHOUT_LIT.includes(folder) ? [{ regex: '^lit', message: 'This layer knows nothing of Lit.' }] : []),
  ];
  return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

export default ts.config(
  { ignores: ['**/dist', 'demo/site'] },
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
    rules: { '@typescript-eslint/no-floating-promises': 'error' },
  },
  importRules,
);
