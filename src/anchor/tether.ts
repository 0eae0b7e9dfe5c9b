import { centreOf, distance, scaleRect, type Point, type Rect, type Size } from '../support/geometry.js';
import { afterDelay, onAbort } from '../support/listen.js';
import { isElement, isRtl } from '../support/tree.js';
import { AnchorVisibility } from './anchor-visibility.js';
import { Fitter, type Resizable } from './fit.js';
import { follow } from './follow.js';
import { scaleOf, viewportRect, visibleRect } from './measure.js';
import { aimAt, toPhysical, type PlacementOptions } from './options.js';
import { Pin } from './pin.js';
import { boundsOf } from './scope.js';
import type { Solution } from './solve.js';
import { contextOf, framesAround, rectOf, type Anchor } from './target.js';

/** What a tether needs from the owner of its box. */
export interface TetheredBox extends Resizable {
  scope?: Element;
  /** Asked at every update, so that an anchor can be replaced. With none from the start, the box is centred. */
  anchor(): Anchor | undefined;
  /** Which line of a wrapped anchor to point at. */
  fragment?(): number;
  options(): PlacementOptions;
  /** An element whose own `dir` attribute, if it has one, overrules the anchor's direction. */
  directed: HTMLElement;
  implicitAnchor?(): Element | undefined;
  /** The arrow's depth and the corner radius, in the box's pixels. */
  shape?(): { arrow: number; radius: number };
  /** What the system's bars take of the window: top, right, bottom and left. */
  safeInsets?(): number[];
  /** For a box that may be animated: its rectangle as it will be at rest. */
  measure?: typeof viewportRect;
  /** The anchor's size in the box's pixels, before the box is measured for it. */
  anchorMeasured?(size: Size): void;
  /** The most that the box could measure on its side, once it has come to rest. */
  settled?(room: Size): void;
  /** `aim` is the anchor's centre, from the box's corner. */
  placed(solution: Solution, aim: Point): void;
  /** The anchor has scrolled out of view, or back. */
  anchorOutOfView(isOutOfView: boolean): void;
  lost(): void;
}

/** Where the box was last put. `anchorAt` is where its implicit CSS anchor then was, if it has one. */
interface Place {
  at: Point;
  scale: number;
  anchorAt?: Point;
}

/**
 * CSS anchoring doubles each layout of a box, and slows all later ones. The first frames do without it, so it begins
 * when the anchor moves, or after this many milliseconds: before a user could have begun to scroll.
 */
const ANCHORING_DELAY = 120;

const fingerprint = (anchor: Rect | undefined, bounds: Rect, { width, height }: Size): string =>
  JSON.stringify([anchor, bounds, width, height]);

/** Keeps a fixed box beside its anchor until `signal` aborts. */
export class Tether {
  readonly #box: HTMLElement;
  readonly #owner: TetheredBox;
  readonly #signal: AbortSignal;
  readonly #measure: typeof viewportRect;
  readonly #pin: Pin;
  readonly #fitter: Fitter;
  readonly #visibility: AnchorVisibility;
  readonly #track: (isSettled?: boolean) => void;
  /** What the last checked place was worked out from. */
  #placedFor = '';
  #place?: Place;
  #style?: { rtl: boolean; arrow: number; radius: number };
  /** Whole pixels keep the hairline sharp. Rounding once keeps the offset constant through a fractional scroll. */
  #rounding?: Point;
  #wasAnchored = false;
  #mayAnchor = false;

