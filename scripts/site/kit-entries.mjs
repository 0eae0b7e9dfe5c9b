import { existsSync } from 'node:fs';
import { inRepository, readText } from './repository.mjs';

/** Each import path of the package that has a source file, such as `x-popover-kit/anchor`, and that file. */
export function kitEntries() {
  const { name, exports } = JSON.parse(readText('package.json'));
  const entries = Object.entries(exports).map(([path, target]) => {
    const source = target.default?.replace(/^\.\/dist\/(.*)\.js$/, 'src/$1.ts');
    return { specifier: name + path.slice(1), source: source && inRepository(source) };
  });
  // The site has no framework for their components to run in.
  return entries.filter(({ source }) => source && existsSync(source) && !/src.frameworks/.test(source));
}
