import type { ReactiveElement } from 'lit';
import { eventTypeOf } from './callbacks.js';
import { STATE_PROPS } from './props.js';

/** An element's class, with the tag that its component renders. */
export interface Kind {
  tag: string;
  element: Pick<typeof ReactiveElement, 'elementProperties'> & { define(tag: string): void };
}

/** Readies the class for a component's first render. Not on import, which must register nothing. */
export function prepare({ tag, element }: Kind): void {
  // Lit completes `elementProperties` when this is read, as registering does in a browser.
  Reflect.get(element, 'observedAttributes');
  if (typeof document !== 'undefined' && !customElements.get(tag)) element.define(tag);
}

/** The props that are left for the framework to render: `id`, `class`, `aria-*`, native listeners and the like. */
export function hostAttributes({ element }: Kind, props: Record<string, unknown>): Record<string, unknown> {
  const isBound = (name: string): boolean =>
    STATE_PROPS.includes(name) || element.elementProperties.has(name) || !!eventTypeOf(name);
  const attributes = Object.entries(props).filter(([name]) => !isBound(name));
  // Keeps server-rendered content out of the page until the element takes over. The binding removes it.
  return { ...Object.fromEntries(attributes), hidden: true };
}
