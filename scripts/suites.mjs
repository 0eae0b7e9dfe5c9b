// The suites, and what must be there before each begins.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { findBrowser } from './browsers.mjs';
import { makeAll } from './make.mjs';
import { root } from './run.mjs';
import { appsWithComponents, sampled } from './scope.mjs';

/** Each runs `test/browser`, in the browser given. */
export const ENGINES = { chromium: 'chromium', fallback: 'chromium', firefox: 'firefox', webkit: 'webkit' };

/**
 * Each is a folder of `test`, for Node's runner. No file of it can begin without what it `needs`. A test `asks` for the
 * rest by itself, so a chosen test gets only its own.
 */
export const FOLDERS = {
  node: { needs: ['cdn', 'declarations'], browsers: [] },
  toolchain: { asks: () => ['from-tarball', 'apps-dependencies', ...appsWithComponents()], browsers: [] },
  package: { asks: () => sampled(['cdn', 'from-tarball', 'site'], ['from-git']) },
  frameworks: { asks: () => sampled([...appsWithComponents(), 'next'], ['angular']) },
  apps: { needs: ['cdn', 'apps-dependencies'] },
  routers: { needs: ['cdn', 'routers'], browsers: ['chromium', 'firefox', 'webkit'] },
  'old-engines': { needs: ['cdn', 'old-engines'], browsers: [] },
};

/** The test files at a path, which is one of them or a folder. */
export function testFilesAt(path) {
  if (!statSync(join(root, path)).isDirectory()) return /\.test\.m?js$/.test(path) ? [path] : [];
  const names = readdirSync(join(root, path)).filter((name) => name !== 'node_modules');
  return names.sort().flatMap((name) => testFilesAt(`${path}/${name}`));
}

/** Browser tests load what they need by its address, so their text tells. */
function needsOfBrowserTests(path) {
  const texts = testFilesAt(path).map((file) => readFileSync(join(root, file), 'utf8'));
  const isLoaded = (address) => texts.some((text) => address.test(text));
  const cdn = isLoaded(/\/dist\/cdn\/|\/test\/pages\//) ? ['cdn'] : [];
  const libraries = isLoaded(/\/libraries[/.]/) ? ['libraries'] : [];
  return ['modules', ...cdn, ...libraries];
}

function requirementsOf({ suite, path = 'test/browser', isChosen }) {
  if (suite in ENGINES) return { browsers: [ENGINES[suite]], products: needsOfBrowserTests(path) };
  const { needs = [], asks = () => [], browsers = ['chromium'] } = FOLDERS[suite];
  return { browsers, products: isChosen ? needs : [...needs, ...asks()] };
}

/** Installs and builds for all the runs, so that none of this competes with real input. */
export async function prepare(runs) {
  const requirements = runs.map(requirementsOf);
  for (const name of new Set(requirements.flatMap(({ browsers }) => browsers))) await findBrowser(name);
  await makeAll(requirements.flatMap(({ products }) => products));
}
