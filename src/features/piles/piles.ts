import { css } from 'lit';
import { firstLevelOf, isActive, isSheet } from '../../kernel/index.js';
import type { Feature, Page, PageHooks, Scene } from '../../kernel/types.js';
import { sheetControls } from '../../presenters/sheet/sheet-controls.js';
import { onAbort } from '../../support/listen.js';
import { tuckBehind } from './tuck.js';

const pilesCss = css`
  [data-receded][data-edge='bottom'] [part='surface'] {
    transform: translateY(-10px) scale(0.93);
  }

  [data-presentation='sheet'][data-receded][data-edge='bottom']:not([data-inset]) [part='surface'] {
    margin-bottom: -10vh;
    padding-bottom: calc(10vh + var(--_bottom));
  }

  [data-receded] [part='handle'] {
    opacity: 0;
  }
`;

const isOn = ({ plan, parts }: Scene, edges: RegExp): boolean =>
  plan.presentation === 'sheet' && edges.test(parts.box.dataset.edge!);

/** A drawer comes in beside a bottom sheet, and makes no pile with it. */
const pilesOn = (upper: Scene, lower: Scene): boolean =>
  upper.plan.scope === lower.plan.scope && !(isOn(upper, /left|right/) && isOn(lower, /bottom/));

/** The sheets in the pile above a scene, top first. */
function pileOver(scene: Scene, open: Scene[]): Scene[] {
  if (!isSheet(scene.plan)) return [];
  const above = open.slice(0, open.indexOf(scene)).filter(({ plan }) => isSheet(plan));
  return above.filter((upper) => pilesOn(upper, scene) && firstLevelOf(upper) !== firstLevelOf(scene));
}

/** The sheet that leaves the page in sight, and that this one must then not hide. */
function coverOf(scene: Scene, pile: Scene[]): Scene | undefined {
  const isAtBottom = (sheet: Scene): boolean => isOn(sheet, /bottom/) && sheetControls.has(sheet) && isActive(sheet);
  const showsPage = ({ plan }: Scene): boolean => plan.backdrop === 'none' || !!plan.presenter.startsUndimmed;
  // One that floats and takes no focus only tells something, and the user goes on with what is under it.
  const isMessage = ({ plan, parts }: Scene): boolean => plan.focus === 'stay' && parts.box.hasAttribute('data-inset');
  const covers = (upper: Scene): boolean => isAtBottom(upper) && showsPage(upper) && !isMessage(upper);
  return isAtBottom(scene) ? pile.find(covers) : undefined;
}

function startPage(page: Page, signal: AbortSignal): PageHooks {
  const tucked = new Map<Scene, { cover: Scene; end: AbortController }>();
  onAbort(signal, () => tucked.forEach(({ end }) => end.abort()));

  function tuck(scene: Scene, cover: Scene | undefined): void {
    const before = tucked.get(scene);
    if (before?.cover === cover) return;
    tucked.delete(scene);
    before?.end.abort();
    if (!cover) return;
    const end = new AbortController();
    tucked.set(scene, { cover, end });
    tuckBehind(scene, cover, end.signal);
  }

  function block(): void {
    const { open } = page;
    for (const scene of tucked.keys()) if (!open.includes(scene)) tuck(scene, undefined);
    for (const scene of open) {
      const pile = pileOver(scene, open);
      scene.parts.box.toggleAttribute('data-receded', pile[0]?.level === 'modal');
      tuck(scene, coverOf(scene, pile));
    }
  }

  return { block };
}

/** A sheet moves back while a modal one of its scope lies over it, and goes down behind one that is not modal. */
export const piles: Feature = {
  // Copies of the kit know it by this name.
  name: 'receding',
  styles: pilesCss,
  start: ({ parts }, signal) => onAbort(signal, () => parts.box.removeAttribute('data-receded')),
  startPage,
};
