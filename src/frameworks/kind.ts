import type { ReactiveElement } from 'lit';
import { eventTypeOf } from './callbacks.js';
import { STATE_PROPS } from './props.js';

/** An element's class, with the tag that its component renders. */
export interface Kind {
  tag: string;
  element: Pick<typeof ReactiveElement, 'elementProperties'> & { family: string; define(tag: string): void };
  /** Turns on the `data-x-` attribute that the element's own entry does. */
  enableAttribute: (() => void) | undefined;
}

export function kindOf(element: Kind['element'], enableAttribute?: () => void): Kind {
  return { tag: `x-${element.family}`, element, enableAttribute };
}

/** Readies the class for a component's first render. Not on import, which must register nothing. */
export function prepare({ tag, element, enableAttribute }: Kind): void {
  // Lit completes `elementProperties` when this is read, as registering does in a browser.
  Reflect.get(element, 'observedAttributes');
  if (typeof document === 'undefined') return;
  if (!customElements.get(tag)) element.define(tag);
  enableAttribute?.();
}

/** The props that are left for the framework to render: `id`, `class`, `aria-*`, native listeners and the like. */
export function hostAttributes({ element }: Kind, props: Record<string, unknown>): Record<string, unknown> {
  const isBound = (name: string): boolean =>
    STATE_PROPS.includes(name) || element.elementProperties.has(name) || !!eventTypeOf(name);
  // A copy keeps the symbols, which are Svelte's attachments.
  const attributes = { ...props };
  for (const name of Object.keys(props).filter(isBound)) delete attributes[name];
  // Keeps server-rendered content out of the page until the element takes over. The binding removes it.
  return { ...attributes, hidden: true };
}
