import { readdirSync } from 'node:fs';
import { isManualPage } from './addresses.mjs';
import { readManualPage } from './manual-page.mjs';
import { inRepository, readText } from './repository.mjs';

/** A table row whose first cell links to a page of the docs. */
const LISTED_PAGE = /^\|\s*\[(?<label>[^\]]+)\]\((?:\.\/)?(?<file>docs\/[^)#]+\.md)\)/gm;

/** Every page: the README, those in its table of docs in that order, then any that the table lacks. */
export function readManual() {
  const labels = new Map([['README.md', 'Overview']]);
  for (const { groups } of readText('README.md').matchAll(LISTED_PAGE)) {
    labels.set(groups.file, groups.label.replaceAll('`', ''));
  }
  const docs = readdirSync(inRepository('docs')).map((name) => `docs/${name}`);
  const present = ['README.md', ...docs.filter(isManualPage).sort()];
  const listed = [...labels.keys()].filter((file) => present.includes(file));
  const pages = [...new Set([...listed, ...present])].map(readManualPage);
  return pages.map((page) => ({ ...page, label: labels.get(page.file) ?? page.title }));
}
