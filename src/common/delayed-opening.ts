import { isServing, pointOf, sceneAround, spendGesture, type Invocation, type TriggerTarget } from '../kernel/index.js';
import { distance } from '../support/geometry.js';
import { overrideStyle } from '../support/inline-style.js';
import { afterDelay, listen, onAbort, pathOf } from '../support/listen.js';
import { native } from '../support/native.js';
import { activeElement, isTextField, viewOf } from '../support/tree.js';

const waits = new WeakMap<TriggerTarget, AbortController>();

/** Ends the wait for an opening, if there is one. */
export const callOffOpening = (target: TriggerTarget | undefined): void => waits.get(target!)?.abort();

/** Runs `open` after `delay`, unless one of the listeners that `watch` adds calls that off. */
export function openAfter(
  target: TriggerTarget,
  source: Element,
  delay: number,
  open: () => unknown,
  watch: (callOff: () => void, signal: AbortSignal) => void,
): void {
  callOffOpening(target);
  if (!delay) {
    open();
    return;
  }
  const wait = new AbortController();
  const callOff = (): void => wait.abort();
  const openIfThere = (): void => {
    callOff();
    if (target.host.isConnected && source.isConnected) open();
  };
  waits.set(target, wait);
  afterDelay(delay, openIfThere, wait.signal);
  watch(callOff, wait.signal);
}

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

export function noteWindowBlur(event: FocusEvent): void {
  const control = pathOf(event)[0]!;
  if (control === activeElement(control)) leftWithWindow.set(control, undefined);
  else leftWithWindow.delete(control);
}

/** Whether focus has only come back with the window, which asks for nothing. */
export function cameWithWindow(event: Event): boolean {
  const control = pathOf(event)[0]!;
  if (leftWithWindow.has(control) && !leftWithWindow.get(control)) leftWithWindow.set(control, event);
  return leftWithWindow.get(control) === event;
}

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

/** iOS may still select for this many milliseconds after the finger has gone. */
const LATE_SELECTION = 300;

/**
 * iOS answers a long press with its callout, or by selecting the nearest text that it can, and no event can prevent
 * either. Gives the function that protects one more element.
 */
function guardSelection(source: Element, held: AbortSignal): (element: Element) => void {
  const guarding = new AbortController();
  onAbort(held, () => setTimeout(() => guarding.abort(), LATE_SELECTION));
  const protect = (element: Element): void => {
    for (const property of ['-webkit-touch-callout', '-webkit-user-select'])
      overrideStyle(element as HTMLElement, property, 'none', guarding.signal);
  };
  protect(source);
  return protect;
}

/** The presses that are held for more than a tooltip, which then gives way. */
const heldForMore = new WeakSet<Event>();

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
  const isFinger = event.pointerType === 'touch' && !isTextField(pathOf(event)[0]);
  const keepUnselected = isFinger ? guardSelection(source, held) : undefined;
  if (!invocation.isTouch) heldForMore.add(event);
  const open = (): void => {
    if (invocation.isTouch && heldForMore.has(event)) return;
    hasOpened = true;
    target.show({ ...invocation, point });
    const scene = sceneAround(target.host);
    if (scene?.host === target.host) keepUnselected?.(scene.parts.box);
  };
  openAfter(
    target,
    source,
    LONG_PRESS + (invocation.isTouch ? 0 : (target.host.readTriggerRules().showDelay ?? 0)),
    open,
    (callOff, signal) => {
      const pointermove = (move: PointerEvent): void => {
        if (distance(pointOf(move)!, point) > PRESS_SLOP) callOff();
      };
      onAbort(held, callOff);
      // Not for a tap or a scroll, since it restyles the whole page.
      afterDelay(LONG_PRESS / 2, () => keepUnselected?.(native(source).ownerDocument.documentElement), signal);
      listen(source, { pointerleave: callOff }, signal);
      listen(viewOf(source), { pointermove, pointerdown: callOff }, signal, true);
    },
  );
}
