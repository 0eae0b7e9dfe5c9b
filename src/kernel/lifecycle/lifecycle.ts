import { XAfterHideEvent, XAfterShowEvent, XHideEvent, XMoveEvent, XShowEvent } from '../../support/events.js';
import { isSameItem } from '../../support/items.js';
import { onAbort } from '../../support/listen.js';
import { activeElement, contains } from '../../support/tree.js';
import type { Reason } from '../../support/vocabulary.js';
import { guarded, report, warn } from '../../support/warn.js';
import { hasFocus } from '../focus/tab-order.js';
import { triggerOf, type Presentable } from '../host.js';
import type { Opening } from '../plan.js';
import { Scene } from '../scene/live-scene.js';
import { blocks, dependants, isDrawn, MAX_LAYERS, openLayers, replaceOthers, stack } from '../stack/stack.js';
import { Surface } from '../surface/surface.js';
import { Calls, type Call, type Result } from './calls.js';
import type { StateOwner } from './request.js';

type Phase = 'closed' | 'opening' | 'open' | 'closing';

/**
 * Opens and closes one element. The host's `open` is the intent and the phase is how far the screen has got. A
 * listener can change either, so both are checked again after every event.
 */
export class Lifecycle {
  scene?: Scene;
  isReturningFocus = false;
  readonly #host: Presentable;
  readonly #changed: () => void;
  #surface?: Surface;
  #phase: Phase = 'closed';
  #transition?: AbortController;
  #shown = Promise.resolve(false);
  #hidden = Promise.resolve();
  readonly #calls = new Calls();
  #isAnnouncing = false;
  /** The opening that waits for the reply of the state's owner. */
  #awaited?: Opening;

  /** `changed` is called when it has opened, closed or adapted. */
  constructor(host: Presentable, changed: () => void) {
    this.#host = host;
    this.#changed = changed;
  }

  get isShowing(): boolean {
    return this.#phase === 'opening' || this.#phase === 'open';
  }

  /** Follows the host's properties. */
  sync(): void {
    const { open, isConnected } = this.#host;
    if (open && this.isShowing) {
      this.#followItem();
      this.scene!.refresh();
    } else if (open && isConnected) this.show({}).catch(report);
    else if (!open) void this.hide(undefined, 'api');
  }

  /** `call` is the `present()` that this is for. */
  show(opening: Opening, call?: Call): Promise<boolean> {
    const host = this.#host;
    if (!host.isConnected) {
      warn(host, 'cannot be shown before it is in the document. Add it first, or set open.');
      return Promise.resolve(false);
    }
    if (!this.isShowing && openLayers().length >= MAX_LAYERS) {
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
      if (isNew) this.#present(opening);
      else this.scene!.refresh();
      return this.#shown;
    }

    const source = opening.source ?? triggerOf(host);
    const allowed = this.#announce(new XShowEvent(source));
    if (allowed && host.open && host.stateOwner) return this.#askOwner(host.stateOwner, opening, source);
    return this.#openIf(allowed, opening);
  }

