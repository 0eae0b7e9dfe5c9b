import type { Presentation, Reason, UserReason } from './vocabulary.js';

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

/** Before an open element goes to another source, such as another row. `preventDefault()` keeps it where it is. */
export class XMoveEvent<Item = unknown> extends Event {
  declare readonly source: Element;
  /** What it is about to show, or `null`. The element's own `item` is still the old one. */
  declare readonly item: Item | null;

  constructor(source: Element, item: Item | null) {
    super('x-move', { cancelable: true });
    this.source = source;
    this.item = item;
  }
}

/** The user asks to close. `preventDefault()` refuses, and `respondWith()` decides later. */
export class XDismissEvent<Item = unknown, Value = unknown> extends Event {
  declare readonly reason: UserReason;
  declare readonly value: Value | undefined;
  /** The item that was showing, or `null`. */
  declare readonly item: Item | null;
  readonly #responses: unknown[];

  constructor(reason: UserReason, value: Value | undefined, responses: unknown[] = [], item: Item | null = null) {
    super('x-dismiss', { cancelable: true });
    this.reason = reason;
    this.value = value;
    this.item = item;
    this.#responses = responses;
  }

  /** `true` closes; `false` or a rejection keeps it open. When several listeners respond, all must agree. */
  respondWith(response: PromiseLike<boolean> | boolean): void {
    if (!this.eventPhase) throw new DOMException('Call respondWith() before any await.', 'InvalidStateError');
    this.#responses.push(response);
  }
}

/** It is closing, whatever the cause. `open` is already false. */
export class XHideEvent<Item = unknown, Value = unknown> extends Event {
  declare readonly reason: Reason;
  declare readonly value: Value | undefined;
  /** The item that was showing, or `null`. */
  declare readonly item: Item | null;

  constructor(reason: Reason, value: Value | undefined, item: Item | null = null) {
    super('x-hide');
    this.reason = reason;
    this.value = value;
    this.item = item;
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

/** An option of a listbox was chosen. After `preventDefault()` the kit does nothing about it. */
export class XSelectEvent<Value extends string = string> extends Event {
  declare readonly value: Value;
  /** What the option is about to be. False only when a choice in a `multiple` listbox takes it away. */
  declare readonly selected: boolean;
  declare readonly option: HTMLElement;

  constructor(value: Value, selected: boolean, option: HTMLElement) {
    super('x-select', { cancelable: true });
    this.value = value;
    this.selected = selected;
    this.option = option;
  }
}

/** Another option of a listbox has become the active one, or none is. */
export class XActivateEvent extends Event {
  /** As `activeIndex`. */
  declare readonly index: number;
  /** `null` for none, and for an option that a virtual list has not rendered. */
  declare readonly option: HTMLElement | null;

  constructor(index: number, option: HTMLElement | null) {
    super('x-activate');
    this.index = index;
    this.option = option;
  }
}

export interface PresentationEventMap<Item = unknown, Value = unknown> {
  'x-show': XShowEvent;
  'x-after-show': XAfterShowEvent;
  'x-move': XMoveEvent<Item>;
  'x-dismiss': XDismissEvent<Item, Value>;
  'x-hide': XHideEvent<Item, Value>;
  'x-after-hide': XAfterHideEvent;
  'x-adapt': XAdaptEvent;
  'x-detent-change': XDetentChangeEvent;
  'x-drag': XDragEvent;
  'x-activate': XActivateEvent;
  'x-select': XSelectEvent<[Value] extends [string] ? Value : string>;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- this is how an event map is extended
  interface HTMLElementEventMap extends PresentationEventMap {}
}
