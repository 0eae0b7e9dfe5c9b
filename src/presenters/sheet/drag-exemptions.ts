import { holds } from '../../support/geometry.js';
import { isOnScrollbar } from '../../support/listen.js';
import { isTextField, rootOf } from '../../support/tree.js';

const OWN_DRAG =
  '[data-x-no-drag],[draggable=true],[type=range],[role=slider]:not([part=handle]),select,[controls],[popover]';

function isOverText(event: MouseEvent, element: Element): boolean {
  const range = new Range();
  const nodes = (element as Partial<HTMLSlotElement>).assignedNodes?.({ flatten: true }) ?? [...element.childNodes];
  return nodes.some((node) => {
    range.selectNodeContents(node);
    return node.nodeType === 3 && [...range.getClientRects()].some((line) => holds(line, event));
  });
}

/** Whether the press belongs to what it landed on: a slider, a field, selectable text, a scrollbar. */
export function keepsOwnGesture(event: Event, path: Element[], vertical: boolean, isTouch: boolean): boolean {
  const target = path[0]!;
  const frameRoot = rootOf(path.at(-1)!);
  // A control that turns off panning along the axis means to handle that movement itself.
  const pans = new RegExp(`auto|manipulation|pan-${vertical ? 'y' : 'x'}`);
  const isControl = (element: Element): boolean =>
    element.matches(OWN_DRAG) || (rootOf(element) !== frameRoot && !pans.test(getComputedStyle(element).touchAction));

  if (path.some(isControl)) return true;
  if (isTouch) return isTextField(target) && target.matches(':focus');
  return (
    isTextField(target) ||
    isOnScrollbar(event as MouseEvent, target) ||
    (!path.some((element) => element.matches('button,[part=header]')) && isOverText(event as MouseEvent, target))
  );
}

export interface ScrollRoom {
  element: Element;
  room: number;
  /** -1 for a list that a transform has turned over. */
  direction: number;
}

/** The innermost element of `path` that a finger moving by `step` would scroll, and how far it could. */
export function scrollRoom(path: Element[], vertical: boolean, step: number): ScrollRoom | undefined {
  for (const element of path) {
    const style = getComputedStyle(element);
    if (!/auto|scroll/.test(vertical ? style.overflowY : style.overflowX)) continue;
    const range = vertical ? element.scrollHeight - element.clientHeight : element.scrollWidth - element.clientWidth;
    const isReversed =
      style.display.includes('flex') && style.flexDirection === `${vertical ? 'column' : 'row'}-reverse`;
    // What starts at its far end counts its offset down from zero.
    const startsAtEnd = isReversed !== (!vertical && style.direction === 'rtl');
    const offset = (vertical ? element.scrollTop : element.scrollLeft) + (startsAtEnd ? range : 0);
    const scale = Number(style.scale.split(' ').at(vertical ? -1 : 0)) || 1;
    const direction = Math.sign(scale * new DOMMatrix(style.transform)[vertical ? 'd' : 'a']);
    const room = step * direction > 0 ? offset : range - offset;
    if (room >= 1) return { element, room, direction };
  }
}
