import { findById } from '../../support/tree.js';
import { findOpeners } from '../focus/tab-order.js';
import { triggerOf, type Presentable } from '../host.js';
import type { Opening } from '../plan.js';

/** What a scene was opened from: the latest request, its source, and where focus can go back to. */
export class Origin {
  opening: Opening;
  openers: Element[] = [];

  readonly #host: Presentable;
  #trigger: Element | null;

  constructor(host: Presentable, opening: Opening) {
    this.#host = host;
    this.opening = opening;
    this.#trigger = triggerOf(host);
  }

  /** A node that has been rendered anew is found again by its id. */
  get source(): Element | null {
    const { source } = this.opening;
    if (!source) return triggerOf(this.#host);
    return (!source.isConnected && source.id && findById(this.#host, source.id)) || source;
  }

  /** Serves a request. One that names no place for focus leaves the last in force. Gives the place that it names. */
  serve(opening: Opening): Element | undefined {
    this.opening = opening;
    const openers = findOpeners(this.#host, opening.source, this.source);
    if (openers[0]) this.openers = openers;
    return openers[0];
  }

  /** What was opened from its trigger serves the new one when `for` changes. */
  followTrigger(): void {
    const trigger = triggerOf(this.#host);
    if (!trigger || trigger === this.#trigger) return;
    if (this.opening.source === this.#trigger && this.#trigger?.isConnected) {
      this.opening = { ...this.opening, source: trigger, point: undefined };
      this.openers = [trigger, ...this.openers];
    }
    this.#trigger = trigger;
  }
}
