import { matches, native } from './native.js';
import { childNodesOf, isElement, isPresentation } from './tree.js';

const UNREAD = '[aria-hidden=true],[hidden],script,style,template';

interface Reading {
  /** A selector or a test for more to leave out. */
  skip?: string | ((element: Element) => boolean);
  /** Leaves out `aria-label` and `alt`, which are not seen. */
  seenOnly?: boolean;
}

function read(node: Node, reading: Reading): string {
  if (!isElement(node)) return node.nodeType === 3 ? node.nodeValue! : '';
  const label =
    native(node).getAttribute('aria-label') ??
    (matches(node, 'img,[type=image]') ? native(node).getAttribute('alt') : null);
  if (label !== null && !reading.seenOnly) return ` ${label} `;
  const { skip = UNREAD } = reading;
  // A presentation that is declared in an element is no part of its text.
  const isSkipped = (child: Element): boolean =>
    matches(child, UNREAD) || isPresentation(child) || (typeof skip === 'string' ? matches(child, skip) : skip(child));
  const children = childNodesOf(node);
  const parts = children.filter((child) => !isElement(child) || !isSkipped(child)).map((child) => read(child, reading));
  const text = parts.join(node.localName === 'slot' ? ' ' : '');
  return matches(node, 'div,p,li,br,h1,h2,h3,h4,h5,h6') ? ` ${text} ` : text;
}

/** An element's text as a screen reader gives it. */
export const textOf = (element: Element | null | undefined, reading: Reading = {}): string =>
  element ? read(element, reading).replace(/\s+/g, ' ').trim() : '';

export const LIVE_REGION = '[aria-live]:not([aria-live=off]),[role=status],[role=alert],[role=log]';
