import { fileURLToPath } from 'node:url';
import { defineConfig, type UserConfig } from 'vite';
import { minifyBundle, minifyTemplates } from './scripts/minify.mjs';
import { site } from './scripts/site/config.mjs';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Naming the oldest engines would rewrite private fields, which they have. A test checks the syntax against them. */
const target = 'es2022';

const modules: UserConfig = {
  plugins: [minifyTemplates()],
  build: {
    target,
    minify: false,
    sourcemap: true,
    lib: {
      entry: ['index', 'popover', 'sheet', 'alert', 'classes', 'anchor/index'].map((name) => here(`src/${name}.ts`)),
      formats: ['es'],
    },
    rolldownOptions: {
      external: ['lit', '@floating-ui/dom'],
      // That is for the user's bundler to do.
      treeshake: false,
      optimization: { inlineConst: false },
      output: { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' },
    },
  },
};

const cdn: UserConfig = {
  plugins: [minifyTemplates(), minifyBundle()],
  build: {
    target,
    minify: false,
    sourcemap: true,
    outDir: 'dist/cdn',
    rolldownOptions: { output: { minify: false }, checks: { bundlerTimings: false } },
    lib: {
      entry: here('src/index.ts'),
      name: 'XPopoverKit',
      formats: ['es', 'iife'],
      fileName: (format) => (format === 'es' ? 'x-popover-kit.js' : 'x-popover-kit.iife.js'),
    },
  },
};

export default defineConfig(({ mode }) => (mode === 'demo' ? site : mode === 'cdn' ? cdn : modules));
