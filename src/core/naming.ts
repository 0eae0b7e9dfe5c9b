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

/** The elements whose text names it. */
function nameSources(host: Host, surface: Element): Element[] {
  const header = surface.querySelector('[name=header]')!;
  const heading = (root: Element): Element | undefined =>
    descendants(root).find((element) => element.matches('h1,h2,h3,h4,h5,h6,[role=heading]'));
  const withText = (elements: (Element | null | undefined)[]): Element[] | undefined => {
    const found = elements.filter(textOf) as Element[];
    return found[0] && found;
  };
  const ids = host.getAttribute('aria-labelledby')?.match(/\S+/g) ?? [];
  return (
    withText(ids.map((id) => findById(host, id))) ??
    withText([heading(header) ?? header]) ??
    withText([heading(surface)]) ??
    []
  );
}

/** Gives the role and the name to `outer`. A menu's go to its list, and a modal one is also a dialog around that. */
export function describe({ host, source, parts: { box, body, surface }, plan: { role } }: Scene, outer: Element): void {
  const message = surface.querySelector('#message');
  const isTooltip = role === 'tooltip';
  const given = host.label || (!isTooltip && host.getAttribute('aria-label'));
  const sources = given || isTooltip ? [] : nameSources(host, surface);
  const name = given || (!isTooltip && (sources.map(textOf).join(' ') || textOf(source) || textOf(message)));
  const isMenu = role === 'menu';
  const label = (element: Element, asRole?: string): void => {
    setAttribute(element, 'role', asRole);
    // An id cannot be referred to from a shadow root. The elements can, in newer engines, and so stay up to date.
    setAttribute(element, 'aria-label', (asRole && name) || null);
    element.ariaLabelledByElements = asRole && sources[0] ? sources : null;
    setAttribute(element, 'aria-describedby', !!asRole && !!message && 'message');
  };
  if (outer !== box) label(outer, isMenu ? 'dialog' : role);
  label(box, outer === box && !isMenu ? role : undefined);
  label(body, isMenu ? role : undefined);
}
