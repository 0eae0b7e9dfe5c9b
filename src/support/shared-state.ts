/** What the copies of the kit on a page have in common. Members may be added, but never renamed. */
export interface SharedState {
  layers: unknown[];
  /** How many presses there have been. The count is also the id of the latest. */
  presses: number;
}

const key = Symbol.for('x-popover-kit.stack');

/** Each module that shares something describes its own members in `State`. */
export function sharedState<State extends SharedState = SharedState>(): State {
  const holder = document as { [key]?: SharedState };
  holder[key] ??= { layers: [], presses: 0 };
  return holder[key] as State;
}

/** True for the first copy of the kit to take on this job in the page, and never on a server. */
export function claimPageFor(job: string): boolean {
  const mark = Symbol.for(`x-popover-kit.${job}`);
  if (!globalThis.document || mark in window) return false;
  // eslint-disable-next-line no-restricted-syntax -- a mark under the kit's own symbol, where earlier releases look for it
  Object.assign(window, { [mark]: true });
  return true;
}
