type Fields = Event & Record<string, unknown>;

/** Sends an event that was held back from the page. */
export function replay(event: Event, target: Element): void {
  target.dispatchEvent(new (event.constructor as typeof Event)(event.type, event));
}

/** Tells the kit, which listens at the root, of an event that the page has had. A plain `Event` ticks no box and follows no link. */
export function retell(event: Event, target: Element, root: Node): void {
  const copy = new Event(event.type, event);
  const stop = (seen: Event): unknown => seen === copy && seen.stopPropagation();
  for (const key in event) if (!(key in copy)) (copy as Fields)[key] = (event as Fields)[key];
  root.addEventListener(event.type, stop, true);
  target.dispatchEvent(copy);
  root.removeEventListener(event.type, stop, true);
}
