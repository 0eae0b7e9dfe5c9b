import { afterDelay, listen } from './listen.js';
import { matches } from './native.js';

/**
 * From a capturing listener, runs `action` when the page's own handlers have had the event, even if one stops it.
 * `until` is the last node whose handlers to wait for, or `default` to wait for what the browser then does, too.
 */
export function afterEvent(event: Event, action: () => unknown, until?: EventTarget | 'default'): void {
  const path = until === 'default' ? [] : event.composedPath();
  const last = until ?? path.at(event.bubbles ? -1 : 0);
  const waiting = new AbortController();
  const finish = (): void => {
    waiting.abort();
    action();
  };
  const check = (seen: Event): void => {
    if (seen === event && (event.cancelBubble || event.currentTarget === last)) finish();
  };
  for (const node of path) listen(node, { [event.type]: check }, waiting.signal);
  // This also covers `stopImmediatePropagation()`.
  afterDelay(0, finish, waiting.signal);
}

const keptFromSubmitting = new WeakSet<Event>();

export const isPreventedByPage = (event: Event): boolean => event.defaultPrevented && !keptFromSubmitting.has(event);

/**
 * Runs `action` where a default action would run, and not at all if the page prevents that. A `control` that is a
 * button with no type would also submit the form around it, and is kept from that.
 */
export function asDefaultAction(event: Event, action: () => void, control?: Element): void {
  afterEvent(event, () => {
    if (isPreventedByPage(event)) return;
    if (matches(control, 'button:not([type])') && (control as HTMLButtonElement).form) {
      keptFromSubmitting.add(event);
      event.preventDefault();
    }
    action();
  });
}

/** Like `asDefaultAction`, for a click that answers. A router prevents a link's click to follow it, and that is no refusal. */
export function asAnswer(event: Event, action: () => void, control: Element): void {
  if (matches(control, 'a[href]:not([href="#"],[href=""])')) afterEvent(event, action);
  else asDefaultAction(event, action, control);
}
