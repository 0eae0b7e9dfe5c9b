import * as React from 'react';
import { flushSync } from 'react-dom';
import type { Adapter } from '../adapter.js';
import type { OpenChangeDetails, Props } from '../props.js';
import { acting, actingSoon, covered, isTestInput, watchTestInput } from './act.js';

/** The reasons that follow from a call, which the app may have made in an effect. */
const FROM_CODE: unknown[] = ['api', 'parent', 'replaced'];

export class ReactAdapter implements Adapter {
  declare readonly show: Adapter['show'];
  readonly #rerender: () => void;
  readonly #setTurn: (turn: number) => void;
  readonly #waiting = new Map<number, () => void>();
  #props: Props;
  #lastTurn = 0;

  /** `setTurn` sets a piece of the component's state, which comes back through `commit()`. */
  constructor(props: Props, rerender: () => void, setTurn: (turn: number) => void, show: Adapter['show']) {
    if (!React.startTransition) throw new Error('The components of x-popover-kit/react need React 18 or later.');
    watchTestInput();
    this.show = show;
    this.#props = props;
    this.#rerender = rerender;
    this.#setTurn = setTurn;
  }

  /** Takes note of a render that has reached the DOM. */
  commit(props: Props, turn: number): void {
    this.#props = props;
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
    if (!callback) return;
    const isFromCode = event.type === 'x-show' || FROM_CODE.includes(Reflect.get(event, 'reason'));
    if (isFromCode) callback(event);
    else acting(() => callback(event));
  }

  report(open: boolean, details: OpenChangeDetails): void {
    const run = FROM_CODE.includes(details.reason) ? actingSoon : acting;
    run(() => {
      this.#props.onOpenChange?.(open, details);
      if (!open) this.#takeTurn();
    });
  }

  /** A microtask is outside any effect, where React cannot flush, and any form action, whose updates it holds back. */
  async render(change?: () => void): Promise<void> {
    const update = (): void => {
      this.#rerender();
      change?.();
    };
    // A test looks for the outcome as soon as it has fired its event.
    const isEarly = !!change && isTestInput();
    if (isEarly) covered(update);
    await Promise.resolve();
    acting(() => flushSync(isEarly ? this.#rerender : update));
  }

  settled(): Promise<void> {
    return new Promise((resolve) => actingSoon(() => this.#waiting.set(this.#takeTurn(), resolve)));
  }

  /**
   * React commits transitions together only if they start in one event, or set one piece of state. So a turn that is
   * taken beside the app's handler ties all later turns to any transition which that has started.
   */
  #takeTurn(): number {
    this.#lastTurn += 1;
    const turn = this.#lastTurn;
    React.startTransition(() => this.#setTurn(turn));
    return turn;
  }
}
