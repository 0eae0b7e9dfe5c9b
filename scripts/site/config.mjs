import { homePlugin } from './home-plugin.mjs';
import { importsPlugin } from './imports-plugin.mjs';
import { kitEntries } from './kit-entries.mjs';
import { manualPlugin } from './manual-plugin.mjs';
import { inRepository } from './repository.mjs';
import { sideEffectsPlugin } from './side-effects-plugin.mjs';

/** Vite's settings for the site. */
export const site = {
  root: 'demo',
  base: './',
  appType: 'mpa',
  plugins: [homePlugin(), manualPlugin(), importsPlugin(), sideEffectsPlugin()],
  resolve: {
    // Lit's development build would put its notice under every example.
    conditions: ['module', 'browser', 'production'],
    alias: kitEntries().map(({ specifier, source }) => ({ find: new RegExp(`^${specifier}$`), replacement: source })),
  },
  // Vite finds no manual page on disk, and would reload on meeting their dependencies late.
  optimizeDeps: { entries: ['*.html', 'manual/manual.js'] },
  build: {
    outDir: 'site',
    // The default CSS minifier rewrites `light-dark()` to variables that do not follow `color-scheme` into a subtree.
    cssMinify: 'esbuild',
    rolldownOptions: {
      input: ['index', 'hero', 'example'].map((name) => inRepository(`demo/${name}.html`)),
      checks: { bundlerTimings: false },
    },
  },
};
