import { viewportRect } from '../../anchor/measure.js';
import type { Scene, Track } from '../../kernel/types.js';
import type { DetentSizes } from '../../presenters/sheet/detent-sizes.js';
import type { Painter } from '../../presenters/sheet/scroll-hold.js';
import type { Follower } from '../../presenters/sheet/sheet-motion.js';
import { clamp } from '../../support/geometry.js';
import { holdStyles } from '../../support/hold-styles.js';
import { listen, onAbort, Replaceable } from '../../support/listen.js';
import { nextFrame, observeSize } from '../../support/observe.js';
import { rootOf } from '../../support/tree.js';
import { RecededPage, type Pusher } from './receded-page.js';

/** The page ends where a sheet under another does, but in a wide window it gives up only so many pixels. */
const LEAST_SCALE = 0.93;
const MOST_NARROWING = 32;
const DROP = 14;

/** Moves the page back as one sheet goes from its second largest detent to its largest. */
export class Recession implements Follower, Pusher {
  share = 0;
  readonly #scene: Scene;
  readonly #element: Element;
  readonly #sizes: DetentSizes;
  /** Runs only while the page is back or may be, so that a page in use has nothing on it. */
  readonly #part: Replaceable<RecededPage>;
  readonly #still: Replaceable;
  /** Paints what shows around the page, so that no background of the page's has to change. */
  readonly #surround = document.createElement('div');
  #scale = 1;
  #drop = 0;

  constructor(scene: Scene, element: Element, sizes: DetentSizes, signal: AbortSignal) {
    this.#scene = scene;
    this.#element = element;
    this.#sizes = sizes;
    this.#still = new Replaceable(signal);
    this.#part = new Replaceable(signal);
    this.#surround.className = 'surround';
  }

  get isLeaving(): boolean {
    return this.#scene.isClosing;
  }

  rest(extent: number): void {
    this.share = this.#shareAt(extent);
    this.#holdStill();
  }

  painters(): Painter[] {
    const { clipPath } = this.#takePart();
    const floor = this.#shareOfOthers(false);
    const pageShareAt = (extent: number): number => Math.max(this.#shareAt(extent), floor);
    return [
      [this.#element, (extent) => this.#scaled(pageShareAt(extent))],
      [this.#element, (extent) => ({ clipPath: pageShareAt(extent) ? clipPath : 'none' }), [this.#onset + 1]],
      [this.#surround, (extent) => ({ ...this.#scaled(pageShareAt(extent)), opacity: this.#shareAt(extent) })],
    ];
  }

  tracks(entering: boolean): Track[] {
    if (!this.#part.current) return [];
    // A sheet that follows another takes the page over from it.
    const floor = this.#shareOfOthers(entering);
    const shown = this.#scaled(Math.max(this.share, floor));
    return [
      [this.#element, this.#scaled(floor), shown],
      [this.#surround, { ...this.#scaled(floor), opacity: floor }, { ...shown, opacity: this.share }],
    ];
  }

  /** The extent above which the page moves. */
  get #onset(): number {
    const { stops, max } = this.#sizes;
    return Math.max(0, ...stops.filter((stop) => stop < max - 1));
  }

  #shareAt(extent: number): number {
    return clamp((extent - this.#onset) / (this.#sizes.max - this.#onset), 0, 1) || 0;
  }

  #shareOfOthers(countsLeaving: boolean): number {
    const others = [...this.#part.current!.pushers].filter((other) => other !== this);
    return Math.max(0, ...others.filter(({ isLeaving }) => countsLeaving || !isLeaving).map(({ share }) => share));
  }

  #scaled(share: number): Keyframe {
    return { scale: `${1 - (1 - this.#scale) * share}`, translate: `0 ${this.#drop * share}px` };
  }

  #holdStill(): void {
    if (!this.share) {
      this.#still.stop();
      return this.#part.stop();
    }
    const { clipPath } = this.#takePart();
    const scaled = this.#scaled(this.share);
    this.#still.restart((signal) => {
      holdStyles(this.#element, { ...scaled, clipPath }, signal);
      holdStyles(this.#surround, { ...scaled, opacity: this.share }, signal);
    });
  }

  #takePart(): RecededPage {
    const { box } = this.#scene.parts;
    const page = this.#part.startOnce((signal) => this.#join(signal));
    page.fit(viewportRect(box));
    this.#scale = Math.max(LEAST_SCALE, 1 - MOST_NARROWING / box.offsetWidth);
    this.#drop = DROP + parseFloat(getComputedStyle(this.#surround).paddingTop);
    return page;
  }

  #join(signal: AbortSignal): RecededPage {
    const { host, parts } = this.#scene;
    parts.box.prepend(this.#surround);
    onAbort(signal, () => this.#surround.remove());
    const refit = (): void => {
      if (!this.isLeaving && !parts.box.hasAttribute('data-lifted')) this.#holdStill();
    };
    const scroll = ({ target }: Event): unknown => (target as Node).contains(this.#element) && refit();
    for (const root of new Set([host.ownerDocument, rootOf(this.#element)])) listen(root, { scroll }, signal, true);
    observeSize([this.#element], nextFrame(refit, signal), signal);
    return RecededPage.join(this.#element, this, signal);
  }
}
