import { viewportRect } from '../anchor/measure.js';
import { scopeOf } from '../anchor/scope.js';
import { listenForActions, watchClicks } from '../input/actions.js';
import { commandTarget } from '../input/commands.js';
import { requestClose, watchDismissal } from '../layer/dismissal.js';
import { findOpeners } from '../layer/focus.js';
import { coverOf, modalsIn } from '../layer/foreign.js';
import { blocks, pushLayer, removeLayer, stack, syncLayers, type Layer, type Level } from '../layer/stack.js';
import { hasAnchoring, TopLayer } from '../layer/top-layer.js';
import { whenGone } from '../support/observe.js';
import {
  activeElement,
  descendants,
  findById,
  hasLayout,
  isElement,
  isRendered,
  keepingScroll,
  lineage,
  setAttribute,
} from '../support/tree.js';
import type { Reason, UserReason } from '../support/vocabulary.js';
import { Content } from './content.js';
import { XAdaptEvent } from './events.js';
import { describe } from './naming.js';
import type { Host, Opening, Owner, Parts, Placing, Plan } from './plan.js';
import { Raising } from './modal-fallback.js';
import { SceneFocus } from './scene-focus.js';
import { measureSpace, type Space } from './space.js';
import { watchSurroundings } from './surroundings.js';
import { effectOf, glide, Transitions } from './transitions.js';

/** What a scene asks of the lifecycle above it. */
export interface Director {
  readonly deciding: boolean;
  ask(reason: UserReason, value?: unknown, control?: Element): boolean;
  hide(value: unknown, reason: Reason): unknown;
  finishExit(): void;
}

/** An element while it is on screen: one layer, kept in step with its plan. */
export class Scene implements Layer {
  readonly host: Host;
  readonly parts: Parts;
  readonly box: HTMLElement;
  readonly frame: HTMLElement;
  readonly focus: SceneFocus;
  plan: Plan;
  scope?: Element;
  parent?: Layer;
  press?: number;
  openers: Element[] = [];
  closing = false;
  undimmed = false;

  readonly #owner: Owner;
  readonly #director: Director;
  readonly #life = new AbortController();
  readonly #top: TopLayer;
  readonly #content: Content;
  readonly #transitions = new Transitions();
  readonly #clickEnding: () => unknown;
  readonly #raising: Raising;
  #space: Space;
  #cover?: Element;
  #placing?: Placing;
  #placed?: AbortController;

