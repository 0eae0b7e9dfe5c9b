import { wouldCount } from './counted-entries.js';

export type BackRequests = { readonly request?: () => unknown; ensureSpare(): void };

/** `history.length` stops growing here, or later, and then tells nothing. */
const FULL_HISTORY = 50;

/** How things stood after a push. */
interface Push {
  href: string;
  length: number;
  time: number;
  /** Whether the next opening by a gesture can do with it. */
  counts: boolean;
  /** Back has come down to it from a later spare entry. */
  isSpent?: boolean;
  /** The spare entry under it, which did not count. */
  below?: Push;
}

/** Without the Navigation API, a mark on the page's own entry tells when Back has reached it. Returns what adds a spare one. */
export function watchMarkedEntries(back: BackRequests): () => void {
  /** The spare entry that the page is on, until the next traversal. */
  let pushed: Push | undefined;
  const isAsPushed = (): boolean => pushed?.href === location.href && pushed.length === history.length;

  window.addEventListener('popstate', (event) => {
    // What a router has opened in answer to this traversal is not for it to close.
    if (!event.isTrusted || (pushed && pushed.time >= event.timeStamp)) return;
    const isOneBack = isAsPushed() && history.length < FULL_HISTORY;
    const isFragmentLink = !history.state && location.href.includes('#');
    const below = isOneBack && history.state?.xPopoverKit ? pushed!.below : undefined;
    pushed = below && { ...below, length: history.length, isSpent: true };
    // WebKit restores the scroll position later in this task.
    if (!isFragmentLink) setTimeout(arrive, 0, back.request, isOneBack);
  });

  function arrive(request: BackRequests['request'], isOneBack: boolean): unknown {
    const { xPopoverKit: mark, ...state } = history.state ?? {};
    if (!mark) return request?.();
    history.scrollRestoration = mark.scrollRestoration;
    history.replaceState(mark.wasEmpty ? null : state, '');
    request?.();
    back.ensureSpare();
    if (isOneBack && !request) history.back();
  }

  return (): void => {
    const below = isAsPushed() ? pushed : undefined;
    const counts = wouldCount();
    if (below && !below.isSpent && (below.counts || !counts)) return;
    const { state, scrollRestoration } = history;
    try {
      if (state === null || state?.constructor === Object) {
        history.replaceState({ ...state, xPopoverKit: { scrollRestoration, wasEmpty: !state } }, '');
        // Coming back must not undo the scrolling that the user did meanwhile.
        history.scrollRestoration = 'manual';
      }
      history.pushState(state, '');
    } finally {
      history.scrollRestoration = scrollRestoration;
    }
    pushed = { href: location.href, length: history.length, time: performance.now(), counts, below };
  };
}
