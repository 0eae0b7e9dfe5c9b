import { readdirSync } from 'node:fs';
import { isManualPage } from './addresses.mjs';
import { readManualPage } from './manual-page.mjs';
import { inRepository, readText } from './repository.mjs';

/** A heading of the third level, or a table row whose first cell links to a page of the docs. */
const LISTED = /^### (?<heading>.+)|^\|\s*\[(?<label>[^\]]+)\]\((?:\.\/)?(?<file>docs\/[^)#]+\.md)\)/gm;

/** By file, the label and the group that the README's tables give each page. */
function readListing() {
  const listing = new Map([['README.md', { label: 'Overview', group: 'Start' }]]);
  let group;
  for (const { groups } of readText('README.md').matchAll(LISTED)) {
    group = groups.heading ?? group;
    if (groups.file) listing.set(groups.file, { label: groups.label.replaceAll('`', ''), group });
  }
  return listing;
}

/** Every page: the README, those in its tables of docs in that order, then any that the tables lack. */
export function readManual() {
  const listing = readListing();
  const docs = readdirSync(inRepository('docs')).map((name) => `docs/${name}`);
  const present = ['README.md', ...docs.filter(isManualPage).sort()];
  const listed = [...listing.keys()].filter((file) => present.includes(file));
  const pages = [...new Set([...listed, ...present])].map(readManualPage);
  return pages.map((page) => ({ ...page, label: page.title, group: 'More', ...listing.get(page.file) }));
}
