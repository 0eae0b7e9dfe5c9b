import { intersect, rect } from '../../support/geometry.js';
import { LIVE_REGION } from '../../support/text.js';
import { childrenOf, contains, isPresentation, isRendered, lineage, rootOf, type Root } from '../../support/tree.js';
import { CLOSABLE, isToaster, isVisuallyHidden, textLength } from './evidence.js';

const DEEPEST_WRAPPER = 4;

/** What gives a guest away, wherever in the page it is. */
export const GUEST_SIGNS = `${LIVE_REGION},${CLOSABLE},[role=tooltip],[data-x-guest],dialog[open],[popover]`;

/** The places where another library shows things, or may. */
export interface Findings {
  /** Boxes out of flow that are showing. */
  showing: Set<Element>;
  /** Boxes and live regions that show nothing now. */
  blank: Set<Element>;
  /** Children of the body with no height, which portals render into. */
  wrappers: Set<Element>;
  /** The roots that were searched. */
  roots: Set<Root>;
}

const positionOf = (element: Element): string => getComputedStyle(element).position;

/** Whether it has nothing to read or to press. */
export function isEmpty(element: Element): boolean {
  if (!isRendered(element)) return getComputedStyle(element).display !== 'contents';
  const isVisible = (node: Element): boolean => isRendered(node) && getComputedStyle(node).visibility === 'visible';
  const objects = 'img,svg,canvas,video,iframe,input,button,select,textarea';
  const inner = element.shadowRoot ? [...element.shadowRoot.children].filter((child) => !isEmpty(child)) : [];
  const candidates = [element.matches(objects) ? [element] : [], ...element.querySelectorAll(objects), inner].flat();
  return !(element as HTMLElement).innerText?.trim() && !candidates.some(isVisible);
}

function isInWindow(element: Element): boolean {
  const content = new Range();
  content.selectNodeContents(element);
  return [element, content].some((box) => {
    const { width, height } = intersect(box.getBoundingClientRect(), rect(0, 0, innerWidth, innerHeight));
    return width > 0 && height > 0;
  });
}

function isShowing(box: Element): boolean {
  if (!isRendered(box) || isVisuallyHidden(box)) return false;
  const { opacity, visibility, backgroundColor } = getComputedStyle(box);
  const isPainted = visibility === 'visible' && backgroundColor !== 'rgba(0, 0, 0, 0)' && box.clientHeight > 0;
  if (!isPainted && isEmpty(box)) return false;
  // It may be on its way in.
  const isMoving = box.getAnimations({ subtree: true }).some(({ playState }) => playState === 'running');
  return isMoving || (opacity !== '0' && isInWindow(box));
}

/** An empty live region that is in nobody's way. Firefox would lose its first toast if it were raised only then. */
function awaitsToasts(box: Element): boolean {
  if (!box.matches(LIVE_REGION) || !isRendered(box) || !isEmpty(box)) return false;
  const { position, pointerEvents } = getComputedStyle(box);
  return (
    position === 'fixed' && (!box.clientHeight || pointerEvents === 'none') && !isVisuallyHidden(box) && isToaster(box)
  );
}

/**
 * Looks for what other libraries show. It is never in or around an open element, or around what one was opened from.
 * `shells` are wrappers that hold the page. With `signs`, the page is not searched for others.
 */
export function searchForGuests(
  hosts: Element[],
  sources: Element[],
  guests: Element[],
  shells: Set<Element>,
  signs?: Element[],
): Findings {
  const showing = new Set<Element>();
  const blank = new Set<Element>();
  const wrappers = new Set<Element>();

  const isExcluded = (element: Element): boolean =>
    page.has(element) || isPresentation(element) || !!element.closest('[data-x-guest="false" i]');

  const inPage = [...hosts, ...sources].filter((node) => !guests.some((guest) => contains(guest, node)));
  const page = new Set(inPage.flatMap(lineage));
  for (const child of document.body.children) searchPortal(child, 0);
  // An app may be one element, with its toaster in its shadow root.
  const appRoots = [...document.body.children].map((child) => !isPresentation(child) && child.shadowRoot);
  const roots = new Set([
    document,
    ...appRoots.filter((root) => !!root),
    ...inPage.filter((node) => node.isConnected && node.ownerDocument === document).map(rootOf),
  ]);
  const allSigns = signs ?? [...roots].flatMap((root) => [...root.querySelectorAll(GUEST_SIGNS)]);
  for (const sign of allSigns) searchAround(sign);
  // A guest stays one for as long as it shows, also when the sign that gave it away has gone.
  for (const guest of guests) if (guest.isConnected && !isExcluded(guest)) consider(guest);

  function consider(box: Element): void {
    if ([...showing].some((other) => other.contains(box))) return;
    (isShowing(box) || awaitsToasts(box) ? showing : blank).add(box);
  }

  function searchPortal(element: Element, depth: number): void {
    if (element.matches('script,style,link,template') || isExcluded(element)) return;
    const { position, display } = getComputedStyle(element);
    const isOutOfFlow = display !== 'contents' && (position === 'fixed' || position === 'absolute');
    if (display === 'none' || isOutOfFlow) return consider(element);
    if (element.clientHeight || depth >= DEEPEST_WRAPPER || shells.has(element)) return;
    wrappers.add(element);
    for (const child of childrenOf(element)) searchPortal(child, depth + 1);
  }

  function searchAround(sign: Element): void {
    if (isExcluded(sign) || hosts.some((host) => contains(host, sign))) return;
    if (sign.matches('[data-x-guest],dialog,[popover]')) return consider(sign);
    const isRegion = sign.matches(LIVE_REGION);
    const around = lineage(sign).find((element) => positionOf(element) === 'fixed');
    const isOwnBox = around && !isExcluded(around) && (!isRegion || !textLength(around) || isToaster(around));
    if (isOwnBox) return consider(around);
    if (!isRegion) return;
    const inside = [...sign.querySelectorAll(':scope>*:nth-child(-n+8),:scope>:first-child>*:nth-child(-n+8)')];
    for (const box of inside) if (positionOf(box) === 'fixed') consider(box);
    if (isVisuallyHidden(sign) || isEmpty(sign)) blank.add(sign);
    else if (!sign.clientHeight) wrappers.add(sign);
  }

  return { showing, blank, wrappers, roots };
}

/** Whether a node that shows nothing can be left out of `inert`, so that it is heard and can take focus when it shows. */
export const canStayLive = (blank: Element): boolean =>
  isEmpty(blank) || (blank.matches(LIVE_REGION) && isVisuallyHidden(blank));

/** A live region must be in the accessibility tree before it gets its text, wherever it is. */
export const isLiveRegion = (element: Element): boolean => element.matches(LIVE_REGION) && isRendered(element);
