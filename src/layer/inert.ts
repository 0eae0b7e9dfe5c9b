import { targetOf } from '../input/triggers.js';
import { adoptCss } from '../support/page-styles.js';
import { contains, lineage, rootOf, type Root } from '../support/tree.js';
import { stack } from './stack.js';

/** The value marks the attribute as the kit's, also in a snapshot of the page. */
const MARK = 'x-popover-kit';
export const INERT_BY_PAGE = `[inert]:not([inert=${MARK}])`;
const NOT_PRINTED = `@media print{[inert=${MARK}]{display:none!important}}`;

/** What shows nothing needs no attribute, and a dialog that had one could not take focus when it opens. */
const showsNothing = (element: Element): boolean =>
  element.matches('script,style,link,template,dialog:not([open]),[data-x-guard]') ||
  (element.hasAttribute('popover') && !element.matches(':popover-open')) ||
  (!!targetOf(element) && !element.hasAttribute('open'));

/** Unlike `childrenOf`, this does not look through a slot that is assigned to another. */
function flatChildren(parent: Element): Element[] {
  const assigned = (parent as Partial<HTMLSlotElement>).assignedElements?.();
  return assigned?.length ? assigned : [...(parent.shadowRoot ?? parent).children];
}

/** Frees what a snapshot of the page, taken while something was modal, has brought back inert. */
export function clearStaleInert(root: Root): void {
  if (stack().layers.some((layer) => layer.makesPageInert)) return;
  for (const element of root.querySelectorAll(`[inert=${MARK}]`)) element.removeAttribute('inert');
}

/** Makes all of the page inert but some elements, by putting `inert` on each sibling along the way up from those. */
export class InertPage {
  /** The elements whose children it has gone through. */
  parents = new Set<Node>();
  /** Those that it holds inert, and for each whether the page wants that too. */
  readonly #held = new Map<Element, boolean>();
  readonly #observer = new MutationObserver((records) => this.#notePageWrites(records));

  /** `blank` is left as it is where it is met, without opening a way to it. With no `live`, the page is freed. */
  keepLive(live: Element[], blank: Element[] = []): void {
    this.#notePageWrites(this.#observer.takeRecords());
    const ancestors = new Set(live.flatMap((element) => lineage(element).slice(1, -1)));
    const parents = [...ancestors].filter((parent) => !live.some((element) => contains(element, parent)));
    const spared = new Set([...live, ...blank, ...ancestors]);
    const wanted = new Set(parents.flatMap(flatChildren).filter((child) => !spared.has(child) && !showsNothing(child)));
    this.parents = new Set(parents.map((parent) => parent.shadowRoot ?? parent));

    for (const [element, isThePages] of this.#held) {
      if (wanted.has(element)) continue;
      this.#held.delete(element);
      if (!isThePages) element.removeAttribute('inert');
    }
    for (const element of wanted) {
      if (this.#held.has(element)) continue;
      this.#held.set(element, (element.getAttribute('inert') ?? MARK) !== MARK);
      if (!element.hasAttribute('inert')) element.setAttribute('inert', MARK);
    }
    this.#observer.disconnect();
    const roots = new Set([...this.parents].map(rootOf));
    for (const root of roots) adoptCss(root, NOT_PRINTED);
    for (const root of roots) this.#observer.observe(root, { attributeFilter: ['inert'], subtree: true });
  }

  #notePageWrites(records: MutationRecord[]): void {
    for (const element of new Set(records.map(({ target }) => target as Element))) {
      if (!this.#held.has(element)) continue;
      // A library that sets it a second time is restoring what it found there, which was the kit's.
      this.#held.set(element, element.hasAttribute('inert') && !this.#held.get(element));
      if (!this.#held.get(element)) element.setAttribute('inert', MARK);
    }
    this.#observer.takeRecords();
  }
}
