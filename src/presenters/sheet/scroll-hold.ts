import { clamp } from '../../support/geometry.js';
import { isScroller } from '../../support/scroll.js';
import { childrenOf } from '../../support/tree.js';

/** Scrollers as large as the sheet are near the top of its content, so the search for them can stop early. */
const MOST_SEARCHED = 200;
const LONG_LIST = 16;
/** The share of the sheet's growth through which content at the end of a scroller keeps its place. */
const HELD_SHARE = 1 / 3;

/** An element that moves with the sheet, its style at an extent, and the extents where that style bends. */
export type Painter = [element: Element, styleAt: (extent: number) => Keyframe, bends?: number[]];

/** The body and the scrollers in it, found at a cost that does not grow with the content. */
export function scrollersIn(body: Element): Element[] {
  if (body.hasAttribute('data-long')) return [body].filter(isScroller);
  const found = [body];
  for (let index = 0; index < found.length && found.length < MOST_SEARCHED; index++) {
    const element = found[index]!;
    if (element.childElementCount > LONG_LIST && !element.shadowRoot) continue;
    const children = childrenOf(element);
    if (children.length <= LONG_LIST) found.push(...children);
  }
  return found.filter(isScroller);
}

/** Where the scroller's content is. It is counted from the end in one that is laid out from its end. */
function offsetOf(scroller: Element): number {
  const isReversed = getComputedStyle(scroller).flexDirection === 'column-reverse';
  return scroller.scrollTop + (isReversed ? scroller.scrollHeight - scroller.clientHeight : 0);
}

/**
 * A scroller near its end cannot keep its offset when the sheet is laid out at its largest. This notes the offsets
 * before, hides the difference while the sheet moves, and puts the offsets back afterwards.
 */
export class ScrollHold {
  readonly #held: { scroller: Element; scrollTop: number; offset: number; clamped?: number }[];

  constructor(body: Element) {
    this.#held = scrollersIn(body).map((scroller) => ({
      scroller,
      scrollTop: scroller.scrollTop,
      offset: offsetOf(scroller),
    }));
  }

  /** Call once it has been enlarged. The content rides with the sheet, then eases into its place at `to`. */
  painters(from: number, to: number): Painter[] {
    const heldUntil = from + (to - from) * HELD_SHARE;
    return this.#held.flatMap((held): Painter[] => {
      const jump = held.offset - offsetOf(held.scroller);
      held.clamped = held.scroller.scrollTop;
      if (jump < 1 || to <= from) return [];
      const styleAt = (extent: number): Keyframe => {
        const shift = jump * clamp((to - extent) / (to - heldUntil), 0, 1);
        return { translate: `0 ${-shift}px`, clipPath: `inset(${shift}px 0 0)` };
      };
      return [[held.scroller, styleAt, [heldUntil]]];
    });
  }

  /** Runs the return to a detent's size. A scroller that the user has moved meanwhile stays as it is. */
  restoreAfter(resize: () => void): void {
    const unmoved = this.#held.filter(({ scroller, clamped }) => scroller.scrollTop === clamped);
    resize();
    for (const { scroller, scrollTop } of unmoved) scroller.scrollTo({ top: scrollTop, behavior: 'instant' });
  }
}