  /** `item` is what the value is for. */
  hide(value: unknown, reason: Reason, item = this.scene?.item): Promise<void> {
    const host = this.#host;
    const { scene } = this;
    this.#dropIntent();
    if (this.isShowing) for (const layer of dependants(scene!)) layer.close('parent');
    if (!this.isShowing || host.open) return this.#hidden;

    const signal = this.#begin('closing');
    const answered = this.#calls.take(item);
    host.returnValue = value;
    const hidden = this.#play(false, signal).then(() => {
      if (!signal.aborted) this.#finishClosing(scene!);
      for (const call of answered) call.resolve({ value, reason });
    });
    this.#hidden = hidden;
    this.#changed();
    host.dispatchEvent(new XHideEvent(reason, value, item));
    // A modal layer keeps the page inert to the end of its exit; any other can give focus back now.
    if (!signal.aborted && !blocks(scene!)) this.#returnFocus(scene!);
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

  /** The page may have set `item`. A call that named none is for the first that it sets. */
  #followItem(): void {
    this.#calls.fillIn(this.#host.item, 'blank');
    this.#endOvertakenCalls();
  }

  /** An answer that the listeners are still deciding may yet be for the earlier item. */
  #endOvertakenCalls(): void {
    const end = (): void => this.#calls.keepOnly(this.#host.item);
    if (this.scene) this.scene.requests.whenAnswered(end);
    else end();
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
    const scene = this.scene!;
    if (!source || source === scene.source || this.#isAnnouncing) return true;
    if (via && scene.requests.isWaiting) return false;
    return this.#announce(new XMoveEvent(source, item)) && this.isShowing;
  }

  #askOwner(owner: StateOwner, opening: Opening, source: Element | null): Promise<boolean> {
    let settle!: (shown: Promise<boolean>) => void;
    this.#shown = new Promise((resolve) => {
      settle = resolve;
    });
    this.#awaited = opening;
    owner.askToOpen(source, (isAccepted) => {
      opening = this.#awaited ?? opening;
      this.#awaited = undefined;
      settle(this.#openIf(isAccepted, opening));
    });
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
    this.#surface ??= new Surface(host.renderRoot);
    this.scene ??= new Scene(host, this.#surface, opening, {
      hide: (value, reason, item) => {
        void this.hide(value, reason, item);
      },
      finishExit: () => this.finishExit(),
      changed: this.#changed,
    });
    const { scene } = this;
    const signal = this.#begin('opening');
    let settle!: (shown: boolean) => void;
    const shown = new Promise<boolean>((resolve) => {
      settle = resolve;
    });
    this.#shown = shown;
    onAbort(signal, () => settle(false));

    // An author's virtual anchor may throw; what is on screen by then must still be able to close.
    guarded(() => this.#present(opening));
    if (!signal.aborted && !isDrawn(scene)) {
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
      scene.skipMotion();
      settle(true);
      host.dispatchEvent(new XAfterShowEvent());
    });
    return shown;
  }

  #present(opening: Opening): void {
    const scene = this.scene!;
    const isLive = (): boolean => this.scene === scene && this.isShowing;
    scene.present(opening);
    // What cannot be seen must not close others, nor take their focus.
    if (!isDrawn(scene)) return;
    if (isLive()) replaceOthers(scene);
    // A modal layer that is still leaving would keep this one inert.
    const leaving = blocks(scene) ? [] : stack().layers.filter((layer) => layer.closing && blocks(layer));
    for (const layer of leaving) layer.finishExit();
    if (!isLive()) return;
    scene.raiseIfNeeded();
    this.#changed();
    const before = activeElement(this.#host);
    const enter = (): void => {
      const active = activeElement(this.#host);
      const isTakenByContent = active !== before && hasFocus(scene) && !scene.box.contains(active);
      if (isTakenByContent) scene.focus.recover();
      else if (isLive()) scene.focus.enter();
    };
    if (this.#host.stateOwner) this.#host.stateOwner.afterMount(enter);
    else enter();
  }

  /** Ends an exit now. */
  finishExit(): void {
    if (this.#phase !== 'closing') return;
    this.#transition!.abort();
    this.#finishClosing(this.scene!);
  }

  #finishClosing(scene: Scene): void {
    const host = this.#host;
    // Focus may also have come back into it during its exit.
    const owesFocus = blocks(scene) || hasFocus(scene);
    this.#phase = 'closed';
    this.scene = undefined;
    // Anything still shown inside it is about to be invisible.
    const inside = dependants(scene).filter((layer) => contains(host, layer.host));
    scene.destroy();
    for (const layer of inside) {
      layer.close('parent');
      layer.finishExit();
    }
    if (owesFocus && !this.scene) this.#returnFocus(scene);
    this.#changed();
    if (!this.scene) host.dispatchEvent(new XAfterHideEvent());
  }

  #returnFocus(scene: Scene): void {
    this.isReturningFocus = true;
    scene.focus.leave();
    this.isReturningFocus = false;
  }

  #dropIntent(): void {
    const host = this.#host;
    host.item = null;
    host.open = false;
  }

  #begin(phase: Phase): AbortSignal {
    this.#phase = phase;
    this.scene!.requests.drop();
    this.#transition?.abort();
    this.#transition = new AbortController();
    return this.#transition.signal;
  }

  /** Resolves when the transition ends or is overtaken. */
  #play(entering: boolean, signal: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      onAbort(signal, resolve);
      this.scene!.play(entering).catch(report).then(resolve, resolve);
    });
  }
}
