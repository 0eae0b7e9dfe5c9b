import { listen, onAbort } from '../../support/listen.js';
import { matches, native, selectIn } from '../../support/native.js';
import { childrenOf, contains, isElement, isPresentation, lineage, type Root } from '../../support/tree.js';
import { isPane } from './evidence.js';
import { findPlaces, GUEST_SIGNS, isEmpty, type Place } from './guest-search.js';

const PAGE_CHANGES = { childList: true, subtree: true, attributeFilter: ['open', 'role', 'data-x-guest'] };

const keepsOut = (element: Element): boolean => isPresentation(element) || matches(element, '[data-x-guest="false" i]');

/** The places where a guest could show. Only those that have changed are looked at again. */
export class Places extends Map<Element, Place> {
  /** What the next search starts from. */
  readonly leads = new Set<Element>();
  /** Boxes that were showing at the start, and so are the page's own for as long as they show. */
  readonly ofPage = new Set<Element>();
  #isDeep?: boolean;
  readonly #searchedRoots = new WeakSet<Root>();
  readonly #inPage: MutationObserver;
  readonly #inPlaces: MutationObserver;

  /** `changed` is called when a search is due. The observers run for every change to a busy page, so they read no style. */
  constructor(changed: () => void, signal: AbortSignal) {
    super();
    const noteAround = (changes: Partial<MutationRecord>[]): void => {
      for (const { target, attributeName } of changes) {
        const place = attributeName !== 'inert' && lineage(target).find((element) => this.has(element));
        if (place) this.leads.add(place);
      }
      if (this.leads.size) changed();
    };
    const moved = ({ target }: Event): void => noteAround([{ target: target as Node }]);
    this.#inPlaces = new MutationObserver(noteAround);
    this.#inPage = new MutationObserver((records) => {
      this.#noteSigns(records);
      if (this.leads.size) changed();
    });
    listen(document, { transitionrun: moved, transitionend: moved, animationend: moved, toggle: moved }, signal, true);
    onAbort(signal, () => [this.#inPage, this.#inPlaces].forEach((observer) => observer.disconnect()));
  }

  all(...kinds: Place[]): Element[] {
    return [...this.keys()].filter((element) => kinds.includes(this.get(element)!));
  }

  /** What shows nothing, and so needs no blocking. */
  blank(): Element[] {
    const isIdle = (element: Element): boolean => /idle|region|wrapper/.test(this.get(element)!);
    const bare = this.all('wrapper').filter((wrapper) => childrenOf(wrapper).every(isIdle) && isEmpty(wrapper));
    return [...this.all('idle', 'region'), ...bare];
  }

  /** Watches these roots too. At the first look, and the first in depth, it notes what is the page's own, and gives true. */
  start(own: Element[], roots: Root[], isDeep: boolean, guests: Map<Element, unknown>): boolean {
    const isFirstLook = this.#isDeep === undefined || isDeep > this.#isDeep;
    this.#isDeep ||= isDeep;
    for (const root of [document, ...roots]) this.#watch(root);
    if (!isFirstLook) return false;
    for (const child of document.body.children) this.leads.add(child);
    this.search(own);
    for (const box of this.all('showing')) if (!guests.has(box)) this.ofPage.add(box);
    for (const box of this.ofPage) this.#inPlaces.observe(box, { attributes: true });
    // What is rendered into the page's own root is the page, and no portal.
    const panes = [...this.ofPage].filter(isPane);
    for (const wrapper of this.all('wrapper'))
      if (wrapper.clientHeight || panes.some((pane) => contains(wrapper, pane))) this.delete(wrapper);
    return true;
  }

  /** Follows the leads, never around what is the kit's `own`. True if that has changed anything, or with `isWide`. */
  search(own: Element[], isWide = false): boolean {
    let around: Set<Element> | undefined;
    const isExcluded = (element: Element): boolean => {
      around ??= new Set(own.flatMap(lineage));
      return around.has(element) || lineage(element).some(keepsOut);
    };
    this.#noteSigns(this.#inPage.takeRecords());
    for (const box of this.all('showing')) if (isExcluded(box)) this.leads.add(box);
    const hasChanged = this.#follow(isExcluded) || isWide;
    // What has changed one place may have shown a box far from it.
    if (hasChanged) for (const box of this.all('showing', 'hidden', 'idle')) this.leads.add(box);
    this.#follow(isExcluded);
    for (const box of this.ofPage) if (this.get(box) !== 'showing') this.ofPage.delete(box);
    return hasChanged;
  }

  #follow(isExcluded: (element: Element) => boolean): boolean {
    // An app may be one element, with its toaster in its shadow root.
    for (const lead of this.leads)
      if (matches(lead, 'body>*') && native(lead).shadowRoot && !keepsOut(lead)) this.#watch(lead.shadowRoot!);
    const found = findPlaces(this.leads, this, isExcluded);
    const lost = [...this.leads].filter((lead) => !found.has(lead) && this.delete(lead));
    const changed = [...found].filter(([element, place]) => this.get(element) !== place);
    this.leads.clear();
    for (const [element, place] of changed) {
      this.set(element, place);
      const options = { attributes: true, childList: true, subtree: place !== 'wrapper' };
      for (const node of [element, native(element).shadowRoot ?? element]) this.#inPlaces.observe(node, options);
    }
    return lost.length + changed.length > 0;
  }

  #watch(root: Root): void {
    this.#inPage.observe(root, PAGE_CHANGES);
    if (!this.#isDeep || this.#searchedRoots.has(root)) return;
    this.#searchedRoots.add(root);
    for (const sign of root.querySelectorAll(GUEST_SIGNS)) this.leads.add(sign);
  }

  #noteSigns(records: MutationRecord[]): void {
    const nodes = records.flatMap((record) => (record.attributeName ? record.target : [...record.addedNodes]));
    const leads = nodes.filter(isElement).flatMap((node) => selectIn(node, `${GUEST_SIGNS},html>*,body>*`));
    for (const lead of leads) if (!isPresentation(lead)) this.leads.add(lead);
    for (const place of this.keys()) if (!native(place).isConnected) this.leads.add(place);
  }
}
