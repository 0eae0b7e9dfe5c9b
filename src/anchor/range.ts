import { rect, type Rect } from '../support/geometry.js';
import { native } from '../support/native.js';
import { isElement, isRtl } from '../support/tree.js';

/** A range that has held something collapses when that is removed, and is then no caret. */
const onceFilled = new WeakSet<Range>();

/** The rectangles of the range's text. Its own also have the whole box of each element that it holds. */
function textRects(range: Range): DOMRect[] {
  const root = range.commonAncestorContainer;
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const piece = range.cloneRange();
  const rects: DOMRect[] = [];
  walker.currentNode = range.startContainer;
  for (let node: Node | null = walker.currentNode; node; node = walker.nextNode()) {
    if (node.nodeType !== 3 || !range.intersectsNode(node)) {
      if (range.comparePoint(node, 0) > 0) break;
      continue;
    }
    piece.setStart(node, node === range.startContainer ? range.startOffset : 0);
    piece.setEnd(node, node === range.endContainer ? range.endOffset : node.nodeValue!.length);
    rects.push(...piece.getClientRects());
  }
  return rects.filter(({ width }) => width > 0);
}

/** As high as all the lines, and as wide as what the first and the last share. Sharing nothing, it is the first. */
function aimAtLines(rects: DOMRect[]): Rect {
  const lineOf = ({ top, bottom }: DOMRect): [left: number, right: number] => {
    const pieces = rects.filter(({ y, height }) => y + height / 2 > top && y + height / 2 < bottom);
    return [Math.min(...pieces.map(({ left }) => left)), Math.max(...pieces.map(({ right }) => right))];
  };
  const [first, last] = [rects[0]!, rects.at(-1)!];
  const [[firstLeft, firstRight], [lastLeft, lastRight]] = [lineOf(first), lineOf(last)];
  const [left, right] = [Math.max(firstLeft, lastLeft), Math.min(firstRight, lastRight)];
  if (left >= right || last.bottom < first.top) return rect(firstLeft, first.top, firstRight - firstLeft, first.height);
  return rect(left, first.top, right - left, last.bottom - first.top);
}

/** A caret that is in no text has no rectangle. It is beside the node at its offset, or at the start of an empty box. */
function caretRect({ startContainer, startOffset }: Range): Rect | undefined {
  const parent = isElement(startContainer) ? startContainer : startContainer.parentElement;
  if (!parent) return;
  const neighbours = [
    native(startContainer).childNodes[startOffset],
    native(startContainer).childNodes[startOffset - 1],
  ];
  for (const [isBefore, node] of neighbours.entries()) {
    const around = new Range();
    if (node) around.selectNode(node);
    const line = [...(isElement(node) ? node : around).getClientRects()].at(isBefore ? -1 : 0);
    if (line) return rect(!!isBefore === isRtl(parent) ? line.left : line.right, line.top, 0, line.height);
  }
  const { left, right, top } = native(parent).getBoundingClientRect();
  const { paddingInlineStart, paddingTop, lineHeight, fontSize } = getComputedStyle(parent);
  const indent = parseFloat(paddingInlineStart);
  const height = parseFloat(lineHeight) || 1.2 * parseFloat(fontSize);
  return rect(isRtl(parent) ? right - indent : left + indent, top + parseFloat(paddingTop), 0, height);
}

/** What to point at in a range, or nothing when its text has gone. */
export function rectOfRange(range: Range): Rect | undefined {
  if (!range.collapsed) onceFilled.add(range);
  const lines = range.collapsed ? [] : textRects(range);
  if (lines.length) return aimAtLines(lines);
  if (range.getClientRects().length) return range.getBoundingClientRect();
  return onceFilled.has(range) ? undefined : caretRect(range);
}
