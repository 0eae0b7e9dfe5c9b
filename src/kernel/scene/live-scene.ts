import { scopeOf } from '../../anchor/scope.js';
import { XAdaptEvent } from '../../support/events.js';
import { listen, listenWithin, Replaceable } from '../../support/listen.js';
import { afterHydration } from '../../support/page-load.js';
import { keepingScroll, noteScroll } from '../../support/scroll.js';
import { contains, descendants, hasLayout } from '../../support/tree.js';
import { guarded } from '../../support/warn.js';
import { triggerOf } from '../input/named-triggers.js';
import { pressId, SpentGesture } from '../input/press.js';
import type { Answer } from '../input/triggers.js';
import type { Lifecycle, Screen } from '../lifecycle/lifecycle.js';
import type { Request } from '../lifecycle/request.js';
import { AFTER_LEVEL, Pass, STEPS, type Step } from '../pass.js';
import { watchDismissal } from '../stack/dismissal.js';
import { earlierDependants, replaceEarlier } from '../stack/earlier-release.js';
import { joinPage, pageHooksOf, updatePages } from '../stack/pages.js';
import { blocks } from '../stack/rules.js';
import {
  dependants,
  findOpeners,
  pushScene,
  removeScene,
  replaceOthers,
  stack,
  type StackedScene,
} from '../stack/stack.js';
import { lazyContent } from '../surface/content.js';
import type { Surface } from '../surface/surface.js';
import type { Hooks, Host, Level, Opening, Parts, Plan, Reason, Scene, UserReason } from '../types.js';
import { describeScene } from './aria.js';
import { awaitsHydration, followTrigger, hasFocus, isDrawn, sourceOf } from './facts.js';
import { Placement } from './placement.js';
import { runFeatures } from './running-features.js';
import { awaitFirstFrame, closeWhenHidden, followSpace } from './surroundings.js';
import { cssAnchorOf, enterTopLayer } from './top-layer.js';

/** The steps that go on during the exit, and those that need a box that is rendered. */
const WHILE_CLOSING: Step[] = ['top', 'aria', 'painted', 'page', 'settle'];
const NEED_BOX: Step[] = ['arrange', 'place', 'arrive', 'reach', 'focus'];

/** An element while it is on screen. It does the kernel's part of each step of the pass. */
export class LiveScene implements StackedScene, Screen {
  declare readonly host: Host;
  declare readonly parts: Parts;
  /** The gesture that opened it, which must not act on its content. */
  readonly gesture = new SpentGesture();
  declare readonly aria: ReturnType<typeof describeScene>;
  declare plan: Plan;
  declare opening: Scene['opening'];
  declare parent?: StackedScene;
  /** Those of its features. They outlast it, for the return of focus. */
  hooks: Hooks[] = [];
  item: unknown = null;
  isClosing = false;

  readonly #lifecycle: Lifecycle;
  readonly #surface: Surface;
  readonly #life = new AbortController();
  readonly #pass = new Pass(STEPS, (step) => this.#run(step));
  readonly #runFeatures = runFeatures(this, this.#life.signal);
  readonly #placement = new Placement(this);
  readonly #inTopLayer = new Replaceable();
  readonly #firstFrame = new Replaceable<Promise<void>>(this.#life.signal);
  readonly #measure: ReturnType<typeof followSpace>;
  readonly #content: ReturnType<typeof lazyContent>;
  readonly #steps: Partial<Record<Step, () => unknown>>;
  /** Until it has been called. */
  #watchBox?: () => void;
  /** The plan as the element made it, and what features have laid over that. */
  #planned: Plan;
  readonly #adjustments: Partial<Plan> = {};
  /** What is left to do when everything is in its place. */
  readonly #afterwards: ((() => unknown) | undefined)[] = [];

