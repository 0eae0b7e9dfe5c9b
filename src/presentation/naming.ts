import { descendants, findById } from '../support/tree.js';
import type { Host } from './plan.js';

/** The text in an element, through a slot too. */
export function textOf(element: Element | null | undefined): string {
  const nodes = (element as Partial<HTMLSlotElement> | undefined)?.assignedNodes?.({ flatten: true }) ?? [element];
  return nodes
    .map((node) =>
      node?.nodeType === 8 ? '' : ((node as Element | undefined)?.getAttribute?.('aria-label') ?? node?.textContent),
    )
    .join(' ')
    .replace(/\s+/g, ' ')
    .trim();
}

/** The name is copied as text, because an id reference cannot leave the shadow root. */
export function accessibleName(host: Host, surface: Element, source: Element | null): string {
  const labelledBy = host.getAttribute('aria-labelledby')?.match(/\S+/g) ?? [];
  const header = surface.querySelector('[name=header]')!;
  const heading = (root: Element): Element | undefined =>
    descendants(root).find((element) => element.matches('h1,h2,h3,h4,h5,h6,[role=heading]'));
  return (
    host.label ||
    host.getAttribute('aria-label') ||
    labelledBy
      .map((id) => textOf(findById(host, id)))
      .join(' ')
      .trim() ||
    textOf(heading(header) ?? header) ||
    textOf(heading(surface)) ||
    textOf(source) ||
    textOf(surface.querySelector('[part=message]'))
  );
}
