import { scaleOf, viewportRect } from '../../anchor/measure.js';
import { animate, ended, timingOf } from '../../kernel/index.js';
import type { Parts, Track } from '../../kernel/types.js';
import { clamp, isVertical, signOf } from '../../support/geometry.js';
import { holdStyles } from '../../support/hold-styles.js';
import { onAbort, Replaceable } from '../../support/listen.js';
import { DetentSizes } from './detent-sizes.js';
import type { Detent } from './detents.js';
import { FRAME_TIME, OVERDRAG, pointOnTrack, springTrack } from './physics.js';
import { ScrollHold, type Painter } from './scroll-hold.js';
import { backdropPainter, mustStretch, slidePainters, stretchPainters } from './sheet-painters.js';

/** Something outside a sheet whose look depends on the sheet's extent. */
export interface Follower {
  /** The sheet is about to be dragged, or to spring. */
  painters(): Painter[];
  /** What moves with the sheet's entry or exit. */
  tracks(entering: boolean): Track[];
  rest(extent: number): void;
}

/**
 * Moves a sheet. Its position is its extent: how far it reaches into the stage from its edge. At rest it is exactly
 * as large as its detent. To move, it is lifted to its largest size once, and from then on only translated, unless
 * that would show.
 */
export class SheetMotion {
  declare readonly sizes: DetentSizes;
  extent = 0;
  scale = 1;
  isLifted = false;
  readonly followers = new Set<Follower>();
  #stretches = false;
  readonly #report: (extent: number) => void;
  readonly #parts: Parts;
  #ownPainters: Painter[] = [];
  #painters: Painter[] = [];
  #scrubbers: Animation[] = [];
  #flight: Animation[] = [];
  #scrollHold?: ScrollHold;
  readonly #sizeHold = new Replaceable<Animation>();

  /** `moved` hears of each frame of a drag or a spring. */
  constructor(parts: Parts, moved: (extent: number) => void) {
    this.#report = moved;
    this.#parts = parts;
    this.sizes = new DetentSizes(parts);
  }

  /** How much larger it will be laid out by the time that it is at its largest. */
  get growthToCome(): number {
    return this.#stretches ? Math.max(0, this.sizes.max - this.extent) : 0;
  }

  /** Reads the extent that is on screen, whatever animation has it there. */
  sense(): void {
    const { box, frame } = this.#parts;
    const { side } = this.sizes;
    const stage = viewportRect(box);
    const sheet = viewportRect(frame);
    const [axis, length] = isVertical(side) ? (['y', 'height'] as const) : (['x', 'width'] as const);
    this.scale = scaleOf(box, stage);
    const reach =
      signOf(side) > 0 ? stage[axis] + stage[length] - sheet[axis] : sheet[axis] + sheet[length] - stage[axis];
    this.extent = reach / this.scale;
  }

  /** Gets ready to move from the sensed extent, and stops any flight there. */
  lift(largest: Detent): void {
    const { sizes } = this;
    this.#land();
    if (!this.isLifted) {
      this.isLifted = true;
      this.#stretches = mustStretch(this.#parts, sizes);
      const following = this.#following();
      const own = this.#stretches ? this.#loosen() : this.#enlarge(largest);
      this.#ownPainters = [...own, backdropPainter(this.#parts, sizes)];
      this.#paintWith(following);
    }
    this.#seek(this.extent);
  }

  /** Moves something along with the sheet, also in a drag that is under way, until `signal` aborts. */
  lead(follower: Follower, signal: AbortSignal): void {
    const repaint = (): void => {
      if (!this.isLifted) return;
      this.#paintWith(this.#following());
      this.#seek(this.extent);
    };
    this.followers.add(follower);
    repaint();
    onAbort(signal, () => this.followers.delete(follower) && repaint());
  }

