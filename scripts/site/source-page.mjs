import { readdirSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import { addressOf } from './addresses.mjs';
import { codeBlock } from './code.mjs';
import { escape } from './escape.mjs';
import { inRepository, readText } from './repository.mjs';

const GENERATED = ['node_modules', 'dist', '.git'];

function filesIn(folder) {
  const entries = readdirSync(inRepository(folder), { withFileTypes: true });
  return entries
    .filter(({ name }) => !GENERATED.includes(name))
    .flatMap((entry) => {
      const path = posix.join(folder, entry.name);
      return entry.isDirectory() ? filesIn(path) : path;
    });
}

/** A page for a file that the manual links to: its highlighted text, or for a folder the names of its files. */
export function readSourcePage(file) {
  const name = posix.basename(file);
  const code = statSync(inRepository(file)).isDirectory()
    ? codeBlock(filesIn(file).join('\n'), 'text')
    : codeBlock(readText(file).trimEnd(), posix.extname(file).slice(1));
  return {
    address: addressOf(file),
    label: name,
    content: `<div class="heading"><h1>${escape(name)}</h1></div>
      <p><code>${escape(file)}</code> in the repository.</p>${code}`,
  };
}
