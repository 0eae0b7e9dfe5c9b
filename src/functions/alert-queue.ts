import { openScenes, sceneAround, stack } from '../kernel/index.js';
import type { Result } from '../kernel/lifecycle/calls.js';
import { listen } from '../support/listen.js';
import { hasLayout, isElement } from '../support/tree.js';

const MAX_WAITING = 1000;

const showing = new Set<Element>();
const waiting: ((isShown: boolean) => void)[] = [];

/** Whether waiting could be for ever: the alert that is showing waits for the caller, or is out of sight. */
function skipsQueue(): boolean {
  const scenes = openScenes().reverse();
  const first = scenes.findIndex(({ host }) => showing.has(host));
  if (first < 0) return false;
  const fromFirst = scenes.slice(first);
  const pressed = sceneAround(window.event?.composedPath().find(isElement));
  return (
    fromFirst.some((scene) => scene.asked?.isPending || scene === pressed) ||
    fromFirst.every(({ host, parts }) => !showing.has(host) || parts.box.hasAttribute('data-adrift'))
  );
}

/** Whether the body has been emptied under the alert that is showing, as between two tests. */
const isAbandoned = (): boolean =>
  stack().scenes.some(({ host }) => showing.has(host) && !host.isConnected) &&
  (!hasLayout() || !document.body.firstElementChild);

/** Those that were waiting for a page that has gone are not shown on the next. */
function dropIfAbandoned(): void {
  if (!isAbandoned()) return;
  showing.clear();
  for (const start of [...waiting]) start(false);
}

/** Resolves true when the alerts asked for earlier have closed or `signal` aborts, and false if it is dropped. */
function waitForTurn(alert: Element, signal: AbortSignal | undefined): Promise<boolean> {
  if (waiting.length >= MAX_WAITING)
    throw new RangeError('Cannot queue another alert: the limit is 1,000 waiting alerts.');
  const queued = new AbortController();
  return new Promise((resolve) => {
    const start = (isShown: boolean): void => {
      waiting.splice(waiting.indexOf(start), 1);
      queued.abort();
      // Claimed now, so that nothing asked for in the next microtask slips ahead.
      if (isShown) showing.add(alert);
      resolve(isShown);
    };
    waiting.push(start);
    listen(signal, { abort: () => start(true) }, queued.signal);
  });
}

/** Runs `present` when the alerts asked for earlier have closed, or at once if `signal` aborts first. */
export async function takeTurn<Value>(
  alert: Element,
  signal: AbortSignal | undefined,
  present: () => Promise<Result<Value>>,
): Promise<Result<Value>> {
  dropIfAbandoned();
  const waits = showing.size > 0 && !signal?.aborted && !skipsQueue();
  if (waits && !(await waitForTurn(alert, signal))) return { value: undefined, reason: 'removed' };
  showing.add(alert);
  alert.addEventListener('x-hide', dropIfAbandoned);
  try {
    return await present();
  } finally {
    showing.delete(alert);
    if (!showing.size) waiting[0]?.(true);
  }
}
