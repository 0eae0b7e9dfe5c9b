import { descendants, findById, setAttribute } from '../support/tree.js';
import type { Host } from './plan.js';
import type { Scene } from './scene.js';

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
function accessibleName(host: Host, surface: Element, source: Element | null): string {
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

/** Gives the role and the name to `outer`. A menu's go to its list, and a modal one is also a dialog around that. */
export function describe({ host, source, parts: { box, body, surface }, plan: { role } }: Scene, outer: Element): void {
  const name = role === 'tooltip' ? host.label : accessibleName(host, surface, source) || undefined;
  const isMenu = role === 'menu';
  const label = (element: Element, asRole?: string): void => {
    setAttribute(element, 'role', asRole);
    setAttribute(element, 'aria-label', asRole && name);
    setAttribute(element, 'aria-describedby', !!asRole && !!surface.querySelector('#message') && 'message');
  };
  if (outer !== box) label(outer, isMenu ? 'dialog' : role);
  label(box, outer === box && !isMenu ? role : undefined);
  label(body, isMenu ? role : undefined);
}
