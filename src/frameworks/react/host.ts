import { focusOnOpening } from '../content-focus.js';

/** Spells attributes so that React 18 and 19 write them to a custom element as they would to a `<div>`. */
export function forCustomElement({ className, ...attributes }: Record<string, unknown>): Record<string, unknown> {
  const spell = (name: string, value: unknown): unknown => {
    if (typeof value !== 'boolean') return value;
    return /^(aria|data)-/.test(name) ? String(value) : value || undefined;
  };
  const entries = Object.entries({ class: className, ...attributes });
  return Object.fromEntries(entries.map(([name, value]) => [name, spell(name, value)]));
}

/**
 * React writes no attribute for `autoFocus`. The element would focus the first field, and React then blur it, which a
 * form takes for a visit. The props that React keeps on its nodes are the only way to know beforehand.
 */
export function honourAutoFocus(element: HTMLElement): void {
  const key = Object.keys(element).find((name) => name.startsWith('__reactProps$'));
  if (!key) return;
  for (const node of [element, ...element.querySelectorAll<HTMLElement>('button,input,select,textarea')]) {
    const props = Reflect.get(node, key) as { autoFocus?: boolean } | undefined;
    if (props?.autoFocus) focusOnOpening(node);
  }
}
