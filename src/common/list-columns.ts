import { matches } from '../support/native.js';
import { isElement, isRendered } from '../support/tree.js';

/** A tick or a chevron, with the gaps around it. */
const MARK_ROOM = '19px';

/** False for an item that begins with a picture, a checkbox or any other node without text. */
function startsWithText(node: Node): boolean {
  if (!isElement(node)) return true;
  const isContent = (child: Node): boolean => isElement(child) || (child.nodeType === 3 && !!child.nodeValue!.trim());
  const first = [...node.childNodes].find(isContent);
  return !!first && !matches(node, 'svg,[aria-hidden=true]') && startsWithText(first);
}

/** The author may have sized the icons. */
function widthOf(icon: Element): string {
  const { width, marginInlineStart, marginInlineEnd } = getComputedStyle(icon);
  // An option's icon has the gap as its margin.
  const lengths = matches(icon.parentElement, '[role=option]') ? [width] : [width, marginInlineStart, marginInlineEnd];
  return `${lengths.reduce((sum, length) => sum + (parseFloat(length) || 0), 0)}px`;
}

/** Gives the items without an icon, a tick or a chevron the room that these take in the others. */
export function lineUp({ style }: HTMLElement, items: Element[], icons: Element[]): void {
  const icon = icons.find(isRendered) ?? icons[0];
  const indented = new Set(icon ? items.filter(startsWithText) : []);
  for (const item of items) item.toggleAttribute('data-x-indented', indented.has(item));
  const hasMarks = items.some((item) => matches(item, '[aria-checked],[data-x-submenu]'));
  style.setProperty('--_mark-room', hasMarks ? MARK_ROOM : '0px');
  if (indented.size) style.setProperty('--_icon-width', isRendered(icon!) ? widthOf(icon!) : '1.15em');
}
