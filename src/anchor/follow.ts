import { autoUpdate } from '@floating-ui/dom';
import { listen, onAbort } from '../support/listen.js';
import { lineage, viewOf } from '../support/tree.js';

/** Frames without movement after which the observers take over again. */
const STILL_FRAMES = 8;

export interface Follower {
  /** The elements whose movement, size and scrolling matter. */
  watched(): Element[];
  /** Measures and places. True if anything had moved. */
  update(): boolean;
  /** The movement is over. */
  settle(): void;
}

/** `autoUpdate` sees no layout shift of a point or a line, so this watches a small square around each of its ends. */
function observeEnds(element: Element, moved: () => void): (() => void)[] {
  const { x, y, width, height } = element.getBoundingClientRect();
  const root = element.ownerDocument;
  const { clientWidth, clientHeight } = root.documentElement;
  return (width && height ? [] : [0, 1]).map((end) => {
    const [left, top] = [x + end * width, y + end * height];
    const margins = [top, clientWidth - left, clientHeight - top, left].map((inset) => `${1 - Math.floor(inset)}px`);
    const observer = new IntersectionObserver(moved, { root, rootMargin: margins.join(' ') });
    observer.observe(element);
    return () => observer.disconnect();
  });
}

/** `autoUpdate` would find the scrollers too, but its walk up the tree fails in a form with a field named `parentNode`. */
function observeScrolling(element: Element, scroll: () => void, resize: () => void): () => void {
  const view = viewOf(element);
  const observing = new AbortController();
  const scrollers = lineage(element).filter((ancestor) => getComputedStyle(ancestor).overflow !== 'visible');
  for (const target of [...scrollers, view, view.visualViewport]) listen(target, { scroll, resize }, observing.signal);
  return () => observing.abort();
}

/**
 * Updates a box whenever something around it moves. At rest, Floating UI's observers watch and no script runs. They
 * report a frame late, and re-arm at some cost, so once something moves a frame loop takes over until it is still.
 * Returns a function that starts that loop, for two frames if the box is known to be in place.
 */
export function follow(box: HTMLElement, follower: Follower, signal: AbortSignal): (isSettled?: boolean) => void {
  let observers: (() => void)[] = [];
  let frame = 0;
  const view = viewOf(box);

  function stop(): void {
    for (const cleanup of observers.splice(0)) {
      cleanup();
      // `autoUpdate` makes a new observer after its callback returns, even if that callback cleaned up.
      queueMicrotask(cleanup);
    }
    view.cancelAnimationFrame(frame);
  }

  function track(framesLeft = STILL_FRAMES): void {
    stop();
    if (signal.aborted) return;
    frame = view.requestAnimationFrame(() => {
      if (follower.update()) track();
      else if (framesLeft) track(framesLeft - 1);
      else {
        follower.settle();
        observe();
      }
    });
  }

  function observe(): void {
    if (signal.aborted) return;
    // `autoUpdate` calls back at once, when there is nothing new yet.
    let armed = false;
    const check = (): void => {
      if (armed && follower.update()) track();
    };
    const watched = follower.watched();
    const shiftsOnly = { ancestorScroll: false, ancestorResize: false, elementResize: false };
    // After a resize the observers must be armed anew, also if nothing has moved.
    const resize = (): void => track(follower.update() ? STILL_FRAMES : 0);
    observers = [
      ...watched.flatMap((element) => [autoUpdate(element, box, check, shiftsOnly), ...observeEnds(element, check)]),
      ...[...watched, box].map((element) => observeScrolling(element, check, resize)),
    ];
    // `autoUpdate` would spend two more frames on this, to avoid a loop that `track` avoids by stopping.
    const sizes = new view.ResizeObserver(check);
    for (const element of [...watched, box]) sizes.observe(element);
    observers.push(() => sizes.disconnect());
    armed = true;
  }

  onAbort(signal, stop);
  // Observing waits until the box has been painted. Begun in a resize observer's callback, it would be reported as a loop.
  return (isSettled) => track(isSettled ? 1 : STILL_FRAMES);
}
