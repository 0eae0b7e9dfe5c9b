import { callOffOpening, openAfter } from '../../common/delayed-opening.js';
import { spendGesture } from '../../kernel/input/spent-gesture.js';
import { pointOf, type Invocation, type TriggerListeners, type TriggerTarget } from '../../kernel/input/triggers.js';
import { distance } from '../../support/geometry.js';
import { overrideStyle } from '../../support/inline-style.js';
import { listen, onAbort, pathOf, type Listeners } from '../../support/listen.js';
import { isDisabled, isTextField, viewOf } from '../../support/tree.js';

const LONG_PRESS = 500;
/** How far, in pixels, a pointer may stray and still be at rest. */
export const PRESS_SLOP = 10;

/** Gives a signal that aborts when the press that has just begun is over. */
function untilRelease(source: Element, released?: () => void): AbortSignal {
  const held = new AbortController();
  const stop = (): void => held.abort();
  const pointerup = (): void => {
    stop();
    released?.();
  };
  listen(viewOf(source), { pointerup, pointercancel: stop, keydown: stop }, held.signal, true);
  return held.signal;
}

/** Opens if the pointer that has come down is held still, and alone. Its release is then no click. */
export function openOnLongPress(
  event: PointerEvent,
  target: TriggerTarget,
  invocation: Invocation & { source: Element },
): void {
  const { source } = invocation;
  const point = pointOf(event)!;
  let hasOpened = false;
  const held = untilRelease(source, () => hasOpened && spendGesture());
  // iOS answers a long press with its callout or by selecting text, and no event can prevent either.
  if (event.pointerType === 'touch' && !isTextField(pathOf(event)[0])) {
    for (const property of ['-webkit-touch-callout', '-webkit-user-select'])
      overrideStyle(source as HTMLElement, property, 'none', held);
  }
  const open = (): void => {
    hasOpened = true;
    target.show({ ...invocation, point });
  };
  openAfter(
    target,
    source,
    LONG_PRESS + (invocation.isTouch ? 0 : (target.rules.showDelay ?? 0)),
    open,
    (callOff, signal) => {
      const pointermove = (move: PointerEvent): void => {
        if (distance(pointOf(move)!, point) > PRESS_SLOP) callOff();
      };
      onAbort(held, callOff);
      listen(source, { pointerleave: callOff }, signal);
      listen(viewOf(source), { pointermove, pointerdown: callOff }, signal, true);
    },
  );
}

/** Context menus and long presses on a trigger. */
export const longPresses: TriggerListeners = (root, each, signal) => {
  const listeners: Listeners = {
    contextmenu(event) {
      // Android answers a long press with its own menu, which would cancel ours.
      each(event, 'longpress', () => (event as PointerEvent).pointerType === 'touch' && event.preventDefault());
      each(event, 'contextmenu', (target, source) => {
        // Of nested areas, the innermost answers.
        if (event.defaultPrevented || isDisabled(source)) return;
        event.preventDefault();
        callOffOpening(target);
        target.show({ source, via: 'contextmenu', point: pointOf(event) });
      });
    },

    pointerdown(event) {
      if (event.button || !event.isPrimary) return;
      let innermost: Element | undefined;
      each(event, undefined, (target, source, { gestures }) => {
        // iOS never sends `contextmenu`, so a long press stands in.
        const asMenu = event.pointerType === 'touch' && gestures.includes('contextmenu');
        if ((!asMenu && !gestures.includes('longpress')) || isDisabled(source)) return;
        innermost ??= source;
        if (source === innermost) openOnLongPress(event, target, { source, via: asMenu ? 'contextmenu' : 'longpress' });
      });
    },
  };
  listen(root, listeners, signal, true);
};
