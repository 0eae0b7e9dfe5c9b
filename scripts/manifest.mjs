import { readFileSync } from 'node:fs';
import { create, ts as analyzerTs } from '@custom-elements-manifest/analyzer';
import ts from 'typescript';

const SOURCES = ['presentation', 'popover', 'sheet', 'alert'].map((name) => `src/elements/${name}-element.ts`);
const HOOKS = /^\[|^#|^(styles|connectedCallback|disconnectedCallback)$/;

/** For each class, the type of each property that takes words, with aliases spelled out for editors. */
function wordsByClass() {
  const program = ts.createProgram(SOURCES, { strict: true, module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const wordsOf = (property) => {
    const { types = [] } = checker.getNonNullableType(checker.getTypeOfSymbol(property));
    const words = types.filter((type) => type.isStringLiteral()).map(({ value }) => `'${value}'`);
    // `string & {}` stands for any other text.
    if (types.some((type) => type.isIntersection())) return [...words, 'string'].join(' | ');
    return words.length === types.length ? words.join(' | ') : undefined;
  };
  const classes = SOURCES.flatMap((path) => program.getSourceFile(path).statements.filter(ts.isClassDeclaration));
  return Object.fromEntries(
    classes.map((node) => [
      node.name.text,
      Object.fromEntries(
        checker
          .getTypeAtLocation(node)
          .getProperties()
          .map((property) => [property.name, wordsOf(property)]),
      ),
    ]),
  );
}

/** The Custom Elements Manifest: what the analyzer finds, cut down to the public surface at its import paths. */
export function createManifest() {
  const modules = SOURCES.map((path) =>
    analyzerTs.createSourceFile(path, readFileSync(path, 'utf8'), analyzerTs.ScriptTarget.Latest, true),
  );
  const { schemaVersion, modules: analysed } = create({ modules });
  const classes = analysed.flatMap(({ declarations }) => declarations).filter(({ kind }) => kind === 'class');
  const base = classes.find(({ name }) => name === 'PresentationElement');
  const words = wordsByClass();

  function publish(element) {
    const path = `dist/${element.tagName.slice(2)}.js`;
    const merged = (key) => {
      const all = [...(base[key] ?? []), ...(element[key] ?? [])].filter(
        (entry) => entry.description && !HOOKS.test(entry.name),
      );
      const entries = new Map(
        all.map((entry) => [
          entry.name,
          {
            ...entry,
            inheritedFrom: undefined,
            description: entry.description.replace(/\s+/g, ' '),
            // TypeScript writes the type of `this` as a parameter.
            parameters: entry.parameters?.filter(({ name }) => name !== 'this'),
          },
        ]),
      );
      return [...entries.values()];
    };
    const attributes = merged('attributes').map((attribute) => {
      const choices = words[element.name][attribute.fieldName];
      return choices ? { ...attribute, type: { text: choices } } : attribute;
    });
    const lists = ['members', 'events', 'slots', 'cssParts', 'cssProperties', 'cssStates'].map((key) => [
      key,
      merged(key),
    ]);
    const declaration = { name: element.name, module: path };
    return {
      kind: 'javascript-module',
      path,
      declarations: [
        {
          ...element,
          superclass: { name: 'ReactiveElement', package: 'lit' },
          attributes,
          ...Object.fromEntries(lists),
        },
      ],
      exports: [
        { kind: 'js', name: element.name, declaration },
        { kind: 'custom-element-definition', name: element.tagName, declaration },
      ],
    };
  }
  return { schemaVersion, readme: 'README.md', modules: classes.filter(({ tagName }) => tagName).map(publish) };
}

export const elementsOf = (manifest) => manifest.modules.map(({ declarations }) => declarations[0]);
