import { isModal } from '../../kernel/index.js';
import { isSameList } from '../../support/attributes.js';
import { LentAttributes, offered } from '../../support/lent-attributes.js';
import { matches, native } from '../../support/native.js';
import { observeMutations } from '../../support/observe.js';
import { adoptCss } from '../../support/page-styles.js';
import { containerOf, isElement, isPresentation, lineage, rootOf } from '../../support/tree.js';
import { freeNewCopies, INERT_BY_KIT, MARK, noteOverwrites, watchForCopies } from './inert-mark.js';

/** The attribute acts only on HTML elements. */
const INERT_CSS = `:is(svg,math)${INERT_BY_KIT}{interactivity:inert}@media print{${INERT_BY_KIT}{display:none!important}}`;

/** What shows nothing needs no attribute, and a dialog that had one could not be used when it is modal. */
const staysUnmarked = (element: Element): boolean =>
  isModal(element) ||
  matches(element, 'script,style,link,template,dialog:not([open]),[data-x-guard]') ||
  (matches(element, '[popover]') && !matches(element, ':popover-open')) ||
  (isPresentation(element) && !matches(element, '[open]'));

function membersOf(container: ParentNode): Iterable<Element> {
  const assigned = native(container as Partial<HTMLSlotElement>).assignedElements?.();
  return assigned?.length ? assigned : native(container).children;
}

/** The elements on the way up from the live ones, without the root. One that is inside another opens no way. */
function waysUpFrom(live: Set<Element>): Set<Element> {
  const ways = [...live].map((element) => lineage(element).slice(0, -2));
  return new Set(ways.filter((way) => !way.slice(1).some((ancestor) => live.has(ancestor))).flat());
}

/**
 * Gives a function that makes all of the page inert but some elements, by putting `inert` on each sibling along the way
 * up from those. `changed` is called when an element has come or gone along those ways.
 */
export function makeInert(changed: () => void, signal: AbortSignal): (live: Element[], blank: Element[]) => void {
  const lent = new LentAttributes(signal, noteOverwrites);
  const marked = new Set<Element>();
  let kept: Element[] = [];
  let ways = new Set<Element>();
  let spared = new Set<Element>();
  let containers = new Set<ParentNode | null>();
  /** What has come or gone, while `changed` runs. */
  let moved: Element[] = [];
  const observer = observeMutations([], {}, noteMoves, signal);

  function noteMoves(records: MutationRecord[]): void {
    moved = records.flatMap(({ addedNodes, removedNodes }) => [...addedNodes, ...removedNodes]).filter(isElement);
    if (moved.length) changed();
    moved = [];
  }

  function update(element: Element): void {
    const isBeside = containers.has(containerOf(element)) && !ways.has(element);
    const isWanted = isBeside && !spared.has(element) && !staysUnmarked(element);
    if (!isWanted && marked.delete(element)) lent.release(element);
    if (!isWanted || marked.has(element)) return;
    marked.add(element);
    lent.set(element, { inert: offered(MARK) });
  }

  function retrace(live: Element[]): void {
    kept = live;
    ways = waysUpFrom(new Set(live));
    const parents = [...new Set([...ways].map(containerOf))].filter((parent) => !!parent);
    containers = new Set(parents);

    observer.disconnect();
    // What a slot shows comes and goes in the light tree around it.
    for (const element of ways) observer.observe(native(element).parentNode!, { childList: true });
    for (const element of [...marked, ...parents.flatMap((parent) => [...membersOf(parent)])]) update(element);
    for (const root of new Set(parents.map(rootOf))) {
      adoptCss(root, INERT_CSS);
      watchForCopies(root);
    }
  }

  /** `blank` is left as it is where it is met, without opening a way to it. With no `live`, the page is freed. */
  return (live, blank) => {
    const before = spared;
    spared = new Set(blank);
    freeNewCopies();
    const touched = [
      ...moved,
      ...[...before, ...blank].filter((element) => before.has(element) !== spared.has(element)),
    ];
    // A change beside the ways costs the same however many of them there are.
    if (isSameList(live, kept) && touched.length && !moved.some((element) => ways.has(element)))
      touched.forEach(update);
    else retrace(live);
  };
}
