import { LiveScene } from '../scene/live-scene.js';
import { itemOf } from '../../support/attributes.js';
import { afterHydration } from '../../support/page-load.js';
import { cleanId, isElement, rootOf, type Root } from '../../support/tree.js';
import { eachOf, isMatch } from '../input/named-triggers.js';
import { keepTriggersMarked, markCommandButtonsSoon, TriggerMarks } from '../input/trigger-marks.js';
import {
  register,
  rootsFor,
  unregister,
  type Answer,
  type Invocation,
  type TriggerKey,
  type TriggerTarget,
} from '../input/triggers.js';
import { clearStaleAria } from '../scene/aria.js';
import { isStackFull } from '../stack/stack.js';
import { Surface } from '../surface/surface.js';
import type { Feature, Host, Opening, Presentation, UserReason } from '../types.js';
import type { Result } from './calls.js';
import { Lifecycle } from './lifecycle.js';
import { setConcealed, setState } from './states.js';

/** All that an element asks of the kernel. It links the element to its triggers, and opens and closes it. */
export class Controller implements TriggerTarget {
  declare readonly host: Host;
  #lifecycle?: Lifecycle<LiveScene>;
  #surface?: Surface;
  #features?: Feature[];
  #roots: Root[] = [];
  #key: TriggerKey = '';
  readonly #marks = new TriggerMarks(this);

  constructor(host: Host) {
    this.host = host;
  }

  get each(): string | undefined {
    return eachOf(this.host);
  }

  get screen(): LiveScene | undefined {
    return this.#lifecycle?.screen;
  }

  get openScene(): LiveScene | undefined {
    return this.isShowing ? this.screen : undefined;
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
    return this.screen?.plan.presentation ?? null;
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

  request(reason: UserReason, value?: unknown, answer?: Answer): void {
    this.#lifecycle?.request(reason, value, answer);
  }

  connected(): void {
    this.#register();
    for (const feature of this.#features!) feature.connect?.(this.host);
    if (!this.presentation) return clearStaleAria(this.host);
    queueMicrotask(() => {
      if (this.host.isConnected) this.screen?.restack();
    });
  }

  disconnected(): void {
    this.#register();
    for (const feature of this.#features!) feature.disconnect?.(this.host);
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
  syncOpen(opening: Opening): void {
    if (this.host.open || this.#lifecycle) this.#started().sync(opening);
  }

  /** Follows its other properties. */
  link(): void {
    this.#register();
    afterHydration(() => {
      markCommandButtonsSoon(this.host);
      this.markTrigger();
      for (const feature of this.#features!) feature.link?.(this.host);
      setConcealed(this.host, !this.presentation);
    });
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
  #started(): Lifecycle<LiveScene> {
    this.#lifecycle ??= new Lifecycle(this.host, {
      isFull: isStackFull,
      createScreen: (opening) => this.#createScreen(opening),
      changed: () => this.#changed(),
    });
    return this.#lifecycle;
  }

  #createScreen(opening: Opening): LiveScene {
    this.#surface ??= new Surface(this.host.renderRoot);
    return new LiveScene(this.host, this.#surface, opening, this.#started(), () => this.#changed());
  }

  /** It opened, closed or adapted. */
  #changed(): void {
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
    const features = host.presentationFeatures();
    const isInSameRoots = roots[0] === this.#roots[0] && roots[1] === this.#roots[1];
    if (key === this.#key && isInSameRoots && features === this.#features) return;
    // In this order, a root that it stays in keeps its listeners, also for an event that is under way.
    register(roots, key, this, [keepTriggersMarked, ...features.map(({ triggers }) => triggers)]);
    unregister(this.#roots, this.#key, this);
    this.#roots = roots;
    this.#key = key;
    this.#features = features;
  }
}
