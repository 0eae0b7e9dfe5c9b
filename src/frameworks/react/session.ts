import { createContext } from 'react';
import type { Result } from '../../core/lifecycle.js';
import type { PresentationElement, ShowOptions } from '../../elements/presentation-element.js';

/** One call of `present()`, from the call to the answer. */
export class Session {
  readonly result: Promise<Result>;
  readonly #source: ShowOptions['source'];
  #resolve!: (result: Result) => void;
  #element?: PresentationElement;

  constructor(source: ShowOptions['source']) {
    this.#source = source;
    this.result = new Promise((resolve) => {
      this.#resolve = resolve;
    });
  }

  show(element: PresentationElement, options: ShowOptions): void {
    this.#element = element;
    element.present({ ...options, source: this.#source ?? options.source }).then(this.#resolve, () => this.close());
  }

  close(value?: unknown): void {
    if (this.#element?.presentation) void this.#element.hide(value);
    else this.#resolve({ value, reason: 'api' });
  }

  /** Its content has been unmounted. An element that was on screen tells of that itself, with any answer it had. */
  abandon(): void {
    if (!this.#element) this.#resolve({ value: undefined, reason: 'removed' });
  }
}

/** Reaches the outermost component of the presented content, through any components of the app's around it. */
export const SessionContext = /* @__PURE__ */ createContext<Session | undefined>(undefined);
