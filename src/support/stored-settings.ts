import { dashed } from './parse.js';

type Store = Record<symbol, unknown>;

const keys: Record<string, symbol> = {};
/** For each element, the values that it has reported. */
const reported = new WeakMap<Element, Record<string, string>>();

/** Where an element keeps a setting's value, as it was given. */
export function keyOfSetting(name: string): symbol {
  keys[name] ??= Symbol(name);
  return keys[name];
}

/** Whether the element has a value of its own, rather than a default. */
export const hasOwnSetting = (element: Element, name: string): boolean =>
  (element as unknown as Store)[keys[name]!] != null;

/** Changes a setting's value without an update, to one that is on screen already. */
export function reportSetting(element: Element, name: string, value: string): void {
  reported.set(element, { ...reported.get(element), [name]: value });
  (element as unknown as Store)[keys[name]!] = value;
}

/** Puts what was reported back to its attribute. A value that was set during the exit is meant for the next opening. */
export function resetReportedSettings(element: Element): void {
  const store = element as unknown as Store;
  for (const [name, value] of Object.entries(reported.get(element) ?? {})) {
    if (store[keys[name]!] === value) store[keys[name]!] = element.getAttribute(dashed(name));
  }
}
