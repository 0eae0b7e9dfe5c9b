import { listen, pathOf } from '../support/listen.js';

let replaying: Element[] = [];

/** Whether the element's click is being replayed, and so has been asked about already. */
export const isBeingReplayed = (element: Element | null | undefined): boolean => replaying.includes(element!);

/**
 * Stops a click from acting, and returns a function that sends it again as it was. With `isHeard`, the page's
 * listeners have had it already, and only the browser's own action is replayed.
 */
export function holdClick(event: MouseEvent, isHeard: boolean): () => void {
  const path = pathOf(event);
  event.preventDefault();
  return () => {
    const copy = new (event.constructor as typeof MouseEvent)('click', event);
    const silencing = new AbortController();
    const silence = (seen: Event): void => {
      if (seen === copy) seen.stopImmediatePropagation();
    };
    if (isHeard) listen(window, { click: silence }, silencing.signal, true);
    replaying = path;
    // An icon in the control may have been rendered anew.
    const target = path[0]!.isConnected
      ? path[0]
      : path.find((element) => element.isConnected && element.matches('a,button'));
    target?.dispatchEvent(copy);
    replaying = [];
    silencing.abort();
  };
}
