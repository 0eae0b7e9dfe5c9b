import { blocks, descendsFrom } from '../../kernel/index.js';
import type { Feature, Page } from '../../kernel/types.js';
import { onAbort } from '../../support/listen.js';

function concealRivals(page: Page): void {
  const { open } = page;
  const claiming = open.filter(({ plan }) => plan.sparesOthers);
  for (const scene of open) {
    const rival = claiming.find(({ plan }) => plan.scope === scene.plan.scope);
    const isUnrelated = !!rival && !descendsFrom(rival, scene) && !descendsFrom(scene, rival);
    scene.parts.box.toggleAttribute('data-concealed', isUnrelated && scene.plan.group !== 'manual' && !blocks(scene));
  }
}

/** While an `exclusive` popover shows, the other popovers of its scope are hidden rather than replaced. */
export const exclusive: Feature = {
  name: 'exclusive',
  plan(draft, { settings }) {
    draft.sparesOthers = !!settings.exclusive;
  },
  start: ({ parts }, signal) => onAbort(signal, () => parts.box.removeAttribute('data-concealed')),
  startPage: (page) => ({ block: () => concealRivals(page) }),
};
