// Asks TypeScript which built-in each name in `src` means, and MDN's data which browsers have it.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';

const { api, css, javascript } = createRequire(import.meta.url)('@mdn/browser-compat-data');

const OLDEST = { chrome: 104, firefox: 98, safari: 15.4, safari_ios: 15.4 };

/** What `src` uses although an old engine lacks it, or a whole interface, with the files that may. */
const GUARDED = {
  // Only where the Popover API has been found.
  'HTMLElement.popover': ['foreign.ts', 'popover-api.ts', 'stand-in.ts'],
  'HTMLElement.showPopover': ['popover-api.ts'],
  'HTMLElement.hidePopover': ['native-dialog.ts', 'popover-api.ts'],
  ':popover-open': ['foreign.ts', 'popover-api.ts', 'raise.ts', 'inert.ts'],
  // After a test for the feature itself.
  ':modal': ['foreign.ts', 'raise.ts'],
  'Element.computedStyleMap': ['raise.ts'],
  StylePropertyMapReadOnly: ['raise.ts'],
  ':open': ['foreign.ts'],
  NavigationHistoryEntry: ['keyed-entries.ts'],
  'Document.adoptedStyleSheets': ['loader.ts', 'page-styles.ts'],
  'ShadowRoot.adoptedStyleSheets': ['page-styles.ts', 'stand-in.ts'],
  'HTMLElement.inert': ['stand-in.ts'],
  'CSSStyleSheet.replaceSync': ['loader.ts', 'page-styles.ts'],
  'Window.requestIdleCallback': ['loader.ts', 'page-load.ts'],
  requestIdleCallback: ['page-load.ts', 'warm-up.ts'],
  'Selection.getComposedRanges': ['caret.ts'],
  'Element.checkVisibility': ['tree.ts'],
  'Navigator.userActivation': ['counted-entries.ts'],
  UserActivation: ['counted-entries.ts'],
  // In a `try`.
  'HTMLElement.attachInternals': ['states.ts'],
  'ElementInternals.states': ['states.ts'],
  CustomStateSet: ['states.ts'],
  // Only in answer to a touch event, which desktop Safari never sends.
  TouchEvent: ['scroll-guard.ts', 'drag-input.ts'],
  TouchList: ['scroll-guard.ts', 'drag-input.ts'],
  Touch: ['scroll-guard.ts', 'drag-input.ts'],
  // Harmless to read or write where it is missing.
  'Document.fullscreenElement': ['rescue.ts', 'native-dialog.ts'],
  'ElementInternals.ariaHidden': ['states.ts'],
  'Element.ariaActiveDescendantElement': ['listbox-active.ts', 'tabbables.ts'],
};

const { options, fileNames } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', {}, ts.sys);
const SAMPLE = 'src/sample.ts';
const host = ts.createCompilerHost(options);
const { readFile } = host;
host.readFile = (path) =>
  path.endsWith(SAMPLE)
    ? `export const a = (form?: HTMLFormElement) => [form?.requestSubmit(), form?.submit(), AbortSignal.timeout(1)];
       export const { checkVisibility } = document.body, b = requestIdleCallback, c = 'a:has(b):not(i)';`
    : readFile(path);
const program = ts.createProgram([...fileNames, SAMPLE], options, host);
const checker = program.getTypeChecker();

const isBuiltIn = (symbol) =>
  symbol?.declarations?.some((node) => program.isSourceFileDefaultLibrary(node.getSourceFile()));

/** The data has no mixins, so a member is looked for on the type that has it and on each that this extends. */
function namesOf(type) {
  const { symbol } = checker.getApparentType(type);
  if (type.isUnionOrIntersection()) return type.types.flatMap(namesOf);
  if (!symbol) return [];
  const declared = symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
  const bases = declared ? checker.getBaseTypes(checker.getDeclaredTypeOfSymbol(symbol)) : [];
  const name = symbol.name === '__type' ? symbol.declarations?.[0].parent.name?.text : symbol.name;
  return [name?.replace(/^Readonly|Constructor$/, ''), ...bases.flatMap(namesOf)];
}

function memberOf(type, name) {
  const own = checker.getNonNullableType(type);
  if (!isBuiltIn(checker.getApparentType(own).getProperty(name))) return;
  for (const owner of namesOf(own)) {
    const data = api[owner] ?? javascript.builtins[owner];
    const feature = data?.[name] ?? data?.[`${name}_static`] ?? data?.[name.replace(/^on(.*)/, '$1_event')];
    if (feature) return [`${owner}.${name}`, feature];
  }
}

function featureAt(node) {
  const { parent, text } = node;
  if (ts.isPropertyAccessExpression(parent) && parent.name === node)
    return memberOf(checker.getTypeAtLocation(parent.expression), text) ?? globalAt(node);
  if (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === node)
    return memberOf(checker.getTypeAtLocation(parent.parent), text);
  return globalAt(node);
}

function globalAt(node) {
  const symbol = checker.getSymbolAtLocation(node);
  if (!isBuiltIn(symbol) || !(symbol.flags & (ts.SymbolFlags.Variable | ts.SymbolFlags.Function))) return;
  const feature = api[node.text] ?? api.Window[node.text] ?? javascript.builtins[node.text];
  return feature && [node.text, feature];
}

/** Vue's `update:open` is an event. */
const selectorsAt = (node) =>
  ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)
    ? [...node.text.matchAll(/(?<!pdate):([a-z-]+)/g)].map(([selector, name]) => [selector, css.selectors[name]])
    : [];

const hasIt = (support, version) =>
  [support ?? []]
    .flat()
    .some(
      ({ version_added: added, version_removed: removed, flags, prefix, alternative_name: otherName }) =>
        parseFloat(String(added).replace('≤', '')) <= version &&
        !(parseFloat(removed) <= version) &&
        !(flags || prefix || otherName),
    );

/** The names of what the file uses and one of the oldest engines lacks. */
function tooNewIn(file) {
  const found = new Set();
  (function visit(node) {
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return;
    // An engine drops a rule of a style sheet that it cannot read, but throws for such a selector in a script.
    if (ts.isTaggedTemplateExpression(node)) return;
    for (const [name, feature] of ts.isIdentifier(node) ? [featureAt(node) ?? []] : selectorsAt(node)) {
      const lacks = ([browser, version]) => !hasIt(feature.__compat.support[browser], version);
      if (feature?.__compat && Object.entries(OLDEST).some(lacks)) found.add(name);
    }
    ts.forEachChild(node, visit);
  })(program.getSourceFile(file));
  return [...found];
}

test('the check finds members, static members, globals and selectors that are too new', () => {
  const found = [
    'HTMLFormElement.requestSubmit',
    'AbortSignal.timeout',
    'Element.checkVisibility',
    'requestIdleCallback',
    ':has',
  ];
  assert.deepEqual(tooNewIn(SAMPLE), found);
});

test('src uses nothing that the oldest supported engines lack, except what is listed as guarded', () => {
  const uses = fileNames.flatMap((file) => tooNewIn(file).map((name) => [name, basename(file)]));
  const unlisted = uses.filter(([name, file]) => !(GUARDED[name] ?? GUARDED[name.split('.')[0]])?.includes(file));
  assert.deepEqual(
    unlisted.map((use) => use.join(' in ')),
    [],
  );
});
