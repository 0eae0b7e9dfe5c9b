import { scaleOf, viewportRect } from '../../anchor/measure.js';
import { extentOf } from '../../core/extent.js';
import type { Parts } from '../../core/plan.js';
import { ended, timingOf } from '../../core/transitions.js';
import { clamp, isVertical, signOf, type Side } from '../../support/geometry.js';
import { keepingScroll } from '../../support/tree.js';
import type { Detent } from './detents.js';
import { dimming, FRAME_TIME, OVERDRAG, springTrack } from './physics.js';

/** An element that moves with the sheet, and its style at an extent. */
type Painter = [HTMLElement, (extent: number) => Keyframe];

/**
 * Moves a sheet. Its position is its extent: how far it reaches into the stage from its edge. At rest it is exactly
 * as large as its detent. To move, it is lifted to its largest size once, and from then on only translated.
 */
export class SheetMotion {
  side: Side = 'bottom';
  /** The pixels of the stage that an on-screen keyboard has taken. Detents are shares of the whole. */
  covered = 0;
  /** The extent of each detent, and of the last undimmed one, as last measured. */
  stops: number[] = [];
  undimmed = 0;
  extent = 0;
  scale = 1;
  isLifted = false;
  readonly #parts: Parts;
  #painters: Painter[] = [];
  #scrubbers: Animation[] = [];
  #flight: Animation[] = [];
  #scrollBefore?: [wanted: number, clamped: number];

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  get max(): number {
    return Math.max(...this.stops);
  }

  get min(): number {
    return Math.min(...this.stops);
  }

  measure(detents: Detent[], undimmedThrough?: Detent): void {
    const { frame, body } = this.#parts;
    const before = frame.style.cssText;
    const extentAt = (detent: Detent): number => {
      this.#size(detent);
      return extentOf(this.#parts, this.side);
    };
    keepingScroll([body], () => {
      this.stops = detents.map(extentAt);
      this.undimmed = undimmedThrough ? extentAt(undimmedThrough) : 0;
      frame.style.cssText = before;
    });
  }

  /** Reads the extent that is on screen, whatever animation has it there. */
  sense(): void {
    const { box, frame } = this.#parts;
    const stage = viewportRect(box);
    const sheet = viewportRect(frame);
    const [axis, length] = isVertical(this.side) ? (['y', 'height'] as const) : (['x', 'width'] as const);
    this.scale = scaleOf(box, stage);
    this.extent =
      (signOf(this.side) > 0 ? stage[axis] + stage[length] - sheet[axis] : sheet[axis] + sheet[length] - stage[axis]) /
      this.scale;
  }

  /** Gets ready to move from the sensed extent, and stops any flight there. */
  lift(detents: Detent[], undimmedThrough?: Detent): void {
    const { box, body } = this.#parts;
    this.#land();
    if (!this.isLifted) {
      const { scrollTop } = body;
      this.measure(detents, undimmedThrough);
      this.#size(detents[this.stops.indexOf(this.max)]!);
      this.isLifted = true;
      box.toggleAttribute('data-lifted', true);
      this.#scrollBefore = [scrollTop, body.scrollTop];
      this.#painters = this.#findPainters();
      this.#scrubbers = this.#painters.map((painter) => this.#scrubber(painter));
    }
    this.moveTo(this.extent);
  }

  moveTo(extent: number): void {
    this.extent = extent;
    for (const scrubber of this.#scrubbers) scrubber.currentTime = clamp(extent, 0, this.max + OVERDRAG);
  }

  /** Springs to an extent. Resolves true on arrival, false if caught on the way. */
  async springTo(extent: number, velocity: number): Promise<boolean> {
    const track = springTrack(this.extent, extent, velocity);
    const duration = (track.length - 1) * FRAME_TIME;
    // The sheet is out of sight when it first gets to its edge; nobody waits for it to stop swinging there.
    const visible = extent ? track : track.slice(0, track.findIndex((at) => at < 1) + 1);
    const flight = timingOf(this.#parts.frame).duration
      ? this.#painters.map(([element, styleAt]) =>
          element.animate(visible.map(styleAt), (duration * visible.length) / track.length),
        )
      : [];
    this.#flight = flight;
    this.moveTo(extent);
    await ended(flight);
    return flight === this.#flight;
  }

  rest(detent: Detent): void {
    const { box, body } = this.#parts;
    const [wanted, clamped] = this.#scrollBefore ?? [];
    const wasScrolled = clamped === undefined || body.scrollTop !== clamped;
    this.reset();
    this.#size(detent);
    box.toggleAttribute('data-lifted', false);
    if (!wasScrolled) body.scrollTop = wanted!;
  }

  reset(): void {
    this.#land();
    this.isLifted = false;
    this.#scrollBefore = undefined;
    for (const scrubber of this.#scrubbers.splice(0)) scrubber.cancel();
  }

  /** A paused animation whose time is the extent. Seeking it costs less than restyling the element. */
  #scrubber([element, styleAt]: Painter): Animation {
    const duration = this.max + OVERDRAG;
    const bends = [0, this.undimmed, ...this.stops, duration].map((at) => Math.min(at, duration)).sort((a, b) => a - b);
    const keyframes = bends.map((extent) => ({ ...styleAt(extent), offset: extent / duration }));
    const animation = element.animate(keyframes, { duration, fill: 'both' });
    animation.pause();
    return animation;
  }

  #land(): void {
    for (const animation of this.#flight) animation.cancel();
    this.#flight = [];
  }

  #size({ size }: Detent): void {
    const { style } = this.#parts.frame;
    const length =
      typeof size === 'number' ? `calc(${size} * (100% + ${isVertical(this.side) ? this.covered : 0}px))` : size;
    style.height = isVertical(this.side) ? length : '';
    style.width = isVertical(this.side) ? '' : length;
  }

  #findPainters(): Painter[] {
    const { frame, surface, body, backdrop } = this.#parts;
    const { side, stops, min, max, undimmed } = this;
    const shifted = (by: number): Keyframe => ({
      transform: `translate${isVertical(side) ? 'Y' : 'X'}(${by * signOf(side)}px)`,
    });
    // Between detents, the rows at the attached edge hold still, as if the sheet were being resized.
    const rows = ([...surface.children] as HTMLElement[]).filter((row) => row === body || row.offsetHeight);
    const split = rows.indexOf(body) + 1;
    const held = min === max || !isVertical(side) ? [] : side === 'top' ? rows.slice(0, split) : rows.slice(split);
    return [
      [frame, (extent) => shifted(Math.max(max - extent, -OVERDRAG))],
      [backdrop, (extent) => ({ opacity: dimming(extent, stops, undimmed) })],
      ...held.map((row): Painter => [row, (extent) => shifted(clamp(extent, min, max) - max)]),
    ];
  }
}