  #following(): Painter[] {
    return [...this.followers].flatMap((follower) => follower.painters());
  }

  #paintWith(following: Painter[]): void {
    for (const scrubber of this.#scrubbers) scrubber.cancel();
    this.#painters = [...this.#ownPainters, ...following];
    this.#scrubbers = this.#painters.map((painter) => this.#scrubber(painter));
  }

  /** Leaves its size to what then moves it. */
  #loosen(): Painter[] {
    const painters = stretchPainters(this.#parts, this.sizes);
    this.#parts.box.dataset.lifted = 'stretches';
    return painters;
  }

  /** Lays it out at its largest, and gives what then moves it. */
  #enlarge(largest: Detent): Painter[] {
    const { sizes } = this;
    const from = sizes.current;
    const painters = slidePainters(this.#parts, sizes);
    this.#scrollHold = isVertical(sizes.side) && from < sizes.max ? new ScrollHold(this.#parts.body) : undefined;
    sizes.resize(largest);
    if (!largest.size && isVertical(sizes.side)) this.#holdHeight();
    this.#parts.box.dataset.lifted = sizes.min < sizes.max ? 'slides' : '';
    return [...painters, ...(this.#scrollHold?.painters(from, sizes.max) ?? [])];
  }

  /** Content that arrives during a drag would take the sheet from under the finger. */
  #holdHeight(): void {
    const { frame } = this.#parts;
    const { height } = getComputedStyle(frame);
    this.#sizeHold.restart((signal) => holdStyles(frame, { minHeight: height, maxHeight: height }, signal));
  }

  moveTo(extent: number): void {
    this.#seek(extent);
    this.#report(extent);
  }

  #seek(extent: number): void {
    this.extent = extent;
    for (const scrubber of this.#scrubbers) scrubber.currentTime = clamp(extent, 0, this.sizes.max + OVERDRAG);
  }

  /** Springs to an extent. Resolves true on arrival, false if caught on the way. */
  async springTo(extent: number, velocity: number): Promise<boolean> {
    const track = springTrack(this.extent, extent, velocity);
    const duration = (track.length - 1) * FRAME_TIME;
    // The sheet is out of sight when it first gets to its edge; nobody waits for it to stop swinging there.
    const visible = extent ? track : track.slice(0, track.findIndex((at) => at < 1) + 1);
    const flight = timingOf(this.#parts.box).duration
      ? this.#fly(visible, (duration * visible.length) / track.length)
      : [];
    this.#flight = flight;
    this.#seek(extent);
    if (flight[0]) this.#reportFlight(flight[0], visible);
    await ended(flight, this.#parts.box);
    const hasArrived = flight === this.#flight;
    if (hasArrived) this.#report(extent);
    return hasArrived;
  }

  /** Animates the sheet along a track, and whatever else changes on the way. */
  #fly(track: number[], duration: number): Animation[] {
    return this.#painters.flatMap(([element, styleAt], index) => {
      const keyframes = track.map(styleAt);
      const changes = new Set(keyframes.map((keyframe) => JSON.stringify(keyframe))).size > 1;
      return index === 0 || changes ? animate(element, keyframes, { duration }) : [];
    });
  }

  /** The track tells where it is, so no frame needs a layout. */
  #reportFlight(animation: Animation, track: number[]): void {
    requestAnimationFrame(() => {
      if (animation.playState !== 'running') return;
      this.#reportFlight(animation, track);
      this.#report(pointOnTrack(track, animation.effect!.getComputedTiming().progress ?? 0));
    });
  }

  rest(detent: Detent): void {
    const scrollHold = this.#scrollHold;
    const resize = (): void => {
      this.reset();
      this.sizes.resize(detent);
    };
    if (scrollHold) scrollHold.restoreAfter(resize);
    else resize();
  }

  reset(): void {
    this.#land();
    this.isLifted = false;
    this.#scrollHold = undefined;
    this.#sizeHold.stop();
    this.#parts.box.removeAttribute('data-lifted');
    for (const scrubber of this.#scrubbers.splice(0)) scrubber.cancel();
  }

  /** A paused animation whose time is the extent. Seeking it costs less than restyling the element. */
  #scrubber([element, styleAt, ownBends = []]: Painter): Animation {
    const { max, undimmed, stops } = this.sizes;
    const duration = max + OVERDRAG;
    const bends = [0, undimmed, ...stops, ...ownBends, duration].map((at) => Math.min(at, duration));
    const keyframes = bends.sort((a, b) => a - b).map((extent) => ({ ...styleAt(extent), offset: extent / duration }));
    const animation = animate(element, keyframes, { duration, fill: 'both' });
    animation.pause();
    return animation;
  }

  #land(): void {
    for (const animation of this.#flight) animation.cancel();
    this.#flight = [];
  }
}
