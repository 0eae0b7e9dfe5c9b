import { fileURLToPath } from 'node:url';
import { demoPage } from '../demo-page.mjs';

const here = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** Vite's settings for the site. */
export const site = {
  root: 'demo',
  base: './',
  plugins: [demoPage()],
  resolve: {
    alias: [
      { find: /^x-popover-kit$/, replacement: here('src/index.ts') },
      { find: /^x-popover-kit\/(classes|popover|sheet|alert)$/, replacement: here('src/$1.ts') },
    ],
  },
  // The default CSS minifier rewrites `light-dark()` to variables that do not follow `color-scheme` into a subtree.
  build: {
    outDir: 'site',
    cssMinify: 'esbuild',
    rolldownOptions: { input: [here('demo/index.html'), here('demo/hero.html')] },
  },
};
