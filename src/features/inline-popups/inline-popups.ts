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

const inlinePopupsCss = css`
  [data-holds-popup] > * {
    will-change: transform-origin;
  }
`;

const WATCHED = { subtree: true, childList: true, attributeFilter: ['style', 'class', 'hidden'] };
/** At one time. A popup beyond these is found when its library gives it a place. */
const MOST_LOOKED_AT = 200;

const isAbsolute = (element: Element): boolean => getComputedStyle(element).position === 'absolute';

/** Whether it shows out of the flow, with no containing block that a library can find. A focus guard is too small to count. */
function isLoose(element: Element): boolean {
  if (!/absolute|fixed/.test(getComputedStyle(element).position)) return false;
  const box = native(element as HTMLElement);
  return box.offsetParent === null && box.offsetWidth > 1;
}

function changedIn(records: MutationRecord[]): Element[] {
  const latest = (nodes: Node[]): Element[] => [...new Set(nodes)].filter(isElement).slice(-MOST_LOOKED_AT);
  const added = latest(records.flatMap(({ addedNodes }) => [...addedNodes]));
  const placed = added.flatMap((element) => [...native(element).querySelectorAll('[style*=position]')]);
  const restyled = records.filter(({ attributeName }) => attributeName).map(({ target }) => target);
  return latest([...added, ...placed, ...restyled]);
}

function start(scene: Scene, signal: AbortSignal): Hooks {
  const { host, parts } = scene;
  /** The loose boxes that show, the latest to change last. */
  let boxes: Element[] = [];

  function note(changed: Element[]): void {
    const fresh = changed.filter((element) => isLoose(element) && sceneAround(element) === scene);
    const earlier = boxes.filter((box) => !changed.includes(box) && isLoose(box));
    // Of two that come together, the fixed one is served.
    boxes = [...earlier, ...fresh.filter(isAbsolute), ...fresh.filter((box) => !isAbsolute(box))];
    parts.surface.toggleAttribute('data-holds-popup', boxes.length > 0 && isAbsolute(boxes.at(-1)!));
  }

  function painted(): void {
    const first: Element[] = [];
    findDescendant(parts.surface, (element) => first.push(element) >= MOST_LOOKED_AT);
    if (!boxes.length) note(first.filter((element) => rootOf(element) !== host.renderRoot));
  }

  // A library measures a microtask after it has shown its popup, and so after this.
  const changed = (records: MutationRecord[]): void => note(changedIn(records));
  const observer = observeMutations(holdersOfContent(host), WATCHED, changed, signal);
  /** A component's popup may be in its shadow root. */
  const approach = (event: Event): void => {
    const roots = pathWithin(event, parts.frame).flatMap((element) => native(element).shadowRoot ?? []);
    for (const root of roots) observer.observe(root, WATCHED);
  };
  listenWithin(parts.frame, { pointerover: approach, focusin: approach }, signal, true);
  onAbort(signal, () => parts.surface.removeAttribute('data-holds-popup'));
  return { painted };
}

/** Lets a popup that another library places inside the content, with no portal, land beside its control. */
export const inlinePopups: Feature = {
  styles: inlinePopupsCss,
  when: ({ plan }) => hasLayout() && !plan.onlyDescribes,
  start,
};
