// Bundles each app of `apps` into `dist`, for the server to send.
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

await build({
  entryPoints: readdirSync(here('apps')).map((file) => here(`apps/${file}`)),
  outdir: here('dist'),
  bundle: true,
  minify: true,
  define: { 'process.env.NODE_ENV': '"production"' },
});
