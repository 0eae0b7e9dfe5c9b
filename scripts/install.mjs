// Installs the dependencies of the project, or of the folder given, unless they are there and current.
import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { root, run } from './run.mjs';

const cwd = resolve(root, process.argv[2] ?? '.');
const installed = resolve(cwd, 'node_modules/.package-lock.json');

if (!existsSync(installed) || statSync(installed).mtimeMs < statSync(resolve(cwd, 'package-lock.json')).mtimeMs) {
  console.log('Installing dependencies...');
  run('npm', ['ci', '--ignore-scripts', '--no-audit', '--no-fund'], { cwd });
}
