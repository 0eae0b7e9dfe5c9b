import { existsSync, readFileSync } from 'node:fs';
import { addressOf, isManualPage, isPicture } from './addresses.mjs';
import { layOut } from './layout.mjs';
import { readManual } from './manual.mjs';
import { inRepository } from './repository.mjs';
import { readSourcePage } from './source-page.mjs';

/** A link to a missing file gets no page, and is left for the test of the site to report. */
const isInRepository = (file) => !file.startsWith('..') && existsSync(inRepository(file));

/** All that is made from Markdown. `pages` and `pictures` map an address in the site to what is served there. */
export function readContents() {
  const manual = readManual();
  const linkedFiles = [...new Set(manual.flatMap((page) => page.linkedFiles))].filter(isInRepository);
  const sourcePages = linkedFiles.filter((file) => !isManualPage(file) && !isPicture(file)).map(readSourcePage);
  return {
    manual,
    pages: new Map([...manual, ...sourcePages].map((page) => [page.address, layOut(page, manual)])),
    pictures: new Map(linkedFiles.filter(isPicture).map((file) => [addressOf(file), readFileSync(inRepository(file))])),
  };
}
