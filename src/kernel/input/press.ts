import { afterEvent } from '../../support/after-event.js';
import { cancelEvent, listen, pathOf, type Listeners } from '../../support/listen.js';
import { matches } from '../../support/native.js';
import { shared } from '../../support/shared-state.js';
import { isTextField } from '../../support/tree.js';
import { Presses } from './presses.js';
import { pointOf } from './triggers.js';

export const presses = (): Presses => shared('presses', () => new Presses(() => performance.now()));

export const pressId = (): number => presses().id;

/** Whether the event comes from the gesture of the press with this id. A click by a key or a screen reader does not. */
export const continuesGesture = (event: MouseEvent, id?: number): boolean =>
  event.isTrusted && presses().isUnderWay(id, event.timeStamp);

const counting: Listeners = {
  pointerdown: (event) => presses().down(event.timeStamp, event.pointerType === 'touch' ? pointOf(event) : undefined),
  pointerup: (event) => presses().up(event.timeStamp, pointOf(event)!),
  // Pointer events do not report a double click.
  mousedown: ({ detail }) => detail > 1 && presses().repeat(),
  click: ({ isTrusted }) => isTrusted && presses().click(),
  keydown(event) {
    const isCharacter = event.isTrusted && event.key?.length === 1;
    presses().key(event.timeStamp, isCharacter, isTextField(pathOf(event)[0]));
  },
};

/** Follows the presses in a window, once for all the copies of the kit. */
function countPresses(view: Window): void {
  const counted = shared('pressed-windows', () => new WeakSet<Window>());
  if (!counted.has(view)) listen(view, counting, undefined, true);
  counted.add(view);
}

let clickEnded: Promise<unknown> | undefined;

/**
 * Notes a click on a form control. The browser submits a form or reports a change only after the click's listeners
 * and their microtasks, and not at all for content that has been removed by then.
 */
export function noteFormClick(event: Event): void {
  if (!event.isTrusted || !pathOf(event).some((element) => matches(element, 'label,input,form,[form]'))) return;
  // Whichever comes first, so that it is over before the page's own callback of either kind.
  clickEnded = new Promise<unknown>((end) => {
    afterEvent(event, () => end(0), 'default');
    requestAnimationFrame(end);
  });
}

export const formClickEnded = (): Promise<unknown> | undefined => clickEnded;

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
    this.#firstVoidPress = presses().nextToClick;
    this.#holdsKeys = true;
  }

  #pointer(event: MouseEvent): void {
    if (pressId() >= this.#firstVoidPress && continuesGesture(event, this.press)) cancelEvent(event);
  }

  #key(event: KeyboardEvent): void {
    // Someone who was typing goes on for a moment, and a space would press a button.
    const isStrayText = event.isTrusted && presses().isTyping(event.timeStamp) && !isTextField(pathOf(event)[0]);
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
