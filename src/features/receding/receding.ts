import { firstLevelOf, isSheet } from '../../kernel/index.js';
import type { Feature, Page, Scene } from '../../kernel/types.js';
import { onAbort } from '../../support/listen.js';

const isOn = ({ plan, parts }: Scene, edges: RegExp): boolean =>
  plan.presentation === 'sheet' && edges.test(parts.box.dataset.edge!);

/** A drawer comes in beside a bottom sheet, and makes no pile with it. */
const pilesOn = (upper: Scene, lower: Scene): boolean =>
  upper.plan.scope === lower.plan.scope && !(isOn(upper, /left|right/) && isOn(lower, /bottom/));

function moveLowerSheetsBack({ open }: Page): void {
  const sheets = open.filter(({ plan }) => isSheet(plan));
  for (const scene of open) {
    const top = sheets.includes(scene) && sheets.find((upper) => pilesOn(upper, scene));
    const isUnderAnother = !!top && firstLevelOf(top) !== firstLevelOf(scene);
    scene.parts.box.toggleAttribute('data-receded', isUnderAnother && top.level === 'modal');
  }
}

/** A sheet moves back while a modal one of its scope lies over it. */
export const receding: Feature = {
  name: 'receding',
  start: ({ parts }, signal) => onAbort(signal, () => parts.box.removeAttribute('data-receded')),
  startPage: (page) => ({ block: () => moveLowerSheetsBack(page) }),
};
