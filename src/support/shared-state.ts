/** Holds the state in the document's place, while `withOwnState` runs. */
let ownHolder: object | undefined;

/** State that the copies of the kit on a page have in common. Its members may be added to, but never renamed. */
export function shared<State>(name: string, create: () => State): State {
  const holder = (ownHolder ?? document) as Record<symbol, State>;
  const key = Symbol.for(`x-popover-kit.${name}`);
  holder[key] ??= create();
  return holder[key];
}

/** Runs `action` as if no copy of the kit had done anything yet, and forgets the state that it leaves. */
export function withOwnState<Result>(action: () => Result): Result {
  ownHolder = {};
  try {
    return action();
  } finally {
    ownHolder = undefined;
  }
}

/** What releases up to 0.3 share. Each module that needs more of it describes that in `More`. */
export const earlierState = <More = { layers: unknown[] }>(): { presses: number } & More =>
  shared('stack', () => ({ layers: [], presses: 0 }) as never);

export const isClaimed = (job: string): boolean => Symbol.for(`x-popover-kit.${job}`) in window;

/** True for the first copy of the kit to take on this job in the page, and never on a server. */
export function claimPageFor(job: string): boolean {
  if (!globalThis.document || isClaimed(job)) return false;
  // eslint-disable-next-line no-restricted-syntax -- a mark under the kit's own symbol, where earlier releases look for it
  Object.assign(window, { [Symbol.for(`x-popover-kit.${job}`)]: true });
  return true;
}
