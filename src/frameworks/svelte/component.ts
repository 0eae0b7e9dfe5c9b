import type { Snippet, Component as SvelteComponent } from 'svelte';
import type { HTMLAttributes } from 'svelte/elements';
import Presentation from './Presentation.svelte';
import type { Kind } from '../kind.js';
import type { ElementProps } from '../props.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- lets a snippet state the type of its own items
type Item = any;

type OwnProps<Element> = ElementProps<Element, Item> & {
  children?: Snippet<[item: Item]> | undefined;
  /** Filled by the compiler. It lets a child have a `slot` attribute. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- svelte-check takes no other optional type
  $$slots?: any;
};

export type ComponentProps<Element extends EventTarget> = OwnProps<Element> &
  Omit<HTMLAttributes<Element>, keyof OwnProps<Element>>;

export type Component<Element extends EventTarget> = SvelteComponent<
  ComponentProps<Element>,
  { readonly element: Element },
  'open' | 'item'
>;

/**
 * Hands the props on as one object, in which those that are bound have setters. `$bindable()` would not do: it also
 * overwrites a prop that is not bound, and the app's state could then refuse nothing.
 */
export function createComponent<Element extends EventTarget>(kind: Kind): Component<Element> {
  const render = Presentation as unknown as (internals: unknown, props: object) => ReturnType<Component<Element>>;
  return (internals, given) => render(internals, { kind, given });
}
