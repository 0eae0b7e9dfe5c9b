import { listen, pathOf, type Listeners } from '../support/listen.js';
import { contains, isDisabled, isTextField } from '../support/tree.js';
import { openAfter } from './delayed-opening.js';
import { pointOf, type EachTriggered, type Invocation, type TriggerListeners, type TriggerTarget } from './triggers.js';

export const HOVER_DELAY = 300;

/** Opens for a hover or a focus once the delay is over, unless the user has left or used the trigger by then. */
export function openAfterStay(
  target: TriggerTarget,
  invocation: Invocation & { source: Element },
  delay: number,
): void {
  const { source, via } = invocation;
  const open = (): unknown => target.invocation ?? target.show(invocation);
  openAfter(target, source, delay, open, (callOff, signal) => {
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

/** Hover and focus on a trigger. */
export const hoverAndFocus: TriggerListeners = (root, each, signal) => {
  const eachClosed: EachTriggered = (event, gesture, visit) =>
    each(event, gesture, (target, source, rules) => {
      if (!rules.hasOwnHover && !target.invocation) visit(target, source, rules);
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

    focusin(event) {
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
