import { clamp, isVertical, signOf } from '../../support/geometry.js';
import { pathWithin } from '../../support/listen.js';
import { matches } from '../../support/native.js';
import { scrollRoom, type ScrollRoom } from '../../support/scroll.js';
import type { Draggable } from './drag-input.js';
import { project, resist } from './physics.js';
import type { SheetMotion } from './sheet-motion.js';

export interface DraggedSheet {
  frame: Element;
  motion: SheetMotion;
  /** Whether it is on its way somewhere, so that a press should hold it. */
  isInFlight(): boolean;
  /** Stops it where it is, ready to be moved. */
  hold(): void;
  /** Whether a swipe in the content should grow the sheet before it scrolls. */
  growsFirst(): boolean;
  canClose(): boolean;
  /** Lets go. `velocity` is along its extent, and absent when there was no swipe. */
  drop(velocity?: number): void;
}

/** Shares one drag between the sheet and the scroller under the finger, so that only one moves at a time. */
export function sheetDrag(sheet: DraggedSheet): Draggable {
  let isHolding = false;
  let startExtent = 0;
  /** The scroller that takes over past the largest detent, and how far it has been moved. */
  let list: (ScrollRoom & { start: number }) | undefined;
  let scrolled = 0;

  const movesVertically = (): boolean => isVertical(sheet.motion.sizes.side);
  const pathOf = (event: Event): Element[] => pathWithin(event, sheet.frame);
  const isGrip = (element: Element): boolean => matches(element, '[part=handle],[part=bar]');
  const takesMouse = (path: Element[]): boolean => path.some(isGrip) || sheet.isInFlight();

  function press(): void {
    if (sheet.isInFlight()) hold();
  }

  function claim(step: number, path: Element[], scrolling: boolean): boolean {
    const vertical = movesVertically();
    const inward = -signOf(sheet.motion.sizes.side);
    const grows = step * inward > 0;
    const contentScrolls = !!scrollRoom(path, vertical, step);
    if (grows ? scrolling || (contentScrolls && !sheet.growsFirst()) : contentScrolls && !isHolding) return false;
    hold();
    startExtent = sheet.motion.extent;
    const scroller = vertical ? scrollRoom(path, vertical, inward) : undefined;
    const room = Math.max(0, (scroller?.room ?? 0) - sheet.motion.growthToCome);
    list = scroller && { ...scroller, room, start: scroller.element.scrollTop };
    return true;
  }

  function move(distance: number): void {
    const { motion } = sheet;
    const wanted = startExtent - (signOf(motion.sizes.side) * distance) / motion.scale;
    // The browser was told not to scroll during this touch, so past the largest detent the drag does it.
    scrolled = clamp(wanted - motion.sizes.max, 0, list?.room ?? 0);
    if (list) list.element.scrollTop = list.start + signOf(motion.sizes.side) * list.direction * scrolled;
    const least = sheet.canClose() ? 0 : Math.min(motion.sizes.min, startExtent);
    motion.moveTo(resist(wanted - scrolled, least, motion.sizes.max));
  }

  function release(velocity?: number): void {
    const { sizes, scale } = sheet.motion;
    const coasts = scrolled > 0 && velocity;
    if (coasts) list?.element.scrollBy({ top: project(0, -velocity * list.direction), behavior: 'smooth' });
    if (isHolding) sheet.drop(velocity && (coasts ? 0 : (-signOf(sizes.side) * velocity) / scale));
    isHolding = false;
    scrolled = 0;
    list = undefined;
  }

  function hold(): void {
    isHolding = true;
    sheet.hold();
  }

  return { pathOf, isVertical: movesVertically, takesMouse, press, claim, move, release };
}
