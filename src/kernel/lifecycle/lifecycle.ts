import { isSameItem } from '../../support/attributes.js';
import { XAfterHideEvent, XAfterShowEvent, XHideEvent, XMoveEvent, XShowEvent } from '../../support/events.js';
import { onAbort } from '../../support/listen.js';
import { report, warn } from '../../support/warn.js';
import { triggerOf } from '../input/named-triggers.js';
import type { Answer } from '../input/triggers.js';
import type { Level, Opening, Reason, Subject, UserReason } from '../types.js';
import { Calls, type Call, type Result } from './calls.js';
import { askListeners, Request, type StateOwner } from './request.js';

/** What is on screen, from the opening to the end of the exit. The lifecycle reaches the page only through this. */
export interface Screen {
  readonly source: Element | null;
  /** What it shows. The element's own is `null` from the start of the exit. */
  readonly item: unknown;
  readonly level?: Level;
  /** Shows it for a request: the first, one that interrupts its exit, or one from another source. False if it cannot be seen. */
  present(opening: Opening): boolean;
  invalidate(step: 'plan'): void;
  /** A request to close has been made. */
  hear(request: Request): void;
  closeDependants(): void;
  /** Plays the entry or the exit. One that is `overtaken` is still to end. */
  play(entering: boolean, overtaken: AbortSignal): Promise<void>;
  /** Takes it off the screen. True if focus has yet to go back. */
  destroy(): boolean;
  returnFocus(): void;
}

export interface Venue<Shown extends Screen> {
  /** No more can open. */
  isFull(): boolean;
  createScreen(opening: Opening): Shown;
  /** It has begun or finished closing. */
  changed(): void;
}

type Phase = 'closed' | 'opening' | 'open' | 'closing';

/**
 * Opens and closes one element. The host's `open` is the intent and the phase is how far the screen has got. A
 * listener can change either, so both are checked again after every event.
 */
export class Lifecycle<Shown extends Screen = Screen> {
  declare screen?: Shown;
  /** The latest request to close that was put to the listeners. */
  declare asked?: Request;
  isReturningFocus = false;
  readonly #host: Subject;
  readonly #venue: Venue<Shown>;
  #phase: Phase = 'closed';
  #transition?: AbortController;
  #shown = Promise.resolve(false);
  #hidden = Promise.resolve();
  readonly #calls = new Calls();
  #isAnnouncing = false;
  /** The opening that waits for the reply of the state's owner. */
  #awaited?: Opening;

  constructor(host: Subject, venue: Venue<Shown>) {
    this.#host = host;
    this.#venue = venue;
  }

  get isShowing(): boolean {
    return this.#phase === 'opening' || this.#phase === 'open';
  }

  /** Follows the host's properties. */
  sync(opening: Opening): void {
    const { open, isConnected } = this.#host;
    if (open && this.isShowing) {
      this.#followItem();
      this.screen?.invalidate('plan');
    } else if (open && isConnected) this.show(opening).catch(report);
    else if (!open) void this.hide(undefined, 'api');
  }

