import { distance, type Point } from '../../support/geometry.js';
import { listen, pathOf } from '../../support/listen.js';
import { sharedState, type SharedState } from '../../support/shared-state.js';
import { isTextField } from '../../support/tree.js';

/** The most milliseconds from the end of a press to its click. */
const PRESS_TO_CLICK = 400;
/** The most milliseconds and pixels between the taps of a double tap. */
const DOUBLE_TAP = { gap: 300, reach: 32 };

/** A pause of this many milliseconds ends a run of typing. */
export const TYPING_PAUSE = 400;

/** The latest use of a pointer, from the moment that it came down to the end of its click. */
interface Press {
  /** The id of the press that began its gesture: its own, unless it is the second of a double click or tap. */
  first: number;
  firstOfPrevious?: number;
  /** When its pointer last came down or went up. Absent once a key has been pressed. */
  movedAt?: number;
  /** Where a finger came down, and when it was lifted if that made a tap. */
  touch?: Point & { liftedAt?: number };
  /** For each element that has had the click of a label, the control on which the browser will repeat it. */
  labelled: Map<Element, Element>;
  /** Its click has begun. */
  hasClicked?: boolean;
  /** Settles once the browser has acted on the click. */
  clickEnded?: Promise<unknown>;
}

interface PressState extends SharedState {
  press?: Press;
  /** When a character was last typed into a text field. */
  typedAt?: number;
  pressWindows?: WeakSet<Window>;
}

const state = sharedState<PressState>;

function latestPress(): Press {
  const shared = state();
  shared.press ??= { first: 0, labelled: new Map() };
  return shared.press;
}

export const pressId = (): number => state().presses;

/** Counts a press. Besides `pointerdown`, a press in a frame is one. */
export function startPress(event?: PointerEvent): void {
  const shared = state();
  const previous = latestPress();
  shared.presses++;
  const touch = event?.pointerType === 'touch' ? { x: event.clientX, y: event.clientY } : undefined;
  // Safari gives every tap a `detail` of 1, so for a finger time and place must tell.
  const isSecondTap =
    touch &&
    previous.touch?.liftedAt &&
    event!.timeStamp - previous.touch.liftedAt < DOUBLE_TAP.gap &&
    distance(touch, previous.touch) < DOUBLE_TAP.reach;
  const first = isSecondTap ? previous.first : shared.presses;
  shared.press = {
    first,
    firstOfPrevious: previous.first,
    movedAt: event?.timeStamp,
    touch,
    labelled: new Map(),
  };
}

function pointerup(event: PointerEvent): void {
  const press = latestPress();
  const point = { x: event.clientX, y: event.clientY };
  const isShort = event.timeStamp - press.movedAt! < PRESS_TO_CLICK;
  press.movedAt = event.timeStamp;
  if (press.touch && isShort && distance(point, press.touch) < DOUBLE_TAP.reach) press.touch.liftedAt = event.timeStamp;
}

function keydown(event: KeyboardEvent): void {
  const shared = state();
  latestPress().movedAt = undefined;
  const isTyping = isTextField(pathOf(event)[0]) || continuesTyping(event);
  shared.typedAt = event.key?.length === 1 && isTyping ? event.timeStamp : undefined;
}

const continuesTyping = (event: Event): boolean => event.isTrusted && event.timeStamp - state().typedAt! < TYPING_PAUSE;

/** Whether the key is a character of a run of typing that began in a text field. */
export const isTypedOn = (event: Event): boolean => event.isTrusted && state().typedAt === event.timeStamp;

function click({ isTrusted }: MouseEvent): void {
  if (isTrusted) latestPress().hasClicked = true;
}

/** The id of the first press whose click is still to come. */
export const nextToClick = (): number => pressId() + (latestPress().hasClicked ? 1 : 0);

/** Whether the user's latest input was a finger's. */
export const isAfterTouch = (): boolean => !!latestPress().touch && latestPress().movedAt !== undefined;

/** The system decides what a double click is, and pointer events do not report it. */
function mousedown(event: MouseEvent): void {
  const press = latestPress();
  if (event.detail > 1 && !press.touch) press.first = press.firstOfPrevious ?? press.first;
}

/** Whether the press with this id is the latest one, or an earlier part of the same double click or tap. */
export const isOfThisGesture = (id = -1): boolean => id >= latestPress().first;

/** Whether the latest press is the second, or a later one, of a double click or tap. */
export function isRepeatedPress(): boolean {
  const { first, firstOfPrevious } = latestPress();
  return first === firstOfPrevious && first < pressId();
}

/** Whether the gesture of the press with this id is still under way at that time. A key ends it. */
export const isUnderWay = (id: number | undefined, time = performance.now()): boolean =>
  time - latestPress().movedAt! < PRESS_TO_CLICK && isOfThisGesture(id);

/** Whether the event comes from the gesture of the press with this id. A click by a key or a screen reader does not. */
export const continuesGesture = (event: MouseEvent, id?: number): boolean =>
  event.isTrusted && isUnderWay(id, event.timeStamp);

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

/** Follows the presses in a window, once for all the copies of the kit. */
export function countPresses(view: Window): void {
  const shared = state();
  shared.pressWindows ??= new WeakSet();
  if (shared.pressWindows.has(view)) return;
  shared.pressWindows.add(view);
  listen(view, { pointerdown: startPress, pointerup, mousedown, keydown, click }, undefined, true);
}
