import { listen } from '../support/listen.js';
import type { OpenChangeDetails } from './props.js';

/**
 * A request that the app's state did not follow at once. It may still, in a transition or after a fetch, and that
 * counts as the answer to this request until the user does something else.
 */
export class LateRequest {
  readonly verdict: Promise<boolean>;
  readonly #open: boolean;
  readonly #details: OpenChangeDetails;
  readonly #life = new AbortController();
  #resolve?: ((isAccepted: boolean) => void) | undefined;

  constructor(element: Element, open: boolean, details: OpenChangeDetails) {
    this.#open = open;
    this.#details = details;
    this.verdict = new Promise((resolve) => {
      this.#resolve = resolve;
    });
    const end = (): void => this.end();
    listen(element.ownerDocument, { keydown: end, pointerdown: end }, this.#life.signal, true);
  }

  /** Its details, if it is still current and asked for this state. */
  detailsFor(open: boolean): OpenChangeDetails | undefined {
    return open === this.#open && !this.#life.signal.aborted ? this.#details : undefined;
  }

  /** Gives the verdict. False if there has been one already. */
  decide(isAccepted: boolean): boolean {
    const resolve = this.#resolve;
    this.#resolve = undefined;
    resolve?.(isAccepted);
    return !!resolve;
  }

  end(): void {
    this.decide(false);
    this.#life.abort();
  }
}
