import { isSameItem } from '../../support/attributes.js';
import type { Reason } from '../../support/vocabulary.js';

/** How a presentation ended. */
export interface Result<Value = unknown> {
  /** `undefined` when it was closed without an answer. */
  value: Value | undefined;
  reason: Reason;
}

/** One call of `present()`, and the item that it asks about. */
export interface Call {
  item: unknown;
  resolve(result: Result): void;
}

/** The calls of `present()` that await a result. An answer goes only to those that asked about its item. */
export class Calls {
  readonly #waiting = new Set<Call>();

  add(call: Call): void {
    this.#waiting.add(call);
  }

  /** Ends a call with no answer, unless it has its result already. */
  giveUp(call: Call, reason: Reason): void {
    if (this.#waiting.delete(call)) call.resolve({ value: undefined, reason });
  }

  /** The page has filled in what was asked about: for all the calls, or only for those that named no item. */
  fillIn(item: unknown, which: 'all' | 'blank'): void {
    for (const call of this.#waiting) if (which === 'all' || call.item === null) call.item = item;
  }

  /** Ends the calls for any other item. */
  keepOnly(item: unknown): void {
    for (const call of this.#waiting) if (!isSameItem(call.item, item)) this.giveUp(call, 'replaced');
  }

  /** Hands over the calls that an answer for this item is for, and ends the rest. */
  take(item: unknown): Call[] {
    this.keepOnly(item);
    const answered = [...this.#waiting];
    this.#waiting.clear();
    return answered;
  }
}
