import { listen, onAbort, pathOf, type Listeners } from '../support/listen.js';
import { contains, isDisabled, isTextField } from '../support/tree.js';
import { swallowClick } from './press.js';
import { pointOf, type Invocation, type TriggerListeners, type TriggerTarget } from './triggers.js';

const HOVER_DELAY = 300;
const LONG_PRESS = 500;
const PRESS_SLOP = 10;

/** Hover, focus, context menu and long press on a trigger. */
export const gestures: TriggerListeners = (root, each, signal) => {
  const pending = new Map<TriggerTarget, AbortController>();
  onAbort(signal, () => pending.forEach((wait) => wait.abort()));

  /** Opens after `delay`, unless one of the listeners that `watch` adds calls off the wait. */
  function openAfter(
    element: TriggerTarget,
    invocation: Invocation,
    delay: number,
    watch?: (callOff: () => void) => Listeners,
    opened?: () => void,
  ): void {
    pending.get(element)?.abort();
    if (!delay) {
      element.show(invocation);
      return;
    }
    const wait = new AbortController();
    const timer = setTimeout(() => {
      wait.abort();
      if (!element.host.isConnected || !invocation.source?.isConnected) return;
      if (invocation.via !== 'longpress' && element.invocation) return;
      element.show(invocation);
      opened?.();
    }, delay);
    pending.set(element, wait);
    onAbort(wait.signal, () => {
      clearTimeout(timer);
      pending.delete(element);
    });
    if (watch)
      listen(
        invocation.source,
        watch(() => wait.abort()),
        wait.signal,
      );
  }

  /** The finger that opened it is still down: its release is not a click, on the trigger or on what now covers it. */
  function absorbRelease(): void {
    const held = new AbortController();
    const stop = (): void => held.abort();
    const pointerup = (): void => {
      stop();
      swallowClick();
    };
    listen(window, { pointerup, pointercancel: stop, pointerdown: stop }, held.signal, true);
  }

  const listeners: Listeners = {
    pointerover(event) {
      if (event.pointerType === 'touch') return;
      each(event, 'hover', (element, source, { showDelay, hoverDelay, popup }) => {
        if (element.invocation || contains(source, event.relatedTarget as Node | null)) return;
        if (popup !== 'tooltip' && isDisabled(source)) return;
        const invocation: Invocation = { source, via: 'hover', point: pointOf(event) };
        const delay = showDelay ?? hoverDelay ?? HOVER_DELAY;
        openAfter(element, invocation, delay, (callOff) => ({
          pointerleave: callOff,
          pointerdown: callOff,
          keydown: (key) => key.key === 'Enter' && callOff(),
        }));
      });
    },

    // A finger cannot hover, so its tap stands in.
    pointerup(event) {
      if (event.pointerType !== 'touch') return;
      each(event, 'hover', (element, source, { gestures }) => {
        if (gestures.includes('click') || gestures.includes('longpress') || element.invocation) return;
        element.show({ source, via: 'hover', point: pointOf(event) });
      });
    },

    focusin(event) {
      each(event, 'focus', (element, source, { showDelay = 0, popup }) => {
        if (element.invocation || element.isReturningFocus) return;
        if (popup === 'tooltip' && !pathOf(event)[0]?.matches(':focus-visible')) return;
        openAfter(element, { source, via: 'focus' }, showDelay, (callOff) => ({ focusout: callOff }));
      });
    },

    // A field that still has focus when its suggestions have closed gets them back with a click.
    click(event) {
      each(event, 'focus', (element, source, { gestures, popup }) => {
        if (popup === 'tooltip' || gestures.includes('click') || element.invocation) return;
        if (isTextField(pathOf(event)[0])) element.show({ source, via: 'focus' });
      });
    },

    contextmenu(event) {
      // Android answers a long press with its own menu, which would cancel ours.
      each(event, 'longpress', () => (event as PointerEvent).pointerType === 'touch' && event.preventDefault());
      each(event, 'contextmenu', (element, source) => {
        // Of nested areas, the innermost answers.
        if (event.defaultPrevented) return;
        event.preventDefault();
        openAfter(element, { source, via: 'contextmenu', point: pointOf(event) }, 0);
      });
    },

    pointerdown(event) {
      if (event.button || !event.isPrimary) return;
      const point = pointOf(event)!;
      each(event, undefined, (element, source, { gestures, showDelay = 0 }) => {
        // iOS never sends `contextmenu`, so a long press stands in.
        const asMenu = event.pointerType === 'touch' && gestures.includes('contextmenu');
        if (!asMenu && !gestures.includes('longpress')) return;
        const watch = (callOff: () => void): Listeners => ({
          pointerup: callOff,
          pointerleave: callOff,
          pointermove: (move) => Math.hypot(move.clientX - point.x, move.clientY - point.y) > PRESS_SLOP && callOff(),
        });
        const invocation: Invocation = { source, via: asMenu ? 'contextmenu' : 'longpress', point };
        openAfter(element, invocation, LONG_PRESS + showDelay, watch, absorbRelease);
      });
    },
  };
  listen(root, listeners, signal, true);
};
