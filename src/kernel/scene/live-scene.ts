import { scopeOf } from '../../anchor/scope.js';
import { ScenePattern } from '../../common/content-changes.js';
import { closersIn } from '../../features/answers/answers.js';
import { watchPage } from '../../features/guests/guests.js';
import { addHistoryEntry } from '../../features/history/history.js';
import { awaitsHydration, SceneLevel } from '../../features/modality/modality.js';
import { watchPageLook, type PageLook } from '../../features/page-look/page-look.js';
import { ShadowMirror } from '../../features/simulated-dom/simulated-dom.js';
import { XAdaptEvent } from '../../support/events.js';
import { listen, listenWithin } from '../../support/listen.js';
import { afterHydration } from '../../support/page-load.js';
import { Replaceable } from '../../support/replaceable.js';
import { keepingScroll } from '../../support/scroll.js';
import { descendants, findDescendant, hasLayout } from '../../support/tree.js';
import type { Reason, UserReason } from '../../support/vocabulary.js';
import { SceneFocus } from '../focus/focusing.js';
import type { Presentable } from '../host.js';
import { SpentGesture } from '../input/spent-gesture.js';
import type { Answer } from '../input/triggers.js';
import { CloseRequests } from '../lifecycle/close-requests.js';
import type { Opening, Parts, Plan, SceneView } from '../plan.js';
import { watchDismissal } from '../stack/dismissal.js';
import { isDrawn, pushLayer, stack, syncLayers, type Layer, type Level } from '../stack/stack.js';
import { Content } from '../surface/content.js';
import type { Surface } from '../surface/surface.js';
import { SceneAria } from './aria.js';
import { invokersOf, listenToContent } from './input.js';
import { Origin } from './origin.js';
import { ScenePresenter } from './placement.js';
import { measureSpace } from './space.js';
import { Surroundings } from './surroundings.js';

/** The ways in which a scene reaches the lifecycle that made it. */
interface LifecycleHooks {
  hide(value: unknown, reason: Reason, item?: unknown): void;
  finishExit(): void;
  changed(): void;
}

/** An element while it is on screen: one layer, with a presenter and a pattern, kept in step with its plan. */
export class Scene implements Layer, SceneView {
  readonly host: Presentable;
  readonly layer: Layer = this;
  readonly parts: Parts;
  readonly box: HTMLElement;
  readonly frame: HTMLElement;
  readonly focus: SceneFocus;
  readonly requests: CloseRequests;
  /** The gesture that opened it, which must not act on its content. */
  readonly gesture = new SpentGesture();
  readonly aria: SceneAria;
  plan: Plan;
  scope?: Element;
  parent?: Layer;
  press?: number;
  /** What it shows. The element's own is `null` from the start of the exit. */
  item: unknown = null;
  closing = false;
  guests: Element[] = [];

  readonly #lifecycle: LifecycleHooks;
  readonly #surface: Surface;
  readonly #life = new AbortController();
  readonly #level: SceneLevel;
  readonly #content: Content;
  readonly #mirror?: ShadowMirror;
  readonly #surroundings: Surroundings;
  readonly #historyEntry = new Replaceable<void>();
  readonly #presenter: ScenePresenter;
  readonly #pattern: ScenePattern;
  readonly #origin: Origin;

