import { distance, type Point } from '../../support/geometry.js';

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
  touch?: Point & { liftedAt?: number; hasTravelled?: boolean };
  /** Its click has begun. */
  hasClicked?: boolean;
}

/** Decides what a press is, and which presses make one gesture. It knows no events: times and places are given to it. */
export class Presses {
  /** How many there have been. The count is also the id of the latest. */
  id = 0;
  readonly #now: () => number;
  #latest: Press = { first: 0 };
  /** When a character was last typed into a text field. */
  #typedAt?: number;

  constructor(now: () => number) {
    this.#now = now;
  }

  /** A press in a frame has no time, and only a finger's has a place. */
  down(time?: number, touch?: Point): void {
    const { first, touch: before } = this.#latest;
    this.id++;
    this.#typedAt = undefined;
    // Safari gives every tap a `detail` of 1, so for a finger time and place must tell.
    const isSecondTap =
      touch && before && time! - before.liftedAt! < DOUBLE_TAP.gap && distance(touch, before) < DOUBLE_TAP.reach;
    this.#latest = { first: isSecondTap ? first : this.id, firstOfPrevious: first, movedAt: time, touch };
  }

  /** The system says that the latest press is a repeated click. */
  repeat(): void {
    const press = this.#latest;
    if (!press.touch) press.first = press.firstOfPrevious ?? press.first;
  }

  up(time: number, point: Point): void {
    const press = this.#latest;
    const isShort = time - press.movedAt! < PRESS_TO_CLICK;
    press.movedAt = time;
    if (!press.touch) return;
    press.touch.hasTravelled = distance(point, press.touch) >= DOUBLE_TAP.reach;
    if (isShort && !press.touch.hasTravelled) press.touch.liftedAt = time;
  }

  click(): void {
    this.#latest.hasClicked = true;
  }

  /** A character counts as typing in a text field, or anywhere if it goes on from that. */
  key(time: number, isCharacter: boolean, isInField: boolean): void {
    const isTyping = isInField || time - this.#typedAt! < TYPING_PAUSE;
    this.#latest.movedAt = undefined;
    this.#typedAt = isCharacter && isTyping ? time : undefined;
  }

  /** Whether the key at that time is a character of a run of typing. */
  isTyping(time: number): boolean {
    return this.#typedAt === time;
  }

  /** The id of the first press whose click is still to come. */
  get nextToClick(): number {
    return this.id + (this.#latest.hasClicked ? 1 : 0);
  }

  /** Whether the user's latest input was a finger's. */
  get isAfterTouch(): boolean {
    return !!this.#latest.touch && this.#latest.movedAt !== undefined;
  }

  /** Whether the latest press was a finger's that was lifted somewhere else. */
  get isSwipe(): boolean {
    return !!this.#latest.touch?.hasTravelled;
  }

  /** Whether no pointer has been used since the last key. */
  get isAfterKey(): boolean {
    return this.#latest.movedAt === undefined;
  }

  /** Whether the latest press is the second, or a later one, of a double click or tap. */
  get isRepeated(): boolean {
    const { first, firstOfPrevious } = this.#latest;
    return first === firstOfPrevious && first < this.id;
  }

  /** Whether the press with this id is the latest one, or an earlier part of the same double click or tap. */
  isOfThisGesture(id = -1): boolean {
    return id >= this.#latest.first;
  }

  /** Whether the gesture of the press with this id is still under way at that time. A key ends it. */
  isUnderWay(id: number | undefined, time = this.#now()): boolean {
    return time - this.#latest.movedAt! < PRESS_TO_CLICK && this.isOfThisGesture(id);
  }
}
