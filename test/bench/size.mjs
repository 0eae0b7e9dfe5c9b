import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const resolveDir = fileURLToPath(new URL('.', import.meta.url));

/** Bundles and minifies a snippet with all that it imports, as a user's build would. */
export async function bundle(contents, plugins = []) {
  const options = { bundle: true, minify: true, format: 'esm', legalComments: 'none', write: false, logLevel: 'error' };
  const { outputFiles } = await build({ ...options, stdin: { contents, resolveDir }, plugins });
  return outputFiles[0].text;
}

export const kilobytes = async (...input) => gzipSync(await bundle(...input), { level: 9 }).length / 1000;

/** The parts of the kit, each by the paths that its modules are imported as. */
const PARTS = {
  'The sheet': /\/sheet\/[\w-]+\.js$/,
  'The bubble and its anchoring': /\/bubble\/[\w-]+\.js$/,
  'Menus and listboxes': /\/(menu|listbox)\/[\w-]+\.js$|\/list(-\w+)?\.js$/,
  'Drilling down': /\/drill-down\.js$/,
  '`recede`': /\/recede\.js$/,
  '`swipe-area`': /\/swipe-area\.js$/,
  'Sheets over sheets': /\/piles\.js$/,
  "Keeping the page's place in a turn": /\/page-place\.js$/,
  '`--x-inset`': /\/sheet-inset\.js$/,
  'The caret as an anchor': /\/caret\.js$/,
  'The menu bar': /\/menubar\.js$/,
  'Alerts, their functions and `data-x-confirm`': /\/alert\/[\w-]+\.js$|\/(present-alert|confirm-attribute)\.js$/,
  Guests: /\/guests\.js$/,
  Modality: /\/modality\.js$/,
  'Tooltips and `data-x-tooltip`': /\/tooltip(-\w+)?\.js$/,
  'Taking after the page, and surviving its resets': /\/(page-look|content-look)\.js$/,
  'The warm-up': /\/warm-up\.js$/,
  '`history`': /\/history\.js$/,
  'jsdom and happy-dom': /\/simulated-dom\.js$/,
};

/** How much smaller the whole kit is without each part. */
export async function sizesOfParts() {
  const kit = "import '../../dist/index.js';";
  const without = (filter) => ({
    name: 'without',
    setup: (builder) => builder.onResolve({ filter }, () => ({ path: '_', external: true })),
  });
  const dependencies = without(/^(lit|@floating-ui\/dom)$/);
  const [whole, own] = [await kilobytes(kit), await kilobytes(kit, [dependencies])];
  const sizes = { 'Lit and Floating UI': whole - own };
  for (const [name, filter] of Object.entries(PARTS)) {
    const rest = await kilobytes(kit, [dependencies, without(filter)]);
    sizes[name] = own - rest;
  }
  return sizes;
}
