// Bundles each library of `entries`, with its CSS, for the browser tests to import from `dist`.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { compile } from 'tailwindcss';

process.chdir(fileURLToPath(new URL('.', import.meta.url)));
await build({
  entryPoints: readdirSync('entries').map((file) => `./entries/${file}`),
  absWorkingDir: process.cwd(),
  outdir: 'dist',
  bundle: true,
  format: 'esm',
  external: ['moment'],
  // Vuetify imports this only for Vue's developer tools.
  alias: { '@vue/devtools-api': 'vue' },
  define: {
    'process.env': '{}',
    'process.env.NODE_ENV': '"production"',
    __VUE_OPTIONS_API__: 'true',
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
  },
  logLevel: 'error',
});

const tailwind = await compile(readFileSync('node_modules/tailwindcss/index.css', 'utf8'));
writeFileSync('dist/tailwind.css', tailwind.build('bg-black font-bold fixed top-4 right-4 w-48 p-4'.split(' ')));
