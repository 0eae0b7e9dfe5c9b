import { contains } from '../support/tree.js';

/**
 * Of nested triggers the innermost answers. It may be in a shadow root that has not heard the event yet, so each says
 * that it would, and asks at the end of the event whether it has won.
 */
export class Innermost {
  readonly #winners = new WeakMap<Event, Element>();

  isClaimed(event: Event): boolean {
    return this.#winners.has(event);
  }

  claim(event: Event, trigger: Element): () => boolean {
    if (!contains(trigger, this.#winners.get(event))) this.#winners.set(event, trigger);
    return () => this.#winners.get(event) === trigger;
  }
}
