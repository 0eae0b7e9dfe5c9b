import { targetOf } from '../../kernel/input/triggers.js';
import { isModal } from '../../kernel/stack/foreign.js';
import { openLayers, stack, type Layer, type PageHooks } from '../../kernel/stack/stack.js';
import { listen, onAbort } from '../../support/listen.js';
import { childrenOf, contains, hasLayout, isElement, isRendered, lineage, rootOf } from '../../support/tree.js';
import { InertPage } from '../modality/inert.js';
import { isNamedBy, isToaster, solidRects } from './evidence.js';
import { keepGesturesInGuests } from './guest-gesture.js';
import { GuestList, hostingLayer } from './guest-list.js';
import { canStayLive, GUEST_SIGNS, GuestSearch, isEmpty, isLiveRegion, type Findings } from './guest-search.js';

const SHOWING_ATTRIBUTES = { attributes: true };
const ANY_CHANGE = { attributes: true, childList: true, subtree: true };

const areaOf = (box: Element): number => box.clientWidth * box.clientHeight;

/**
 * While a layer is open, admits what other libraries show as its guests, and keeps the rest of the page inert if it is
 * modal. It looks at the page again only for a change in a place where a guest could be.
 */
class PageWatcher implements PageHooks {
  readonly #guests: GuestList;
  readonly #inert: InertPage;
  /** Boxes that were showing before, and so are the page's own for as long as they show. */
  #pageContent = new Set<Element>();
  /** Wrappers that held the page at the start. */
  #shells = new Set<Element>();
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
    this.#guests = new GuestList(signal);
    keepGesturesInGuests((element) => this.#guests.has(element), signal);
    onAbort(signal, () => this.#stop());
    this.#inert = new InertPage(signal);
  }

  /** Notes what is showing as the page's own. Beside bubbles alone, which cover little, the page is not searched in depth. */
  survey(): void {
    const needsDepth = openLayers().some(({ rules }) => !rules.isAnchored || rules.backdrop !== 'none');
    if (this.#hasSurveyed && (!this.#newSigns || !needsDepth)) return;
    this.#hasSurveyed = true;
    if (needsDepth) this.#newSigns = undefined;
    const found = this.#find();
    this.#pageContent = new Set([...found.showing].filter((box) => !isToaster(box) && !this.#guests.has(box)));
    const holdsPage = (wrapper: Element): boolean => {
      const panes = [...this.#pageContent].filter((box) => contains(wrapper, box) && solidRects(box, Infinity)[0]);
      return panes.reduce((sum, pane) => sum + areaOf(pane), 0) > (innerWidth * innerHeight) / 2;
    };
    this.#shells = new Set([...this.#shells, ...[...found.wrappers].filter(holdsPage)]);
    this.#watch(found);
    this.#isSearchOwed = found.showing.size > this.#pageContent.size;
  }

  /** The stack has changed. */
  sync(searches = false): void {
    const top = hostingLayer();
    if (top && (searches || this.#isSearchOwed)) this.#search();
    if (top) this.#guests.handOver(top);
    this.#applyInert();
    this.#guests.repayFocus(top);
  }

  /** A layer has entered the top layer again, and its guests must follow it. */
  restack(layer: Layer): void {
    this.#guests.restack(layer);
  }

  takesRequest(layer: Layer, isMade: boolean): boolean {
    return this.#guests.takesRequest(layer, isMade);
  }

  #find(): Findings {
    const { layers } = stack();
    const sources = layers.flatMap((layer) => [layer.source, ...layer.openers]).filter(isElement);
    return new GuestSearch(
      layers.map((layer) => layer.host),
      sources,
      this.#guests.elements,
      this.#shells,
      this.#newSigns && [...this.#newSigns].filter((sign) => sign.isConnected),
    );
  }

  /** The first change in a frame is looked at before anything is painted or focused; later ones wait for the next. */
  #searchSoon(): void {
    this.#isSearchOwed = true;
    if (this.#frame) return;
    this.#searchNextFrame();
    this.sync();
  }

  #searchNextFrame(): void {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      this.#isSearchOwed ||= this.#guests.newcomers.length > 0;
      if (this.#isSearchOwed) this.sync();
    });
  }

  #search(): void {
    this.#isSearchOwed = false;
    this.#guests.keepRaised();
    const found = this.#find();
    const { showing, blank } = found;
    const { controls } = this.#guests;
    // A popup may take focus while it is still transparent. Its control says that it is open.
    const expanded = controls.elements.flatMap(lineage).filter((control) => control.matches('[aria-expanded=true]'));
    for (const box of blank) {
      if (!expanded.length || !isRendered(box) || !isNamedBy(box, expanded)) continue;
      blank.delete(box);
      showing.add(box);
    }
    this.#pageContent = new Set([...this.#pageContent].filter((box) => showing.has(box) && !isToaster(box)));
    this.#guests.keepOnly(showing);
    const isNew = (box: Element): boolean => !this.#pageContent.has(box) && !this.#guests.has(box) && !isModal(box);
    this.#guests.admit([...showing].filter(isNew), controls);
    if (this.#guests.newcomers.length) this.#searchNextFrame();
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
    if (isSearchDue || this.#guests.elements.some((guest) => !guest.isConnected)) this.#searchSoon();
    if (isSearchDue || isInertStale) this.#applyInert();
  }

  #noteSigns(nodes: Node[]): void {
    const candidates = nodes.filter(isElement).flatMap((node) => [node, ...node.querySelectorAll(GUEST_SIGNS)]);
    const signs = [...this.#newSigns!, ...candidates].filter((sign) => sign.isConnected && sign.matches(GUEST_SIGNS));
    this.#newSigns = new Set(signs);
  }

  #applyInert(): void {
    const { layers } = stack();
    this.#guests.tellLayers();
    const modal = openLayers().find((layer) => layer.makesPageInert && !layer.isFresh);
    const usable = modal ? layers.slice(layers.indexOf(modal)).filter((layer) => layer.host.isConnected) : [];
    const live = usable.flatMap((layer) => [layer.host, ...(layer.guests ?? [])]);
    this.#inert.keepLive(live.length ? [...live, ...this.#live, ...this.#guests.newcomers] : [], this.#blank);
    for (const parent of this.#inert.parents) if (rootOf(parent) !== document) this.#observePage(rootOf(parent));
  }

  #stop(): void {
    cancelAnimationFrame(this.#frame);
    this.#placesObserver.disconnect();
    this.#pageObserver.disconnect();
    this.#inert.keepLive([]);
    this.#guests.keepOnly(new Set());
    stack().page = undefined;
  }
}

/** Watches the page until the last layer has closed. What is showing when this starts is the page's own. */
export function watchPage(): void {
  const state = stack();
  if (!hasLayout() || !state.listening || openLayers().every(({ rules }) => rules.role === 'tooltip')) return;
  state.page ??= new PageWatcher(state.listening.signal);
  state.page.survey();
}
