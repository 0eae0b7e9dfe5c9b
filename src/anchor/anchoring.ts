// When boxes are handed to CSS anchoring. It doubles each layout of a box, and each layout of the page redoes every such box.
import { onAbort } from '../support/listen.js';

/** Milliseconds that the first frames do without it: less than a user needs to begin to scroll. */
const DELAY = 120;
/** More boxes than this let go while others are placed, which would otherwise take time by the square of their number. */
const FEW = 8;

/** Neither function may measure, so that all the boxes share one layout. */
export interface Anchorable {
  startAnchoring(): void;
  stopAnchoring(): void;
}

const boxes = new Set<Anchorable>();
let mayBeAnchored = false;
let timer: ReturnType<typeof setTimeout> | undefined;

function cancelWait(): void {
  clearTimeout(timer);
  timer = undefined;
}

export function anchorAll(): void {
  cancelWait();
  mayBeAnchored = true;
  for (const box of boxes) box.startAnchoring();
}

/** A box is about to be placed or to leave, or has gone. */
export function postponeAnchoring(): void {
  if (boxes.size > FEW) {
    if (mayBeAnchored) for (const box of boxes) box.stopAnchoring();
    mayBeAnchored = false;
    cancelWait();
  }
  timer ??= setTimeout(anchorAll, DELAY);
}

export function offerForAnchoring(box: Anchorable, signal: AbortSignal): void {
  boxes.add(box);
  onAbort(signal, () => {
    boxes.delete(box);
    box.stopAnchoring();
    if (boxes.size > FEW) postponeAnchoring();
    if (!boxes.size) cancelWait();
  });
}
