import { resist } from '../../presenters/sheet/physics.js';
import type { SheetControls } from '../../presenters/sheet/sheet-controls.js';
import { signOf, type Side } from '../../support/geometry.js';

/** One swipe that brings a sheet in. It goes on whether or not the sheet has come. Its measures are the screen's. */
export class Pull {
  readonly #side: Side;
  #sheet?: SheetControls;
  #startExtent = 0;
  #distance = 0;
  #release?: { velocity?: number };

  constructor(side: Side) {
    this.#side = side;
  }

  /** One that is not `isNew` was on its way out, and is caught where it is. */
  takeHold(sheet: SheetControls, isNew: boolean): void {
    // A form sheet comes from the bottom, whatever its edge.
    if (this.#sheet || sheet.motion.sizes.side !== this.#side) return;
    this.#sheet = sheet;
    sheet.hold();
    this.#startExtent = isNew ? 0 : sheet.motion.extent;
    this.move(this.#distance);
  }

  /** Lets go of a sheet that has come only after the finger has gone. */
  catchUp(): void {
    this.release(this.#release?.velocity);
  }

  get isReleased(): boolean {
    return !!this.#release;
  }

  get hasSheet(): boolean {
    return !!this.#sheet;
  }

  move(distance: number): void {
    this.#distance = distance;
    const motion = this.#sheet?.motion;
    // It may have been closed, or have adapted, under the finger.
    if (motion?.isLifted) motion.moveTo(resist(this.#startExtent + this.#inward(distance), 0, motion.sizes.max));
  }

  release(velocity?: number): void {
    this.#release = { velocity };
    this.#sheet?.endPull(velocity && this.#inward(velocity));
  }

  #inward(amount: number): number {
    return (-signOf(this.#side) * amount) / this.#sheet!.motion.scale;
  }
}
