import { XDismissEvent } from '../../support/events.js';
import type { Reason, UserReason } from '../../support/vocabulary.js';
import type { Answer } from '../input/triggers.js';

/**
 * A request is `new` while the listeners hear of it, and `waiting` for their `respondWith()`. Once `allowed` it goes to
 * the state's owner, and is `deciding` if that has to render first. It is `accepted` just before it is carried out.
 */
export type Stage = 'new' | 'waiting' | 'allowed' | 'deciding' | 'refused' | 'withdrawn' | 'accepted' | 'done';

/** What keeps the state of an element outside it: a framework's component. */
export interface StateOwner {
  /** A source that it has supplied by itself, and that the user may not have used. */
  readonly standIn?: Element;
  /** Has the last word. It accepts or refuses before the next task, and may still accept what it has refused. */
  decide(request: Request): void;
  /** Calls back once content that is being mounted has had its chance to take focus. */
  afterMount(mounted: () => void): void;
}

export interface Wish {
  open: boolean;
  details: { reason: Reason; value: unknown; source?: Element | null };
  answer?: Answer;
  carryOut(): void;
  /** Whether the element is as it was asked to be, by this request or by another means. */
  isMet(): boolean;
}

/** One request to open or to close, from its making to its outcome. */
export class Request {
  stage: Stage = 'new';
  /** Another request may cut its wait short. */
  isWithdrawable = false;
  declare readonly wish: Wish;
  readonly #watchers = new Set<(stage: Stage) => void>();

  constructor(wish: Wish) {
    this.wish = wish;
  }

  get isWithListeners(): boolean {
    return this.stage === 'new' || this.stage === 'waiting';
  }

  get isPending(): boolean {
    return this.isWithListeners || this.stage === 'allowed' || this.stage === 'deciding';
  }

  /** Hears of each stage from now on. */
  watch(watcher: (stage: Stage) => void): void {
    this.#watchers.add(watcher);
  }

  /** Calls back at the next stage, whichever that is. */
  afterStage(callback: () => void): void {
    const once = (): void => {
      this.#watchers.delete(once);
      callback();
    };
    this.watch(once);
  }

  /** Tells whether it has had its effect: at once if it can, else before the next task. A wait counts as no. */
  outcome(callback: (isMet: boolean) => void): void {
    if (this.stage === 'deciding' || this.stage === 'accepted') this.afterStage(() => this.outcome(callback));
    else callback(this.wish.isMet());
  }

  accept(): void {
    if (this.stage !== 'refused' && !this.isPending) return;
    this.moveTo('accepted');
    this.wish.carryOut();
    this.moveTo('done');
  }

  refuse(): void {
    if (this.isPending) this.moveTo('refused');
  }

  /** It can no longer be accepted. */
  withdraw(): void {
    if (this.isPending || this.stage === 'refused') this.moveTo('withdrawn');
  }

  /** Hands it to the owner, or carries it out if there is none. */
  passTo(owner: StateOwner | undefined): void {
    if (!this.isWithListeners) return;
    if (!owner) return this.accept();
    this.moveTo('allowed');
    owner.decide(this);
    if (this.isPending) this.moveTo('deciding');
  }

  moveTo(stage: Stage): void {
    this.stage = stage;
    for (const watcher of [...this.#watchers]) watcher(stage);
  }
}

/** Responses that another request may cut short, each with the way to tell its work so. */
const withdrawable = new WeakMap<object, AbortController>();

/** Like `respondWith()`, but the user can still cancel meanwhile, which aborts the signal. */
export function respondUnlessCancelled(event: XDismissEvent, work: (signal: AbortSignal) => Promise<boolean>): void {
  const working = new AbortController();
  const response = work(working.signal).finally(() => withdrawable.delete(response));
  withdrawable.set(response, working);
  event.respondWith(response);
}

/** Puts a request to close to the element's listeners, and then to the owner of its state. */
export function askListeners(host: EventTarget & { stateOwner?: StateOwner }, request: Request, item: unknown): void {
  const { reason, value } = request.wish.details;
  const responses: object[] = [];
  const withdrawWork = (): void => responses.forEach((response) => withdrawable.get(response)?.abort());
  const conclude = (isAllowed: boolean): void => {
    if (isAllowed) request.passTo(host.stateOwner);
    else if (request.isWithListeners) request.refuse();
  };

  // A veto counts, also if a listener has closed the element by other means.
  if (!host.dispatchEvent(new XDismissEvent(reason as UserReason, value, responses, item))) request.moveTo('refused');
  if (!responses.length || !request.isPending) {
    void Promise.allSettled(responses);
    withdrawWork();
    return conclude(true);
  }
  request.isWithdrawable = responses.every((response) => withdrawable.has(response));
  request.moveTo('waiting');
  request.afterStage(withdrawWork);
  Promise.all(responses).then(
    (answers) => conclude(answers.every(Boolean)),
    () => conclude(false),
  );
}
