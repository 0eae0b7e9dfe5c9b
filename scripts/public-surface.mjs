// Run by itself, this adds new public names to the snapshot. It never takes one out.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { elementsOf } from './manifest.mjs';

const SNAPSHOT = 'test/node/public-surface.txt';
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

export const releasedNames = () =>
  existsSync(SNAPSHOT) ? readFileSync(SNAPSHOT, 'utf8').split(/\r?\n/).filter(Boolean) : [];

/** Every name that a user's program can depend on, from the built package. */
export function publicNames() {
  const entries = Object.entries(readJson('package.json').exports);
  const program = ts.createProgram(
    entries.flatMap(([, { types }]) => types ?? []),
    { module: ts.ModuleKind.NodeNext, types: [] },
  );
  const checker = program.getTypeChecker();
  const exported = entries.flatMap(([path, { types }]) => {
    const symbols =
      types && !path.includes('/cdn/')
        ? checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)))
        : [];
    return [`import ${path}`, ...symbols.map(({ name }) => `import ${path} ${name}`)];
  });
  const ofElements = elementsOf(readJson('custom-elements.json')).flatMap((element) =>
    ['attributes', 'members', 'events', 'slots', 'cssParts', 'cssProperties', 'cssStates'].flatMap((kind) =>
      element[kind].flatMap(({ name, type }) => {
        const words = (kind === 'attributes' && type?.text.match(/(?<=')[\w-]+(?=')/g)) || [];
        return ['', ...words.map((word) => `=${word}`)].map(
          (suffix) => `${element.tagName} ${kind} ${name || '(default)'}${suffix}`,
        );
      }),
    ),
  );
  return [...exported, ...ofElements];
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(SNAPSHOT, `${[...new Set([...releasedNames(), ...publicNames()])].sort().join('\n')}\n`);
}
