import { targetOf } from '../input/triggers.js';
import { listen, onAbort } from '../support/listen.js';
import { childrenOf, hasLayout, isElement, lineage, rootOf } from '../support/tree.js';
import { isModal } from './foreign.js';
import {
  canStayLive,
  GUEST_SIGNS,
  GuestSearch,
  isEmpty,
  isLiveRegion,
  isOfThePage,
  isPopup,
  isToaster,
  type Findings,
} from './guest-search.js';
import { Guest } from './guest.js';
import { InertPage } from './inert.js';
import { openLayers, stack, type Layer, type PageHooks } from './stack.js';

const SHOWING_ATTRIBUTES = { attributes: true };
const ANY_CHANGE = { attributes: true, childList: true, subtree: true };

const likenessOf = ({ localName, id, className }: Element): string => `${localName}#${id}.${className}`;

/**
 * While a layer is open, admits what other libraries show as its guests, and keeps the rest of the page inert if it is
 * modal. It looks at the page again only for a change in a place where a guest could be.
 */
class PageWatcher implements PageHooks {
  readonly #guests = new Map<Element, Guest>();
  readonly #inert = new InertPage();
  /** Boxes that were showing before, and so are the page's own for as long as they show. */
  #pageContent = new Set<Element>();
  /** What stays out of `inert` besides the layers and their guests. */
  #live: Element[] = [];
  #blank: Element[] = [];
  #places = new Set<Element>();
  readonly #placesObserver = new MutationObserver(() => this.#searchSoon());
  readonly #pageObserver = new MutationObserver((records) => this.#pageChanged(records));
  #frame = 0;
  #isSearchOwed = false;
  #hasSurveyed = false;
  /** The signs of a guest that have appeared, until the page is searched in depth. */
  #newSigns?: Set<Element> = new Set();

