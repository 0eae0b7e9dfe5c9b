import { run } from './run.mjs';

/** Installs and bundles the other libraries that the browser tests use. */
export function buildLibraries() {
  run(process.execPath, ['scripts/install.mjs', 'test/libraries']);
  run(process.execPath, ['test/libraries/build.mjs']);
}
