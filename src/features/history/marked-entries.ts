export type BackRequests = { readonly request?: () => unknown; ensureSpare(): void };

/** `history.length` stops growing here, or later, and then tells nothing. */
const FULL_HISTORY = 50;

/** Without the Navigation API, a mark on the page's own entry tells when Back has reached it. Returns what adds a spare one. */
export function watchMarkedEntries(back: BackRequests): () => void {
  /** How things stood after the last push, until the next traversal. */
  let pushed: { href: string; length: number; time: number } | undefined;
  const isAsPushed = (): boolean => pushed?.href === location.href && pushed.length === history.length;

  window.addEventListener('popstate', (event) => {
    // What a router has opened in answer to this traversal is not for it to close.
    if (!event.isTrusted || (pushed && pushed.time >= event.timeStamp)) return;
    const isOneBack = isAsPushed() && history.length < FULL_HISTORY;
    const isFragmentLink = !history.state && location.href.includes('#');
    pushed = undefined;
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
    if (isAsPushed()) return;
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
    pushed = { href: location.href, length: history.length, time: performance.now() };
  };
}
