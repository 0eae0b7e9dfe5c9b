import { native } from './native.js';

export type AttributeValue = string | number | false | null | undefined;
export type Attributes = Record<string, AttributeValue>;

/** Sets the attribute, or removes it when there is no value. */
export function setAttribute(element: Element, name: string, value: AttributeValue): void {
  if (value == null || value === false) native(element).removeAttribute(name);
  else if (native(element).getAttribute(name) !== `${value}`) native(element).setAttribute(name, `${value}`);
}

export function setAttributes(element: Element, attributes: Attributes): void {
  for (const name in attributes) setAttribute(element, name, attributes[name]);
}

/** The words of an attribute that holds a list, such as ids or roles. */
export const wordsIn = (value: string | null): string[] => value?.match(/\S+/g) ?? [];

export const uniqueId = (prefix: string): string => `${prefix}-${Math.random().toString(36).slice(2)}`;

/** What `valueOf` reads. The first is for the elements on which a framework's types allow no `value`. */
export const VALUE_ATTRIBUTES = ['data-x-value', 'value'];

export const valueOf = (control: Element): string | undefined =>
  native(control).getAttribute('data-x-value') ?? native(control).getAttribute('value') ?? undefined;

/** The item that one trigger among many stands for. */
export const itemOf = (trigger: Element): string | undefined =>
  native(trigger).getAttribute('data-x-item') ?? valueOf(trigger);

export const isSameList = (list: unknown[], other: unknown[]): boolean =>
  list.length === other.length && list.every((member, index) => member === other[index]);

const idOf = (item: unknown): unknown => (item as { id?: unknown } | null | undefined)?.id;

/** An app that updates a record makes a copy of it, so two that have one `id` are the same item. */
export function isSameItem(item: unknown, other: unknown): boolean {
  const id = idOf(item);
  // The `id` of an element that has none is empty.
  return Object.is(item, other) || (id != null && id !== '' && id === idOf(other));
}
