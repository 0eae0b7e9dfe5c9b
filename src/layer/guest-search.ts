import { targetOf } from '../input/triggers.js';
import { channelsOf } from '../support/color.js';
import { inset, intersect, rect } from '../support/geometry.js';
import {
  activeElement,
  childrenOf,
  contains,
  isElement,
  isRendered,
  lineage,
  rootOf,
  type Root,
} from '../support/tree.js';

const LIVE_REGION = '[aria-live]:not([aria-live=off]),[role=status],[role=alert],[role=log]';
const CLOSABLE = '[role$=dialog],[role=listbox],[role=menu]';
const POPUP = `${CLOSABLE},[role=tooltip]`;
const DEEPEST_WRAPPER = 4;
/** How far, in pixels, a picker may be from its field. */
const POPUP_REACH = 24;

/** What gives a guest away, wherever in the page it is. */
export const GUEST_SIGNS = `${LIVE_REGION},${POPUP},[data-x-guest],dialog[open],[popover]`;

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
const textLength = (element: Element): number => element.textContent.replace(/\s/g, '').length;

/** Whether it has nothing to read or to press. */
export function isEmpty(element: Element): boolean {
  if (!isRendered(element)) return getComputedStyle(element).display !== 'contents';
  const isVisible = (node: Element): boolean => isRendered(node) && getComputedStyle(node).visibility === 'visible';
  const objects = 'img,svg,canvas,video,iframe,input,button,select,textarea';
  const inner = element.shadowRoot ? [...element.shadowRoot.children].filter((child) => !isEmpty(child)) : [];
  const candidates = [element.matches(objects) ? [element] : [], ...element.querySelectorAll(objects), inner].flat();
  return !(element as HTMLElement).innerText?.trim() && !candidates.some(isVisible);
}

/** Clipped to a pixel, for screen readers alone. */
const isVisuallyHidden = (element: Element): boolean =>
  element.clientWidth <= 1 && element.clientHeight <= 1 && getComputedStyle(element).overflow !== 'visible';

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

/** Whether the box is there to show messages, rather than a bar of the page that has a live region somewhere in it. */
export function isToaster(box: Element): boolean {
  if (box.hasAttribute('data-x-guest')) return true;
  const isPanel = box.clientHeight > 0.8 * innerHeight && getComputedStyle(box).pointerEvents !== 'none';
  // A date picker announces its month, and a chat its messages.
  if (isPanel || box.querySelector('input,select,textarea,[contenteditable],table,[role=grid]')) return false;
  if (box.closest(LIVE_REGION)) return true;
  const announced = [...box.querySelectorAll(LIVE_REGION)].reduce((sum, region) => sum + textLength(region), 0);
  if (announced && announced * 2 >= textLength(box)) return true;
  // Some lay a click-through box over the page, and announce from a hidden region beside it.
  const beside = [box.previousElementSibling, box.nextElementSibling].filter(isElement);
  const hasAnnouncer = beside.some((other) => other.matches(LIVE_REGION) && isVisuallyHidden(other));
  return hasAnnouncer && getComputedStyle(box).pointerEvents === 'none';
}

/** Whether the box is the page's own shell or one of its bars, however late it comes. */
export function isOfThePage(box: Element): boolean {
  if (box.matches(GUEST_SIGNS) || box.querySelector(`${POPUP},[data-x-guest]`)) return false;
  const fills = box.clientWidth > 0.9 * document.documentElement.clientWidth && box.clientHeight > 0.9 * innerHeight;
  const isOpaque = channelsOf(getComputedStyle(box).backgroundColor).alpha === 1;
  const isShell = fills && isOpaque && !!box.querySelector('a[href],button,input');
  return (
    isShell ||
    box.matches('header,nav,main,footer,[role=banner],[role=navigation]') ||
    !!box.querySelector('main,[role=main]')
  );
}

/** Whether a request to close may be meant for a guest: it is a popup by its role, by having focus, or by hanging from what has. */
export function isPopup(guest: Element): boolean {
  const active = activeElement();
  if (guest.matches(CLOSABLE) || guest.querySelector(CLOSABLE) || contains(guest, active)) return true;
  const around = active && inset(active.getBoundingClientRect(), -POPUP_REACH);
  const touches = (box: Element): boolean => {
    const { width, height } = intersect(box.getBoundingClientRect(), around!);
    return width > 0 && height > 0;
  };
  const isClickThrough = getComputedStyle(guest).pointerEvents === 'none';
  return (
    !!around && !isClickThrough && !guest.querySelector('[role=tooltip]') && [guest, ...guest.children].some(touches)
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

  /** With `signs`, the page is not searched for others. */
  constructor(hosts: Element[], sources: Element[], guests: Element[], signs?: Element[]) {
    this.#hosts = hosts;
    const inPage = [...hosts, ...sources].filter((node) => !guests.some((guest) => contains(guest, node)));
    this.#page = new Set(inPage.flatMap(lineage));
    for (const child of document.body.children) this.#searchPortal(child, 0);
    // An app may be one element, with its toaster in its shadow root.
    const shells = [...document.body.children].map((child) => !targetOf(child) && child.shadowRoot);
    this.roots = new Set([
      document,
      ...shells.filter((root) => !!root),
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
    (isShowing(box) ? this.showing : this.blank).add(box);
  }

  #searchPortal(element: Element, depth: number): void {
    if (element.matches('script,style,link,template') || this.#isExcluded(element)) return;
    const { position, display } = getComputedStyle(element);
    if (display === 'none' || position === 'fixed' || position === 'absolute') return this.#consider(element);
    if (element.clientHeight || depth >= DEEPEST_WRAPPER) return;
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
