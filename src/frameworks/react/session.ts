import { createContext } from 'react';
import type { PresentationElement, ShowOptions } from '../../elements/presentation-element.js';
import type { Result } from '../../kernel/lifecycle/calls.js';

/** One call of `present()`, from the call to the answer. */
export class Session {
  declare readonly result: Promise<Result>;
  /** True while Suspense or an Activity hides its content. */
  isHidden = false;
  #isOver = false;
  readonly #source: ShowOptions['source'];
  #resolve!: (result: Result) => void;
  #element?: PresentationElement;

  constructor(source: ShowOptions['source']) {
    this.#source = source;
    this.result = new Promise((resolve) => {
      this.#resolve = resolve;
    });
  }

  readonly show = (element: PresentationElement, options: ShowOptions): void => {
    // It has had its answer, and is only waiting to be unmounted.
    if (this.#isOver) return;
    const ended = (result: Result): void => {
      const comesBack = this.isHidden && !this.#isOver && result.reason === 'parent';
      if (comesBack) this.#element = undefined;
      else this.#resolve(result);
    };
    this.#element = element;
    element.present({ ...options, source: this.#source ?? options.source }).then(ended, () => this.close());
  };

  close(value?: unknown): void {
    this.#isOver = true;
    if (this.#element?.presentation) void this.#element.hide(value);
    else this.#resolve({ value, reason: 'api' });
  }

  /** Its content has been unmounted. An element that was on screen tells of that itself, with any answer it had. */
  abandon(): void {
    this.#isOver = true;
    if (!this.#element) this.#resolve({ value: undefined, reason: 'removed' });
  }
}

/** Reaches the outermost component of the presented content, through any components of the app's around it. */
export const SessionContext = /* @__PURE__ */ createContext<Session | undefined>(undefined);
