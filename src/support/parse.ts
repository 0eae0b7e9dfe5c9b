import { warn } from './warn.js';

/** Reads one kind of attribute value. `parse` never throws: it gives `undefined` for what it cannot read. */
export interface Reader<T> {
  accepts: string;
  parse(text: string): T | undefined;
}

/** Reduces a word to what matters, so that `bottomLeading` and ` Bottom Start` are both `bottomstart`. */
const squash = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[\s,_-]/g, '')
    .replace('automatic', 'auto')
    .replace('screencover', 'screen')
    .replace('leading', 'start')
    .replace('trailing', 'end');

/** Splits at commas and spaces, but not inside brackets or between a number and its unit. */
export function splitList(text: string): string[] {
  const words = [''];
  let depth = 0;
  for (const char of text.replace(/(\d)\s+(?=(px|ms)\b|%)/gi, '$1')) {
    if (char === '(') depth++;
    if (char === ')') depth--;
    if (depth < 1 && /[\s,]/.test(char)) words.push('');
    else words[words.length - 1] += char;
  }
  return words.filter(Boolean);
}

export function oneOf<const Word extends string>(...words: Word[]): Reader<Word> {
  const squashed = words.map(squash);
  return { accepts: words.join(', '), parse: (text) => words[squashed.indexOf(squash(text))] };
}

export const listOf = <T>(item: Reader<T>, accepts: string, min = 1, max = Infinity): Reader<T[]> => ({
  accepts,
  parse(text) {
    const items = splitList(text).map(item.parse);
    return items.length < min || items.length > max || items.includes(undefined) ? undefined : (items as T[]);
  },
});

/** A number with an optional unit. `units` maps each unit to its factor. */
export const quantity = (accepts: string, units: Record<string, number>, min = -Infinity): Reader<number> => ({
  accepts,
  parse(text) {
    const [, digits, unit = ''] = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+))\s*([a-z%]*)$/.exec(text.trim().toLowerCase()) ?? [];
    const value = Number(digits) * (unit ? Number(units[unit]) : 1);
    return Number.isFinite(value) && value >= min ? value : undefined;
  },
});

export const pixels = quantity('a number of pixels', { px: 1 });

export const flag: Reader<boolean> = {
  accepts: 'true, false',
  parse: (text) => !/^\s*false\s*$/i.test(text),
};

export const selector: Reader<string> = {
  accepts: 'a CSS selector',
  parse(text) {
    try {
      document.createDocumentFragment().querySelector(text);
      return text;
    } catch {
      return undefined;
    }
  },
};

const switchWords = oneOf('', 'true', 'false');

/** A flag for what is too consequential to turn on by a slip. */
export const strictFlag: Reader<boolean> = {
  accepts: 'no value, true, false',
  parse: (text) => (switchWords.parse(text) === undefined ? undefined : flag.parse(text)),
};

export const isBlank = (value: unknown): boolean => value == null || !String(value).trim();

export const complaint = (name: string, value: unknown, accepts: string): string =>
  `cannot use ${name}="${String(value)}". Accepted: ${accepts}.`;

/** Reads a value. One that is given but unreadable gets a warning, and counts as not given. */
export function readValue<T>(element: Element, name: string, value: unknown, reader: Reader<T>): T | undefined {
  if (isBlank(value)) return;
  const parsed = reader.parse(String(value));
  if (parsed === undefined) warn(element, complaint(name, value, reader.accepts));
  return parsed;
}

export const dashed = (name: string): string => name.replace(/[A-Z]/g, '-$&').toLowerCase();

export type Readers = Record<string, Reader<unknown>>;

export type Read<Table extends Readers> = { [Name in keyof Table]?: ReturnType<Table[Name]['parse']> };

/** Reads each property of `values` that `readers` names. */
export function readAll<Table extends Readers>(
  element: Element,
  readers: Table,
  values: object = element,
): Read<Table> {
  const read: Record<string, unknown> = {};
  for (const name in readers) {
    const value = (values as Record<string, unknown>)[name];
    if (value != null) read[name] = readValue(element, dashed(name), value, readers[name]!);
  }
  return read as Read<Table>;
}

/** Takes any text as it is. */
export const text: Reader<string> = { accepts: 'a string', parse: (value) => value };

export const refuse = (caller: string, name: string, value: unknown, accepts: string): TypeError =>
  new TypeError(`${caller}() ${complaint(name, value, accepts)}`);

export const noSuchOption = (caller: string, name: string, accepted: string[]): TypeError =>
  new TypeError(`${caller}() has no option "${name}". Accepted: ${accepted.join(', ')}.`);

/** Where an attribute would give a warning, an option throws. */
export function checkSetting(caller: string, name: string, value: unknown, reader: Reader<unknown>): void {
  if (isBlank(value)) return;
  const isReadable =
    reader === text && name !== 'for' ? typeof value === 'string' : reader.parse(String(value)) !== undefined;
  if (!isReadable) throw refuse(caller, name, value, reader.accepts);
}
