// A positioning library looks for a popup's containing block by `offsetParent`, which skips the kit's shadow root, and then
// for an ancestor that would contain a fixed box. So a row of the surface must look like that for an absolute popup, and
// must not for a fixed one. `will-change: transform-origin` gives it that look, and changes no layout.
import { css } from 'lit';
import { holdersOfContent } from '../../common/content-changes.js';
import { sceneAround } from '../../kernel/index.js';
import type { Feature, Hooks, Scene } from '../../kernel/types.js';
import { listenWithin, onAbort, pathWithin } from '../../support/listen.js';
import { native } from '../../support/native.js';
import { observeMutations } from '../../support/observe.js';
import { findDescendant, hasLayout, isElement, rootOf } from '../../support/tree.js';
import { LooseBoxes } from './loose-boxes.js';

const inlinePopupsCss = css`
  [data-holds-popup] > * {
    will-change: transform-origin;
  }
`;

const WATCHED = { subtree: true, childList: true, attributes: true };
/** At one time. A popup beyond these is found when its library gives it a place. */
const MOST_LOOKED_AT = 200;

/** The first few of these elements and of those inside them. */
function firstIn(elements: Element[]): Element[] {
  const found = new Set(elements.slice(0, MOST_LOOKED_AT));
  const isEnough = (element: Element): boolean => found.add(element).size >= MOST_LOOKED_AT;
  elements.some((element) => isEnough(element) || findDescendant(element, isEnough));
  return [...found];
}

function start(scene: Scene, signal: AbortSignal): Hooks {
  const { host, parts } = scene;
  const boxes = new LooseBoxes();

  function look(changed: Element[]): void {
    const isContent = (element: Element): boolean =>
      rootOf(element) !== host.renderRoot && sceneAround(element) === scene;
    boxes.update(firstIn(changed), isContent);
    parts.surface.toggleAttribute('data-holds-popup', boxes.isPopupAbsolute);
  }

  /** A library measures a microtask after it has shown its popup, and so after this. */
  function changed(records: MutationRecord[]): void {
    const nodes = records
      .reverse()
      .flatMap(({ target, attributeName, addedNodes }) => (attributeName ? target : [...addedNodes]));
    look(nodes.filter(isElement).filter((element) => element !== host));
  }

  const observer = observeMutations(holdersOfContent(host), WATCHED, changed, signal);
  /** A component's popup may be in its shadow root. */
  const approach = (event: Event): void => {
    const roots = pathWithin(event, parts.frame).flatMap((element) => native(element).shadowRoot ?? []);
    for (const root of roots) observer.observe(root, WATCHED);
  };
  listenWithin(parts.frame, { pointerover: approach, focusin: approach }, signal, true);
  onAbort(signal, () => parts.surface.removeAttribute('data-holds-popup'));
  return { painted: () => look([parts.surface]) };
}

/** Lets a popup that another library places inside the content, with no portal, land beside its control. */
export const inlinePopups: Feature = {
  styles: inlinePopupsCss,
  when: ({ plan }) => hasLayout() && !plan.onlyDescribes,
  start,
};
