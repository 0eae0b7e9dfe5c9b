import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const resolveDir = fileURLToPath(new URL('.', import.meta.url));

/** Bundles and minifies a snippet with all that it imports, as a user's build would. */
export const bundle = (contents) =>
  buildSync({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    format: 'esm',
    legalComments: 'none',
    write: false,
    logLevel: 'error',
  }).outputFiles[0].text;

export const kilobytes = (contents) => gzipSync(bundle(contents), { level: 9 }).length / 1000;