  constructor(host: Presentable, surface: Surface, opening: Opening, lifecycle: LifecycleHooks) {
    const { signal } = this.#life;
    this.host = host;
    this.#origin = new Origin(host, opening);
    this.#surface = surface;
    this.#presenter = new ScenePresenter(this);
    this.#pattern = new ScenePattern(this, signal);
    this.#lifecycle = lifecycle;
    this.scope = scopeOf(host);
    const space = measureSpace(host, this.scope);
    this.plan = host.planPresentation(space, opening);
    watchPageLook(host, (look) => this.#takeAfterPage(look), signal);
    this.parts = this.#draw();
    this.box = this.parts.box;
    this.frame = this.parts.frame;
    this.requests = new CloseRequests(host, this, lifecycle.hide);
    listenWithin(this.frame, this.gesture.listeners, signal, true);
    this.focus = new SceneFocus(this, () => this.#pattern.current, signal);
    this.aria = new SceneAria(this, host, signal);
    this.#mirror = hasLayout() ? undefined : new ShadowMirror(this, signal);
    const levelChanged = (): void => {
      this.#describe();
      this.focus.recover();
    };
    this.#level = new SceneLevel(
      this,
      { restack: () => this.restack(), place: () => this.#place(), levelChanged },
      signal,
    );
    if (awaitsHydration(this)) afterHydration(() => this.refresh(!!this.#level.top.dialog));
    this.#content = new Content(host, this.parts.body.querySelector('slot:not([name])')!);
    this.#surroundings = new Surroundings(this, space, () => this.refresh(), signal);
    listen(this.box, { slotchange: () => this.#slotsChanged() }, signal);
    listenToContent(this, signal);
    host.presentationStarted?.(this, signal);
  }

  get rules(): Plan {
    return this.plan;
  }

  get level(): Level | undefined {
    return this.#level.top.level;
  }

  get undimmed(): boolean {
    return this.#level.undimmed;
  }

  get implicitAnchor(): Element | undefined {
    return this.#level.top.implicitAnchor;
  }

  get makesPageInert(): boolean {
    return this.#level.makesPageInert;
  }

  /** Resolves once the page has been blocked, while that is still to come. */
  get settling(): Promise<void> | undefined {
    return this.#level.settling;
  }

  get isFresh(): boolean {
    return !!this.settling;
  }

  get deciding(): boolean {
    return this.requests.isDeciding;
  }

  get declined(): boolean {
    return !!this.requests.closedWith?.matches('[part=close],[data-role=cancel]');
  }

  get reply(): Promise<void> | undefined {
    return this.requests.reply;
  }

  get isMoving(): boolean {
    return this.#presenter.transitions.isRunning;
  }

  get opening(): Opening {
    return this.#origin.opening;
  }

  get source(): Element | null {
    return this.#origin.source;
  }

  get openers(): Element[] {
    return this.#origin.openers;
  }

  invokers(path: Element[]): Element[] {
    return invokersOf(this, path);
  }

  ask(reason: UserReason, value?: unknown, answer?: Answer): boolean {
    if (this.closing) return false;
    if (reason !== 'action') value ??= this.#pattern.current?.cancelValue?.();
    this.requests.ask(reason, value, answer);
    return this.closing;
  }

  controls(): Element[] {
    return [...closersIn(this.frame), ...(this.#pattern.current?.answers?.() ?? [])];
  }

  close(reason: Reason): void {
    this.#lifecycle.hide(undefined, reason);
  }

  finishExit(): void {
    this.#lifecycle.finishExit();
  }

  skipMotion(): void {
    this.#presenter.transitions.clear();
  }

  /** Shows it for a request: the first, one that interrupts its exit, or one from another source. */
  present(opening: Opening): void {
    const wasOnTop = !this.closing && this.level;
    const glide = wasOnTop && !this.isMoving ? this.#presenter.current?.prepareToMove?.() : undefined;
    if (!wasOnTop) this.gesture.spend();
    if (!this.level) this.#level.postponeBlocking();
    const opener = this.#origin.serve(opening);
    // Where nothing opened it, what it points at tells which layer it belongs in.
    pushLayer(this, this.source ?? this.#currentPlan(this.scope).presenter.pointedAt?.(this) ?? opener);
    watchDismissal(this.host, this.source);
    this.closing = false;
    this.#presenter.shieldContent(false);
    // The look at the page comes where it costs no layout of its own: before the page goes inert, or else after placing.
    const isModal = this.plan.backdrop !== 'none';
    if (isModal) watchPage();
    this.refresh(!wasOnTop || (this.level === 'floating' && this.implicitAnchor !== this.#level.cssAnchor));
    if (!isModal) {
      watchPage();
      stack().page?.sync();
    }
    glide?.();
  }

  /** Brings the screen into line with the element's properties and its space. */
  refresh(reenter = false): void {
    // Removal closes it only in a microtask, and others may come first.
    if (this.closing || !this.host.isConnected) return;
    this.#origin.followTrigger();
    const before = this.plan;
    const scope = scopeOf(this.host);
    this.plan = this.#currentPlan(scope);
    const { presentation } = this.plan;
    const adapts = presentation !== before.presentation;
    if (adapts || scope !== this.scope) this.#presenter.stop();
    this.scope = scope;
    if (!adapts) return this.#applyPlan(reenter);

    keepingScroll(descendants(this.frame), () => this.#applyPlan(reenter));
    watchPage();
    this.raiseIfNeeded();
    this.#lifecycle.changed();
    this.host.dispatchEvent(new XAdaptEvent(presentation));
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
    keepingScroll(isFirst ? [] : descendants(this.frame), () => this.#level.enter());
    this.#describe();
    if (isFirst) return;
    // Its new level may bring it out from under an exclusive popover, and until then it cannot take focus.
    syncLayers();
    this.focus.recover();
  }

  raiseIfNeeded(): void {
    if (this.#presenter.current) this.#level.fallback.turnOnIfNeeded();
  }

  settle(): void {
    this.#level.settle();
  }

  lower(): void {
    this.#level.fallback.tryWithout();
  }

  setGuests(guests: Element[]): void {
    this.guests = guests;
    this.#describe();
  }

  recoverFocus(): void {
    this.focus.recover();
  }

  yieldPage(): void {
    this.#level.yieldPage();
  }

  setUndimmed(undimmed: boolean): void {
    if (this.#level.undimmed === undimmed) return;
    this.#level.undimmed = undimmed;
    this.#level.sync();
    this.#level.syncGutter();
  }

  setAnchorOutOfView(isOutOfView: boolean): void {
    // What blocks the page must stay in sight.
    const hides = isOutOfView && this.level === 'floating';
    if (this.box.hasAttribute('data-adrift') === hides) return;
    this.box.toggleAttribute('data-adrift', hides);
    if (!hides) this.focus.recover();
  }

  /** Plays the entry or the exit. */
  async play(entering: boolean): Promise<void> {
    this.closing = !entering;
    if (!entering) {
      this.#historyEntry.stop();
      this.#level.syncGutter();
      syncLayers();
    }
    await this.#presenter.play(entering);
    if (entering && this.isFresh) await this.settling;
  }

  destroy(): void {
    this.#life.abort();
    this.#scrollToTop();
    this.#presenter.stop();
    this.#level.leave();
    this.#content.clear();
    this.#surface.forgetContent();
  }

  /** Slots also report what they were filled with when they were drawn. A custom element among a pattern's items may have rendered only since. */
  #slotsChanged(): void {
    const rendersLate = ({ localName }: Element): boolean => localName.includes('-');
    if (this.#surface.hasNewContent || (this.plan.pattern && findDescendant(this.frame, rendersLate))) this.refresh();
  }

  #currentPlan(scope: Element | undefined): Plan {
    return this.host.planPresentation(this.#surroundings.measure(scope), this.opening);
  }

  #takeAfterPage(look: PageLook): void {
    this.#surface.takeAfter(look);
    if (this.#presenter.current) this.#level.syncGutter();
  }

  #draw(): Parts {
    const close = ({ currentTarget }: MouseEvent): unknown =>
      this.ask(this.plan.closeReason, this.#pattern.current?.cancelValue?.(), { control: currentTarget as Element });
    return this.#surface.draw(this.plan, close);
  }

  #applyPlan(reenter: boolean): void {
    const { presenter } = this.plan;
    const wasShown = !!this.level;
    const isNewItem = !Object.is(this.host.item, this.item);
    this.item = this.host.item;
    const isNewContent = this.#content.update();
    if (wasShown && isNewItem) this.#scrollToTop();
    this.#draw();
    this.box.toggleAttribute('data-scoped', !!this.scope);
    this.#pattern.sync();
    if (!this.#presenter.current) {
      this.#surface.resetPlace(this.plan);
      this.#level.undimmed = !!presenter.startsUndimmed;
    }
    if (hasLayout()) presenter.prepare?.(this);
    if (!this.#level.sync(reenter)) this.#describe();
    if (!this.plan.history || this.plan.isHint) this.#historyEntry.stop();
    else this.#historyEntry.startOnce((signal) => addHistoryEntry(this, signal));
    if (isDrawn(this.layer)) this.#place();
    syncLayers();
    this.#level.syncGutter();
    if (isNewContent && wasShown) this.focus.recover();
  }

  #scrollToTop(): void {
    this.parts.body.scrollTo?.({ top: 0, left: 0, behavior: 'instant' });
  }

  #describe(): void {
    this.#level.top.watchBack(this.plan);
    this.aria.update(this.#level.top.dialog);
  }

  #place(): void {
    this.#pattern.current?.arrange?.();
    if (this.#mirror) this.#mirror.update();
    else this.#presenter.place();
  }
}
