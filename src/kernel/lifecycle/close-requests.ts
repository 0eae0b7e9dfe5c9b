import { announce } from '../../common/announce.js';
import { holdClick } from '../../common/replay.js';
import { markWaiting } from '../../features/answers/answers.js';
import { XDismissEvent } from '../../support/events.js';
import { formSubmittedBy } from '../../support/fields.js';
import { languageOf } from '../../support/language.js';
import { onAbort, pathOf } from '../../support/listen.js';
import { stringsFor } from '../../support/strings.js';
import type { UserReason } from '../../support/vocabulary.js';
import type { Presentable } from '../host.js';
import { spendGesture } from '../input/spent-gesture.js';
import type { Answer } from '../input/triggers.js';
import type { SceneView } from '../plan.js';
import type { Reply, StateOwner } from './request.js';

/** Responses that another request may cut short, each with the way to tell its work so. */
const withdrawable = new WeakMap<object, AbortController>();

/** Like `respondWith()`, but the user can still cancel meanwhile, which aborts the signal. */
export function respondUnlessCancelled(event: XDismissEvent, work: (signal: AbortSignal) => Promise<boolean>): void {
  const working = new AbortController();
  const response = work(working.signal).finally(() => withdrawable.delete(response));
  withdrawable.set(response, working);
  event.respondWith(response);
}

/** Holds back what a click would submit, reset or follow. Returns the function that lets it go ahead. */
function holdDefault(click: MouseEvent | undefined): (() => void) | undefined {
  if (!click?.eventPhase || click.defaultPrevented) return;
  const acts = pathOf(click).some((element) => formSubmittedBy(element) || element.matches('a[href],[type=reset]'));
  return acts ? holdClick(click, true) : undefined;
}

type Close = (value: unknown, reason: UserReason, item: unknown) => void;

/** Puts the user's requests to close to the element's listeners, one at a time. */
export class CloseRequests {
  /** Settles with the first reply of the state's owner. Absent when none is awaited. */
  reply?: Promise<void>;
  /** The control of the last request that was accepted. */
  closedWith?: Element;
  readonly #host: Presentable;
  readonly #scene: SceneView;
  readonly #close: Close;
  /** Stands for the request whose answer is awaited. */
  #pending?: AbortController;
  #isWithdrawable = false;

  constructor(host: Presentable, scene: SceneView, close: Close) {
    this.#host = host;
    this.#scene = scene;
    this.#close = close;
  }

  /** The listeners have yet to answer. */
  get isWaiting(): boolean {
    return !!this.#pending;
  }

  get isDeciding(): boolean {
    return this.isWaiting || !!this.reply;
  }

  /** Calls back once the listeners have answered and that has taken effect, or now if no answer is awaited. */
  whenAnswered(callback: () => void): void {
    if (this.#pending) onAbort(this.#pending.signal, () => queueMicrotask(callback));
    else callback();
  }

  ask(reason: UserReason, value: unknown, { control, click, accepted }: Answer = {}): void {
    // The element may go on to another item while the request is decided.
    const { item } = this.#scene;
    if (this.#isWithdrawable) this.drop();
    if (this.isDeciding) {
      holdDefault(click);
      return;
    }
    const request = new AbortController();
    this.#pending = request;
    const responses: object[] = [];
    const allowed = this.#host.dispatchEvent(new XDismissEvent(reason, value, responses, item));
    const waits = allowed && responses.length > 0 && !request.signal.aborted;
    let goAhead = allowed && !waits ? undefined : holdDefault(click);
    const hold = (): void => {
      goAhead ??= holdDefault(click);
    };
    const close = (): void => {
      if (control) spendGesture();
      this.closedWith = control;
      accepted?.();
      this.#close(value, reason, item);
      goAhead?.();
    };

    const conclude = (closes: boolean): void => {
      // An answer to a request that was withdrawn, or made before the last close, is no answer now.
      if (request.signal.aborted) return;
      this.drop();
      if (!closes) return;
      const owner = this.#host.stateOwner;
      if (!owner) return close();
      this.#askOwner(owner, reason, value, (isAccepted) => (isAccepted ? close() : hold()));
      // The reply comes before a real click acts, but not before a script's does.
      if (this.reply && !click?.isTrusted) hold();
    };
    const withdraw = (): void => responses.forEach((response) => withdrawable.get(response)?.abort());
    if (!waits) {
      void Promise.allSettled(responses);
      withdraw();
      return conclude(allowed);
    }

    this.#isWithdrawable = responses.every((response) => withdrawable.has(response));
    onAbort(request.signal, withdraw);
    markWaiting(control, this.#isWithdrawable ? [] : this.#scene.controls(), request.signal);
    announce(stringsFor(this.#host).busy, languageOf(this.#host), request.signal);
    Promise.all(responses).then(
      (answers) => conclude(answers.every(Boolean)),
      () => conclude(false),
    );
  }

  #askOwner(owner: StateOwner, reason: UserReason, value: unknown, replied: Reply): void {
    let settle!: () => void;
    this.reply = new Promise((resolve) => {
      settle = resolve;
    });
    owner.askToClose(reason, value, (isAccepted) => {
      this.reply = undefined;
      replied(isAccepted);
      settle();
    });
  }

  /** Forgets the request that is being decided. */
  drop(): void {
    const request = this.#pending;
    this.#pending = undefined;
    this.#isWithdrawable = false;
    request?.abort();
  }
}
