import { holds } from '../../support/geometry.js';
import { isOnScrollbar } from '../../support/listen.js';
import { matches } from '../../support/native.js';
import { childNodesOf, isTextField, rootOf } from '../../support/tree.js';

const OWN_DRAG =
  '[data-x-no-drag],[draggable=true],[type=range],[role=slider]:not([part=handle]),select,[controls],[popover]';

function isOverText(event: MouseEvent, element: Element): boolean {
  const range = new Range();
  return childNodesOf(element).some((node) => {
    range.selectNodeContents(node);
    return node.nodeType === 3 && [...range.getClientRects()].some((line) => holds(line, event));
  });
}

/** A control that turns off panning along the axis means to handle that movement itself. */
export const forbidsPan = (element: Element, vertical: boolean): boolean =>
  !(vertical ? /auto|manipulation|pan-y/ : /auto|manipulation|pan-x/).test(getComputedStyle(element).touchAction);

/** Whether the press belongs to what it landed on: a slider, a field, selectable text, a scrollbar. */
export function keepsOwnGesture(event: Event, path: Element[], vertical: boolean, isTouch: boolean): boolean {
  const target = path[0]!;
  const frameRoot = rootOf(path.at(-1)!);
  const isControl = (element: Element): boolean =>
    matches(element, OWN_DRAG) ||
    (element.isConnected && rootOf(element) !== frameRoot && forbidsPan(element, vertical));

  if (path.some(isControl)) return true;
  if (isTouch) return isTextField(target) && matches(target, ':focus');
  return (
    isTextField(target) ||
    isOnScrollbar(event as MouseEvent, target) ||
    (!path.some((element) => matches(element, 'button,[part=header]')) && isOverText(event as MouseEvent, target))
  );
}
