// Where an element that a function makes is put.
import { isForeignDialog } from '../kernel/index.js';
import { channelsOf } from '../support/color.js';
import { WIDEST_SCROLLBAR } from '../support/geometry.js';
import { native } from '../support/native.js';
import { firstTabbable } from '../support/tabbables.js';
import { hasLayout, lineage, rootOf, viewOf } from '../support/tree.js';

/** Whether it is the box that the user sees as the dialog, and not one that only places it. */
function isPanel(box: Element, hasRole: boolean): boolean {
  const { clientWidth, clientHeight, childElementCount } = native(box);
  const fillsWindow = clientWidth > innerWidth - WIDEST_SCROLLBAR && clientHeight >= innerHeight;
  const isOpaque = channelsOf(getComputedStyle(box).backgroundColor).alpha === 1;
  return !hasLayout() || (clientHeight > 0 && (isOpaque || (!fillsWindow && (hasRole || childElementCount > 1))));
}

/** Another library's dialog keeps focus and presses within itself, so what is opened from one is put into it. */
export function dialogAround(from: Element | null): Element | undefined {
  const ancestors = lineage(from);
  const dialog = ancestors.find(isForeignDialog);
  if (!dialog || viewOf(dialog) !== windowFor(dialog)) return;
  // One that is drawn in a shadow root is entered through its slot.
  const slot = ancestors.find((node) => node.localName === 'slot' && rootOf(node) === rootOf(dialog));
  if (slot) return (rootOf(dialog) as ShadowRoot).host;
  // The role may be on a frame around the panel, where a press counts as outside. Safari leaves focus on that frame.
  const inside = from === dialog ? lineage(firstTabbable(dialog)) : ancestors;
  const boxes = inside.slice(1, inside.indexOf(dialog) + 1).filter((box) => rootOf(box) === rootOf(dialog));
  return boxes.reverse().find((box) => isPanel(box, box === dialog) || box === boxes.at(-1)) ?? dialog;
}

/** What is opened from a frame shows in the kit's own window, and what is opened from another window shows there. */
export const windowFor = (node: Node): Window => (viewOf(node).frameElement ? window : viewOf(node));
