import { openAfter } from '../../common/delayed-opening.js';
import {
  isServing,
  pointOf,
  type EachTriggered,
  type Invocation,
  type TriggerListeners,
  type TriggerTarget,
} from '../../kernel/input/triggers.js';
import { listen, pathOf, type Listeners } from '../../support/listen.js';
import { activeElement, contains, isDisabled, isTextField } from '../../support/tree.js';

export const HOVER_DELAY = 300;

/** Opens for a hover or a focus once the delay is over, unless the user has left or used the trigger by then. */
export function openAfterStay(
  target: TriggerTarget,
  invocation: Invocation & { source: Element },
  delay: number,
): void {
  const { source, via } = invocation;
  const open = (): unknown => isServing(target, source) || target.show(invocation);
  openAfter(target, source, target.invocation ? 0 : delay, open, (callOff, signal) => {
    const keydown = ({ key }: KeyboardEvent): void => {
      if (key === 'Enter' || key === 'Escape') callOff();
    };
    listen(
      source,
      via === 'hover' ? { pointerleave: callOff, pointerdown: callOff, keydown } : { focusout: callOff },
      signal,
    );
  });
}

/** Controls that had focus when their window lost it, each with the event that gave it back. */
const leftWithWindow = new WeakMap<Element, Event | undefined>();

/** Whether focus has only come back with the window, which asks for nothing. */
export function cameWithWindow(event: Event): boolean {
  const control = pathOf(event)[0]!;
  if (leftWithWindow.has(control) && !leftWithWindow.get(control)) leftWithWindow.set(control, event);
  return leftWithWindow.get(control) === event;
}

/** Hover and focus on a trigger. */
export const hoverAndFocus: TriggerListeners = (root, each, signal) => {
  const eachClosed: EachTriggered = (event, gesture, visit) =>
    each(event, gesture, (target, source, rules) => {
      // What a click has opened is not taken away by a passing pointer.
      const isPinned = !!target.invocation && !/hover|focus/.test(target.invocation.via ?? '');
      if (!rules.hasOwnHover && !isPinned && !isServing(target, source)) visit(target, source, rules);
    });

  const listeners: Listeners = {
    pointerover(event) {
      if (event.pointerType === 'touch') return;
      eachClosed(event, 'hover', (target, source, { showDelay, hoverDelay = HOVER_DELAY }) => {
        if (contains(source, event.relatedTarget as Node | null) || isDisabled(source)) return;
        openAfterStay(target, { source, via: 'hover', point: pointOf(event) }, showDelay ?? hoverDelay);
      });
    },

    // A finger cannot hover, so its tap stands in.
    pointerup(event) {
      if (event.pointerType !== 'touch') return;
      eachClosed(event, 'hover', (target, source, { gestures }) => {
        if (gestures.includes('click') || gestures.includes('longpress')) return;
        target.show({ source, via: 'hover', point: pointOf(event) });
      });
    },

    focusout(event) {
      const control = pathOf(event)[0]!;
      if (control === activeElement(control)) leftWithWindow.set(control, undefined);
      else leftWithWindow.delete(control);
    },

    focusin(event) {
      if (cameWithWindow(event)) return;
      eachClosed(event, 'focus', (target, source, { showDelay = 0 }) => {
        if (!target.isReturningFocus) openAfterStay(target, { source, via: 'focus' }, showDelay);
      });
    },

    // A field that still has focus when its suggestions have closed gets them back with a click.
    click(event) {
      eachClosed(event, 'focus', (target, source, { gestures }) => {
        if (!gestures.includes('click') && isTextField(pathOf(event)[0])) target.show({ source, via: 'focus' });
      });
    },
  };
  listen(root, listeners, signal, true);
};
