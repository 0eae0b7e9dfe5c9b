import { innerRect, visibleRect } from '../../anchor/measure.js';
import { timingOf } from '../../kernel/index.js';
import type { Feature, Scene } from '../../kernel/types.js';
import { native } from '../../support/native.js';
import { hasLayout } from '../../support/tree.js';

/** The end of its scope that a sheet stands on, if that is beyond the window. */
function hiddenEnd(scope: Element, box: HTMLElement): ScrollLogicalPosition | undefined {
  const [area, view] = [innerRect(scope), visibleRect(box)];
  if (box.dataset.edge === 'top' && area.y < view.y) return 'start';
  if (box.dataset.edge === 'bottom' && area.y + area.height > view.y + view.height) return 'end';
}

function bringIntoView({ level, opening, parts: { box }, plan: { scope } }: Scene): void {
  // A modal keeps to what is in view of its scope. A swipe has the sheet under the finger.
  const isAskedFor = level === 'floating' && !!opening.source && opening.reason !== 'swipe';
  const block = isAskedFor ? hiddenEnd(scope!, box) : undefined;
  if (block) native(scope!).scrollIntoView({ block, behavior: timingOf(box).duration ? 'smooth' : 'instant' });
}

/** Scrolls the page to a sheet that the user opens in a scope which reaches beyond the window. */
export const scopeInView: Feature = {
  when: ({ plan }) => hasLayout() && plan.scope,
  start: (scene) => ({ arrive: () => bringIntoView(scene) }),
};
