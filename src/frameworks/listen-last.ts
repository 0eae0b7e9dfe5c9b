import type { PresentationEventMap, XDismissEvent } from '../classes.js';
import { listen, onAbort } from '../support/listen.js';

/** Listens after every other listener, whenever those were added, and so knows whether one has vetoed. */
export function listenLast<Type extends keyof PresentationEventMap>(
  element: HTMLElement,
  type: Type,
  listener: (event: HTMLElementEventMap[Type]) => void,
  signal: AbortSignal,
): void {
  const remove = (): void => element.removeEventListener(type, listener);
  // Capturing listeners run first, and the list of the others is read only after them.
  const moveToEnd = (): void => {
    remove();
    element.addEventListener(type, listener);
  };
  listen(element, { [type]: moveToEnd }, signal, true);
  onAbort(signal, remove);
}

/** Listens to `x-dismiss` last, and is also told what the other listeners gave to `respondWith()`. */
export function listenToResponses(
  element: HTMLElement,
  listener: (event: XDismissEvent, responses: unknown[]) => void,
  signal: AbortSignal,
): void {
  let responses: unknown[] = [];
  const collect = (event: XDismissEvent): void => {
    const respondWith = event.respondWith.bind(event);
    responses = [];
    event.respondWith = (response) => {
      respondWith(response);
      responses.push(response);
    };
  };
  listen(element, { 'x-dismiss': collect }, signal, true);
  listenLast(element, 'x-dismiss', (event) => listener(event, [...responses]), signal);
}
