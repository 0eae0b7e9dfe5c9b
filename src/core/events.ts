import type { Reason, UserReason } from '../support/vocabulary.js';
import type { Presentation } from './plan.js';

/** Before opening. `preventDefault()` keeps it closed. */
export class XShowEvent extends Event {
  /** The element that it is being opened from. */
  declare readonly source: Element | null;

  constructor(source: Element | null) {
    super('x-show', { cancelable: true });
    this.source = source;
  }
}

/** The entry has finished. */
export class XAfterShowEvent extends Event {
  constructor() {
    super('x-after-show');
  }
}

/** The user asks to close. `preventDefault()` refuses, and `respondWith()` decides later. */
export class XDismissEvent extends Event {
  declare readonly reason: UserReason;
  declare readonly value: unknown;
  readonly #responses: unknown[];

  constructor(reason: UserReason, value: unknown, responses: unknown[] = []) {
    super('x-dismiss', { cancelable: true });
    this.reason = reason;
    this.value = value;
    this.#responses = responses;
  }

  /** `true` closes; `false` or a rejection keeps it open. When several listeners respond, all must agree. */
  respondWith(response: PromiseLike<boolean> | boolean): void {
    if (!this.eventPhase) throw new DOMException('Call respondWith() before any await.', 'InvalidStateError');
    this.#responses.push(response);
  }
}

/** It is closing, whatever the cause. `open` is already false. */
export class XHideEvent extends Event {
  declare readonly reason: Reason;
  declare readonly value: unknown;

  constructor(reason: Reason, value: unknown) {
    super('x-hide');
    this.reason = reason;
    this.value = value;
  }
}

/** The exit has finished. */
export class XAfterHideEvent extends Event {
  constructor() {
    super('x-after-hide');
  }
}

/** `presentation` changed while open. */
export class XAdaptEvent extends Event {
  declare readonly presentation: Presentation;

  constructor(presentation: Presentation) {
    super('x-adapt');
    this.presentation = presentation;
  }
}

/** A sheet came to rest at another detent. */
export class XDetentChangeEvent extends Event {
  /** As written in `detents`. */
  declare readonly detent: string;

  constructor(detent: string) {
    super('x-detent-change');
    this.detent = detent;
  }
}

/** A sheet moved, in a drag or a spring. */
export class XDragEvent extends Event {
  /** How much of it is in view, in pixels. */
  declare readonly size: number;

  constructor(size: number) {
    super('x-drag');
    this.size = size;
  }
}

export interface PresentationEventMap {
  'x-show': XShowEvent;
  'x-after-show': XAfterShowEvent;
  'x-dismiss': XDismissEvent;
  'x-hide': XHideEvent;
  'x-after-hide': XAfterHideEvent;
  'x-adapt': XAdaptEvent;
  'x-detent-change': XDetentChangeEvent;
  'x-drag': XDragEvent;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- this is how an event map is extended
  interface HTMLElementEventMap extends PresentationEventMap {}
}
