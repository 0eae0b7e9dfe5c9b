import { kitEntries } from './kit-entries.mjs';
import { readManual } from './manual.mjs';

const PREFIX = '\0example-import:';

/** The kit is where the README tells users to put it: beside the page, as `x-popover-kit.js`. */
const addressOf = (specifier) =>
  specifier === 'x-popover-kit' ? 'x-popover-kit.js' : `modules/${specifier.replace(/\.js$/, '')}.js`;

/** Lit, and those of its sub-paths that the manual uses. */
function litImports() {
  const examples = readManual().flatMap((page) => page.examples);
  const subPaths = examples.join().match(/(?<=from ['"])lit\/[^'"]+/g) ?? [];
  return [...new Set(['lit', ...subPaths])];
}

const importable = () => [...kitEntries().map(({ specifier }) => specifier), ...litImports()];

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
    // The development server would reload the page on meeting one of them late.
    config: () => ({ optimizeDeps: { include: litImports() } }),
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
