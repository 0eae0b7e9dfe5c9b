import type { ReactiveElement } from 'lit';
import { checkSetting, noSuchOption, refuse, type Readers } from '../support/parse.js';
import { guarded } from '../support/warn.js';

type Values = Record<string, unknown>;

interface Family {
  family: string;
  readers: Readers;
}

/** These say which one element is meant, and so have no default. */
const OWN_TO_AN_ELEMENT = ['for', 'each', 'anchor'];

/** By the name of a family, for the whole app, or by a class. */
const defaults = new Map<unknown, Values>();
export const families = new Map<string, Family>();

export const connectedElements = new Set<ReactiveElement>();

/** The default that the element's class, a class above that, or the app has given a setting. */
export function defaultOf(element: Element, name: string): unknown {
  if (!defaults.size) return undefined;
  for (let kind = element.constructor; kind; kind = Object.getPrototypeOf(kind)) {
    const value = defaults.get(kind)?.[name];
    if (value != null) return value;
  }
  return defaults.get((element.constructor as unknown as Family).family)?.[name];
}

/** Throws a `TypeError` that names the first value which the family cannot use. One that is not loaded is checked when it is. */
export function checkDefaults(family: string, values: unknown): void {
  if (!values || typeof values !== 'object') throw refuse('setDefaults', family, values, 'an object');
  const readers = families.get(family)?.readers;
  if (!readers) return;
  const accepted = Object.keys(readers).filter((name) => !OWN_TO_AN_ELEMENT.includes(name));
  for (const [name, value] of Object.entries(values)) {
    if (!accepted.includes(name)) throw noSuchOption('setDefaults', name, accepted);
    checkSetting('setDefaults', name, value, readers[name]!);
  }
}

/** Adds to the defaults of a family or a class. */
export function storeDefaults(owner: unknown, values: object): void {
  defaults.set(owner, { ...defaults.get(owner), ...values });
  for (const element of connectedElements) element.requestUpdate();
}

export function addFamily(kind: Family): void {
  families.set(kind.family, kind);
  if (defaults.has(kind.family)) guarded(() => checkDefaults(kind.family, defaults.get(kind.family)));
}
