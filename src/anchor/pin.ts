import type { Point } from '../support/geometry.js';
import { layoutOrigin, viewportRect } from './measure.js';

const TOLERANCE = 1.5;
/** Where the box waits out the frame in which its anchor vanishes, rather than at the viewport's origin. */
const FAR_AWAY = '-200vmax';

/**
 * Holds a fixed box at a place in the viewport. Given the box's implicit CSS anchor, it writes the place as an offset
 * from that, so that the browser moves the box along with it. Every result is measured, because engines differ on
 * transformed anchors, and because an ancestor can become the box's containing block.
 */
export class Pin {
  readonly #box: HTMLElement;
  readonly #measure: typeof viewportRect;
  #origin: Point = { x: 0, y: 0 };
  #anchoring = true;
  /** Where the anchor was at the last move, if CSS anchoring was used for it. */
  #anchorAt?: Point;
  /** The same for the last move of an earlier frame, and the time of the frame since. */
  #anchorWasAt?: Point;
  #frame?: CSSNumberish | null;
  /** A box that is anchored anew lacks all scrolling since it was first anchored, until the frame's scripts have run. */
  #anchorFirstAt?: Point;
  #written = '';

  constructor(box: HTMLElement, measure = viewportRect) {
    this.#box = box;
    this.#measure = measure;
  }

  /** Tries CSS anchoring again at the next move, after it went wrong. */
  retry(): void {
    this.#anchoring = true;
  }

  /**
   * `at` is in viewport pixels, and `scale` is how many of those make one of the box's. `now` is where the implicit
   * anchor is, if there is one. False when the result cannot be checked before the next frame.
   */
  moveTo(at: Point, scale: number, now?: Point): boolean {
    const wasAnchored = !!this.#anchorAt;
    const before = this.#anchorBeforeFrame();
    this.#anchorAt = undefined;
    if (now && this.#anchoring) {
      this.#writeAnchored(at, scale, now);
      this.#anchorAt = now;
      const miss = this.#miss(at);
      const isRight = Math.hypot(miss.x, miss.y) < TOLERANCE;
      // Chromium and Firefox apply a scroll to the box after the frame's scripts, so it measures one frame behind.
      const isBehind = before && Math.hypot(miss.x + now.x - before.x, miss.y + now.y - before.y) < TOLERANCE;
      if (isRight || isBehind) return isRight;
      this.#anchorAt = undefined;
      this.#anchoring = false;
    }

    // An anchored box is in the top layer, where the origin is the viewport's.
    const isInTopLayer = wasAnchored || now;
    if (isInTopLayer) this.#origin = layoutOrigin(this.#box);
    this.detach(at, scale);
    if (isInTopLayer) return true;

    const miss = this.#miss(at);
    if (Math.hypot(miss.x, miss.y) >= 0.5) {
      this.#origin = { x: this.#origin.x + miss.x, y: this.#origin.y + miss.y };
      this.detach(at, scale);
    }
    return true;
  }

  /** Writes the place in pixels. It measures nothing. */
  detach(at: Point, scale: number): void {
    this.#anchorAt = undefined;
    this.#write(`${(at.x - this.#origin.x) / scale}px`, `${(at.y - this.#origin.y) / scale}px`);
  }

  /** Hands the box to CSS anchoring. It measures nothing: the next move checks the result. */
  attach(at: Point, scale: number, now: Point): void {
    this.#writeAnchored(at, scale, now);
    this.#anchorAt = this.#anchorFirstAt;
  }

  #writeAnchored(at: Point, scale: number, now: Point): void {
    const offset = (edge: string, distance: number): string =>
      `calc(anchor(${edge}, ${FAR_AWAY}) + ${(distance / scale).toFixed(2)}px)`;
    this.#write(offset('left', at.x - now.x), offset('top', at.y - now.y));
    this.#anchorFirstAt ??= now;
  }

  /** One frame may have several moves, such as for a scroll event and then for its animation callback. */
  #anchorBeforeFrame(): Point | undefined {
    const frame = this.#box.ownerDocument.timeline?.currentTime;
    if (frame !== this.#frame) this.#anchorWasAt = this.#anchorAt;
    this.#frame = frame;
    return this.#anchorWasAt;
  }

  #miss(at: Point): Point {
    const { x, y } = this.#measure(this.#box);
    return { x: x - at.x, y: y - at.y };
  }

  #write(left: string, top: string): void {
    const { style } = this.#box;
    if (this.#written === left + top && style.left) return;
    this.#written = left + top;
    style.setProperty('position-anchor', left.includes('anchor') ? 'auto' : '');
    style.left = left;
    style.top = top;
  }
}
