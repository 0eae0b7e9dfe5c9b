import type { PresentationElement } from '../elements/presentation-element.js';
import type { PropertyTable } from './kind.js';
import { STATE_PROPS, type Props } from './props.js';

/** A list written in place is a new one on every render. */
function isSame(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return Object.is(a, b);
  return a.length === b.length && a.every((entry, index) => Object.is(entry, b[index]));
}

/** Writes to an element the props that have changed, and never one that was not given. */
export class Properties {
  declare readonly element: PresentationElement;
  readonly #written = new Map<string, unknown>();
  /** Every component is rendered `hidden` at first. */
  #isHidden = true;

  constructor(element: PresentationElement) {
    this.element = element;
  }

  update(props: Props): void {
    const { element } = this;
    const { elementProperties } = element.constructor as unknown as { elementProperties: PropertyTable };
    if (this.#isHidden !== !!props.hidden) element.toggleAttribute('hidden', !!props.hidden);
    this.#isHidden = !!props.hidden;
    let hasWritten = false;
    for (const [name, { attribute = true }] of elementProperties) {
      if (typeof name !== 'string' || STATE_PROPS.includes(name)) continue;
      const value = props[name];
      const before = this.#written.get(name);
      if (isSame(value, before)) continue;
      this.#written.set(name, value);
      hasWritten = true;

      // Text goes into the attribute, so that selectors such as [kind=menu] match as they do on the plain tag.
      const attributeName = attribute === true ? name.toLowerCase() : attribute;
      if (attributeName && typeof value === 'string') {
        element.setAttribute(attributeName, value);
      } else {
        if (attributeName && typeof before === 'string') element.removeAttribute(attributeName);
        Reflect.set(element, name, value);
      }
    }
    // By itself it would wait, and on a streamed page until that has ended.
    if (hasWritten && element.isConnected) element.updateNow();
  }
}
