import { blocks, isBubble, isModal, sceneAround, targetOf } from '../../kernel/index.js';
import type { Feature, Page, PageHooks, Scene } from '../../kernel/types.js';
import { listen, onAbort } from '../../support/listen.js';
import { activeElement, childrenOf, contains, hasLayout, isElement, isRendered, lineage } from '../../support/tree.js';
import { isNamedBy, isToaster, solidRects } from './evidence.js';
import { GuestList, hostingScene, keepGesturesInGuests } from './guest-list.js';
import { canStayLive, GUEST_SIGNS, isEmpty, isLiveRegion, searchForGuests, type Findings } from './guest-search.js';

const SHOWING_ATTRIBUTES = { attributes: true };
const INNER_CHANGES = { attributes: true, childList: true, subtree: true };
const PAGE_CHANGES = { childList: true, subtree: true, attributeFilter: ['open', 'role', 'data-x-guest'] };

const areaOf = (box: Element): number => box.clientWidth * box.clientHeight;

/**
 * While a scene is open, admits what other libraries show as its guests. It looks at the page again only for a change
 * in a place where a guest could be. What is showing when it first looks is the page's own.
 */
function watchPage(page: Page, signal: AbortSignal): PageHooks {
  /** Boxes that were showing before, and so are the page's own for as long as they show. */
  let pageContent = new Set<Element>();
  /** Wrappers that held the page at the start. */
  let shells = new Set<Element>();
  /** Live regions that wait for their text, and modal dialogs of the page's own. */
  let live: Element[] = [];
  /** What shows nothing now. */
  let spared: Element[] = [];
  let places = new Set<Element>();
  const placesObserver = new MutationObserver(searchSoon);
  const pageObserver = new MutationObserver((records) => mayShowGuest(records) && searchSoon());
  let frame = 0;
  let isSearchOwed = false;
  /** The first change in a frame is looked at before anything is painted or focused; later ones wait for the next. */
  let hasSearchedInFrame = false;
  /** The scene on top and the focused element at the last survey. */
  let lastTop: Scene | undefined;
  let lastFocused: Element | null | undefined;
  let hasSurveyed = false;
  /** The signs of a guest that have appeared, until the page is searched in depth. */
  let newSigns: Set<Element> | undefined = new Set();

  const searchIfPlace = ({ target }: Event): void => {
    if (lineage(target as Node).some((element) => places.has(element))) searchSoon();
  };
  listen(document, { transitionend: searchIfPlace, animationend: searchIfPlace, toggle: searchIfPlace }, signal, true);
  const admitted = new GuestList(page, signal);
  keepGesturesInGuests((element) => admitted.has(element), signal);
  onAbort(signal, () => {
    placesObserver.disconnect();
    pageObserver.disconnect();
    cancelAnimationFrame(frame);
    admitted.keepOnly(new Set());
  });

  function survey(): void {
    const top = hostingScene(page);
    const focused = activeElement();
    if (top) notePageContent();
    if (mayShowGuest(pageObserver.takeRecords())) oweSearch();
    // What has taken focus from a modal may be a guest, and must be found before the page goes inert around it.
    const hasLostFocus =
      top && top === lastTop && blocks(top) && focused && focused !== lastFocused && !sceneAround(focused);
    const maySearch = !hasSearchedInFrame || top !== lastTop;
    lastTop = top;
    lastFocused = focused;
    if (top && (hasLostFocus || (isSearchOwed && maySearch))) search();
    if (top) admitted.handOver(top);
    admitted.tellScenes();
    page.live.push(...live, ...admitted.newcomers);
    page.blank.push(...spared);
  }

  /** Notes what is showing as the page's own. Beside bubbles alone, which cover little, the page is not searched in depth. */
  function notePageContent(): void {
    const needsDepth = page.open.some((scene) => !isBubble(scene) || scene.plan.backdrop !== 'none');
    if (hasSurveyed && (!newSigns || !needsDepth)) return;
    hasSurveyed = true;
    if (needsDepth) newSigns = undefined;
    const found = find();
    pageContent = new Set([...found.showing].filter((box) => !isToaster(box) && !admitted.has(box)));
    const holdsPage = (wrapper: Element): boolean => {
      const panes = [...pageContent].filter((box) => contains(wrapper, box) && solidRects(box, Infinity)[0]);
      return panes.reduce((sum, pane) => sum + areaOf(pane), 0) > (innerWidth * innerHeight) / 2;
    };
    shells = new Set([...shells, ...[...found.wrappers].filter(holdsPage)]);
    watch(found);
    isSearchOwed = found.showing.size > pageContent.size;
  }

  function find(): Findings {
    const { scenes } = page;
    const sources = scenes.flatMap(({ source, opening }) => [source, ...opening.openers]).filter(isElement);
    return searchForGuests(
      scenes.map(({ host }) => host),
      sources,
      admitted.elements,
      shells,
      newSigns && [...newSigns].filter((sign) => sign.isConnected),
    );
  }

  function oweSearch(): void {
    isSearchOwed = true;
    searchNextFrame();
  }

  function searchSoon(): void {
    oweSearch();
    if (!hasSearchedInFrame) page.update();
  }

  function searchNextFrame(): void {
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      hasSearchedInFrame = false;
      isSearchOwed ||= admitted.newcomers.length > 0;
      if (isSearchOwed) page.update();
    });
  }

  function search(): void {
    isSearchOwed = false;
    hasSearchedInFrame = !!frame;
    admitted.keepRaised();
    const found = find();
    const { showing, blank } = found;
    const { controls } = admitted;
    // A popup may take focus while it is still transparent. Its control says that it is open.
    const expanded = controls.elements.flatMap(lineage).filter((control) => control.matches('[aria-expanded=true]'));
    for (const box of blank) {
      if (!expanded.length || !isRendered(box) || !isNamedBy(box, expanded)) continue;
      blank.delete(box);
      showing.add(box);
    }
    pageContent = new Set([...pageContent].filter((box) => showing.has(box) && !isToaster(box)));
    admitted.keepOnly(showing);
    const isNew = (box: Element): boolean => !pageContent.has(box) && !admitted.has(box) && !isModal(box);
    admitted.admit([...showing].filter(isNew), controls);
    if (admitted.newcomers.length) searchNextFrame();
    watch(found);
  }

  function watch({ showing, blank, wrappers, roots }: Findings): void {
    for (const root of roots) pageObserver.observe(root, PAGE_CHANGES);
    placesObserver.disconnect();
    places = new Set([...showing, ...blank]);
    for (const wrapper of wrappers) placesObserver.observe(wrapper.shadowRoot ?? wrapper, { childList: true });
    for (const place of places)
      placesObserver.observe(place, pageContent.has(place) ? SHOWING_ATTRIBUTES : INNER_CHANGES);
    const idle = [...blank].filter(canStayLive);
    const hasOnlyIdle = (wrapper: Element): boolean =>
      childrenOf(wrapper).every((child) => idle.includes(child) || wrappers.has(child));
    spared = [...idle, ...[...wrappers].filter((wrapper) => hasOnlyIdle(wrapper) && isEmpty(wrapper))];
    live = [...idle.filter(isLiveRegion), ...[...showing].filter((box) => isModal(box) && !pageContent.has(box))];
  }

  /** This runs for every change to a busy page, so it reads no style. */
  function mayShowGuest(records: MutationRecord[]): boolean {
    const hasSign = (node: Node): boolean =>
      isElement(node) && (node.matches(GUEST_SIGNS) || (!!node.firstElementChild && !!node.querySelector(GUEST_SIGNS)));
    let isSearchDue = false;
    for (const { target, addedNodes, attributeName } of records) {
      const mayBeGuest = attributeName
        ? (target as Element).matches(GUEST_SIGNS) && !targetOf(target as Element)
        : target === document.body ||
          target === document.documentElement ||
          Array.prototype.some.call(addedNodes, hasSign);
      isSearchDue ||= mayBeGuest;
      if (mayBeGuest && newSigns) noteSigns(attributeName ? [target] : [...addedNodes]);
    }
    return isSearchDue || (records.length > 0 && admitted.elements.some((guest) => !guest.isConnected));
  }

  function noteSigns(nodes: Node[]): void {
    const candidates = nodes.filter(isElement).flatMap((node) => [node, ...node.querySelectorAll(GUEST_SIGNS)]);
    const signs = [...newSigns!, ...candidates].filter((sign) => sign.isConnected && sign.matches(GUEST_SIGNS));
    newSigns = new Set(signs);
  }

  return {
    survey,
    recover: () => admitted.repayFocus(hostingScene(page)),
    entered: (scene) => admitted.restack(scene),
    claims: (scene, isMade) => admitted.takesRequest(scene, isMade),
  };
}

export const guests: Feature = {
  name: 'guests',
  // Only the kit's own document is watched.
  startPage: (page, signal) => (hasLayout() && page.document === document ? watchPage(page, signal) : {}),
};
