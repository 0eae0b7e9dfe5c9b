import type { Point } from './geometry.js';
import { native } from './native.js';
import { lineage } from './tree.js';

/** Notes the scrollers' offsets, and gives the function that puts them back. */
export function noteScroll(scrollers: Element[]): () => void {
  const offsets = scrollers.map((scroller) => [scroller, scroller.scrollLeft, scroller.scrollTop] as const);
  return () => {
    for (const [scroller, left, top] of offsets)
      if (left || top) native(scroller).scrollTo({ left, top, behavior: 'instant' });
  };
}

/** Runs a change of layout that would otherwise reset or clamp the scrollers' offsets. */
export function keepingScroll<T>(scrollers: Element[], change: () => T): T {
  const restore = noteScroll(scrollers);
  const result = change();
  restore();
  return result;
}

export const overflows = (element: Element): boolean =>
  element.scrollHeight > element.clientHeight + 1 || element.scrollWidth > element.clientWidth + 1;

export const isScroller = (element: Element): boolean =>
  overflows(element) && /auto|scroll/.test(getComputedStyle(element).overflow);

/** The scrollers between an element and `within`, innermost first. */
export function scrollersAround(element: Element, within: Element): Element[] {
  const ancestors = lineage(element);
  return ancestors.slice(1, ancestors.indexOf(within) + 1).filter(isScroller);
}

/** How far a scroller must move to show the element, or its start if it is too large. */
function distanceToShow(element: Element, scroller: Element): Point {
  const outer = native(scroller).getBoundingClientRect();
  const inner = element.getBoundingClientRect();
  // An entry transition may be scaling both.
  const scale = outer.height / (scroller as HTMLElement).offsetHeight || 1;
  const covered = (parseFloat(getComputedStyle(scroller).scrollPaddingBottom) || 0) * scale;
  const along = (before: number, after: number): number => Math.min(before, Math.max(after, 0)) / scale;
  return {
    x: along(inner.left - outer.left, inner.right - outer.right),
    y: along(inner.top - outer.top, inner.bottom - outer.bottom + covered),
  };
}

/** Whether the element begins within the visible part of each scroller up to `within`. */
export const isScrolledIntoView = (element: Element, within: Element): boolean =>
  scrollersAround(element, within).every((scroller) => {
    const outer = native(scroller).getBoundingClientRect();
    const inner = element.getBoundingClientRect();
    return inner.top < outer.bottom && inner.bottom > outer.top;
  });

/** Scrolls an element into view. Unlike `scrollIntoView()`, it never moves the page, or a sheet that is sliding in. */
export function reveal(element: Element, within: Element): void {
  for (const scroller of scrollersAround(element, within)) {
    const { x, y } = distanceToShow(element, scroller);
    native(scroller).scrollBy({ left: x, top: y, behavior: 'instant' });
  }
}

export interface ScrollRoom {
  element: Element;
  room: number;
  /** -1 for a list that a transform has turned over. */
  direction: number;
}

/** The innermost element of `path` that a finger moving by `step` would scroll, and how far it could. */
export function scrollRoom(path: Element[], vertical: boolean, step: number): ScrollRoom | undefined {
  for (const element of path) {
    const style = getComputedStyle(element);
    if (!/auto|scroll/.test(vertical ? style.overflowY : style.overflowX)) continue;
    const range = vertical ? element.scrollHeight - element.clientHeight : element.scrollWidth - element.clientWidth;
    const isReversed =
      style.display.includes('flex') && style.flexDirection === `${vertical ? 'column' : 'row'}-reverse`;
    // What starts at its far end counts its offset down from zero.
    const startsAtEnd = isReversed !== (!vertical && style.direction === 'rtl');
    const offset = (vertical ? element.scrollTop : element.scrollLeft) + (startsAtEnd ? range : 0);
    const scale = Number(style.scale.split(' ').at(vertical ? -1 : 0)) || 1;
    const direction = Math.sign(scale * new DOMMatrix(style.transform)[vertical ? 'd' : 'a']);
    const room = step * direction > 0 ? offset : range - offset;
    if (room >= 1) return { element, room, direction };
  }
}
