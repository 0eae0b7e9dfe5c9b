// What each entry costs a page: bundled, minified and gzipped, with Lit and Floating UI but without a framework.
import { readFileSync } from 'node:fs';
import { compile } from 'svelte/compiler';

/** In kB, at most about 2% over the entry's size. A slim entry has less room. */
const LIMITS = {
  '.': 108,
  './popover': 98.3,
  './sheet': 67.2,
  './alert': 80.4,
  './slim/tooltip': 48.9,
  './slim/popover': 63.7,
  './slim/menu': 67.6,
  './slim/listbox': 70.1,
  './slim/alert': 54.1,
  './slim/adapt': 39.9,
  './classes': 108,
  './lazy': 2.05,
  './translations': 2.55,
  './anchor': 11.4,
  './react': 111.2,
  './vue': 109.8,
  './svelte': 110.3,
  './cloak.css': 0.06,
  './dist/cdn/x-popover-kit.js': 104.6,
  './dist/cdn/x-popover-kit.iife.js': 104.6,
  './dist/cdn/x-popover-kit.lazy.js': 2.16,
  './dist/cdn/x-popover-kit.translations.js': 2.54,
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
