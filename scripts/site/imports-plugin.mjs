import { kitEntries } from './kit-entries.mjs';
import { readManual } from './manual.mjs';

const PREFIX = '\0example-import:';

/** The kit is where the README tells users to put it: beside the page, as `x-popover-kit.js`. */
const addressOf = (specifier) =>
  specifier === 'x-popover-kit' ? 'x-popover-kit.js' : `modules/${specifier.replace(/\.js$/, '')}.js`;

/** What an example may import: the kit, Lit, and those sub-paths of Lit that the manual uses. */
function importable() {
  const examples = readManual().flatMap((page) => page.examples);
  const litPaths = examples.join().match(/(?<=from ['"])lit\/[^'"]+/g) ?? [];
  return [...new Set([...kitEntries().map(({ specifier }) => specifier), 'lit', ...litPaths])];
}

function importMap() {
  const imports = Object.fromEntries(importable().map((specifier) => [specifier, `./${addressOf(specifier)}`]));
  return `<script type="importmap">${JSON.stringify({ imports })}</script>`;
}

/** A Vite plugin for the examples. They can be edited, so no bundler sees their imports: an import map serves them. */
export function importsPlugin() {
  let isBuild;
  return {
    name: 'site-imports',
    enforce: 'pre',
    configResolved({ command }) {
      isBuild = command === 'build';
    },
    buildStart() {
      if (!isBuild) return;
      for (const specifier of importable()) {
        const fileName = addressOf(specifier);
        this.emitFile({ type: 'chunk', id: PREFIX + specifier, fileName, preserveSignature: 'strict' });
      }
    },
    resolveId(id) {
      if (id.startsWith(PREFIX)) return id;
      if (!id.startsWith('/modules/') && id !== '/x-popover-kit.js') return;
      const specifier = importable().find((candidate) => id === `/${addressOf(candidate)}`);
      return specifier && PREFIX + specifier;
    },
    load(id) {
      if (id.startsWith(PREFIX)) return `export * from '${id.slice(PREFIX.length)}';`;
    },
    transformIndexHtml: {
      order: 'pre',
      handler: (page) => page.replace('<!-- import map -->', importMap),
    },
  };
}
