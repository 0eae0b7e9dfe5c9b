// What each entry costs a page: bundled, minified and gzipped, with Lit and Floating UI but without a framework.
import { readFileSync } from 'node:fs';
import { compile } from 'svelte/compiler';

/** In kB, about 2% over the entry's size. A slim entry's is what it promises, which may be less room. */
const LIMITS = {
  '.': 87.2,
  './popover': 81.4,
  './sheet': 56.9,
  './alert': 73.0,
  './slim/tooltip': 46,
  './slim/popover': 58,
  './slim/menu': 61,
  './slim/listbox': 61,
  './slim/alert': 51,
  './slim/adapt': 33.7,
  './classes': 87.4,
  './lazy': 1.95,
  './translations': 2.35,
  './anchor': 9.83,
  './react': 90.3,
  './vue': 89.1,
  './svelte': 89.3,
  './cloak.css': 0.06,
  './dist/cdn/x-popover-kit.js': 84.7,
  './dist/cdn/x-popover-kit.iife.js': 84.7,
  './dist/cdn/x-popover-kit.lazy.js': 2.03,
  './dist/cdn/x-popover-kit.translations.js': 2.36,
};

const asAnApp = {
  name: 'as-an-app',
  setup(build) {
    // A file for a script tag is sent as it is.
    build.onLoad({ filter: /[\\/]dist[\\/]cdn[\\/]/ }, ({ path }) => ({
      contents: readFileSync(path),
      loader: 'copy',
    }));
    // What is fetched later is no part of what the entry costs.
    build.onResolve({ filter: /./ }, ({ kind }) => (kind === 'dynamic-import' ? { external: true } : undefined));
    build.onLoad({ filter: /\.svelte$/ }, ({ path }) => ({
      contents: compile(readFileSync(path, 'utf8'), {}).js.code,
    }));
  },
};

const { exports } = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'));

export default Object.entries(exports)
  .filter(([entry]) => !entry.endsWith('.json'))
  .map(([entry, target]) => {
    if (!LIMITS[entry]) throw new Error(`The entry "${entry}" needs a limit in .size-limit.mjs.`);
    return {
      name: `x-popover-kit${entry.slice(1)}`,
      path: target.svelte ?? target.default ?? target,
      gzip: true,
      limit: `${LIMITS[entry]} kB`,
      modifyEsbuildConfig: (config) => ({ ...config, format: 'esm', plugins: [asAnApp] }),
    };
  });
