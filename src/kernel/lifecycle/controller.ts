import { markCommandButtons } from '../../features/clicks/clicks.js';
import { disarmButtonsIn } from '../../features/forms/forms.js';
import { clearStaleInert } from '../../features/modality/inert.js';
import { hideWhileClosed } from '../../features/simulated-dom/simulated-dom.js';
import { itemOf } from '../../support/attributes.js';
import { afterHydration } from '../../support/page-load.js';
import { cleanId, hasLayout, isElement, rootOf, type Root } from '../../support/tree.js';
import type { UserReason } from '../../support/vocabulary.js';
import { eachOf, isMatch, type Presentable } from '../host.js';
import { TriggerMarks } from '../input/trigger-marks.js';
import {
  register,
  rootsFor,
  unregister,
  type Answer,
  type Invocation,
  type TriggerKey,
  type TriggerListeners,
  type TriggerRules,
  type TriggerTarget,
} from '../input/triggers.js';
import type { Opening, Presentation } from '../plan.js';
import { clearStaleAria } from '../scene/aria.js';
import type { Scene } from '../scene/live-scene.js';
import type { Result } from './calls.js';
import { Lifecycle } from './lifecycle.js';
import { setConcealed, setState } from './states.js';

const sweeping = new WeakSet<Root>();

/** Does what concerns a whole root, once for all the elements that connect together. */
function sweepSoon(root: Root): void {
  if (sweeping.has(root)) return;
  sweeping.add(root);
  queueMicrotask(() => {
    sweeping.delete(root);
    markCommandButtons(root);
    clearStaleInert(root);
  });
}

/** All that an element asks of the core. It links the element to its triggers, and opens and closes it. */
export class Controller implements TriggerTarget {
  readonly host: Presentable;
  readonly #listeners: TriggerListeners[];
  #lifecycle?: Lifecycle;
  #roots: Root[] = [];
  #key: TriggerKey = '';
  readonly #marks = new TriggerMarks(this);

  constructor(host: Presentable, listeners: TriggerListeners[]) {
    this.host = host;
    this.#listeners = listeners;
  }

  get rules(): TriggerRules {
    return this.host.readTriggerRules();
  }

  get each(): string | undefined {
    return eachOf(this.host);
  }

  rulesFor(trigger: Element): TriggerRules {
    return this.host.readTriggerRules(trigger);
  }

  get openScene(): Scene | undefined {
    return this.isShowing ? this.#lifecycle!.scene : undefined;
  }

  get invocation(): Invocation | undefined {
    const scene = this.openScene;
    return (
      scene && { ...scene.opening, source: scene.source, isFromCode: !scene.opening.source, press: scene.gesture.press }
    );
  }

  get isShowing(): boolean {
    return !!this.#lifecycle?.isShowing;
  }

  get isReturningFocus(): boolean {
    return !!this.#lifecycle?.isReturningFocus;
  }

  get presentation(): Presentation | null {
    return this.#lifecycle?.scene?.plan.presentation ?? null;
  }

  show(opening: Opening): Promise<boolean> {
    return this.#started().show(this.#withItem(opening));
  }

  present(opening: Opening): Promise<Result> {
    return this.#started().present(this.#withItem(opening));
  }

  hide(value: unknown): Promise<void> {
    return this.#started().hide(value, 'api');
  }

  ask(reason: UserReason, value?: unknown, answer?: Answer): boolean {
    return !!this.#lifecycle?.scene?.ask(reason, value, answer);
  }

  refresh(): void {
    this.#lifecycle?.scene?.refresh();
  }

  noticeMorph(): void {
    this.#lifecycle?.scene?.aria.flush();
  }

  connected(): void {
    this.#register();
    if (!hasLayout()) hideWhileClosed(this.host);
    if (!this.presentation) return clearStaleAria(this.host);
    queueMicrotask(() => {
      if (this.host.isConnected) this.#lifecycle!.scene?.restack();
    });
  }

  disconnected(): void {
    this.#register();
    if (!this.#lifecycle && !this.#marks.hasMarked) return;
    // A move disconnects and connects in one go, and closes nothing.
    queueMicrotask(() => {
      if (this.host.isConnected) return;
      if (this.isShowing) void this.#lifecycle!.hide(undefined, 'removed');
      this.#lifecycle?.finishExit();
      this.markTrigger();
    });
  }

  /** Follows the element's `open`. */
  syncOpen(): void {
    if (this.host.open || this.#lifecycle) this.#started().sync();
  }

  /** Follows all of the element's properties. */
  update(): void {
    this.#register();
    afterHydration(() => {
      if (this.#roots[0]) sweepSoon(this.#roots[0]);
      this.markTrigger();
      disarmButtonsIn(this.host);
      setConcealed(this.host, !this.presentation);
    });
    this.syncOpen();
  }

  markTrigger(button?: Element): void {
    if (button) this.#marks.markOneOfMany(button);
    else this.#marks.markOwn();
  }

  #withItem(opening: Opening): Opening {
    const { source, item } = opening;
    if (item != null || !source || !isMatch(this.host, source)) return opening;
    return { ...opening, item: itemOf(source) ?? null };
  }

  /** Made on first use, so that an element that never opens has none. */
  #started(): Lifecycle {
    this.#lifecycle ??= new Lifecycle(this.host, () => this.#reflect());
    return this.#lifecycle;
  }

  /** It opened, closed or adapted. */
  #reflect(): void {
    this.#marks.followSource();
    setState(this.host, 'open', this.isShowing ? 'open' : undefined);
    setState(this.host, 'presentation', this.presentation ?? undefined);
    setConcealed(this.host, !this.presentation);
    if (!this.presentation) this.host.presentationEnded();
  }

  #register(): void {
    const { host } = this;
    const key = isElement(host.for) ? host.for : cleanId(String(host.for ?? ''));
    const roots = host.isConnected ? rootsFor(rootOf(host), key) : [];
    if (key === this.#key && roots[0] === this.#roots[0] && roots[1] === this.#roots[1]) return;
    // In this order, a root that it stays in keeps its listeners, also for an event that is under way.
    register(roots, key, this, this.#listeners);
    unregister(this.#roots, this.#key, this);
    this.#roots = roots;
    this.#key = key;
  }
}
