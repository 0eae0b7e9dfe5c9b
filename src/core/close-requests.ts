import { markBusy } from '../input/actions.js';
import type { UserReason } from '../support/vocabulary.js';
import { XDismissEvent } from './events.js';

/** Puts the user's requests to close to the element's listeners, one at a time. */
export class CloseRequests {
  readonly #host: Element;
  readonly #close: (value: unknown, reason: UserReason) => void;
  /** Stands for the request whose answer is awaited. */
  #pending?: AbortController;

  constructor(host: Element, close: (value: unknown, reason: UserReason) => void) {
    this.#host = host;
    this.#close = close;
  }

  get isDeciding(): boolean {
    return !!this.#pending;
  }

  ask(reason: UserReason, value: unknown, control?: Element): void {
    if (this.#pending) return;
    const request = new AbortController();
    this.#pending = request;
    const conclude = (closes: boolean): void => {
      // An answer to a request from before the last close is no answer now.
      if (request.signal.aborted) return;
      this.drop();
      if (closes) this.#close(value, reason);
    };

    const responses: unknown[] = [];
    const allowed = this.#host.dispatchEvent(new XDismissEvent(reason, value, responses));
    if (!allowed || !responses.length || request.signal.aborted) {
      void Promise.allSettled(responses);
      return conclude(allowed);
    }
    if (control) markBusy(control, request.signal);
    Promise.all(responses).then(
      (answers) => conclude(answers.every(Boolean)),
      () => conclude(false),
    );
  }

  /** Forgets the request that is being decided. */
  drop(): void {
    this.#pending?.abort();
    this.#pending = undefined;
  }
}
