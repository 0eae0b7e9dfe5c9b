export type AttributeValue = string | number | false | null | undefined;
export type Attributes = Record<string, AttributeValue>;

/** Sets the attribute, or removes it when there is no value. */
export function setAttribute(element: Element, name: string, value: AttributeValue): void {
  if (value == null || value === false) element.removeAttribute(name);
  else if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, `${value}`);
}

export function setAttributes(element: Element, attributes: Attributes): void {
  for (const name in attributes) setAttribute(element, name, attributes[name]);
}

/** For each attribute, the elements on which the kit wrote it, and so may change it. */
const offered: Record<string, WeakSet<Element>> = {};

/** Like `setAttribute`, but a value that the author wrote is left alone. */
export function offerAttribute(element: Element, name: string, value: AttributeValue): void {
  offered[name] ??= new WeakSet();
  if (!element.hasAttribute(name)) offered[name].add(element);
  if (offered[name].has(element)) setAttribute(element, name, value);
}

/** The words of an attribute that holds a list, such as ids or roles. */
export const wordsIn = (value: string | null): string[] => value?.match(/\S+/g) ?? [];

export const uniqueId = (prefix: string): string => `${prefix}-${Math.random().toString(36).slice(2)}`;

export const valueOf = (control: Element): string | undefined => control.getAttribute('value') ?? undefined;

/** The item that one trigger among many stands for. */
export const itemOf = (trigger: Element): string | undefined => trigger.getAttribute('data-x-item') ?? valueOf(trigger);
