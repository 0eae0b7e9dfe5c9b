// What the user is working with, and whether a box belongs to that.
import { continuesGesture, pressId, sceneAround, targetOf } from '../../kernel/index.js';
import { centreOf, holds, inset, overlaps, rect, type Rect } from '../../support/geometry.js';
import { cancelEvent, listen, pathOf } from '../../support/listen.js';
import { matches, native } from '../../support/native.js';
import { activeElement, contains, findByIds, lineage, rootOf } from '../../support/tree.js';
import { isDocked, solidRects } from './evidence.js';

/** How far, in pixels, a picker may be from its control, and how far over it. */
const REACH = 24;
const OVERLAP = 8;

export interface Controls {
  /** The content that has focus and the content that was pressed last, with their ancestors. */
  around: Element[];
  /** The places that a picker would hang from. */
  places: Rect[];
  /** All the fields, since code can open the picker of one that is not in use, and the last that was. */
  fields: Element[];
  field?: Element;
}

const isContent = (element: Element | null | undefined): element is Element =>
  !!sceneAround(element) && !targetOf((rootOf(element!) as ShadowRoot).host);

/** Follows the presses, and gives the function that tells the controls of an open element. */
export function watchControls(guests: Map<Element, unknown>, signal: AbortSignal): (host: Element) => Controls {
  let pressed: { element?: Element; place: Rect } | undefined;
  let inGuest: { guest: Element; press: number } | undefined;
  let field: Element | undefined;

  function pointerdown(event: PointerEvent): void {
    const guest = pathOf(event).find((element) => guests.has(element));
    pressed = { element: pathOf(event)[0], place: rect(event.clientX, event.clientY, 0, 0) };
    if (guest) inGuest = { guest, press: pressId() };
  }
  /** A picker goes at the first tap of a double tap. The second is not for what that uncovers. */
  function keepIn(event: MouseEvent): void {
    if (!inGuest || inGuest.press === pressId() || !continuesGesture(event, inGuest.press)) return;
    if (!pathOf(event).includes(inGuest.guest)) cancelEvent(event);
  }
  listen(window, { pointerdown, mousedown: keepIn, click: keepIn, dblclick: keepIn }, signal, true);

  return (host) => {
    const elements = [activeElement(host), pressed?.element].filter(isContent);
    const places: Rect[] = elements.map((element) => native(element).getBoundingClientRect());
    if (isContent(pressed?.element)) places.push(pressed.place);
    if (matches(elements[0], 'input')) field = elements[0];
    return { around: elements.flatMap(lineage), places, fields: [...host.querySelectorAll('input')], field };
  };
}

/** A picker lies beside its control. A bar or a pane that happens to be there covers it, or is docked. */
export function hangsFrom(box: Element, { places, fields }: Controls): boolean {
  const areas = solidRects(box).filter((area) => !isDocked(area));
  const isBeside = (place: Rect, reach: number): boolean =>
    areas.some((area) => overlaps(area, inset(place, -reach)) && !holds(inset(area, OVERLAP), centreOf(place)));
  if (places.some((place) => isBeside(place, REACH))) return true;
  // The page's own bars and buttons are fixed to the window. A box that is not has been placed by something.
  const isPlaced = getComputedStyle(box).position === 'absolute';
  return isPlaced && fields.some((field) => isBeside(field.getBoundingClientRect(), 2 * REACH));
}

/** The same for elements that seem empty, where only a hit test finds what a closed shadow root shows. */
export function sealedBeside({ field }: Controls, hosts: Element[]): Element[] {
  if (!field || !hosts.length) return [];
  const { x, y, width, height } = field.getBoundingClientRect();
  const hitsAt = (x: number): Element[] =>
    [y - REACH, y + height + REACH].flatMap((y) => document.elementsFromPoint(x, y));
  const bars = [...hitsAt(0), ...document.elementsFromPoint(x + width / 2, y + height / 2)];
  return [x + REACH, x + width - REACH].flatMap(hitsAt).filter((hit) => hosts.includes(hit) && !bars.includes(hit));
}

export function isNamedBy(box: Element, elements: Element[]): boolean {
  const namedBy = (control: Element): Element[] =>
    ['aria-controls', 'aria-owns'].flatMap((name) => findByIds(control, native(control).getAttribute(name)));
  const controls = elements.filter((element) => !matches(element, '[data-x-lent]'));
  return controls.flatMap(namedBy).some((named) => contains(box, named));
}
