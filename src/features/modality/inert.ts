import { isModal, makesPageInert, stack } from '../../kernel/index.js';
import { LentAttributes, offered } from '../../support/lent-attributes.js';
import { observeMutations } from '../../support/observe.js';
import { adoptCss } from '../../support/page-styles.js';
import { contains, isElement, isPresentation, lineage, rootOf, viewOf, type Root } from '../../support/tree.js';

/** The value marks the attribute as the kit's, also in a snapshot of the page. */
const MARK = 'x-popover-kit';
export const INERT_BY_PAGE = `[inert]:not([inert=${MARK}])`;
export const INERT_BY_KIT = `[inert=${MARK}]`;
/** The attribute acts only on HTML elements. */
const INERT_CSS = `:is(svg,math)${INERT_BY_KIT}{interactivity:inert}@media print{${INERT_BY_KIT}{display:none!important}}`;

/** What shows nothing needs no attribute, and a dialog that had one could not be used when it is modal. */
const staysUnmarked = (element: Element): boolean =>
  isModal(element) ||
  element.matches('script,style,link,template,dialog:not([open]),[data-x-guard]') ||
  (element.hasAttribute('popover') && !element.matches(':popover-open')) ||
  (isPresentation(element) && !element.hasAttribute('open'));

/** Unlike `childrenOf`, this does not look through a slot that is assigned to another. */
function flatChildren(parent: Element): Element[] {
  const assigned = (parent as Partial<HTMLSlotElement>).assignedElements?.();
  return assigned?.length ? assigned : [...(parent.shadowRoot ?? parent).children];
}

/** Frees what a snapshot of the page, taken while something was modal, has brought back inert. */
export function clearStaleInert(root: Root): void {
  const { scenes, earlier } = stack();
  if (earlier.length || scenes.some((scene) => viewOf(scene.host) === viewOf(root) && makesPageInert(scene))) return;
  for (const element of root.querySelectorAll(INERT_BY_KIT)) element.removeAttribute('inert');
}

/**
 * A library that writes `inert` over the kit's has saved what it found, and its next write puts that back, perhaps
 * after the kit has let go. So its writes come in pairs, and each pair leaves the element without the attribute.
 */
function awaitRestoring(element: Element, writes: number): void {
  const observer = new MutationObserver((records) => count(records.length));
  function count(more: number): void {
    writes += more;
    if (writes % 2 && element.hasAttribute('inert')) return;
    observer.disconnect();
    element.removeAttribute('inert');
  }
  observer.observe(element, { attributeFilter: ['inert'] });
  count(0);
}

function noteOverwrites(records: MutationRecord[]): void {
  const writes = new Map<Element, number>();
  for (const { target, oldValue } of records) {
    const before = writes.get(target as Element) ?? 0;
    if (before || oldValue === MARK) writes.set(target as Element, before + 1);
  }
  for (const [element, count] of writes) if (element.matches(INERT_BY_PAGE)) awaitRestoring(element, count);
}

/**
 * Gives a function that makes all of the page inert but some elements, by putting `inert` on each sibling along the way
 * up from those. `grown` is called when an element has been added where it may need the attribute.
 */
export function makeInert(grown: () => void, signal: AbortSignal): (live: Element[], blank: Element[]) => void {
  let held = new Set<Element>();

  const addsElement = ({ addedNodes }: MutationRecord): boolean => Array.prototype.some.call(addedNodes, isElement);
  const lent = new LentAttributes(signal, noteOverwrites);
  const observer = observeMutations([], {}, (records) => records.some(addsElement) && grown(), signal);

  /** `blank` is left as it is where it is met, without opening a way to it. With no `live`, the page is freed. */
  function keepLive(live: Element[], blank: Element[]): void {
    const ancestors = new Set(live.flatMap((element) => lineage(element).slice(1, -1)));
    const parents = [...ancestors].filter((parent) => !live.some((element) => contains(element, parent)));
    const spared = new Set([...live, ...blank, ...ancestors]);
    const wanted = new Set(
      parents.flatMap(flatChildren).filter((child) => !spared.has(child) && !staysUnmarked(child)),
    );
    const containers = parents.map((parent) => parent.shadowRoot ?? parent);
    observer.disconnect();
    for (const container of containers) observer.observe(container, { childList: true });

    for (const element of held) if (!wanted.has(element)) lent.set(element, { inert: undefined });
    for (const element of wanted) {
      if (held.has(element)) continue;
      if (element.getAttribute('inert') === MARK) element.removeAttribute('inert');
      lent.set(element, { inert: offered(MARK) });
    }
    held = wanted;
    for (const root of new Set(containers.map(rootOf))) adoptCss(root, INERT_CSS);
  }

  return keepLive;
}
