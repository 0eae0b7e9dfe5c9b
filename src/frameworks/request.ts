import type { Reply } from '../kernel/lifecycle/request.js';
import { listen } from '../support/listen.js';
import type { OpenChangeDetails } from './props.js';

/**
 * A request that has been put to the app's state. One that the state does not follow at once is refused. It may still
 * follow, in a transition or after a fetch, and that counts as the answer until the user does something else.
 */
export class Request {
  readonly open: boolean;
  readonly details: OpenChangeDetails;
  /** `late` can still go ahead as it was made. Of one that has `lapsed`, only the details are of use. */
  stage: 'waiting' | 'late' | 'lapsed' | 'over' = 'waiting';
  readonly #reply: Reply;
  readonly #life = new AbortController();

  constructor(open: boolean, details: OpenChangeDetails, reply: Reply) {
    this.open = open;
    this.details = details;
    this.#reply = reply;
  }

  accept(): void {
    this.end();
    this.#reply(true);
  }

  refuse(): void {
    this.stage = 'late';
    const end = (): void => this.end();
    listen(document, { keydown: end, pointerdown: end }, this.#life.signal, true);
    this.#reply(false);
  }

  lapse(): void {
    if (this.stage === 'late') this.stage = 'lapsed';
  }

  end(): void {
    this.stage = 'over';
    this.#life.abort();
  }
}
