import { holds, inset, type Point } from './geometry.js';
import { contains, viewOf } from './tree.js';

/** How far from selected text, in pixels, a finger can land on one of its handles. */
const HANDLE_REACH = 28;

/** Whether a finger at this point is on the text that is selected in `within`, or on one of its handles. */
export function isOnSelection(point: Point, within: Element): boolean {
  const selection = viewOf(within).getSelection();
  if (!selection?.rangeCount || selection.isCollapsed || !contains(within, selection.anchorNode)) return false;
  return [...selection.getRangeAt(0).getClientRects()].some((line) => holds(inset(line, -HANDLE_REACH), point));
}