  constructor(box: HTMLElement, owner: TetheredBox, signal: AbortSignal) {
    this.#box = box;
    this.#owner = owner;
    this.#signal = signal;
    this.#measure = owner.measure ?? viewportRect;
    this.#pin = new Pin(box, this.#measure);
    this.#fitter = new Fitter(owner);
    this.#visibility = new AnchorVisibility(box, () => this.#visibilityChanged(), signal);
    const follower = { watched: () => this.#watched(), update: () => this.#update(), settle: () => this.#settle() };
    this.#track = follow(box, follower, signal);
    if (!owner.implicitAnchor) return;
    afterDelay(ANCHORING_DELAY, () => this.#startAnchoring(), signal);
    onAbort(signal, () => this.#stopAnchoring());
  }

  /** Places it afresh. */
  place(): void {
    this.#fitter.forget();
    this.#style = undefined;
    this.#placedFor = '';
    this.#pin.retry();
    this.#update();
    this.#reportRoom();
    // Observers do not see a range or a virtual anchor move, so those are followed through the first frames.
    this.#track(!!this.#placedFor && isElement(this.#owner.anchor()));
  }

  #reportRoom(): void {
    if (this.#fitter.room && !this.#signal.aborted) this.#owner.settled?.(this.#fitter.room);
  }

  #watched(): Element[] {
    const { element } = this.#visibility;
    return [element, ...framesAround(element, this.#box.ownerDocument), this.#owner.scope].filter(isElement);
  }

  #visibilityChanged(): void {
    this.#placedFor = '';
    if (this.#update()) this.#track();
  }

  #settle(): void {
    const { element, isClipped } = this.#visibility;
    const place = this.#place;
    this.#pin.retry();
    this.#reportRoom();
    if (this.#mayAnchor && place?.anchorAt && element?.isConnected && !isClipped)
      this.#pin.moveTo(place.at, place.scale, place.anchorAt);
  }

  /** True if anything had moved. */
  #update(): boolean {
    if (this.#signal.aborted) return false;
    const owner = this.#owner;
    const anchor = owner.anchor();
    const whole = anchor && rectOf(anchor, this.#box.ownerDocument, owner.fragment?.());
    if (!whole && this.#wasAnchored) {
      if (this.#place) this.#pin.moveTo(this.#place.at, this.#place.scale);
      owner.lost();
      return false;
    }

    const context = whole && contextOf(anchor);
    const bounds = boundsOf(this.#box, owner.scope, owner.safeInsets?.());
    if (whole) owner.anchorMeasured?.(scaleRect(whole, 1 / (this.#place?.scale ?? scaleOf(this.#box))));
    const measured = this.#measure(this.#box);
    const isSameAnchor = context === this.#visibility.element;
    if (isSameAnchor && fingerprint(whole, bounds, measured) === this.#placedFor) return false;
    this.#visibility.watch(context);
    this.#wasAnchored = !!whole;

    const directed = owner.directed.dir ? owner.directed : (context ?? owner.directed);
    this.#style ??= { rtl: isRtl(directed), arrow: 0, radius: 0, ...owner.shape?.() };
    const options = whole ? owner.options() : { selfPoint: 'center' };
    const anchorScale = options.anchorRect && context ? scaleOf(context) : 1;
    const target = whole ? aimAt(whole, anchorScale, options, this.#style.rtl) : bounds;
    const hasRoom = bounds.width > 0 && bounds.height > 0;
    const isOutOfView = this.#visibility.hides(this.#box, target) || !hasRoom;
    owner.anchorOutOfView(isOutOfView);

    // Out of sight, it is left as it was, so that nothing in it is squeezed or scrolled.
    const stays = isOutOfView && !!this.#place;
    const isChecked = stays || this.#moveBeside(target, hasRoom ? bounds : visibleRect(this.#box), measured, options);
    this.#placedFor = isChecked ? fingerprint(whole, bounds, this.#measure(this.#box)) : '';
    return true;
  }

  /** False when the result cannot be checked before the next frame. */
  #moveBeside(target: Rect, bounds: Rect, measured: Rect, options: PlacementOptions): boolean {
    const { rtl, arrow, radius } = this.#style!;
    const scale = scaleOf(this.#box, measured);
    const local = (area: Rect): Rect => scaleRect(area, 1 / scale);
    const problem = { ...toPhysical(options, rtl, arrow), radius, anchor: local(target), bounds: local(bounds) };
    if (this.#fitter.isStale(local(measured), problem.bounds)) this.#rounding = undefined;
    const solution = this.#fitter.fit(problem, local(measured), () => local(this.#measure(this.#box)));

    const { element } = this.#visibility;
    const anchorAt = element && element === this.#owner.implicitAnchor?.() ? viewportRect(element) : undefined;
    const centre = centreOf(problem.anchor);
    this.#owner.placed(solution, { x: centre.x - solution.x, y: centre.y - solution.y });
    // Before the box is measured again, so that the first placing restyles it once for both.
    if (!this.#place) this.#reportRoom();

    const { x, y } = scaleRect(solution, scale);
    this.#rounding ??= { x: Math.round(x) - x, y: Math.round(y) - y };
    const at = { x: x + this.#rounding.x, y: y + this.#rounding.y };
    const anchorWasAt = this.#place?.anchorAt;
    if (anchorAt && anchorWasAt && distance(anchorAt, anchorWasAt) > 0) this.#mayAnchor = true;
    this.#place = { at, scale, anchorAt };
    return this.#pin.moveTo(at, scale, this.#mayAnchor ? anchorAt : undefined);
  }

  /** It measures only in the next frame, so that boxes which opened together share one layout. */
  #startAnchoring(): void {
    const place = this.#place;
    const isDue = !this.#mayAnchor && place?.anchorAt;
    this.#mayAnchor = true;
    if (!isDue) return;
    this.#pin.attach(place.at, place.scale, place.anchorAt!);
    this.#track(!!this.#placedFor);
  }

  /** Leaves its place in pixels, for the next opening to start from. */
  #stopAnchoring(): void {
    if (this.#mayAnchor && this.#place) this.#pin.detach(this.#place.at, this.#place.scale);
  }
}
