import { announce, SETTLING } from '../../common/announce.js';
import { ensureFocusIn, SeenItem } from '../../common/item-identity.js';
import { openScenes, pressId } from '../../kernel/index.js';
import type { Scene } from '../../kernel/types.js';
import { afterDelay, listenWithin, pathOf } from '../../support/listen.js';
import { focusQuietly, isKitFocusing } from '../../support/tabbables.js';
import { activeElement, isTextField } from '../../support/tree.js';

/** Keeps focus with its action through a new rendering. Gives the function to call with the actions after each. */
export function followFocusedAction(scene: Scene, signal: AbortSignal): (actions: HTMLElement[]) => void {
  let seen: SeenItem | undefined;
  let before: HTMLElement[] = [];
  const focusin = (event: Event): void => {
    const action = before.find((other) => pathOf(event).includes(other));
    seen = action && new SeenItem(action);
  };
  listenWithin(scene.parts.frame, { focusin }, signal);

  return (actions) => {
    const hadFocus = seen?.hasHadFocus(scene.host);
    const found = seen?.findIn(actions, before);
    before = actions;
    if (!hadFocus || ensureFocusIn(found)) return;
    // In a list of choices another has taken its place. A plain alert's button may only have gone from Next to Done.
    if (scene.plan.presentation !== 'alert') focusQuietly(scene.parts.body);
  };
}

/** For this many milliseconds after opening, a move of the caret is no reading by the user. No event tells them apart. */
const ARRIVAL = 1000;

/**
 * A screen reader that meets a new alert puts the caret at its start, which takes focus from the field or the action.
 * Focus goes back once the screen reader has seen it leave, so that it then names the control.
 */
export function keepFocusOnArrival(scene: Scene, signal: AbortSignal): void {
  const { host, parts } = scene;
  const openedAt = performance.now();
  const press = pressId();
  const bringBack = (control: Element): void => {
    const active = activeElement(host);
    const isAdrift = !active || active === parts.frame || active === parts.body;
    if (!isAdrift || press !== pressId() || scene !== openScenes()[0]) return;
    focusQuietly(control);
    // Orca can follow the caret into a field in silence, and has then not said what is asked.
    if (isTextField(control)) announce(host.getAttribute('aria-label') ?? '', host, signal);
  };
  const focusout = (event: FocusEvent): void => {
    const control = pathOf(event)[0]!;
    const isEarly = event.timeStamp - openedAt < ARRIVAL;
    if (isEarly && !isKitFocusing()) afterDelay(SETTLING, () => bringBack(control), signal);
  };
  listenWithin(parts.frame, { focusout }, signal);
}
