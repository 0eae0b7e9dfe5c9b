import { clamp, isVertical, signOf } from '../../support/geometry.js';
import { scrollRoom, type ScrollRoom } from '../../support/scroll.js';
import type { Draggable } from './drag-input.js';
import { project, resist } from './physics.js';
import type { SheetMotion } from './sheet-motion.js';

export interface DraggedSheet {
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
export class SheetDrag implements Draggable {
  readonly #sheet: DraggedSheet;
  #isHolding = false;
  #startExtent = 0;
  /** The scroller that takes over past the largest detent, and how far it has been moved. */
  #list?: ScrollRoom & { start: number };
  #scrolled = 0;

  constructor(sheet: DraggedSheet) {
    this.#sheet = sheet;
  }

  isVertical(): boolean {
    return isVertical(this.#sheet.motion.sizes.side);
  }

  isInFlight(): boolean {
    return this.#sheet.isInFlight();
  }

  press(): void {
    if (this.isInFlight()) this.#hold();
  }

  claim(step: number, path: Element[], scrolling: boolean): boolean {
    const sheet = this.#sheet;
    const vertical = this.isVertical();
    const inward = -signOf(sheet.motion.sizes.side);
    const grows = step * inward > 0;
    const contentScrolls = !!scrollRoom(path, vertical, step);
    if (grows ? scrolling || (contentScrolls && !sheet.growsFirst()) : contentScrolls && !this.#isHolding) return false;
    this.#hold();
    this.#startExtent = sheet.motion.extent;
    const scroller = vertical ? scrollRoom(path, vertical, inward) : undefined;
    this.#list = scroller && { ...scroller, start: scroller.element.scrollTop };
    return true;
  }

  move(distance: number): void {
    const { motion } = this.#sheet;
    const list = this.#list;
    const wanted = this.#startExtent - (signOf(motion.sizes.side) * distance) / motion.scale;
    // The browser was told not to scroll during this touch, so past the largest detent the drag does it.
    this.#scrolled = clamp(wanted - motion.sizes.max, 0, list?.room ?? 0);
    if (list) list.element.scrollTop = list.start + signOf(motion.sizes.side) * list.direction * this.#scrolled;
    const least = this.#sheet.canClose() ? 0 : Math.min(motion.sizes.min, this.#startExtent);
    motion.moveTo(resist(wanted - this.#scrolled, least, motion.sizes.max));
  }

  release(velocity?: number): void {
    const { sizes, scale } = this.#sheet.motion;
    const list = this.#list;
    const coasts = this.#scrolled > 0 && velocity;
    if (coasts) list?.element.scrollBy({ top: project(0, -velocity * list.direction), behavior: 'smooth' });
    if (this.#isHolding) this.#sheet.drop(velocity && (coasts ? 0 : (-signOf(sizes.side) * velocity) / scale));
    this.#isHolding = false;
    this.#scrolled = 0;
    this.#list = undefined;
  }

  #hold(): void {
    this.#isHolding = true;
    this.#sheet.hold();
  }
}