  /** `call` is the `present()` that this is for. */
  show(opening: Opening, call?: Call): Promise<boolean> {
    const host = this.#host;
    if (!host.isConnected) {
      warn(host, 'cannot be shown before it is in the document. Add it first, or set open.');
      return Promise.resolve(false);
    }
    if (!this.isShowing && this.#venue.isFull()) {
      this.#dropIntent();
      return Promise.reject(new RangeError(`<${host.localName}> cannot open: the limit is 1,000 open layers.`));
    }

    if (this.isShowing && !this.#mayMove(opening)) {
      if (call && !isSameItem(call.item, host.item)) this.#calls.giveUp(call, 'api');
      return Promise.resolve(false);
    }
    if (opening.item !== undefined) {
      host.item = opening.item;
      this.#endOvertakenCalls();
    } else if (this.isShowing) this.#followItem();
    host.open = true;
    if (this.#isAnnouncing) return Promise.resolve().then(() => this.#shown);
    const isNew = opening.source || opening.anchor;
    if (this.#awaited) {
      if (isNew) this.#awaited = opening;
      return this.#shown;
    }
    if (this.isShowing) {
      if (isNew) this.screen!.present(opening);
      else this.screen?.invalidate('plan');
      return this.#shown;
    }

    const source = opening.source ?? triggerOf(host);
    const allowed = this.#announce(new XShowEvent(source));
    if (allowed && host.open && host.stateOwner) return this.#askOwner(host.stateOwner, opening, source);
    return this.#openIf(allowed, opening);
  }

  /** `item` is what the value is for. */
  hide(value: unknown, reason: Reason, item = this.screen?.item): Promise<void> {
    const host = this.#host;
    const screen = this.screen!;
    this.#dropIntent();
    if (this.isShowing) screen.closeDependants();
    if (!this.isShowing || host.open) return this.#hidden;

    const signal = this.#begin('closing');
    const answered = this.#calls.take(item);
    host.returnValue = value;
    const hidden = this.#play(false, signal).then(() => {
      if (!signal.aborted) this.#finishClosing(screen);
      for (const call of answered) call.resolve({ value, reason });
    });
    this.#hidden = hidden;
    this.#venue.changed();
    host.dispatchEvent(new XHideEvent(reason, value, item));
    // A modal keeps the page inert to the end of its exit; any other can give focus back now.
    if (!signal.aborted && screen.level === 'floating') this.#returnFocus(screen);
    return hidden;
  }

  present(opening: Opening): Promise<Result> {
    return new Promise((resolve, reject) => {
      const { item = this.#host.item } = opening;
      const call = { item, resolve };
      // Enrolled first, because it may close again before `show` returns.
      this.#calls.add(call);
      const giveUpIfClosed = (): unknown => this.isShowing || this.#calls.giveUp(call, 'api');
      this.show(opening, call).then(giveUpIfClosed, reject);
    });
  }

  /** The user's request to close. Requests are decided one at a time. */
  request(reason: UserReason, value?: unknown, answer?: Answer, from: Screen | undefined = this.screen): Request {
    // The element may go on to another item while the request is decided.
    const item = this.screen?.item;
    const details = { reason, value };
    const carryOut = (): void => {
      answer?.accepted?.();
      void this.hide(details.value, reason, item);
    };
    const request = new Request({ open: false, details, answer, carryOut, isMet: () => !this.isShowing });
    const isOpen = this.isShowing && from === this.screen;
    if (isOpen && this.asked?.isWithdrawable) this.#withdrawRequest();
    if (isOpen) from!.hear(request);
    if (isOpen && !this.asked?.isPending) {
      this.asked = request;
      askListeners(this.#host, request, item);
    } else request.refuse();
    return request;
  }

  /** The page may have set `item`. A call that named none is for the first that it sets. */
  #followItem(): void {
    this.#calls.fillIn(this.#host.item, 'blank');
    this.#endOvertakenCalls();
  }

  /** An answer that the listeners are still deciding may yet be for the earlier item. */
  #endOvertakenCalls(): void {
    if (this.asked?.isWithListeners) this.asked.afterStage(() => queueMicrotask(() => this.#endOvertakenCalls()));
    else this.#calls.keepOnly(this.#host.item);
  }

  /** False if a listener refuses. */
  #announce(event: Event): boolean {
    this.#isAnnouncing = true;
    const allowed = this.#host.dispatchEvent(event);
    this.#isAnnouncing = false;
    return allowed;
  }

  /** Whether an open element may serve this request. The user cannot move it while an answer is awaited. */
  #mayMove({ source, via, item = this.#host.item }: Opening): boolean {
    if (!source || source === this.screen?.source || this.#isAnnouncing) return true;
    if (via && this.asked?.isWithListeners) return false;
    return this.#announce(new XMoveEvent(source, item)) && this.isShowing;
  }

  #askOwner(owner: StateOwner, opening: Opening, source: Element | null): Promise<boolean> {
    let settle!: (shown: Promise<boolean>) => void;
    this.#shown = new Promise((resolve) => {
      settle = resolve;
    });
    this.#awaited = opening;
    const conclude = (isAccepted: boolean): void => {
      opening = this.#awaited ?? opening;
      this.#awaited = undefined;
      settle(this.#openIf(isAccepted, opening));
    };
    const request = new Request({
      open: true,
      details: { reason: opening.reason ?? (source ? 'trigger' : 'api'), value: this.#host.item ?? undefined, source },
      carryOut: () => conclude(true),
      isMet: () => this.isShowing,
    });
    request.watch((stage) => stage === 'refused' && conclude(false));
    request.passTo(owner);
    return this.#shown;
  }

  #openIf(isAllowed: boolean, opening: Opening): Promise<boolean> {
    if (isAllowed && this.#host.open && this.#host.isConnected) return this.#open(opening);
    this.#dropIntent();
    this.#shown = Promise.resolve(false);
    return this.#shown;
  }

  #open(opening: Opening): Promise<boolean> {
    const host = this.#host;
    // A listener of `x-show` may have put a record in place of its id.
    this.#calls.fillIn(host.item, 'all');
    const signal = this.#begin('opening');
    let settle!: (shown: boolean) => void;
    const shown = new Promise<boolean>((resolve) => {
      settle = resolve;
    });
    this.#shown = shown;
    onAbort(signal, () => settle(false));

    this.screen ??= this.#venue.createScreen(opening);
    if (!this.screen.present(opening) && !signal.aborted) {
      warn(
        host,
        'cannot open inside an element that is not rendered, such as one with display: none or a closed overlay.',
      );
      void this.hide(undefined, 'parent');
    }
    if (signal.aborted) return shown;
    void this.#play(true, signal).then(() => {
      if (signal.aborted) return;
      this.#phase = 'open';
      settle(true);
      host.dispatchEvent(new XAfterShowEvent());
    });
    return shown;
  }

  /** Ends an exit now. */
  finishExit(): void {
    if (this.#phase !== 'closing') return;
    this.#transition!.abort();
    this.#finishClosing(this.screen!);
  }

  #finishClosing(screen: Screen): void {
    this.#phase = 'closed';
    this.screen = undefined;
    this.asked = undefined;
    const owesFocus = screen.destroy();
    if (owesFocus && !this.screen) this.#returnFocus(screen);
    this.#venue.changed();
    if (!this.screen) this.#host.dispatchEvent(new XAfterHideEvent());
  }

  #returnFocus(screen: Screen): void {
    this.isReturningFocus = true;
    screen.returnFocus();
    this.isReturningFocus = false;
  }

  /** An answer to a request that was made before the last close, or opening, is no answer now. */
  #withdrawRequest(): void {
    if (this.asked?.isWithListeners) this.asked.withdraw();
  }

  #dropIntent(): void {
    const host = this.#host;
    host.item = null;
    host.open = false;
  }

  #begin(phase: Phase): AbortSignal {
    this.#phase = phase;
    this.#withdrawRequest();
    this.#transition?.abort();
    this.#transition = new AbortController();
    return this.#transition.signal;
  }

  /** Resolves when the transition ends or is overtaken. */
  #play(entering: boolean, signal: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      onAbort(signal, resolve);
      this.screen!.play(entering, signal).catch(report).then(resolve, resolve);
    });
  }
}
