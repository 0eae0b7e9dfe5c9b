import type { Scene } from '../../kernel/types.js';
import { WIDEST_SCROLLBAR } from '../../support/geometry.js';
import { nextFrame } from '../../support/observe.js';

/**
 * A bubble hides when the user scrolls its anchor away. When it is a turn of the screen that takes the anchor away, or
 * the bubble has just been a sheet, the user was looking at it, and it stays until the anchor is seen again.
 */
export class Upheaval {
  readonly #scene: Scene;
  #isInForce = false;
  /** The page is still finding its scroll position, and the observers have yet to report. */
  #isFresh = false;
  #isAnchorSeen = false;
  #width?: number;
  readonly #settleSoon: () => void;

  constructor(scene: Scene, signal: AbortSignal) {
    this.#scene = scene;
    const settle = (): void => {
      this.#isFresh = false;
      this.noteAnchor(this.#isAnchorSeen);
    };
    this.#settleSoon = nextFrame(nextFrame(settle, signal), signal);
    if (scene.isPainted && !scene.parts.box.ownerDocument.hidden) this.#begin();
  }

  keepsInView(): boolean {
    const { box } = this.#scene.parts;
    const { clientWidth } = box.ownerDocument.documentElement;
    const hasTurned = Math.abs(clientWidth - (this.#width ?? clientWidth)) > WIDEST_SCROLLBAR;
    this.#width = clientWidth;
    if (hasTurned && !box.hasAttribute('data-adrift')) this.#begin();
    return this.#isInForce;
  }

  noteAnchor(isSeen: boolean): void {
    this.#isAnchorSeen = isSeen;
    if (isSeen && !this.#isFresh) this.#isInForce = false;
  }

  #begin(): void {
    // A hint says nothing without what it points at.
    this.#isInForce = this.#scene.plan.group !== 'hint';
    this.#isFresh = true;
    this.#settleSoon();
  }
}
