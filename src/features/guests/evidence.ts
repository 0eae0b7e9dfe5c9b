import { channelsOf } from '../../support/color.js';
import { centreOf, holds, inset, intersect, type Rect } from '../../support/geometry.js';
import { LIVE_REGION } from '../../support/text.js';
import { activeElement, childrenOf, contains, findByIds, isElement, isRendered } from '../../support/tree.js';

export const CLOSABLE = '[role$=dialog],[role=listbox],[role=menu]';
/** How far, in pixels, a picker may be from its control, and how far over it. */
const REACH = 24;
const OVERLAP = 8;
const DEEPEST_SOLID = 3;

/** What the user is working with in a presentation: the elements, and the places that a picker would hang from. */
export interface Controls {
  elements: Element[];
  places: Rect[];
  /** All its fields, since code can open the picker of one that is not in use. */
  fields: Element[];
}

export const textLength = (element: Element): number => element.textContent.replace(/\s/g, '').length;

/** Clipped to a pixel, for screen readers alone. */
export const isVisuallyHidden = (element: Element): boolean =>
  element.clientWidth <= 1 && element.clientHeight <= 1 && getComputedStyle(element).overflow !== 'visible';

const shows = (box: Element, selector: string): boolean =>
  box.matches(selector) || [...box.querySelectorAll(selector)].some(isRendered);

/** Whether the box is there to show messages, rather than a bar of the page that has a live region somewhere in it. */
export function isToaster(box: Element): boolean {
  if (box.hasAttribute('data-x-guest')) return true;
  if (box.matches('[role=dialog]')) return false;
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

/** The rectangles in which a box takes presses. Its root may be click-through, or have no size. */
export function solidRects(box: Element, depth = 0): Rect[] {
  const area = box.getBoundingClientRect();
  if (area.width && area.height && getComputedStyle(box).pointerEvents !== 'none') return [area];
  return depth < DEEPEST_SOLID ? childrenOf(box).flatMap((child) => solidRects(child, depth + 1)) : [];
}

const spansWindow = ({ width }: Rect): boolean => width >= document.body.clientWidth - 1;

/** A picker lies beside its control. A bar that happens to be there covers it, or runs across the window. */
export function hangsFrom(box: Element, { places, fields }: Controls): boolean {
  const areas = solidRects(box).filter((area) => !spansWindow(area));
  const isBeside = (place: Rect, reach: number): boolean =>
    areas.some((area) => {
      const { width, height } = intersect(area, inset(place, -reach));
      return width > 0 && height > 0 && !holds(inset(area, OVERLAP), centreOf(place));
    });
  if (places.some((place) => isBeside(place, REACH))) return true;
  // The page's own bars and buttons are fixed to the window. A box that is not has been placed by something.
  const isPlaced = getComputedStyle(box).position === 'absolute';
  return isPlaced && fields.some((field) => isBeside(field.getBoundingClientRect(), 2 * REACH));
}

export function isNamedBy(box: Element, elements: Element[]): boolean {
  const namedBy = (control: Element): Element[] =>
    ['aria-controls', 'aria-owns'].flatMap((name) => findByIds(control, control.getAttribute(name)));
  const controls = elements.filter((element) => !element.hasAttribute('data-x-lent'));
  return controls.flatMap(namedBy).some((named) => contains(box, named));
}

/** Whether it veils the whole window, as the backdrop of a dialog or the frame of a payment challenge does. */
export function isOverlay(box: Element): boolean {
  return [box, ...childrenOf(box)].some((node) => {
    const area = node.getBoundingClientRect();
    if (!spansWindow(area) || area.height < 0.9 * innerHeight) return false;
    const { backgroundColor, backdropFilter = 'none', opacity, pointerEvents } = getComputedStyle(node);
    const { alpha } = channelsOf(backgroundColor);
    const isTranslucent = alpha > 0 && (alpha < 1 || (Number(opacity) < 1 && !node.firstElementChild));
    return pointerEvents !== 'none' && (isTranslucent || backdropFilter !== 'none' || node.localName === 'iframe');
  });
}

/** Whether the box says of itself that it belongs on top. A dialog does when it is modal, or has come with an overlay. */
export const claimsTop = (box: Element, hasOverlay: boolean): boolean =>
  isToaster(box) ||
  contains(box, activeElement(box)) ||
  box.hasAttribute('popover') ||
  shows(box, `[role=tooltip],[aria-modal=true]${hasOverlay ? ',[role$=dialog]' : ''}`);

/** Whether a request to close may be meant for a guest: it is a popup by its role, by having focus, or by its control. */
export const isPopup = (guest: Element, isAttached: boolean): boolean =>
  shows(guest, CLOSABLE) || contains(guest, activeElement(guest)) || (isAttached && !shows(guest, '[role=tooltip]'));
