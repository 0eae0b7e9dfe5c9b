import {
  commanded,
  continuesGesture,
  controlOf,
  descendsFrom,
  itemGivenBy,
  opensByCommand,
  pointOf,
  pressId,
  sceneAround,
  spendGesture,
  type EachTriggered,
  type TriggerTarget,
} from '../kernel/index.js';
import type { Scene } from '../kernel/types.js';
import { distance, type Point } from '../support/geometry.js';
import { cancelEvent, listen, listenWithin, pathOf, pathWithin } from '../support/listen.js';
import { matches } from '../support/native.js';
import { hasLayout, isDisabled, viewOf } from '../support/tree.js';
import { openAfter, PRESS_SLOP } from './delayed-opening.js';
import { SeenItem } from './item-identity.js';

/** How long the button must be held on a trigger for its list to open before the release. */
const HOLD = 250;

/** A press on the trigger of a list with this role opens it when it is held or dragged, so that its release can choose. */
export function pressAndDrag(role: string, each: EachTriggered): (event: PointerEvent) => void {
  return (event) => {
    if (event.pointerType !== 'mouse' || event.button || event.ctrlKey) return;
    const control = pathOf(event).find((element) => matches(element, 'button,a[href],input,[role],[draggable=true]'));
    const press = (target: TriggerTarget, source: Element, item?: unknown): void => {
      const { popup, gestures } = target.host.readTriggerRules(target.each ? source : undefined);
      const isList = popup === role && !gestures.includes('hover') && !gestures.includes('longpress');
      const isPlain = matches(control, ':not(a,input,[draggable=true])') && controlOf(source) === control;
      if (!isList || !isPlain || target.invocation || isDisabled(source)) return;
      const open = (): unknown =>
        event.defaultPrevented || target.show({ source, item, via: 'click', point: pointOf(event) });
      openAfter(target, source, HOLD, open, (callOff, waiting) => {
        const pointerleave = (): void => {
          callOff();
          open();
        };
        listen(source, { pointerleave }, waiting);
        listen(viewOf(source), { pointerup: callOff, pointercancel: callOff }, waiting, true);
      });
    };
    each(event, 'click', (target, source) => press(target, source));
    const commandedList = control && opensByCommand(control) && commanded(control);
    if (commandedList) press(commandedList, control, itemGivenBy(control, commandedList));
  };
}

/** An item under the mouse has the look of a hover, also after a key has been used. */
const BY_POINTER = { preventScroll: true, focusVisible: false };

export const focusPointedItem = (item: HTMLElement | undefined): void => item?.focus(BY_POINTER);

export interface PointedList {
  itemOf(event: Event): HTMLElement | undefined;
  /** The mouse has moved onto an item, or off them all. */
  point(item: HTMLElement | undefined): void;
}

/** Follows the mouse over a list, and chooses the item on which the press that opened it is released. */
export function followPointer(scene: Scene, list: PointedList, signal: AbortSignal): void {
  const { frame } = scene.parts;
  let last: Point | undefined;
  let isOnList = false;

  const pointermove = (event: PointerEvent): void => {
    const point = pointOf(event)!;
    // WebKit also reports a move when the keys scroll the list under a resting pointer.
    const isResting = hasLayout() && last && !distance(point, last);
    last = point;
    isOnList = pathWithin(event, frame).length > 0;
    if (event.pointerType !== 'touch' && !isResting && isOnList) list.point(list.itemOf(event));
  };
  const pointerleave = (event: PointerEvent): void => {
    // The frame is also left when a layer that is declared in it goes from under the pointer.
    if (event.pointerType !== 'touch' && isOnList && !scene.isClosing) list.point(undefined);
    isOnList = false;
  };
  const pointerup = (event: PointerEvent): void => {
    const { point, via } = scene.opening;
    if (
      !event.isTrusted ||
      scene.opening.press !== pressId() ||
      !point ||
      distance(point, pointOf(event)!) < PRESS_SLOP
    )
      return;
    const item = list.itemOf(event);
    if (item && !item.hasAttribute('aria-haspopup')) {
      spendGesture();
      item.click();
    } else if (
      via === 'click' &&
      !pathOf(event).includes(scene.source!) &&
      !descendsFrom(sceneAround(pathOf(event)[0]), scene)
    ) {
      scene.request('outside');
    }
  };
  listenWithin(frame, { pointermove, pointerleave }, signal);
  listen(viewOf(frame), { pointerup }, signal, true);
  holdPressToItem(frame, list, signal);
}

/** A press is for the item that it came down on, and not for one that has been rendered in its place since. */
function holdPressToItem(frame: Element, list: PointedList, signal: AbortSignal): void {
  let pressed: { item: SeenItem; press: number } | undefined;

  const pointerdown = (event: PointerEvent): void => {
    const node = list.itemOf(event);
    pressed = node && { item: new SeenItem(node), press: pressId() };
  };
  const click = (event: MouseEvent): void => {
    const { item, press } = pressed ?? {};
    pressed = undefined;
    if (!item || item.isInPlace || !continuesGesture(event, press)) return;
    const node = list.itemOf(event);
    if (node && !item.isIn(node)) cancelEvent(event);
  };
  listen(viewOf(frame), { pointerdown, click }, signal, true);
}
