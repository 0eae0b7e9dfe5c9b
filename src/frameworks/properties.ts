import type { PresentationElement } from '../elements/presentation-element.js';
import type { Kind } from './kind.js';
import { STATE_PROPS, type Props } from './props.js';

/** A list written in place is a new one on every render. */
function isSame(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return Object.is(a, b);
  return a.length === b.length && a.every((entry, index) => Object.is(entry, b[index]));
}

/** Writes to an element the props that have changed, and never one that was not given. */
export class Properties {
  readonly #kind: Kind;
  readonly #written = new Map<string, unknown>();

  constructor(kind: Kind) {
    this.#kind = kind;
  }

  /** True if it wrote any. */
  update(element: PresentationElement, props: Props): boolean {
    let hasWritten = false;
    for (const [name, { attribute = true }] of this.#kind.element.elementProperties) {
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
    return hasWritten;
  }
}

/** Has the element act on its properties now. By itself it waits, and on a streamed page until that has ended. */
export function applyProperties(element: PresentationElement): void {
  if (element.isConnected) (element as unknown as { performUpdate(): void }).performUpdate();
}
