import { cancelEvent, listen, pathOf, type Listeners } from '../../support/listen.js';
import { isTextField } from '../../support/tree.js';
import { continuesGesture, countPresses, isTypedOn, nextToClick, pressId } from './press.js';

export const actsOnControl = ({ key }: KeyboardEvent): boolean =>
  key?.length === 1 || /^(Enter|Backspace|Delete)$/.test(key);

/**
 * A gesture does one thing. Once it has, what is left of it has no effect where `listeners` are: the click of a press,
 * the second half of a double click or tap, or a key that is still held.
 */
export class SpentGesture {
  /** The press during or after which it was spent. */
  press = -1;
  /** A click that has begun is left to finish. */
  #firstVoidPress = 0;
  /** No other key has come down since. */
  #holdsKeys = false;

  readonly listeners: Listeners = {
    mousedown: (event) => this.#pointer(event),
    click: (event) => this.#pointer(event),
    dblclick: (event) => this.#pointer(event),
    keydown: (event) => this.#key(event),
    // What opens on `keydown` has focus by the `keypress`, which would press a button or type a letter.
    keypress: (event) => this.#key(event),
    keyup: (event) => event.key === ' ' && this.#holdsKeys && event.preventDefault(),
  };

  spend(): void {
    this.press = pressId();
    this.#firstVoidPress = nextToClick();
    this.#holdsKeys = true;
  }

  #pointer(event: MouseEvent): void {
    if (pressId() >= this.#firstVoidPress && continuesGesture(event, this.press)) cancelEvent(event);
  }

  #key(event: KeyboardEvent): void {
    // Someone who was typing goes on for a moment, and a space would press a button.
    const isStrayText = isTypedOn(event) && !isTextField(pathOf(event)[0]);
    if (event.type === 'keydown' && !event.repeat && !isStrayText) this.#holdsKeys = false;
    if (this.#holdsKeys && (event.isTrusted || event.repeat) && actsOnControl(event)) cancelEvent(event);
  }
}

const inPage = /* @__PURE__ */ new SpentGesture();
const watched = new WeakSet<Window>();

/** Keeps the rest of the gesture that is under way from the whole page. */
export const spendGesture = (): void => inPage.spend();

export function watchPresses(view: Window): void {
  if (watched.has(view)) return;
  watched.add(view);
  countPresses(view);
  listen(view, inPage.listeners, undefined, true);
}
