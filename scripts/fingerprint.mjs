import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.mjs';

const isGenerated = (path) => /(^|\/)(node_modules|dist)$|^demo\/site$/.test(path);

function filesOf(path) {
  if (!statSync(join(root, path)).isDirectory()) return [path];
  const children = readdirSync(join(root, path)).map((name) => `${path}/${name}`);
  return children.filter((child) => !isGenerated(child)).flatMap(filesOf);
}

/** Changes when a file under one of the paths comes, goes or changes, and when one of the texts does. */
export function fingerprint(paths, texts) {
  const hash = createHash('sha256').update(texts.join());
  for (const file of paths.flatMap(filesOf).sort()) hash.update(file).update(readFileSync(join(root, file)));
  return hash.digest('hex');
}
