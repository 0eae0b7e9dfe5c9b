import type { ReactiveElement } from 'lit';
import { dashed, flag, readValue, strictFlag, type Readers } from '../support/parse.js';
import { keyOfSetting } from '../support/stored-settings.js';
import { addFamily, defaultOf } from './defaults.js';

export type WithSettings = Pick<typeof ReactiveElement, 'createProperty'> & {
  prototype: ReactiveElement;
  readers: Readers;
  family: string;
};

/**
 * Gives a class one attribute and property for each reader. Values are stored as given and read only when needed,
 * and defaults live on the prototype, so that a closed element pays for nothing it was not given.
 */
export function addSettings(element: WithSettings, readers: Readers, defaults: Record<string, unknown> = {}): void {
  const declared = element.readers ?? {};
  element.readers = { ...declared, ...readers };
  if (element.family) addFamily(element);
  for (const name of Object.keys(readers).filter((setting) => !declared[setting])) {
    const key = keyOfSetting(name);
    const isFlag = readers[name] === flag;
    const attribute = dashed(name);
    element.createProperty(name, { attribute, noAccessor: true });
    Object.defineProperty(element.prototype, name, {
      configurable: true,
      get(this: Element & Record<symbol, unknown>) {
        const value = this[key] ?? defaultOf(this, name) ?? defaults[name];
        const isBare = value === '' || value === attribute;
        if (readers[name] === strictFlag) return isBare || (readValue(this, attribute, value, strictFlag) ?? false);
        return isFlag ? toBoolean(value) : value;
      },
      set(this: ReactiveElement & Record<symbol, unknown> & Record<string, unknown>, value: unknown) {
        const before = this[name];
        this[key] = value;
        this.requestUpdate(name, before);
      },
    });
  }
}

/** A boolean attribute is true when present, even if empty, but `"false"` is false. */
export const toBoolean = (value: unknown): boolean => (typeof value === 'string' ? flag.parse(value)! : !!value);
