import { stack } from '../layer/stack.js';
import { hasPopoverApi, isReachable } from '../layer/top-layer.js';
import { listen } from '../support/listen.js';
import { whenGone } from '../support/observe.js';
import { lineage } from '../support/tree.js';
import type { Scene } from './scene.js';

/** Makes a scene modal for as long as it would otherwise be clipped, covered or inert. */
export class Raising {
  isRaised = false;
  readonly #scene: Scene;
  readonly #changed: () => void;
  readonly #signal: AbortSignal;
  #isWatching = false;

  constructor(scene: Scene, changed: () => void, signal: AbortSignal) {
    this.#scene = scene;
    this.#changed = changed;
    this.#signal = signal;
  }

  raise(): void {
    if (!this.#isNeeded()) return;
    this.isRaised = true;
    this.#changed();
    if (this.#isWatching) return;
    this.#isWatching = true;
    whenGone(this.#dialogsAround(), () => this.lower(), this.#signal);
    listen(document, { fullscreenchange: () => this.lower() }, this.#signal);
  }

  /** Tries again without, once the scene is still enough for a hit test. */
  lower(): void {
    if (!this.isRaised) return;
    requestAnimationFrame(() => {
      if (this.#signal.aborted || this.#scene.closing) return;
      if (this.#scene.isMoving) return this.lower();
      this.isRaised = false;
      this.#changed();
      this.raise();
    });
  }

  #dialogsAround(): Element[] {
    const { source, openers } = this.#scene;
    return [source, ...openers].flatMap(lineage).filter((element) => element.matches('dialog'));
  }

  #isNeeded(): boolean {
    const scene = this.#scene;
    if (scene.level !== 'floating' || scene.closing || scene.isMoving) return false;
    // Only what any press outside closes may block the page to get free.
    if (scene.plan.closedby !== 'any' || scene.focus.staysOutside) return false;
    if (scene.box.matches('[data-adrift],[data-concealed]')) return false;
    // A native popover can be out of reach only beside a modal dialog or a fullscreen element. Hit tests are costly.
    const isAtRisk =
      !hasPopoverApi() ||
      document.fullscreenElement ||
      stack().layers.some((layer) => layer.level !== 'floating') ||
      this.#dialogsAround()[0];
    return !!isAtRisk && !isReachable(scene.host, scene.frame);
  }
}
