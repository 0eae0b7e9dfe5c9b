import { isSheet } from '../../kernel/index.js';
import type { Feature, Page } from '../../kernel/types.js';
import { onAbort } from '../../support/listen.js';

function moveLowerSheetsBack({ open }: Page): void {
  const sheets = open.filter(({ plan }) => isSheet(plan));
  for (const scene of open) {
    const top = sheets.includes(scene) && sheets.find(({ plan }) => plan.scope === scene.plan.scope);
    scene.parts.box.toggleAttribute('data-receded', !!top && top !== scene && top.level === 'modal');
  }
}

/** A sheet moves back while a modal one of its scope lies over it. */
export const receding: Feature = {
  name: 'receding',
  start: ({ parts }, signal) => onAbort(signal, () => parts.box.removeAttribute('data-receded')),
  startPage: (page) => ({ block: () => moveLowerSheetsBack(page) }),
};
