// ESLint rules for the shape of `src`. Type imports count like any other.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import ts from 'typescript';
import { root } from './run.mjs';

/** A folder imports only from those after it. The entry points come before them all. */
const FOLDERS = [
  'loader',
  'frameworks',
  'slim',
  'full',
  'functions',
  'elements',
  'features',
  'common',
  'presenters',
  'kernel',
  'anchor',
  'support',
];
const WITH_SEPARATE_FEATURES = ['features', 'presenters'];
const PLUGGED_IN = ['features', 'common', 'presenters'];
const WITHOUT_LIT = ['anchor', 'support'];

const pathInSource = (file) => relative(resolve(root, 'src'), file).split(sep);
const sourceOf = (importer, specifier) => resolve(dirname(importer), specifier.replace(/\.js$/, '.ts'));

function importsOf(file) {
  if (!existsSync(file)) return [];
  const specifiers = ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles.map(({ fileName }) => fileName);
  return specifiers.filter((name) => name.startsWith('.')).map((name) => sourceOf(file, name));
}

/** The chain of imports from one file to another, if there is one. */
function chainBetween(from, to, seen = new Set()) {
  if (from === to) return [to];
  if (seen.has(from)) return;
  seen.add(from);
  for (const next of importsOf(from)) {
    const rest = chainBetween(next, to, seen);
    if (rest) return [from, ...rest];
  }
}

function problemWith(importer, specifier) {
  const [folder, feature] = pathInSource(importer);
  if (/^lit\b/.test(specifier) && WITHOUT_LIT.includes(folder)) return `${folder} knows nothing of Lit.`;
  if (!specifier.startsWith('.')) return;

  const imported = sourceOf(importer, specifier);
  const [otherFolder, otherFeature, otherFile] = pathInSource(imported);
  if (FOLDERS.indexOf(otherFolder) < FOLDERS.indexOf(folder)) return `Imports point down: ${FOLDERS.join(', ')}.`;
  const reachesIntoKernel = otherFolder === 'kernel' && !/^(index|types)\.ts$/.test(otherFeature);
  if (reachesIntoKernel && PLUGGED_IN.includes(folder)) return 'Import the kernel through its index.ts or types.ts.';
  const isSibling = folder === otherFolder && otherFile && feature !== otherFeature;
  if (isSibling && WITH_SEPARATE_FEATURES.includes(folder)) return `The ${folder} do not import each other.`;
  const circle = chainBetween(imported, importer);
  if (circle) return `This import closes a circle: ${circle.map((file) => pathInSource(file).join('/')).join(' > ')}.`;
}

export const importOrder = {
  create: (context) => ({
    'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration'(node) {
      const message = node.source?.value && problemWith(context.filename, node.source.value);
      if (message) context.report({ node, message });
    },
  }),
};

const PATTERN_NAME =
  /(?<![a-z])(menu|listbox|tooltip|alert|guest)|Menu|Listbox|Tooltip|Alert|Guest|(?<![A-Z])(MENU|LISTBOX|TOOLTIP|ALERT|GUEST)/g;

/** The kernel has policies, and never the name of what needs them: not in code, a selector or a comment. */
export const kernelNames = {
  create: (context) => ({
    Program() {
      if (pathInSource(context.filename)[0] !== 'kernel') return;
      for (const { 0: name, index } of context.sourceCode.text.matchAll(PATTERN_NAME))
        context.report({
          loc: context.sourceCode.getLocFromIndex(index),
          message: `The kernel does not know "${name}".`,
        });
    },
  }),
};
