import { channelsOf } from '../../support/color.js';
import type { Rect } from '../../support/geometry.js';
import { matches, native, selectIn } from '../../support/native.js';
import { isTabbable } from '../../support/tabbables.js';
import { LIVE_REGION } from '../../support/text.js';
import { activeElement, childrenOf, contains, isElement, isRendered } from '../../support/tree.js';

export const CLOSABLE = '[role$=dialog],[role=listbox],[role=menu]';
const DEEPEST_SOLID = 3;

export const textLength = (element: Element): number => native(element).textContent.replace(/\s/g, '').length;

/** Clipped to a pixel, for screen readers alone. */
export const isVisuallyHidden = (element: Element): boolean =>
  element.clientWidth <= 1 && element.clientHeight <= 1 && getComputedStyle(element).overflow !== 'visible';

const shows = (box: Element, selector: string): boolean => selectIn(box, selector).some(isRendered);

/** Whether the box is there to show messages, rather than a bar of the page that has a live region somewhere in it. */
export function isToaster(box: Element): boolean {
  if (matches(box, '[data-x-guest]')) return true;
  const isClickThrough = getComputedStyle(box).pointerEvents === 'none';
  if (matches(box, '[role=dialog]') || (box.clientHeight > 0.8 * innerHeight && !isClickThrough)) return false;
  // A date picker announces its month, a chat its messages, and a list its options.
  if (selectIn(box, 'input,select,textarea,[contenteditable],table,[role=grid],[role=listbox],[role=menu]')[0])
    return false;
  if (native(box).closest(LIVE_REGION)) return true;
  const announced = selectIn(box, LIVE_REGION).reduce((sum, region) => sum + textLength(region), 0);
  if (announced && announced * 2 >= textLength(box)) return true;
  // Some lay a click-through box over the page, and announce from a hidden region beside it.
  const beside = [box.previousElementSibling, box.nextElementSibling].filter(isElement);
  return isClickThrough && beside.some((other) => matches(other, LIVE_REGION) && isVisuallyHidden(other));
}

/** The rectangles in which a box takes presses. Its root may be click-through, or have no size. */
export function solidRects(box: Element, depth = 0): Rect[] {
  const area = native(box).getBoundingClientRect();
  if (area.width && area.height && getComputedStyle(box).pointerEvents !== 'none') return [area];
  return depth < DEEPEST_SOLID ? childrenOf(box).flatMap((child) => solidRects(child, depth + 1)) : [];
}

/** The bars and panes of a page run across the window, or reach two of its edges. */
export function isDocked({ x, y, width, height }: Rect): boolean {
  const gaps = [x, y, document.documentElement.clientWidth - x - width, innerHeight - y - height];
  return width >= document.body.clientWidth - 1 || gaps.filter((gap) => gap < 1).length > 1;
}

export const isPane = (box: Element): boolean => box.clientHeight > innerHeight / 2 && solidRects(box).some(isDocked);

/** Whether it veils the whole window, as the backdrop of a dialog or the frame of a payment challenge does. */
export function isOverlay(box: Element): boolean {
  const children = childrenOf(box);
  return [box, ...children, ...(box.clientHeight ? [] : children.flatMap(childrenOf))].some((node) => {
    const { width, height } = native(node).getBoundingClientRect();
    if (width < document.body.clientWidth - 1 || height < 0.9 * innerHeight) return false;
    const { backgroundColor, backdropFilter = 'none', opacity, pointerEvents, visibility } = getComputedStyle(node);
    const { alpha } = channelsOf(backgroundColor);
    const isTranslucent = alpha > 0 && (alpha < 1 || (Number(opacity) < 1 && !node.firstElementChild));
    const isVeil = isTranslucent || backdropFilter !== 'none' || node.localName === 'iframe';
    return isVeil && pointerEvents !== 'none' && visibility === 'visible';
  });
}

/** Whether the box says of itself that it belongs on top. A dialog does when it is modal, or has come with an overlay. */
export function claimsTop(box: Element, hasOverlay: boolean): boolean {
  const active = activeElement(box);
  // A router gives focus to the heading or the root of a new page.
  const hasFocus = contains(box, active) && (isTabbable(active!) || !isPane(box) || shows(box, CLOSABLE));
  // A wrapper with no size is not modal for holding a bar that says so.
  const isModal = box.clientHeight ? shows(box, '[aria-modal=true]') : matches(box, '[aria-modal=true]');
  const hasRole = shows(box, `[role=tooltip]${hasOverlay ? ',[role$=dialog]' : ''}`);
  return hasFocus || isModal || hasRole || matches(box, '[popover]') || isToaster(box);
}

/** Whether a request to close may be meant for a guest: it is a popup by its role, by having focus, or by its control. */
export const isPopup = (guest: Element, isAttached: boolean): boolean =>
  shows(guest, CLOSABLE) || contains(guest, activeElement(guest)) || (isAttached && !shows(guest, '[role=tooltip]'));
