import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The absolute form, with forward slashes as Vite's ids have, of a path from the top of the repository. */
export const inRepository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url)).replaceAll('\\', '/');

export const readText = (path) => readFileSync(inRepository(path), 'utf8');
