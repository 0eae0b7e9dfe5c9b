import { extentOf } from '../../kernel/index.js';
import type { Parts } from '../../kernel/types.js';
import { isVertical, type Side } from '../../support/geometry.js';
import { keepingScroll } from '../../support/scroll.js';
import type { Detent } from './detents.js';
import { dimming } from './physics.js';
import { scrollersIn } from './scroll-hold.js';

/** Where `medium` would leave the body less than the first, in pixels, it grows to leave the second. */
const CRAMPED_BODY = 96;
const USABLE_BODY = 144;

/** Turns detents into the frame's size and into extents. */
export class DetentSizes {
  side: Side = 'bottom';
  /** The pixels of the stage that an on-screen keyboard has taken. Detents are shares of the whole. */
  covered = 0;
  /** The extent of each detent, and of the last undimmed one, as last measured. */
  stops: number[] = [];
  undimmed = 0;
  /** The extent that it has been sent down to, whatever its detent, until it is back at rest. */
  lowered?: number;
  readonly #parts: Parts;
  /** The size below which a header and a footer would leave the body no room. */
  #leastMedium = 0;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  get max(): number {
    return Math.max(...this.stops);
  }

  get min(): number {
    return Math.min(...this.stops);
  }

  /** The extent that the frame is laid out at. */
  get current(): number {
    return extentOf(this.#parts, this.side);
  }

  /** Between its edge of the stage and the frame. */
  get gap(): number {
    const { offsetWidth, offsetHeight } = this.#parts.frame;
    return this.current - (isVertical(this.side) ? offsetHeight : offsetWidth);
  }

  /** How much of the backdrop shows. A sheet that is sent down and still blocks the page keeps all of it. */
  dimmingAt(extent: number): number {
    const { stops, undimmed, lowered } = this;
    return lowered !== undefined && !undimmed && extent >= lowered ? 1 : dimming(extent, stops, undimmed);
  }

  /** Gives a bottom sheet an extent that is no detent's, until the next `resize`. */
  lowerTo(extent: number): void {
    const height = `${Math.max(0, extent - this.gap)}px`;
    Object.assign(this.#parts.frame.style, { height, minHeight: height });
  }

  resize(detent: Detent, frame = this.#parts.frame): void {
    const { size, name } = detent;
    const vertical = isVertical(this.side);
    let length = typeof size === 'number' ? `calc(${size} * (100% + ${vertical ? this.covered : 0}px))` : size;
    if (name === 'medium' && vertical) length = `max(${length}, ${this.#leastMedium}px)`;
    frame.style.height = vertical ? length : '';
    frame.style.width = vertical ? '' : length;
    frame.style.minHeight = '';
  }

  measure(detents: Detent[], undimmedThrough?: Detent): void {
    if (detents.some(({ name }) => name === 'medium')) this.#leastMedium = this.#findLeastMedium();
    // An empty box with the frame's rules gives a size without laying out the content.
    const gauge = document.createElement('div');
    gauge.className = 'frame';
    gauge.setAttribute('part', 'frame');
    this.#parts.box.append(gauge);
    const extentAt = (detent: Detent): number => {
      if (!detent.size) return this.#extentOfContent(detent);
      this.resize(detent, gauge);
      return extentOf({ ...this.#parts, frame: gauge }, this.side);
    };
    this.stops = detents.map(extentAt);
    this.undimmed = undimmedThrough ? extentAt(undimmedThrough) : 0;
    gauge.remove();
  }

  #extentOfContent(detent: Detent): number {
    const { frame, body } = this.#parts;
    const before = frame.style.cssText;
    if (!frame.style.height && !frame.style.width) return this.current;
    return keepingScroll(scrollersIn(body), () => {
      this.resize(detent);
      const extent = this.current;
      frame.style.cssText = before;
      return extent;
    });
  }

  #findLeastMedium(): number {
    const { box, surface, body } = this.#parts;
    const rows = ([...surface.children] as HTMLElement[]).filter((row) => row.offsetTop !== body.offsetTop);
    const taken = rows.reduce((sum, row) => sum + row.offsetHeight, 0);
    return (box.offsetHeight + this.covered) / 2 - taken < CRAMPED_BODY ? taken + USABLE_BODY : 0;
  }
}