  constructor(
    owner: Owner,
    director: Director,
    public opening: Opening,
  ) {
    const { signal } = this.#life;
    this.#owner = owner;
    this.#director = director;
    this.host = owner.host;
    this.scope = scopeOf(this.host);
    this.#space = measureSpace(this.scope);
    this.plan = owner.plan(this.#space, opening);
    this.parts = owner.draw(this.plan);
    const { box, frame, body } = this.parts;
    this.box = box;
    this.frame = frame;
    this.#top = new TopLayer(box, requestClose, () => this.restack());
    this.#content = new Content(this.host, body.querySelector('slot:not([name])')!);
    this.focus = new SceneFocus(this, owner, signal);
    listenForActions(frame, (value, control) => director.ask('action', value, control), signal);
    this.#clickEnding = watchClicks(frame, signal);
    this.#raising = new Raising(this, () => this.#changeLevel(), signal);
    owner.run?.(this, signal);
    watchSurroundings(this, signal);
  }

  get rules(): Plan {
    return this.plan;
  }

  get level(): Level | undefined {
    return this.#top.level;
  }

  get implicitAnchor(): Element | undefined {
    return this.#top.implicitAnchor;
  }

  get deciding(): boolean {
    return this.#director.deciding;
  }

  get isMoving(): boolean {
    return this.#transitions.isRunning;
  }

  get isRendered(): boolean {
    return !hasLayout() || isRendered(this.box);
  }

  /** What it was opened from. A node that has been rendered anew is found again by its id. */
  get source(): Element | null {
    const { source } = this.opening;
    if (!source) return this.#owner.trigger();
    return (!source.isConnected && source.id && findById(this.host, source.id)) || source;
  }

  invokers(path: Element[]): Element[] {
    // A context menu's area is no toggle: a press there is outside like any other.
    const source = this.opening.via === 'contextmenu' ? null : this.source;
    const labels = Array.from((source as Partial<HTMLButtonElement> | null)?.labels ?? []);
    return [source, ...labels, ...path.filter((element) => commandTarget(element) === this.host)].filter(isElement);
  }

  ask(reason: UserReason, value?: unknown): boolean {
    return this.#director.ask(reason, value);
  }

  close(reason: Reason): void {
    this.#director.hide(undefined, reason);
  }

  finishExit(): void {
    this.#director.finishExit();
  }

  skipMotion(): void {
    this.#transitions.clear();
  }

  /** Shows it for a request: the first, one that interrupts its exit, or one from another source. */
  present(opening: Opening): void {
    const wasOnTop = !this.closing && this.level;
    const before = wasOnTop && this.plan.bubble && !this.isMoving && viewportRect(this.frame);
    this.opening = opening;
    const openers = findOpeners(this.host, opening.source, this.source);
    if (openers[0] || !this.level) this.openers = openers;
    pushLayer(this, opening.source ?? this.source ?? openers[0]);
    watchDismissal(this.source);
    this.closing = this.frame.inert = false;
    this.refresh(!wasOnTop || (this.level === 'floating' && this.implicitAnchor !== this.#cssSource()));
    if (before) glide(this.frame, before);
  }

  /** Brings the screen into line with the element's properties and its space. */
  refresh(reenter = false): void {
    // Removal closes it only in a microtask, and others may come first.
    if (this.closing || !this.host.isConnected) return;
    const before = this.plan;
    const scope = scopeOf(this.host);
    // Adapting would bring it above a modal dialog of the page's own, so that waits until the dialog has gone.
    const cover = this.level && coverOf(this, lineage(activeElement()));
    if (!cover) this.#space = measureSpace(scope, this.#space);
    else if (cover !== this.#cover) whenGone([cover], () => this.refresh(), this.#life.signal);
    this.#cover = cover;
    const plan = (this.plan = this.#owner.plan(this.#space, this.opening));
    const adapts = plan.presentation !== before.presentation;

    const apply = (): void => {
      if (adapts || scope !== this.scope) this.#unplace();
      this.scope = scope;
      const swapped = this.#content.update();
      this.#owner.draw(plan);
      setAttribute(this.box, 'data-scoped', !!scope && '');
      setAttribute(this.box, 'data-transition', effectOf(plan));
      // A sheet that may start undimmed starts as floating, and its style says when it is not.
      if (!this.#placing) this.undimmed = !!plan.sheet?.undimmedThrough;
      if (reenter || this.#wantedLevel() !== this.level) this.#enterTopLayer();
      else this.#describe();
      if (this.isRendered) this.#place();
      syncLayers();
      if (swapped && this.level) this.focus.recover();
    };
    if (adapts) keepingScroll(descendants(this.frame), apply);
    else apply();

    if (!adapts) return;
    this.raiseIfNeeded();
    this.#owner.reflect();
    this.host.dispatchEvent(new XAdaptEvent(plan.presentation));
  }

  /** Goes back into the top layer after a move took it out. */
  restack(): void {
    if (this.closing) return this.finishExit();
    this.skipMotion();
    this.refresh(true);
    // It may have been moved out of the modal layer that holds its anchor.
    this.raiseIfNeeded();
  }

  reenter(): void {
    if (!this.host.isConnected) return;
    const isFirst = !this.level;
    const enter = (): void => {
      this.#top.enter(this.#wantedLevel(), stack().layers.indexOf(this), this.#cssSource());
      this.#describe();
    };
    if (isFirst) return enter();
    keepingScroll(descendants(this.frame), enter);
    // Its new level may bring it out from under an exclusive popover, and until then it cannot take focus.
    syncLayers();
    this.focus.recover();
  }

  raiseIfNeeded(): void {
    if (this.#placing) this.#raising.raise();
  }

  lower(): void {
    this.#raising.lower();
  }

  setUndimmed(undimmed: boolean): void {
    this.undimmed = undimmed;
    if (this.#wantedLevel() !== this.level) this.#enterTopLayer();
  }

  setAdrift(isAdrift: boolean): void {
    // What blocks the page must stay in sight.
    const hides = isAdrift && this.level === 'floating';
    if (this.box.hasAttribute('data-adrift') === hides) return;
    if (!this.box.toggleAttribute('data-adrift', hides)) this.focus.recover();
  }

  /** Plays the entry or the exit. */
  async play(entering: boolean): Promise<void> {
    const { parts, plan, source } = this;
    this.closing = !entering;
    const setting = {
      parts,
      source,
      from: this.#placing?.from?.() ?? 'bottom',
      isBubble: plan.presentation === 'popover',
    };
    if (!entering) syncLayers();
    if (!this.#placing || !this.isRendered) return;
    const swiped = !entering && this.#placing.leave?.();
    const motion = swiped || this.#transitions.play(entering, effectOf(plan), setting);
    // An exit that takes no time needs no protection from input, and is spared the restyling.
    this.frame.inert = !entering && (!!swiped || this.isMoving);
    await motion;
    if (!entering) await this.#clickEnding();
  }

  destroy(): void {
    this.#life.abort();
    this.#unplace();
    for (const dialog of modalsIn(this)) dialog.close();
    const wasBlocking = blocks(this);
    this.#top.leave();
    removeLayer(this);
    if (wasBlocking) for (const layer of stack().layers) layer.lower?.();
    this.#content.clear();
    for (const name of ['concealed', 'receded']) this.box.removeAttribute(`data-${name}`);
  }

  #wantedLevel(): Level {
    return this.plan.backdrop !== 'none' && !this.undimmed ? 'modal' : this.#raising.isRaised ? 'raised' : 'floating';
  }

  /** The element that the browser should move the box with. */
  #cssSource(): HTMLElement | undefined {
    const { bubble } = this.plan;
    const anchor = typeof bubble?.anchor === 'string' ? findById(this.host, bubble.anchor) : bubble?.anchor;
    const element = bubble ? (anchor ?? this.source) : this.scope;
    return element instanceof HTMLElement && element.isConnected && hasAnchoring() ? element : undefined;
  }

  /** The top layer is ordered by arrival, so the layers above one that enters again must follow it. */
  #enterTopLayer(): void {
    const { layers } = stack();
    const above = layers.slice(layers.indexOf(this) + 1);
    for (const layer of [this, ...above]) layer.reenter();
    for (const layer of above) layer.raiseIfNeeded();
    syncLayers();
  }

  #changeLevel(): void {
    if (this.#wantedLevel() === this.level) return;
    this.#enterTopLayer();
    this.#placing?.update();
  }

  #describe(): void {
    this.#top.watchBack(this.plan);
    describe(this, this.#top.outer);
  }

  #place(): void {
    this.#owner.arrange?.(this);
    if (!hasLayout()) return;
    this.#placing ??= this.plan.style(this, (this.#placed = new AbortController()).signal);
    this.#placing.update();
    this.focus.offerScrolling();
  }

  #unplace(): void {
    this.skipMotion();
    this.#placed?.abort();
    this.#placing = undefined;
    for (const { style } of [this.parts.surface, this.parts.backdrop]) style.cssText = '';
    // A bubble that opens again in the same place is then laid out only once.
    if (!this.closing || !this.plan.bubble) this.box.style.cssText = this.frame.style.cssText = '';
  }
}
