import type { UserReason } from '../../support/vocabulary.js';

/** The first reply comes before the next task. A refusal may still be followed by an acceptance, which goes ahead. */
export type Reply = (isAccepted: boolean) => void;

/**
 * What keeps the state of an element outside it: a framework's component. It has the last word on a request that the
 * element's listeners have allowed, and replies when the framework has rendered.
 */
export interface StateOwner {
  askToOpen(source: Element | null, reply: Reply): void;
  askToClose(reason: UserReason, value: unknown, reply: Reply): void;
  /** Calls back once content that is being mounted has had its chance to take focus. */
  afterMount(mounted: () => void): void;
}
