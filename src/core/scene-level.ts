import { requestClose } from '../layer/dismissal.js';
import { modalsIn } from '../layer/foreign.js';
import { blocks, removeLayer, stack, syncLayers, type Level } from '../layer/stack.js';
import { hasAnchoring, TopLayer } from '../layer/top-layer.js';
import { ModalFallback } from './modal-fallback.js';
import type { SceneView } from './plan.js';

/** Decides whether a scene blocks the page, and keeps it in the top layer accordingly. */
export class SceneLevel {
  readonly top: TopLayer;
  readonly fallback: ModalFallback;
  /** The presenter leaves the page live for now. */
  undimmed = false;
  readonly #scene: SceneView;

  /** `restack` is for a dialog that the browser closed, and `place` for a change of level that moved the box. */
  constructor(scene: SceneView, { restack, place }: Record<'restack' | 'place', () => void>, signal: AbortSignal) {
    this.#scene = scene;
    this.top = new TopLayer(scene.parts.box, requestClose, restack);
    const fallbackChanged = (): void => {
      if (this.sync()) place();
    };
    this.fallback = new ModalFallback(scene, fallbackChanged, signal);
  }

  get #wanted(): Level {
    if (this.#scene.plan.backdrop !== 'none' && !this.undimmed) return 'modal';
    return this.fallback.isOn ? 'raised' : 'floating';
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
    // The top layer is ordered by arrival, so the layers above one that enters again must follow it.
    const { layer } = this.#scene;
    const { layers } = stack();
    const above = layers.slice(layers.indexOf(layer) + 1);
    for (const entering of [layer, ...above]) entering.reenter();
    for (const other of above) other.raiseIfNeeded();
    syncLayers();
    return true;
  }

  enter(): void {
    this.top.enter(this.#wanted, stack().layers.indexOf(this.#scene.layer), this.cssAnchor);
  }

  leave(): void {
    const { layer } = this.#scene;
    for (const dialog of modalsIn(layer)) dialog.close();
    const wasBlocking = blocks(layer);
    this.top.leave();
    removeLayer(layer);
    if (wasBlocking) for (const other of stack().layers) other.lower?.();
    for (const name of ['concealed', 'receded']) layer.box.removeAttribute(`data-${name}`);
  }
}
