import type { Listeners } from './listen.js';

/**
 * Listens, for good and before the page does, in the window and in each shadow root that the user enters. Some events
 * never leave their shadow root, and one that does is heard once.
 */
export function listenInEveryRoot(listeners: Listeners): void {
  const entered = new WeakSet<EventTarget>();
  const heard = new WeakSet<Event>();

  function hear(event: Event): void {
    for (const node of event.composedPath()) if (node instanceof ShadowRoot) enter(node);
    if (heard.has(event)) return;
    heard.add(event);
    (listeners as Record<string, EventListener | undefined>)[event.type]?.(event);
  }

  function enter(root: EventTarget): void {
    if (entered.has(root)) return;
    entered.add(root);
    for (const type of new Set(['focusin', ...Object.keys(listeners)])) root.addEventListener(type, hear, true);
  }

  enter(window);
}
