import { native } from './native.js';

const said = new WeakMap<Element, Set<string>>();

let isMuted = false;

/** Warns once for each element and message. */
export function warn(element: Element, message: string): void {
  const messages = said.get(element) ?? new Set();
  if (isMuted || messages.has(message)) return;
  said.set(element, messages.add(message));
  // A form's `id` may be one of its fields.
  const { id, localName } = native(element);
  console.warn(`<${localName}${id ? ` id="${id}"` : ''}> ${message}`);
}

/** What `action` would have warned of is still said when it next happens. */
export function withoutWarnings<Result>(action: () => Result): Result {
  isMuted = true;
  try {
    return action();
  } finally {
    isMuted = false;
  }
}

/** Runs an author's callback. A throw is reported as uncaught, and the caller carries on. */
export function guarded(callback: () => void): void {
  try {
    callback();
  } catch (error) {
    report(error);
  }
}

export const report = (error: unknown): void => (globalThis.reportError ?? console.error)(error);
