import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin, type UserConfig } from 'vite';
import { minifyBundle, minifyTemplates, simplifyModules } from './scripts/minify.mjs';
import { site } from './scripts/site/config.mjs';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Naming the oldest engines would rewrite private fields, which they have. A test checks the syntax against them. */
const target = 'es2022';

const entries = ['index', 'popover', 'sheet', 'alert', 'classes', 'lazy', 'translations', 'anchor/index'];
const slimEntries = ['tooltip', 'popover', 'menu', 'listbox', 'alert', 'adapt'].map((name) => `slim/${name}`);
/** The last three are imported by the Svelte component, which the bundler does not read. */
const frameworkEntries = [
  'react/index',
  'vue/index',
  'svelte/index',
  'svelte/uncompiled',
  'svelte/host',
  'binding',
  'kind',
].map((name) => `frameworks/${name}`);

const modules: UserConfig = {
  plugins: [minifyTemplates(), simplifyModules()],
  build: {
    target,
    minify: false,
    sourcemap: true,
    lib: {
      entry: [...entries, ...slimEntries, ...frameworkEntries].map((name) => here(`src/${name}.ts`)),
      formats: ['es'],
    },
    rolldownOptions: {
      // A Svelte component is published as source, for the app's own version of the compiler.
      external: ['lit', '@floating-ui/dom', 'react', 'react-dom', 'vue', /\.svelte$/],
      // That is for the user's bundler to do.
      treeshake: false,
      // With a file for each module, `'use client'` stays where it is.
      checks: { moduleLevelDirective: false, bundlerTimings: false },
      optimization: { inlineConst: false },
      // The package has the source itself.
      output: {
        sourcemapExcludeSources: true,
        preserveModules: true,
        preserveModulesRoot: 'src',
        entryFileNames: '[name].js',
      },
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

/** Makes the loader ask for all of an element's chunks at once, where the browser would find each in the one before. */
const sideBySide = (): Plugin => ({
  name: 'side-by-side',
  renderChunk(code, { isEntry }, _options, { chunks }) {
    if (!isEntry) return;
    const needs = (name: string): string[] => [name, ...chunks[name]!.imports.flatMap(needs)];
    const importAll = (_: string, name: string): string =>
      `Promise.all([${[...new Set(needs(name))].map((file) => `import("./${file}")`)}]).then((all) => all[0])`;
    // Each call is on a line of its own, so the source map stays true for the rest.
    return { code: code.replace(/import\("\.\/([^"]+)"\)/g, importAll), map: null };
  },
});

/** Gives the loader its own copy of a helper. A shared one would be a chunk that the page must wait for. */
const standAlone = (): Plugin => ({
  name: 'stand-alone',
  enforce: 'pre',
  async resolveId(source, importer) {
    if (!importer?.includes('/src/loader/') || !source.startsWith('../support/')) return;
    const helper = await this.resolve(source, importer);
    return `${helper!.id}?in-loader`;
  },
});

/** The loader, with a chunk for each element and for what they share. */
const lazy: UserConfig = {
  plugins: [standAlone(), sideBySide(), cdn.plugins],
  define: { WHOLE_KIT: '"./x-popover-kit.js"' },
  build: {
    ...cdn.build,
    emptyOutDir: false,
    rolldownOptions: {
      ...cdn.build!.rolldownOptions,
      output: { minify: false, chunkFileNames: 'x-popover-kit.lazy-[hash:6].js' },
    },
    lib: { entry: here('src/lazy.ts'), formats: ['es'], fileName: () => 'x-popover-kit.lazy.js' },
  },
};

/** It imports and exports nothing, so one file serves as a classic script and as a module. */
const translations: UserConfig = {
  plugins: cdn.plugins,
  build: {
    ...cdn.build,
    emptyOutDir: false,
    lib: {
      entry: here('src/translations.ts'),
      name: 'XPopoverKitTranslations',
      formats: ['iife'],
      fileName: () => 'x-popover-kit.translations.js',
    },
  },
};

const modes: Record<string, UserConfig> = { demo: site, cdn, lazy, translations };

export default defineConfig(({ mode }) => modes[mode] ?? modules);
