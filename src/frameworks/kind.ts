import type { ReactiveElement } from 'lit';
import { familyOf, globalRegistry } from '../elements/define.js';
import { complaint } from '../support/parse.js';
import { eventTypeOf } from './callbacks.js';
import { STATE_PROPS, type Props } from './props.js';

export type PropertyTable = typeof ReactiveElement.elementProperties;

/** An element's class, with the tag that its component renders by default. */
export interface Kind {
  tag: string;
  element: { elementProperties: PropertyTable; family: string; define(tag: string): void };
  /** Turns on the `data-x-` attribute that the element's own entry does. */
  enableAttribute: (() => void) | undefined;
}

export function kindOf(element: Kind['element'], enableAttribute?: () => void): Kind {
  return { tag: `x-${element.family}`, element, enableAttribute };
}

/** Readies the class for a component's first render. Not on import, which must register nothing. */
export function prepare({ element, enableAttribute }: Kind): void {
  // Lit completes `elementProperties` when this is read, as registering does in a browser.
  Reflect.get(element, 'observedAttributes');
  enableAttribute?.();
}

/** The tag to render. The usual one is defined on its first use, and any other is the app's to define. */
export function tagFor({ tag: usual, element }: Kind, given: string | undefined): string {
  const tag = given || usual;
  if (typeof document === 'undefined') return tag;
  const defined = globalRegistry().get(tag);
  if (tag === usual) {
    if (!defined) element.define(tag);
  } else if (defined ? familyOf(defined) !== element.family : !String(tag).includes('-')) {
    throw new TypeError(`A component ${complaint('tag', tag, `a tag defined from the ${element.family} class`)}`);
  }
  return tag;
}

/** The properties of the class that a component renders, with a subclass's own where that is defined. */
export function propertiesFor({ element }: Kind, tag: unknown): PropertyTable {
  const subclass = typeof tag === 'string' ? globalThis.customElements?.get(tag) : undefined;
  return (subclass as Partial<Kind['element']> | undefined)?.elementProperties ?? element.elementProperties;
}

/** The props that are left for the framework to render: `id`, `class`, `aria-*`, native listeners and the like. */
export function hostAttributes(kind: Kind, props: Props): Record<string, unknown> {
  const properties = propertiesFor(kind, props.tag);
  // A server does not know a subclass's properties, and renders as attributes those that can be.
  const isOwnProperty = (name: string): boolean =>
    kind.element.elementProperties.has(name) || (properties.has(name) && Object(props[name]) === props[name]);
  const isBound = (name: string): boolean => STATE_PROPS.includes(name) || isOwnProperty(name) || !!eventTypeOf(name);
  // A copy keeps the symbols, which are Svelte's attachments.
  const attributes = { ...props };
  for (const name of Object.keys(props).filter(isBound)) delete attributes[name];
  // Keeps server-rendered content out of the page until the element takes over. The binding removes it.
  return { ...attributes, hidden: true };
}
