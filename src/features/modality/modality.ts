import type { SceneView } from '../../kernel/plan.js';
import { hasAnchoring, hasPopoverApi, TopLayer } from '../../kernel/scene/top-layer.js';
import { requestClose } from '../../kernel/stack/escape.js';
import { hidePagePopovers, modalsIn, needsNativeDialog } from '../../kernel/stack/foreign.js';
import { blocks, removeLayer, stack, syncLayers, type Level } from '../../kernel/stack/stack.js';
import { listen, onAbort, pathOf, type Listeners } from '../../support/listen.js';
import { isHydrating } from '../../support/page-load.js';
import { Replaceable } from '../../support/replaceable.js';
import { hasLayout, rootOf, viewOf } from '../../support/tree.js';
import { dimGutter } from './gutter.js';
import { ModalFallback } from './rescue.js';

/** Whether it came open with a page that a framework may be about to hydrate, and so must write nothing on it yet. */
export const awaitsHydration = ({ opening }: SceneView): boolean => isHydrating() && hasLayout() && !opening.via;

/** Decides whether a scene blocks the page, and keeps it in the top layer accordingly. */
export class SceneLevel {
  readonly top: TopLayer;
  readonly fallback: ModalFallback;
  /** The presenter leaves the page live for now. */
  undimmed = false;
  /** The page can take focus for now, although it is still covered. */
  #isYielding = false;
  /** Lasts from a modal's opening until its first frame is on screen. */
  readonly #fresh = new Replaceable<Promise<void>>();
  readonly #gutter = new Replaceable<void>();
  readonly #scene: SceneView;
  readonly #levelChanged: () => void;

  /** `restack` is for a dialog that the browser closed, and `place` for a change of level that moved the box. */
  constructor(
    scene: SceneView,
    { restack, place, levelChanged }: Record<'restack' | 'place' | 'levelChanged', () => void>,
    signal: AbortSignal,
  ) {
    this.#scene = scene;
    this.#levelChanged = levelChanged;
    // A press on the backdrop neither takes focus from the content nor starts a selection.
    const mousedown = (event: MouseEvent): void => {
      const { box, backdrop } = scene.parts;
      if ([this.top.dialog, box, backdrop].includes(pathOf(event)[0] as HTMLElement)) event.preventDefault();
    };
    listen(rootOf(scene.parts.box), { mousedown }, signal);
    this.top = new TopLayer(scene.parts.box, requestClose, restack);
    const fallbackChanged = (): void => {
      const before = this.top.level;
      this.sync();
      if (before !== this.top.level) place();
    };
    this.fallback = new ModalFallback(scene, fallbackChanged, signal);
  }

  get #wanted(): Level {
    if (this.#scene.plan.backdrop !== 'none' && !this.undimmed) return 'modal';
    return this.fallback.isOn ? 'raised' : 'floating';
  }

  get makesPageInert(): boolean {
    return this.top.level === 'modal' && !this.top.dialog && !this.#isYielding;
  }

  get #needsDialog(): boolean {
    const level = this.#wanted;
    if (level === 'floating' || this.#isYielding || !hasLayout()) return false;
    return level === 'raised' || needsNativeDialog(this.#scene.layer) || awaitsHydration(this.#scene);
  }

  /** Resolves when the page has been blocked. Absent when it is, or is not to be. */
  get settling(): Promise<void> | undefined {
    return this.#fresh.current;
  }

  /** The backdrop and the focus trap hold the page for the first frame, and `inert` and the lock come after it. */
  postponeBlocking(): void {
    const { host, plan } = this.#scene;
    const view = viewOf(host);
    if (plan.backdrop === 'none' || !hasLayout() || view.document.hidden) return;
    void this.#fresh.startOnce((signal) => {
      const settle = (): unknown => signal.aborted || this.settle();
      const wheel = (event: Event): unknown =>
        pathOf(event).includes(this.#scene.parts.frame) || event.preventDefault();
      // In a task, since after a touch Chromium runs the next frame ahead of the page's own work.
      view.requestAnimationFrame(() => view.setTimeout(settle));
      listen(view.document, { visibilitychange: settle } as Listeners, signal);
      listen(this.#scene.parts.box, { wheel }, signal, { passive: false });
      return new Promise((settled) => onAbort(signal, settled));
    });
  }

  settle(): void {
    this.#fresh.stop();
    syncLayers();
    this.syncGutter();
  }

  /** The element that the browser should move the box with. */
  get cssAnchor(): HTMLElement | undefined {
    const scene = this.#scene;
    const element = scene.plan.presenter.anchor ? scene.plan.presenter.anchor(scene) : scene.scope;
    return element instanceof HTMLElement && element.isConnected && hasAnchoring() ? element : undefined;
  }

  /** Goes to the level that it should be at. True if it entered the top layer anew. */
  sync(force = false): boolean {
    if (!force && this.#wanted === this.top.level) return false;
    if (!force && this.top.level && !this.top.dialog && !this.#needsDialog && hasPopoverApi()) {
      this.top.setLevel(this.#wanted);
      syncLayers();
      this.#levelChanged();
      return false;
    }
    // The top layer is ordered by arrival, so the layers above one that enters again must follow it.
    const { layer } = this.#scene;
    const { layers } = stack();
    const above = layers.slice(layers.indexOf(layer) + 1);
    for (const entering of [layer, ...above]) entering.reenter();
    for (const other of above) other.raiseIfNeeded();
    syncLayers();
    return true;
  }

  /** Keeps the scrollbar's gutter as dim as the page beside it. */
  syncGutter(): void {
    const { scope, layer, parts } = this.#scene;
    this.#gutter.stop();
    const isDimmed = this.top.level === 'modal' && !scope && !layer.closing && !this.settling && hasLayout();
    if (isDimmed) this.#gutter.startOnce((signal) => dimGutter(parts, signal));
  }

  enter(): void {
    const { layer } = this.#scene;
    const level = this.#wanted;
    if (this.#needsDialog) this.top.enterInDialog(level);
    else this.top.enter(level, stack().layers.indexOf(layer), level === 'floating' ? this.cssAnchor : undefined);
    if (this.makesPageInert) hidePagePopovers(layer);
    stack().page?.restack(layer);
  }

  /** Lets the page take focus until the end of this task, or of the exit if one begins by then. */
  yieldPage(): void {
    if (!blocks(this.#scene.layer) || this.#isYielding) return;
    const setYielding = (isYielding: boolean): void => {
      this.#isYielding = isYielding;
      if (this.top.dialog || this.#needsDialog) this.sync(true);
      else syncLayers();
    };
    setYielding(true);
    setTimeout(() => {
      if (!this.#scene.layer.closing) setYielding(false);
      this.#isYielding = false;
    });
  }

  leave(): void {
    const { layer } = this.#scene;
    for (const dialog of modalsIn(layer)) dialog.close();
    const wasBlocking = blocks(layer);
    this.#fresh.stop();
    this.#gutter.stop();
    this.top.leave();
    removeLayer(layer);
    if (wasBlocking) for (const other of stack().layers) other.lower?.();
    for (const name of ['concealed', 'receded']) layer.box.removeAttribute(`data-${name}`);
  }
}
