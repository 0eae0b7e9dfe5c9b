import type { Scene } from '../../kernel/types.js';
import { onAbort } from '../../support/listen.js';
import { nearest, project } from './physics.js';
import type { SheetMotion } from './sheet-motion.js';

export interface LandingSheet {
  motion: SheetMotion;
  /** Springs to the detent with this index or, with none, back to its own. */
  springTo(index?: number, velocity?: number): void;
}

/** Where a sheet goes when a hand lets go of it, and the entry or exit that the hand then makes. */
export class Landing {
  readonly #scene: Scene;
  readonly #sheet: LandingSheet;
  readonly #signal: AbortSignal;
  /** The velocity of the swipe that is asking it to close. */
  #swipe?: number;
  #endEntry?: () => void;

  constructor(scene: Scene, sheet: LandingSheet, signal: AbortSignal) {
    this.#scene = scene;
    this.#sheet = sheet;
    this.#signal = signal;
    onAbort(signal, () => this.rested());
  }

  /** Lasts until the sheet is at rest. */
  entry(): Promise<void> {
    return new Promise((resolve) => {
      this.#endEntry = resolve;
    });
  }

  rested(): void {
    this.#endEntry?.();
  }

  /** Only a swipe has an exit of its own. */
  exit(): Promise<unknown> | undefined {
    return this.#swipe === undefined ? undefined : this.#sheet.motion.springTo(0, this.#swipe);
  }

  /** Goes to the detent nearest to where the sheet would coast, or away. */
  settle(velocity: number, mayLeave: boolean): void {
    const { extent, sizes } = this.#sheet.motion;
    const index = nearest(mayLeave ? [...sizes.stops, 0] : sizes.stops, project(extent, velocity));
    if (index < sizes.stops.length) this.#sheet.springTo(index, velocity);
    else this.leave(velocity);
  }

  leave(velocity: number): void {
    this.#swipe = velocity;
    this.#scene.request('swipe').outcome((hasClosed) => {
      this.#swipe = undefined;
      if (!hasClosed && !this.#signal.aborted) this.#sheet.springTo();
    });
  }
}
