import { overlaps, rect } from '../../support/geometry.js';
import { matches, native, selectIn } from '../../support/native.js';
import { LIVE_REGION } from '../../support/text.js';
import { childrenOf, isFixed, isRendered, lineage } from '../../support/tree.js';
import { CLOSABLE, isToaster, isVisuallyHidden, textLength } from './evidence.js';

/** Counted with the root and the body. */
const DEEPEST_WRAPPER = 7;

/** What gives a guest away, wherever in the page it is. */
export const GUEST_SIGNS = `${LIVE_REGION},${CLOSABLE},[role=tooltip],[data-x-guest],dialog[open],[popover]`;

/**
 * A place where another library shows things, or may. What is `idle` has nothing to press, and can be left out of `inert`.
 * A `region` is idle too, and must be heard when it gets its text. Portals render into a `wrapper`.
 */
export type Place = 'showing' | 'hidden' | 'idle' | 'region' | 'wrapper';
type Found = Map<Element, Place>;

/** Whether it has nothing to read or to press. */
export function isEmpty(element: Element): boolean {
  if (!isRendered(element)) return getComputedStyle(element).display !== 'contents';
  const isVisible = (node: Element): boolean => isRendered(node) && getComputedStyle(node).visibility === 'visible';
  const { shadowRoot, innerText } = native(element as HTMLElement);
  const objects = selectIn(element, 'img,svg,canvas,video,iframe,input,button,select,textarea');
  const inner = [...(shadowRoot?.children ?? [])].filter((child) => !isEmpty(child));
  return !innerText?.trim() && ![...objects, ...inner].some(isVisible);
}

function isInWindow(element: Element): boolean {
  const content = new Range();
  content.selectNodeContents(element);
  const viewport = rect(0, 0, innerWidth, innerHeight);
  return [native(element), content].some((box) => overlaps(box.getBoundingClientRect(), viewport));
}

function isShowing(box: Element): boolean {
  if (!isRendered(box) || isVisuallyHidden(box)) return false;
  const { opacity, visibility, backgroundColor, pointerEvents } = getComputedStyle(box);
  const isPainted = visibility === 'visible' && backgroundColor !== 'rgba(0, 0, 0, 0)' && box.clientHeight > 0;
  // An empty live region that is in nobody's way counts. Firefox would lose its first toast if it were raised only then.
  const isAside = matches(box, LIVE_REGION) && isFixed(box) && (!box.clientHeight || pointerEvents === 'none');
  const isBlank = !isPainted && isEmpty(box);
  if (isBlank ? isAside && isToaster(box) : opacity !== '0' && isInWindow(box)) return true;
  // It may be on its way in.
  const motions = native(box).getAnimations({ subtree: true }) as CSSTransition[];
  return motions.some((one) => one.playState === 'running' && (!isBlank || one.transitionProperty === 'visibility'));
}

function blankPlace(element: Element): Place {
  const isRegion = matches(element, LIVE_REGION) && isRendered(element);
  if (isRegion && (isVisuallyHidden(element) || isEmpty(element))) return 'region';
  return isEmpty(element) ? 'idle' : 'hidden';
}

/** Finds the places that some elements lead to: a child of the body or of a wrapper, a sign, or a place that is `known`. */
export function findPlaces(leads: Set<Element>, known: Found, isExcluded: (element: Element) => boolean): Found {
  const found: Found = new Map();
  /** Fixed boxes that have a live region in them, but are not there for it. */
  const bars = new Set<Element>();

  function consider(box: Element): void {
    if ((found.get(box) ?? 'wrapper') === 'wrapper') found.set(box, isShowing(box) ? 'showing' : blankPlace(box));
  }

  function searchPortal(element: Element): void {
    if (matches(element, 'head,script,style,link,template') || isExcluded(element)) return;
    const { position, display } = getComputedStyle(element);
    const isBox = /fixed|absolute/.test(position) || (!element.clientHeight && matches(element, '[aria-modal]'));
    if (display === 'none' || (isBox && display !== 'contents')) return consider(element);
    found.set(element, 'wrapper');
    if (!element.clientHeight && lineage(element).length < DEEPEST_WRAPPER) childrenOf(element).forEach(searchPortal);
  }

  function searchAround(sign: Element): void {
    if (matches(sign, '[data-x-guest],dialog,[popover]')) return consider(sign);
    const isRegion = matches(sign, LIVE_REGION);
    const around = lineage(sign).find(isFixed);
    if (around && !isExcluded(around) && !(isRegion && bars.has(around))) {
      if (!isRegion || !textLength(around) || isToaster(around)) return consider(around);
      bars.add(around);
    }
    if (!isRegion) return;
    const inside = native(sign).querySelectorAll(':scope>*:nth-child(-n+8),:scope>:first-child>*:nth-child(-n+8)');
    [...inside].filter(isFixed).forEach(consider);
    const place = blankPlace(sign);
    if (place !== 'hidden') found.set(sign, place);
    else if (!sign.clientHeight && !found.has(sign)) found.set(sign, 'wrapper');
  }

  for (const lead of leads) {
    if (!native(lead).isConnected || isExcluded(lead)) continue;
    const parent = native(lead).parentElement!;
    const isPortal = matches(parent, 'html,body') || (known.get(parent) === 'wrapper' && !parent.clientHeight);
    if (isPortal) searchPortal(lead);
    if (matches(lead, GUEST_SIGNS)) searchAround(lead);
    // A box stays one when the sign that gave it away has gone.
    if (!isPortal && known.has(lead) && (known.get(lead) === 'showing' || isFixed(lead))) consider(lead);
  }
  return found;
}
