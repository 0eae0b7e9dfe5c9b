import { continuesGesture, pressId } from '../../kernel/input/press.js';
import { cancelEvent, listen, pathOf } from '../../support/listen.js';

/** A picker goes at the first tap of a double tap. The second is not for what that uncovers. */
export function keepGesturesInGuests(isGuest: (element: Element) => boolean, signal: AbortSignal): void {
  let began: { guest: Element; press: number } | undefined;

  const pointerdown = (event: PointerEvent): void => {
    const guest = pathOf(event).find(isGuest);
    if (guest) began = { guest, press: pressId() };
  };
  const keepIn = (event: MouseEvent): void => {
    if (!began || began.press === pressId() || !continuesGesture(event, began.press)) return;
    if (!pathOf(event).includes(began.guest)) cancelEvent(event);
  };
  listen(window, { pointerdown, mousedown: keepIn, click: keepIn, dblclick: keepIn }, signal, true);
}
