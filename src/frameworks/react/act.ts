import * as React from 'react';
import { listen } from '../../support/listen.js';
import { guarded } from '../../support/warn.js';

// In a test, React warns of updates outside `act()`, but the end of a motion or of a delay is nothing that a test could
// wrap. So the kit does. It must not from within an effect, where `act()` would break the one that runs the effect.

let isCovered = false;
let input: Event | undefined;

/** The flag by which a test asks for those warnings. */
const expectsAct = (): boolean => !!Reflect.get(globalThis, 'IS_REACT_ACT_ENVIRONMENT');

/** Whether a test is firing an event. Simulated DOMs have no `window.event` to rely on. */
export const isTestInput = (): boolean => !!input?.eventPhase && expectsAct();

function note(event: Event): void {
  if (!input?.eventPhase) input = event;
}

export function watchTestInput(): void {
  const listeners = { click: note, contextmenu: note, focusin: note, input: note, keydown: note, pointerup: note };
  if (expectsAct()) listen(globalThis.window, listeners, undefined, true);
}

/** For what the test's own `act()` is around: an effect, or the handler of an event that it has fired. */
export function covered(update: () => void): void {
  const before = isCovered;
  isCovered = true;
  try {
    update();
  } finally {
    isCovered = before;
  }
}

/** For what no effect of the app's can have caused. */
export function acting(update: () => void): void {
  // Looked up like this because a production build exports neither.
  const act = expectsAct() && (Reflect.get(React, 'act') ?? Reflect.get(React, 'unstable_act'));
  if (act && !isCovered) covered(() => act(() => guarded(update)));
  else update();
}

/** For what an effect may have caused, and can wait. */
export function actingSoon(update: () => void): void {
  if (expectsAct() && !isCovered) queueMicrotask(() => acting(update));
  else update();
}
