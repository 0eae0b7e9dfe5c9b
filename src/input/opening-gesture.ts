import { cancelEvent, listenWithin, pathOf } from '../support/listen.js';
import { isTextField } from '../support/tree.js';
import { continuesGesture, isTypedOn, pressId } from './press.js';

/** Keeps the rest of the gesture that opened a presentation from acting on its content. */
export class OpeningGesture {
  /** The press during or after which it opened. */
  press = pressId();
  /** A key has come down in it, so the one that opened it is no longer held. */
  #hasFreshKey = false;

  /** Once `isClosing`, no key acts on the content either. */
  constructor(frame: HTMLElement, isClosing: () => boolean, signal: AbortSignal) {
    const pointer = (event: MouseEvent): void => {
      if (continuesGesture(event, this.press)) cancelEvent(event);
    };
    // What opens on `keydown` has focus by the `keypress`, which would press a button or type a letter.
    const key = (event: KeyboardEvent): void => {
      // Someone who was typing when it appeared goes on for a moment, and a space would press a button.
      const isStrayText = isTypedOn(event) && !isTextField(pathOf(event)[0]);
      this.#hasFreshKey ||= event.type === 'keydown' && !event.repeat && !isStrayText;
      const isLeftOver = (event.isTrusted || event.repeat) && !this.#hasFreshKey;
      const acts = event.key?.length === 1 || /^(Enter|Backspace|Delete)$/.test(event.key);
      if (acts && (isLeftOver || (isClosing() && event.type === 'keydown'))) cancelEvent(event);
    };
    const keyup = (event: KeyboardEvent): void => {
      if (event.key === ' ' && !this.#hasFreshKey) event.preventDefault();
    };
    const listeners = { mousedown: pointer, click: pointer, dblclick: pointer, keydown: key, keypress: key, keyup };
    listenWithin(frame, listeners, signal, true);
  }

  /** It has opened again. */
  restart(): void {
    this.press = pressId();
    this.#hasFreshKey = false;
  }
}
