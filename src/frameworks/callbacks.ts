import * as events from '../core/events.js';
import type { Props } from './props.js';

/** The event that a prop listens to: `x-after-show` for `onAfterShow`, because there is an `XAfterShowEvent`. */
export function eventTypeOf(prop: string): string | undefined {
  const name = prop.slice(2);
  if (!prop.startsWith('on') || !(`X${name}Event` in events)) return undefined;
  return `x${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
}

/** Keeps a listener on the element for each callback that is given, and for no other event. */
export class Callbacks {
  readonly #element: Element;
  readonly #call: (prop: string, event: Event) => void;
  readonly #removers = new Map<string, () => void>();

  constructor(element: Element, call: (prop: string, event: Event) => void) {
    this.#element = element;
    this.#call = call;
  }

  update(props: Props): void {
    for (const [prop, remove] of this.#removers) {
      if (props[prop]) continue;
      remove();
      this.#removers.delete(prop);
    }
    for (const prop of Object.keys(props)) {
      const type = eventTypeOf(prop);
      if (!type || !props[prop] || this.#removers.has(prop)) continue;
      const listener = (event: Event): void => this.#call(prop, event);
      this.#element.addEventListener(type, listener);
      this.#removers.set(prop, () => this.#element.removeEventListener(type, listener));
    }
  }
}
