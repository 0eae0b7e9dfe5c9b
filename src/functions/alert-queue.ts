import { layerAround, openLayers } from '../layer/stack.js';
import { listen } from '../support/listen.js';
import { isElement } from '../support/tree.js';

const MAX_WAITING = 1000;

const showing = new Set<Element>();
const waiting: (() => void)[] = [];

/** Whether waiting could be for ever: the alert that is showing waits for the caller, or is out of sight. */
function skipsQueue(): boolean {
  const layers = openLayers().reverse();
  const first = layers.findIndex((layer) => showing.has(layer.host));
  if (first < 0) return false;
  const fromFirst = layers.slice(first);
  const pressed = layerAround(window.event?.composedPath().find(isElement));
  return (
    fromFirst.some((layer) => layer.deciding || layer === pressed) ||
    fromFirst.every((layer) => !showing.has(layer.host) || layer.box.hasAttribute('data-adrift'))
  );
}

/** Runs `present` when the alerts asked for earlier have closed, or at once if `signal` aborts first. */
export async function takeTurn<T>(
  alert: Element,
  signal: AbortSignal | undefined,
  present: () => Promise<T>,
): Promise<T> {
  if (showing.size && !signal?.aborted && !skipsQueue()) {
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