  /** `changed` is called when it has opened or adapted. */
  constructor(host: Host, surface: Surface, opening: Opening, lifecycle: Lifecycle, changed: () => void) {
    const { signal } = this.#life;
    this.host = host;
    this.opening = { ...opening, openers: [] };
    this.#surface = surface;
    this.#lifecycle = lifecycle;
    this.#measure = followSpace(this, signal);
    this.#planned = this.#makePlan();
    this.plan = this.#planned;
    this.parts = this.#draw();
    this.aria = describeScene(this, signal);
    this.#content = lazyContent(host, this.parts.body.querySelector('slot:not([name])')!);
    this.#steps = {
      plan: () => this.#replan(),
      content: () => this.#fill(),
      top: () => this.#comeToFront(),
      aria: this.aria.update,
      place: () => hasLayout() && this.#placement.place(),
      painted: () => this.#notePainted(),
      page: () => this.#updatePage(),
      arrive: () => this.#replace(),
      tell: changed,
      settle: () => this.#afterwards.splice(0).forEach((finish) => finish?.()),
    };
    listenWithin(this.parts.frame, this.gesture.listeners, signal, true);
    // Slots also report what they were filled with when they were drawn.
    listen(this.parts.box, { slotchange: () => surface.hasNewContent && this.invalidate('plan') }, signal);
    if (awaitsHydration(this)) afterHydration(() => this.invalidate('plan', this.parts.dialog ? 'top' : 'aria'));
    if (hasLayout()) this.#watchBox = closeWhenHidden(this, signal);
    // A hidden tab has no frames to wait for.
    if (hasLayout() && !host.ownerDocument.hidden)
      void this.#firstFrame.startOnce((wait) => awaitFirstFrame(this, wait));
    else this.#afterwards.push(() => this.invalidate('painted'));
  }

  get source(): Element | null {
    return sourceOf(this);
  }

  get level(): Level | undefined {
    return (this.parts?.box.dataset.xLayer as Level | '') || undefined;
  }

  get asked(): Request | undefined {
    return this.#lifecycle.asked;
  }

  get isPainted(): boolean {
    return !this.#firstFrame.current;
  }

  /** Resolves once a modal has blocked the page, while that is still to come. */
  get blocking(): Promise<void> | undefined {
    return this.plan.backdrop === 'none' ? undefined : this.#firstFrame.current;
  }

  request(reason: UserReason, value?: unknown, answer?: Answer): Request {
    return this.#lifecycle.request(reason, value, answer, this);
  }

  close(reason: Reason): void {
    void this.#lifecycle.hide(undefined, reason);
  }

  finishExit(): void {
    this.#lifecycle.finishExit();
  }

  adjust(changes: Partial<Plan>, ...steps: Step[]): void {
    const before = this.plan;
    const given = Object.entries(Object.assign(this.#adjustments, changes)).filter(([, value]) => value !== undefined);
    this.plan = { ...this.#planned, ...Object.fromEntries(given) };
    const names = Object.keys(changes) as (keyof Plan)[];
    if (names.some((name) => before[name] !== this.plan[name])) this.invalidate(...steps);
  }

  invalidate(...steps: Step[]): void {
    this.#pass.invalidate(steps);
  }

  present(opening: Opening): boolean {
    const isMove = !this.isClosing && !!this.level;
    if (!isMove) this.gesture.spend();
    else if (!this.#placement.isRunning) this.#afterwards.push(this.#placement.presenter.current?.prepareToMove?.());
    const openers = findOpeners(this.host, opening.source);
    // A request that names no place for focus leaves the last in force.
    const places = openers[0] ? openers : this.opening.openers;
    this.opening = { ...opening, press: pressId(), trigger: triggerOf(this.host), openers: places };
    // Where nothing opened it, what it points at tells which scene it belongs in.
    pushScene(this, this.source ?? this.#makePlan().presenter.pointedAt?.(this) ?? openers[0]);
    this.isClosing = false;
    this.#placement.shieldContent(false);
    this.invalidate('plan', isMove ? 'layer' : 'top', 'arrive', 'reach', 'tell', 'focus');
    // Content may open something while it is stamped. That will be seen once the scene around it has entered.
    return isDrawn(this) || stack().scenes.some(({ host, level }) => !level && contains(host, this.host));
  }

  /** Goes back into the top layer after a move took it out. */
  restack(): void {
    if (this.isClosing) return this.finishExit();
    this.#placement.clear();
    this.invalidate('plan', 'top');
  }

  reenter(): void {
    if (!this.host.isConnected) return;
    const scrollers = this.level ? descendants(this.parts.frame) : [];
    keepingScroll(scrollers, () => this.#inTopLayer.restart((signal) => enterTopLayer(this, signal)));
    for (const hooks of pageHooksOf(this)) hooks.entered?.(this);
    const isUnseen = !this.isPainted && !this.#placement.presenter.current;
    this.invalidate(...AFTER_LEVEL, ...(isUnseen ? NEED_BOX : []), 'reach');
  }

  hear(request: Request): void {
    for (const hooks of this.hooks) guarded(() => hooks.request?.(request));
  }

  closeDependants(): void {
    for (const dependant of [...earlierDependants(this), ...dependants(this)]) dependant.close('parent');
  }

  async play(entering: boolean, overtaken: AbortSignal): Promise<void> {
    this.isClosing = !entering;
    if (!entering) this.invalidate('page', 'settle');
    await this.#placement.play(entering);
    if (entering && this.blocking) await this.blocking;
    if (entering && !overtaken.aborted) this.#placement.clear();
  }

  destroy(): boolean {
    // Focus may also have come back into it during its exit.
    const owesFocus = blocks(this) || hasFocus(this);
    // Anything still shown inside it is about to be invisible.
    const inside = dependants(this).filter(({ host }) => contains(this.host, host));
    this.#life.abort();
    this.#scrollToTop();
    this.#placement.stop();
    this.#inTopLayer.stop();
    this.#placement.shieldContent(false);
    removeScene(this);
    updatePages();
    this.#content.clear();
    this.#surface.forgetContent();
    for (const scene of inside) {
      scene.close('parent');
      scene.finishExit();
    }
    return owesFocus;
  }

  returnFocus(): void {
    for (const { leave } of this.hooks) if (leave) guarded(leave);
  }

  #run(step: Step): void {
    // Removal closes it only in a microtask, and others may come first.
    const isOver = this.#life.signal.aborted || (!this.host.isConnected && step !== 'painted');
    if (isOver || (this.isClosing && !WHILE_CLOSING.includes(step))) return;
    if (NEED_BOX.includes(step) && !isDrawn(this)) return;
    this.#steps[step]?.();
    for (const hooks of this.hooks) if (hooks[step] && !this.#life.signal.aborted) guarded(hooks[step]);
  }

  #makePlan(): Plan {
    const scope = scopeOf(this.host);
    return { ...this.host.planPresentation(this.#measure(scope), this.opening), scope };
  }

  #replan(): void {
    const before = this.plan;
    this.opening = followTrigger(this);
    this.#planned = this.#makePlan();
    this.adjust({});
    const { presentation, scope } = this.plan;
    const adapts = presentation !== before.presentation;
    const hasNewAnchor =
      this.#pass.isDue('arrive') && this.level === 'floating' && this.parts.anchor !== cssAnchorOf(this);
    if (adapts || scope !== before.scope) this.#placement.stop();
    this.invalidate('content', hasNewAnchor ? 'top' : 'layer', 'aria', 'arrange', 'place', 'page', 'settle');
    if (!adapts) return;
    const announce = (): boolean => this.host.dispatchEvent(new XAdaptEvent(presentation));
    this.#afterwards.push(noteScroll(descendants(this.parts.frame)), announce);
    this.invalidate('reach', 'tell');
  }

  #draw(): Parts {
    const close = ({ currentTarget }: MouseEvent): unknown =>
      this.request(this.plan.closeReason, undefined, { control: currentTarget as Element });
    return this.#surface.draw(this.plan, close);
  }

  #fill(): void {
    // A modal looks at the page first, so that what its content shows elsewhere is not taken for the page's own.
    if (!this.level && this.plan.backdrop !== 'none') this.#updatePage();
    const isNewItem = !Object.is(this.host.item, this.item);
    this.item = this.host.item;
    if (this.#content.update()) this.invalidate('focus');
    if (this.level && isNewItem) this.#scrollToTop();
    this.#draw();
    if (!this.#placement.presenter.current) this.#surface.resetPlace(this.plan);
    this.hooks = this.#runFeatures(this.host.presentationFeatures());
    if (hasLayout()) this.plan.presenter.prepare?.(this);
  }

  /** The top layer is ordered by arrival, so the scenes above one that enters again must follow it. */
  #comeToFront(): void {
    const { scenes } = stack();
    for (const scene of scenes.slice(scenes.indexOf(this))) scene.reenter();
  }

  #replace(): void {
    replaceEarlier(this);
    replaceOthers(this);
  }

  #notePainted(): void {
    this.#firstFrame.stop();
    this.#watchBox?.();
    this.#watchBox = undefined;
    if (blocks(this)) this.invalidate('page', 'settle');
  }

  #updatePage(): void {
    if (!this.isClosing && !stack().earlier.length) {
      joinPage(this, this.host.presentationFeatures());
      watchDismissal(this);
    }
    updatePages();
  }

  #scrollToTop(): void {
    this.parts.body.scrollTo?.({ top: 0, left: 0, behavior: 'instant' });
  }
}
