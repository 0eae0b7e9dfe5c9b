import { descendants, lineage } from '../support/tree.js';

/** An ellipsis shows for a fraction of a pixel, which `scrollWidth` rounds away. */
function overflowsByFraction(box: HTMLElement, style: CSSStyleDeclaration): boolean {
  const { width } = box.getBoundingClientRect();
  const isScaled = Math.abs(width - box.offsetWidth) >= 1;
  const content = new Range();
  content.selectNodeContents(box);
  const edges = [style.paddingLeft, style.paddingRight, style.borderLeftWidth, style.borderRightWidth];
  const room = edges.reduce((rest, edge) => rest - parseFloat(edge), width);
  return !isScaled && content.getBoundingClientRect().width > room + 0.05;
}

function cutsOff(box: Element): boolean {
  const style = getComputedStyle(box);
  // A box of one pixel holds text for screen readers.
  if (box.clientWidth <= 1) return false;
  const isTooWide =
    box.scrollWidth > box.clientWidth ||
    (style.textOverflow === 'ellipsis' && overflowsByFraction(box as HTMLElement, style));
  // With tight lines, letters stand out of their box a little.
  const isTooTall = box.scrollHeight - box.clientHeight > parseFloat(style.fontSize) / 3;
  return (isTooWide && /hidden|clip/.test(style.overflowX)) || (isTooTall && /hidden|clip/.test(style.overflowY));
}

/** The element, or for an inline one the box that its lines are in. */
export const lineBoxOf = (element: Element): Element => lineage(element).find((box) => box.clientWidth) ?? element;

/** Whether the element's text is cut off, by its box or by one inside it. */
export function isClipped(element: Element): boolean {
  const box = lineBoxOf(element);
  const { left, right, bottom } = element.getBoundingClientRect();
  const edge = box.getBoundingClientRect();
  const { paddingLeft, paddingRight } = getComputedStyle(box);
  const standsOut =
    left < edge.left + parseFloat(paddingLeft) || right > edge.right - parseFloat(paddingRight) || bottom > edge.bottom;
  return ((box === element || standsOut) && cutsOff(box)) || descendants(element).some(cutsOff);
}
