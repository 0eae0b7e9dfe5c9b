import { listen, onAbort, pathOf, swallowClick, type Listeners } from '../support/listen.js';
import { contains, isDisabled, isTextField } from '../support/tree.js';
import { driver, pointOf, type Delegate, type Invocation, type Triggered } from './triggers.js';

const HOVER_DELAY = 300;
const SUBMENU_DELAY = 150;
const LONG_PRESS = 500;
const PRESS_SLOP = 10;

/** Hover, focus, context menu and long press on a trigger. */
export const gestures: Delegate = (root, each, signal) => {
  const pending = new Map<Triggered, AbortController>();
  onAbort(signal, () => pending.forEach((wait) => wait.abort()));

  /** Opens after `delay`, unless one of the listeners that `watch` adds calls off the wait. */
  function openAfter(
    element: Triggered,
    invocation: Invocation,
    delay: number,
    watch?: (callOff: () => void) => Listeners,
    opened?: () => void,
  ): void {
    pending.get(element)?.abort();
    if (!delay) return void element[driver].show(invocation);
    const wait = new AbortController();
    const timer = setTimeout(() => {
      wait.abort();
      if (!element.isConnected || !invocation.source?.isConnected) return;
      if (invocation.via !== 'longpress' && element[driver].invocation) return;
      element[driver].show(invocation);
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
    const pointerup = (): void => (stop(), swallowClick());
    listen(window, { pointerup, pointercancel: stop, pointerdown: stop }, held.signal, true);
  }

  const listeners: Listeners = {
    pointerover(event) {
      if (event.pointerType === 'touch') return;
      each(event, 'hover', (element, source, { showDelay, popup }) => {
        if (element[driver].invocation || contains(source, event.relatedTarget as Node | null)) return;
        if (popup !== 'tooltip' && isDisabled(source)) return;
        const invocation: Invocation = { source, via: 'hover', point: pointOf(event) };
        const delay = showDelay ?? (popup === 'menu' ? SUBMENU_DELAY : HOVER_DELAY);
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
        if (gestures.includes('click') || gestures.includes('longpress') || element[driver].invocation) return;
        element[driver].show({ source, via: 'hover', point: pointOf(event) });
      });
    },

    focusin(event) {
      each(event, 'focus', (element, source, { showDelay = 0, popup }) => {
        if (element[driver].invocation || element[driver].leaving) return;
        if (popup === 'tooltip' && !pathOf(event)[0]?.matches(':focus-visible')) return;
        openAfter(element, { source, via: 'focus' }, showDelay, (callOff) => ({ focusout: callOff }));
      });
    },

    // A field that still has focus when its suggestions have closed gets them back with a click.
    click(event) {
      each(event, 'focus', (element, source, { gestures, popup }) => {
        if (popup === 'tooltip' || gestures.includes('click') || element[driver].invocation) return;
        if (isTextField(pathOf(event)[0])) element[driver].show({ source, via: 'focus' });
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
