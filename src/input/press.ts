import { cancelEvent, listen, pathOf, type Listeners } from '../support/listen.js';
import { sharedState, type SharedState } from '../support/shared-state.js';

/** The most milliseconds from the end of a press to its click. */
const PRESS_TO_CLICK = 400;

/** The latest use of a pointer, from the moment that it came down to the end of its click. */
interface Press {
  startedAt: number;
  /** For each element that has had the click of a label, the control on which the browser will repeat it. */
  labelled: Map<Element, Element>;
  /** Settles once the browser has acted on the click. */
  clickEnded?: Promise<unknown>;
}

interface PressState extends SharedState {
  press?: Press;
  pressWindows?: WeakSet<Window>;
}

const state = sharedState<PressState>;

function latestPress(): Press {
  const shared = state();
  shared.press ??= { startedAt: 0, labelled: new Map() };
  return shared.press;
}

export const pressId = (): number => state().presses;

/** Counts a press. Besides `pointerdown`, a press in a frame is one. */
export function startPress(): void {
  state().presses++;
  state().press = { startedAt: performance.now(), labelled: new Map() };
}

/** Whether something happened in the press that is now ending, or whose click is being handled. */
export const isDuringThisPress = (time = -Infinity): boolean =>
  time >= latestPress().startedAt && performance.now() - time < PRESS_TO_CLICK;

/** Whether this click is the browser's repeat, on a label's control, of one that `container` has just had. */
export function repeatsClick(event: Event, container: Element): boolean {
  const { labelled } = latestPress();
  const path = pathOf(event);
  if (path.includes(labelled.get(container)!)) return true;
  const label = path.find((element) => element.localName === 'label') as HTMLLabelElement | undefined;
  if (label?.control && !path.includes(label.control)) {
    labelled.set(container, label.control);
    setTimeout(() => labelled.delete(container));
  }
  return false;
}

/**
 * Notes a click on a form control. The browser submits a form or reports a change only after the click's listeners
 * and their microtasks, and not at all for content that has been removed by then.
 */
export function noteFormClick(event: Event): void {
  if (!event.isTrusted || !pathOf(event).some((element) => element.matches('label,input,form,[form]'))) return;
  // Whichever comes first, so that it is over before the page's own callback of either kind.
  latestPress().clickEnded = new Promise((end) => {
    setTimeout(end);
    requestAnimationFrame(end);
  });
}

export const formClickEnded = (): Promise<unknown> | undefined => latestPress().clickEnded;

/** Keeps the press that is ending from also becoming a click. */
export function swallowClick(): void {
  const swallowing = new AbortController();
  const stop = (): void => swallowing.abort();
  const listeners: Listeners = {
    click: (event) => event.isTrusted && cancelEvent(event),
    touchend: (event) => event.cancelable && event.preventDefault(),
    pointerdown: stop,
    keydown: stop,
  };
  listen(window, listeners, swallowing.signal, true);
  setTimeout(stop, 100);
}

/** Follows the presses in a window, once for all the copies of the kit. */
export function watchPresses(view: Window): void {
  const shared = state();
  shared.pressWindows ??= new WeakSet();
  if (shared.pressWindows.has(view)) return;
  shared.pressWindows.add(view);
  listen(view, { pointerdown: startPress }, undefined, true);
}
