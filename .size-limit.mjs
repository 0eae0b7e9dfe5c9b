// What each entry costs a page: bundled, minified and gzipped, with Lit and Floating UI but without a framework.
import { readFileSync } from 'node:fs';
import { compile } from 'svelte/compiler';

/** In kB, at most about 2% over the entry's size. A slim entry has less room. */
const LIMITS = {
  '.': 111.5,
  './popover': 101.7,
  './sheet': 69.6,
  './alert': 83.1,
  './slim/tooltip': 51.5,
  './slim/popover': 66.4,
  './slim/menu': 70.6,
  './slim/listbox': 73.4,
  './slim/alert': 56.4,
  './slim/adapt': 40.6,
  './classes': 111.5,
  './lazy': 2.05,
  './translations': 2.55,
  './anchor': 11.7,
  './react': 114.8,
  './vue': 113.4,
  './svelte': 113.9,
  './cloak.css': 0.06,
  './dist/cdn/x-popover-kit.js': 108,
  './dist/cdn/x-popover-kit.iife.js': 108,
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
