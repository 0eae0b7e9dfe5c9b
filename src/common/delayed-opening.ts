import type { TriggerTarget } from '../kernel/input/triggers.js';
import { afterDelay } from '../support/listen.js';

const waits = new WeakMap<TriggerTarget, AbortController>();

/** Ends the wait for an opening, if there is one. */
export const callOffOpening = (target: TriggerTarget | undefined): void => waits.get(target!)?.abort();

/** Runs `open` after `delay`, unless one of the listeners that `watch` adds calls that off. */
export function openAfter(
  target: TriggerTarget,
  source: Element,
  delay: number,
  open: () => unknown,
  watch: (callOff: () => void, signal: AbortSignal) => void,
): void {
  callOffOpening(target);
  if (!delay) {
    open();
    return;
  }
  const wait = new AbortController();
  const callOff = (): void => wait.abort();
  const openIfThere = (): void => {
    callOff();
    if (target.host.isConnected && source.isConnected) open();
  };
  waits.set(target, wait);
  afterDelay(delay, openIfThere, wait.signal);
  watch(callOff, wait.signal);
}
