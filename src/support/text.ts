import { isElement } from './tree.js';

const UNREAD = '[aria-hidden=true],[hidden],script,style,template,[data-x-lent]';

function partsOf(node: Node, skip: string): string {
  if (!isElement(node)) return node.nodeType === 3 ? node.nodeValue! : '';
  const label = node.getAttribute('aria-label') ?? (node.matches('img,[type=image]') ? node.getAttribute('alt') : null);
  if (label !== null) return ` ${label} `;
  const children = (node as Partial<HTMLSlotElement>).assignedNodes?.({ flatten: true }) ?? [...node.childNodes];
  const read = children.filter(
    (child) => !isElement(child) || !(child.matches(skip) || child.shadowRoot?.querySelector('[data-x-layer]')),
  );
  return read.map((child) => partsOf(child, skip)).join(node.localName === 'slot' ? ' ' : '');
}

/** An element's text as a screen reader gives it: with labels and `alt`, without what is hidden or matches `skip`. */
export function textOf(element: Element | null | undefined, skip = ''): string {
  const text = element ? partsOf(element, skip ? `${UNREAD},${skip}` : UNREAD) : '';
  return text.replace(/\s+/g, ' ').trim();
}
