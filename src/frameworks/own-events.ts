import type { PresentationEventMap, XDismissEvent } from '../core/events.js';
import { listen, onAbort } from '../support/listen.js';

type Listener<Type extends keyof PresentationEventMap> = (event: HTMLElementEventMap[Type]) => void;

/** Listens before the app's listeners do. */
export function listenFirst<Type extends keyof PresentationEventMap>(
  element: HTMLElement,
  type: Type,
  listener: Listener<Type>,
  signal: AbortSignal,
): void {
  // The events of nested elements do not bubble, but they can be captured.
  const ownListener: Listener<Type> = (event) => {
    if (event.target === element) listener(event);
  };
  listen(element, { [type]: ownListener }, signal, true);
}

/** Listens after every other listener, whenever those were added, and so knows whether one has vetoed. */
export function listenLast<Type extends keyof PresentationEventMap>(
  element: HTMLElement,
  type: Type,
  listener: Listener<Type>,
  signal: AbortSignal,
): void {
  const remove = (): void => element.removeEventListener(type, listener);
  // The list of listeners that do not capture is read only after those that do have run.
  const moveToEnd = (): void => {
    remove();
    element.addEventListener(type, listener);
  };
  listenFirst(element, type, moveToEnd, signal);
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
  listenFirst(element, 'x-dismiss', collect, signal);
  listenLast(element, 'x-dismiss', (event) => listener(event, [...responses]), signal);
}
