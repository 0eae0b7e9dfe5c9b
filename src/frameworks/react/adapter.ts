import * as React from 'react';
import type { PresentationElement, ShowOptions } from '../../elements/presentation-element.js';
import type { Adapter } from '../adapter.js';
import type { OpenChangeDetails, Props } from '../props.js';
import { flush, quietly } from './flush.js';
import { honourAutoFocus } from './host.js';
import type { Session } from './session.js';

interface Setup {
  props: Props;
  session: Session | undefined;
  rerender(): void;
  /** Sets a piece of the component's state, which comes back through `commit()`. */
  setTurn(turn: number): void;
}

export class ReactAdapter implements Adapter {
  readonly #setup: Setup;
  #props: Props;
  #commits = 0;
  #lastTurn = 0;
  readonly #waiting = new Map<number, () => void>();

  constructor(setup: Setup) {
    this.#setup = setup;
    this.#props = setup.props;
  }

  /** Takes note of a render that has reached the DOM. */
  commit(props: Props, turn: number): void {
    this.#props = props;
    this.#commits += 1;
    for (const [awaited, resolve] of this.#waiting) {
      if (awaited > turn) continue;
      this.#waiting.delete(awaited);
      resolve();
    }
  }

  props(): Props {
    return this.#props;
  }

  call(prop: string, event: Event): void {
    const callback = this.#props[prop] as ((event: Event) => void) | undefined;
    quietly(() => callback?.(event));
  }

  report(open: boolean, details: OpenChangeDetails): void {
    quietly(() => this.#props.onOpenChange?.(open, details));
  }

  redraw(): void {
    flush(this.#setup.rerender);
  }

  flush(change: () => void): boolean {
    const before = this.#commits;
    flush(() => {
      this.#setup.rerender();
      change();
    });
    return this.#commits !== before;
  }

  /** Transitions that start in one event are committed together, so ours ends with any that the app has started. */
  settled(): Promise<void> {
    this.#lastTurn += 1;
    const turn = this.#lastTurn;
    return new Promise((resolve) => {
      this.#waiting.set(turn, resolve);
      quietly(() => React.startTransition(() => this.#setup.setTurn(turn)));
    });
  }

  show(element: PresentationElement, options: ShowOptions): void {
    const { session } = this.#setup;
    honourAutoFocus(element);
    if (session) session.show(element, options);
    else void element.show(options);
  }
}
