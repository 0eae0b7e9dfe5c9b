import { focusStaysOutside } from '../../kernel/focus/focusing.js';
import type { SceneView } from '../../kernel/plan.js';
import { hasPopoverApi, isReachable } from '../../kernel/scene/top-layer.js';
import { stack } from '../../kernel/stack/stack.js';
import { listen } from '../../support/listen.js';
import { whenGone } from '../../support/observe.js';
import { lineage } from '../../support/tree.js';

/** Makes a scene modal for as long as it would otherwise be clipped, covered or inert. */
export class ModalFallback {
  isOn = false;
  readonly #scene: SceneView;
  readonly #changed: () => void;
  readonly #signal: AbortSignal;
  #isWatching = false;

  constructor(scene: SceneView, changed: () => void, signal: AbortSignal) {
    this.#scene = scene;
    this.#changed = changed;
    this.#signal = signal;
  }

  turnOnIfNeeded(): void {
    if (!this.#isNeeded()) return;
    this.isOn = true;
    this.#changed();
    if (this.#isWatching) return;
    this.#isWatching = true;
    whenGone(this.#dialogsAround(), () => this.tryWithout(), this.#signal);
    listen(document, { fullscreenchange: () => this.tryWithout() }, this.#signal);
  }

  /** Waits until the scene is still enough for a hit test. */
  tryWithout(): void {
    if (!this.isOn) return;
    requestAnimationFrame(() => {
      if (this.#signal.aborted || this.#scene.layer.closing) return;
      if (this.#scene.isMoving) return this.tryWithout();
      this.isOn = false;
      this.#changed();
      this.turnOnIfNeeded();
    });
  }

  #dialogsAround(): Element[] {
    const { source, openers } = this.#scene.layer;
    return [source, ...openers].flatMap(lineage).filter((element) => element.matches('dialog'));
  }

  #isNeeded(): boolean {
    const scene = this.#scene;
    const { level, closing, box, frame } = scene.layer;
    if (level !== 'floating' || closing || scene.isMoving) return false;
    // Only what any press outside closes may block the page to get free.
    if (scene.plan.closedby !== 'any' || focusStaysOutside(scene)) return false;
    if (box.matches('[data-adrift],[data-concealed]')) return false;
    // A native popover can be out of reach only beside a modal dialog or a fullscreen element. Hit tests are costly.
    const isAtRisk =
      !hasPopoverApi() ||
      document.fullscreenElement ||
      stack().layers.some((layer) => layer.level !== 'floating' && !layer.makesPageInert) ||
      this.#dialogsAround()[0];
    return !!isAtRisk && !isReachable(scene.host, frame);
  }
}
