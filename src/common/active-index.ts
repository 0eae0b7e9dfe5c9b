// How a popover's `activeIndex` reaches its list, without the element knowing what a list is.
import { complaint } from '../support/parse.js';
import { warn } from '../support/warn.js';

export interface IndexedList {
  readIndex(): number;
  moveToIndex(index: number): void;
}

type Host = Element & { open: boolean };

/** By element, while it is an open listbox. */
export const indexedLists = new WeakMap<Element, IndexedList>();

/** Indexes that were set just before an opening, which then starts there. */
const startingIndexes = new WeakMap<Element, number>();

export function noteStartingIndex(host: Host, index: number): void {
  startingIndexes.set(host, index);
  queueMicrotask(() => host.open || startingIndexes.delete(host));
}

export function takeStartingIndex(host: Element): number | undefined {
  const index = startingIndexes.get(host);
  startingIndexes.delete(host);
  return index;
}

export const activeIndexOf = (host: Host): number => indexedLists.get(host)?.readIndex() ?? -1;

export function setActiveIndex(host: Host, value: unknown): void {
  const index = typeof value === 'string' && value.trim() ? Number(value) : (value ?? -1);
  if (typeof index !== 'number' || !Number.isInteger(index) || index < -1)
    return warn(host, complaint('activeIndex', value, 'a whole number from 0, or -1 for none'));
  const list = indexedLists.get(host);
  if (list) list.moveToIndex(index);
  else noteStartingIndex(host, index);
}