  constructor(signal: AbortSignal) {
    const searchIfPlace = ({ target }: Event): void => {
      if (lineage(target as Node).some((element) => this.#places.has(element))) this.#searchSoon();
    };
    listen(
      document,
      { transitionend: searchIfPlace, animationend: searchIfPlace, toggle: searchIfPlace },
      signal,
      true,
    );
    onAbort(signal, () => this.#stop());
  }

  /** Notes what is showing as the page's own. Beside bubbles alone, which cover little, the page is not searched in depth. */
  survey(): void {
    const needsDepth = openLayers().some(({ rules }) => !rules.isAnchored || rules.backdrop !== 'none');
    if (this.#hasSurveyed && (!this.#newSigns || !needsDepth)) return;
    this.#hasSurveyed = true;
    if (needsDepth) this.#newSigns = undefined;
    const found = this.#find();
    this.#pageContent = new Set([...found.showing].filter((box) => !isToaster(box) && !this.#guests.has(box)));
    this.#watch(found);
    this.#isSearchOwed = found.showing.size > this.#pageContent.size;
  }

  /** The stack has changed. */
  sync(): void {
    const top = hostingLayer();
    if (top && this.#isSearchOwed) this.#search();
    for (const guest of this.#guests.values()) {
      const isOrphan = !stack().layers.includes(guest.layer);
      if (!top || guest.layer === top || !(guest.isToaster || isOrphan)) continue;
      guest.layer = top;
      guest.restack(true);
    }
    this.#applyInert();
  }

  /** A layer has entered the top layer again, and its guests must follow it. */
  restack(layer: Layer): void {
    for (const guest of this.#guestsOf(layer)) guest.restack(true);
  }

  /** Whether a request to close is for a guest of the layer. One that ignores it gets no second. */
  takesRequest(layer: Layer, isMade: boolean): boolean {
    const popups = this.#guestsOf(layer).filter((guest) => !guest.hasHadRequest && isPopup(guest.element));
    if (isMade) for (const guest of popups) guest.hasHadRequest = true;
    return popups.length > 0;
  }

  #guestsOf(layer: Layer): Guest[] {
    return [...this.#guests.values()].filter((guest) => guest.layer === layer).sort((a, b) => a.zIndex - b.zIndex);
  }

  #find(): Findings {
    const { layers } = stack();
    const sources = layers.flatMap((layer) => [layer.source, ...layer.openers]).filter(isElement);
    return new GuestSearch(
      layers.map((layer) => layer.host),
      sources,
      [...this.#guests.keys()],
      this.#newSigns && [...this.#newSigns].filter((sign) => sign.isConnected),
    );
  }

  /** The first change in a frame is looked at before anything is painted or focused; later ones wait for the next. */
  #searchSoon(): void {
    this.#isSearchOwed = true;
    if (this.#frame) return;
    this.#frame = requestAnimationFrame(() => {
      this.#frame = 0;
      if (this.#isSearchOwed) this.sync();
    });
    this.sync();
  }

  #search(): void {
    this.#isSearchOwed = false;
    for (const guest of this.#guests.values()) guest.restack();
    const found = this.#find();
    const { showing } = found;
    // What is rendered anew is still the page's.
    const replaced = [...this.#pageContent].filter((box) => !box.isConnected).map(likenessOf);
    const isPageContent = (box: Element): boolean =>
      !isToaster(box) &&
      (this.#pageContent.has(box) ||
        (!this.#guests.has(box) && (isOfThePage(box) || replaced.includes(likenessOf(box)))));
    this.#pageContent = new Set([...showing].filter(isPageContent));
    for (const [element, guest] of this.#guests) {
      if (showing.has(element) && !isModal(element)) continue;
      guest.release();
      this.#guests.delete(element);
    }
    const arrivals = [...showing].filter(
      (box) => !this.#pageContent.has(box) && !this.#guests.has(box) && !isModal(box),
    );
    const top = hostingLayer()!;
    for (const element of arrivals) this.#guests.set(element, new Guest(element as HTMLElement, top));
    // The top layer ignores `z-index`, which is how a library puts its dialog over its backdrop.
    if (arrivals.length && this.#guests.size > 1) this.restack(top);
    this.#watch(found);
  }

  #watch({ showing, blank, wrappers, roots }: Findings): void {
    for (const root of roots) this.#observePage(root);
    const observer = this.#placesObserver;
    observer.disconnect();
    this.#places = new Set([...showing, ...blank]);
    for (const wrapper of wrappers) observer.observe(wrapper.shadowRoot ?? wrapper, { childList: true });
    for (const place of this.#places)
      observer.observe(place, this.#pageContent.has(place) ? SHOWING_ATTRIBUTES : ANY_CHANGE);
    const idle = [...blank].filter(canStayLive);
    const hasOnlyIdle = (wrapper: Element): boolean =>
      childrenOf(wrapper).every((child) => idle.includes(child) || wrappers.has(child));
    this.#blank = [...idle, ...[...wrappers].filter((wrapper) => hasOnlyIdle(wrapper) && isEmpty(wrapper))];
    this.#live = [
      ...idle.filter(isLiveRegion),
      ...[...showing].filter((box) => isModal(box) && !this.#pageContent.has(box)),
    ];
  }

  #observePage(root: Node): void {
    this.#pageObserver.observe(root, {
      childList: true,
      subtree: true,
      attributeFilter: ['open', 'role', 'data-x-guest'],
    });
  }

  /** This runs for every change to a busy page, so it reads no style. */
  #pageChanged(records: MutationRecord[]): void {
    const hasSign = (node: Node): boolean =>
      isElement(node) && (node.matches(GUEST_SIGNS) || (!!node.firstElementChild && !!node.querySelector(GUEST_SIGNS)));
    let isInertStale = false;
    let isSearchDue = false;
    for (const { target, addedNodes, attributeName } of records) {
      const mayBeGuest = attributeName
        ? (target as Element).matches(GUEST_SIGNS) && !targetOf(target as Element)
        : target === document.body ||
          target === document.documentElement ||
          Array.prototype.some.call(addedNodes, hasSign);
      isSearchDue ||= mayBeGuest;
      if (mayBeGuest && this.#newSigns) this.#noteSigns(attributeName ? [target] : [...addedNodes]);
      isInertStale ||= this.#inert.parents.has(target) && Array.prototype.some.call(addedNodes, isElement);
    }
    if (isSearchDue || [...this.#guests.keys()].some((guest) => !guest.isConnected)) this.#searchSoon();
    if (isSearchDue || isInertStale) this.#applyInert();
  }

  #noteSigns(nodes: Node[]): void {
    const candidates = nodes.filter(isElement).flatMap((node) => [node, ...node.querySelectorAll(GUEST_SIGNS)]);
    const signs = [...this.#newSigns!, ...candidates].filter((sign) => sign.isConnected && sign.matches(GUEST_SIGNS));
    this.#newSigns = new Set(signs);
  }

  #applyInert(): void {
    const { layers } = stack();
    for (const layer of layers) {
      const guests = [...this.#guests.values()].filter((guest) => guest.layer === layer).map(({ element }) => element);
      const isSame =
        guests.length === (layer.guests?.length ?? 0) && guests.every((guest) => layer.guests!.includes(guest));
      if (!isSame) layer.setGuests?.(guests);
    }
    const modal = openLayers().find((layer) => layer.makesPageInert);
    const usable = modal ? layers.slice(layers.indexOf(modal)).filter((layer) => layer.host.isConnected) : [];
    const live = usable.flatMap((layer) => [layer.host, ...(layer.guests ?? [])]);
    this.#inert.keepLive(live.length ? [...live, ...this.#live] : [], this.#blank);
    for (const parent of this.#inert.parents) if (rootOf(parent) !== document) this.#observePage(rootOf(parent));
  }

  #stop(): void {
    cancelAnimationFrame(this.#frame);
    this.#placesObserver.disconnect();
    this.#pageObserver.disconnect();
    this.#inert.keepLive([]);
    for (const guest of this.#guests.values()) guest.release();
    stack().page = undefined;
  }
}

/** The layer that a guest which shows now belongs to. */
const hostingLayer = (): Layer | undefined => openLayers().find((layer) => layer.rules.role !== 'tooltip');

/** Watches the page until the last layer has closed. What is showing when this starts is the page's own. */
export function watchPage(): void {
  const state = stack();
  if (!hasLayout() || !state.listening || !hostingLayer()) return;
  state.page ??= new PageWatcher(state.listening.signal);
  state.page.survey();
}
