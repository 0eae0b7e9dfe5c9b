import { targetOf } from '../../kernel/input/triggers.js';
import { intersect, rect } from '../../support/geometry.js';
import { childrenOf, contains, isRendered, lineage, rootOf, type Root } from '../../support/tree.js';
import { CLOSABLE, isToaster, isVisuallyHidden, LIVE_REGION, textLength } from './evidence.js';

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

/** Looks for what other libraries show. It is never in or around an open element, or around what one was opened from. */
export class GuestSearch implements Findings {
  readonly showing = new Set<Element>();
  readonly blank = new Set<Element>();
  readonly wrappers = new Set<Element>();
  readonly roots: Set<Root>;
  readonly #hosts: Element[];
  readonly #page: Set<Element>;
  readonly #shells: Set<Element>;

  /** `shells` are wrappers that hold the page. With `signs`, the page is not searched for others. */
  constructor(hosts: Element[], sources: Element[], guests: Element[], shells: Set<Element>, signs?: Element[]) {
    this.#shells = shells;
    this.#hosts = hosts;
    const inPage = [...hosts, ...sources].filter((node) => !guests.some((guest) => contains(guest, node)));
    this.#page = new Set(inPage.flatMap(lineage));
    for (const child of document.body.children) this.#searchPortal(child, 0);
    // An app may be one element, with its toaster in its shadow root.
    const appRoots = [...document.body.children].map((child) => !targetOf(child) && child.shadowRoot);
    this.roots = new Set([
      document,
      ...appRoots.filter((root) => !!root),
      ...inPage.filter((node) => node.isConnected && node.ownerDocument === document).map(rootOf),
    ]);
    const allSigns = signs ?? [...this.roots].flatMap((root) => [...root.querySelectorAll(GUEST_SIGNS)]);
    for (const sign of allSigns) this.#searchAround(sign);
    // A guest stays one for as long as it shows, also when the sign that gave it away has gone.
    for (const guest of guests) if (guest.isConnected && !this.#isExcluded(guest)) this.#consider(guest);
  }

  #isExcluded(element: Element): boolean {
    return this.#page.has(element) || !!targetOf(element) || !!element.closest('[data-x-guest="false" i]');
  }

  #consider(box: Element): void {
    if ([...this.showing].some((other) => other.contains(box))) return;
    (isShowing(box) || awaitsToasts(box) ? this.showing : this.blank).add(box);
  }

  #searchPortal(element: Element, depth: number): void {
    if (element.matches('script,style,link,template') || this.#isExcluded(element)) return;
    const { position, display } = getComputedStyle(element);
    const isOutOfFlow = display !== 'contents' && (position === 'fixed' || position === 'absolute');
    if (display === 'none' || isOutOfFlow) return this.#consider(element);
    if (element.clientHeight || depth >= DEEPEST_WRAPPER || this.#shells.has(element)) return;
    this.wrappers.add(element);
    for (const child of childrenOf(element)) this.#searchPortal(child, depth + 1);
  }

  #searchAround(sign: Element): void {
    if (this.#isExcluded(sign) || this.#hosts.some((host) => contains(host, sign))) return;
    if (sign.matches('[data-x-guest],dialog,[popover]')) return this.#consider(sign);
    const isRegion = sign.matches(LIVE_REGION);
    const around = lineage(sign).find((element) => positionOf(element) === 'fixed');
    const isOwnBox = around && !this.#isExcluded(around) && (!isRegion || !textLength(around) || isToaster(around));
    if (isOwnBox) return this.#consider(around);
    if (!isRegion) return;
    const inside = [...sign.querySelectorAll(':scope>*:nth-child(-n+8),:scope>:first-child>*:nth-child(-n+8)')];
    for (const box of inside) if (positionOf(box) === 'fixed') this.#consider(box);
    if (isVisuallyHidden(sign) || isEmpty(sign)) this.blank.add(sign);
    else if (!sign.clientHeight) this.wrappers.add(sign);
  }
}

/** Whether a node that shows nothing can be left out of `inert`, so that it is heard and can take focus when it shows. */
export const canStayLive = (blank: Element): boolean =>
  isEmpty(blank) || (blank.matches(LIVE_REGION) && isVisuallyHidden(blank));

/** A live region must be in the accessibility tree before it gets its text, wherever it is. */
export const isLiveRegion = (element: Element): boolean => element.matches(LIVE_REGION) && isRendered(element);
