import { scrollRoom, type ScrollRoom } from './drag-exemptions.js';
import type { Draggable } from './drag-input.js';
import { clamp, isVertical, signOf } from '../../support/geometry.js';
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
export function sheetDrag(sheet: DraggedSheet): Draggable {
  const { motion } = sheet;
  let holding = false;
  let start = 0;
  let list: (ScrollRoom & { start: number }) | undefined;
  let scrolled = 0;

  function hold(): void {
    holding = true;
    sheet.hold();
  }

  return {
    isVertical: () => isVertical(motion.side),

    press() {
      if (sheet.isInFlight()) hold();
    },

    claim(step, path, scrolling) {
      const vertical = isVertical(motion.side);
      const inward = -signOf(motion.side);
      const grows = step * inward > 0;
      const contentScrolls = !!scrollRoom(path, vertical, step);
      if (grows ? scrolling || (contentScrolls && !sheet.growsFirst()) : contentScrolls && !holding) return false;
      hold();
      start = motion.extent;
      const scroller = vertical ? scrollRoom(path, vertical, inward) : undefined;
      list = scroller && { ...scroller, start: scroller.element.scrollTop };
      return true;
    },

    move(distance) {
      const wanted = start - (signOf(motion.side) * distance) / motion.scale;
      // The browser was told not to scroll during this touch, so past the largest detent the drag does it.
      scrolled = clamp(wanted - motion.max, 0, list?.room ?? 0);
      if (list) list.element.scrollTop = list.start + signOf(motion.side) * list.direction * scrolled;
      motion.moveTo(resist(wanted - scrolled, sheet.canClose() ? 0 : Math.min(motion.min, start), motion.max));
    },

    release(velocity) {
      const coasts = scrolled > 0 && velocity;
      if (coasts) list?.element.scrollBy({ top: project(0, -velocity * list.direction), behavior: 'smooth' });
      if (holding) sheet.drop(velocity && (coasts ? 0 : (-signOf(motion.side) * velocity) / motion.scale));
      holding = false;
      scrolled = 0;
      list = undefined;
    },
  };
}
