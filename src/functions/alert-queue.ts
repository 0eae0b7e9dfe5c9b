import { layerAround, openLayers } from '../layer/stack.js';
import { listen } from '../support/listen.js';
import { isElement } from '../support/tree.js';

const MAX_WAITING = 1000;

const showing = new Set<Element>();
const waiting: (() => void)[] = [];

/** Whether the caller is a handler of an alert that is showing, which may be waiting for the one asked for now. */
function isAskedFromAlert(): boolean {
  const pressed = layerAround(window.event?.composedPath().find(isElement));
  return openLayers().some((layer) => showing.has(layer.host) && (layer.deciding || layer === pressed));
}

/** Runs `present` when the alerts asked for earlier have closed, or at once if `signal` aborts first. */
export async function takeTurn<T>(
  alert: Element,
  signal: AbortSignal | undefined,
  present: () => Promise<T>,
): Promise<T> {
  if (showing.size && !signal?.aborted && !isAskedFromAlert()) {
    if (waiting.length >= MAX_WAITING)
      throw new RangeError('Cannot queue another alert: the limit is 1,000 waiting alerts.');
    const queued = new AbortController();
    await new Promise<void>((resolve) => {
      const start = (): void => {
        waiting.splice(waiting.indexOf(start), 1);
        queued.abort();
        // Claimed now, so that nothing asked for in the next microtask slips ahead.
        showing.add(alert);
        resolve();
      };
      waiting.push(start);
      listen(signal, { abort: start }, queued.signal);
    });
  }
  showing.add(alert);
  try {
    return await present();
  } finally {
    showing.delete(alert);
    if (!showing.size) waiting[0]?.();
  }
}
