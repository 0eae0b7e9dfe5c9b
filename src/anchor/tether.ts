import { centreOf, clamp, distance, rect, scaleRect, type Point, type Rect, type Size } from '../support/geometry.js';
import { native } from '../support/native.js';
import { nextFrame } from '../support/observe.js';
import { isElement, isRtl } from '../support/tree.js';
import { AnchorVisibility } from './anchor-visibility.js';
import { anchorAll, offerForAnchoring, postponeAnchoring } from './anchoring.js';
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
  /** Whether the box waits at the nearest edge for an anchor that is out of view. */
  staysInView?(): boolean;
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

const fingerprint = (anchor: Rect | undefined, bounds: Rect, { width, height }: Size): string =>
  JSON.stringify([anchor, bounds, width, height]);

function nearestPointIn({ x, y, width, height }: Rect, target: Rect): Rect {
  const centre = centreOf(target);
  return rect(clamp(centre.x, x, x + width), clamp(centre.y, y, y + height), 0, 0);
}

/** Keeps a fixed box beside its anchor until `signal` aborts. Gives the function that places it afresh. */
export function tether(box: HTMLElement, owner: TetheredBox, signal: AbortSignal): () => void {
  /** What the last checked place was worked out from. */
  let placedFor = '';
  let place: Place | undefined;
  let style: { rtl: boolean; arrow: number; radius: number } | undefined;
  /** Whole pixels keep the hairline sharp. Rounding once keeps the offset constant through a fractional scroll. */
  let rounding: Point | undefined;
  let wasAnchored = false;
  let mayAnchor = false;

  const measure = owner.measure ?? viewportRect;
  const pin = new Pin(box, measure);
  const fitter = new Fitter(owner);
  const visibility = new AnchorVisibility(box, visibilityChanged, signal);
  const track = follow(box, { watched, update, settle }, signal);
  const checkSoon = nextFrame(() => (update() ? track() : settle()), signal);
  if (owner.implicitAnchor) offerForAnchoring({ startAnchoring, stopAnchoring }, signal);

  function placeAfresh(): void {
    fitter.forget();
    style = undefined;
    placedFor = '';
    pin.retry();
    if (owner.implicitAnchor) postponeAnchoring();
    update(true);
    reportRoom();
    // Observers do not see a range or a virtual anchor move, so those are followed through the first frames.
    track(!!placedFor && isElement(owner.anchor()));
  }

  function reportRoom(): void {
    if (fitter.room && !signal.aborted) owner.settled?.(fitter.room);
  }

  function watched(): Element[] {
    const { element } = visibility;
    return [element, ...framesAround(element, box.ownerDocument), owner.scope].filter(isElement);
  }

  function visibilityChanged(): void {
    placedFor = '';
    if (update()) track();
  }

  function settle(): void {
    const { element, isClipped } = visibility;
    pin.retry();
    reportRoom();
    if (mayAnchor && place?.anchorAt && element?.isConnected && !isClipped)
      pin.moveTo(place.at, place.scale, place.anchorAt);
  }

  /** True if anything had moved. */
  function update(isAfresh = false): boolean {
    if (signal.aborted) return false;
    const anchor = owner.anchor();
    const whole = anchor && rectOf(anchor, box.ownerDocument, owner.fragment?.());
    if (!whole && wasAnchored) {
      if (place) pin.moveTo(place.at, place.scale);
      owner.lost();
      return false;
    }

    const context = whole && contextOf(anchor);
    const bounds = boundsOf(box, owner.scope, owner.safeInsets?.());
    if (whole) owner.anchorMeasured?.(scaleRect(whole, 1 / (place?.scale ?? scaleOf(box))));
    const measured = measure(box);
    const isSameAnchor = context === visibility.element;
    if (isSameAnchor && fingerprint(whole, bounds, measured) === placedFor) return false;
    visibility.watch(context);
    wasAnchored = !!whole;

    const directed = native(owner.directed).dir ? owner.directed : (context ?? owner.directed);
    style ??= { rtl: isRtl(directed), arrow: 0, radius: 0, ...owner.shape?.() };
    const options = whole ? owner.options() : { selfPoint: 'center' };
    const anchorScale = options.anchorRect && context ? scaleOf(context) : 1;
    const target = whole ? aimAt(whole, anchorScale, options, style.rtl) : bounds;
    const hasRoom = bounds.width > 0 && bounds.height > 0;
    const isOutOfView = visibility.hides(box, target) || !hasRoom;
    const isWaiting = !!owner.staysInView?.() && isOutOfView && hasRoom;
    owner.anchorOutOfView(isOutOfView);

    // Out of sight, it is left as it was, so that nothing in it is squeezed or scrolled.
    const stays = isOutOfView && !!place && !isWaiting;
    const aim = isWaiting ? nearestPointIn(bounds, target) : target;
    if (!isAfresh) anchorIfMoved();
    const isChecked = stays || moveBeside(aim, hasRoom ? bounds : visibleRect(box), measured, options, !isWaiting);
    placedFor = isChecked ? fingerprint(whole, bounds, measure(box)) : '';
    return true;
  }

  /** False when the result cannot be checked before the next frame. */
  function moveBeside(
    target: Rect,
    bounds: Rect,
    measured: Rect,
    options: PlacementOptions,
    isAttached: boolean,
  ): boolean {
    const { rtl, radius } = style!;
    const arrow = isAttached ? style!.arrow : 0;
    const scale = scaleOf(box, measured);
    const local = (area: Rect): Rect => scaleRect(area, 1 / scale);
    const problem = { ...toPhysical(options, rtl, arrow), radius, anchor: local(target), bounds: local(bounds) };
    if (fitter.isStale(local(measured), problem.bounds)) rounding = undefined;
    const solution = fitter.fit(problem, local(measured), () => local(measure(box)));

    const { element } = visibility;
    const anchorAt = isAttached && element && element === owner.implicitAnchor?.() ? viewportRect(element) : undefined;
    const centre = centreOf(problem.anchor);
    owner.placed(solution, { x: centre.x - solution.x, y: centre.y - solution.y });
    // Before the box is measured again, so that the first placing restyles it once for both.
    if (!place) reportRoom();

    const { x, y } = scaleRect(solution, scale);
    rounding ??= { x: Math.round(x) - x, y: Math.round(y) - y };
    const at = { x: x + rounding.x, y: y + rounding.y };
    place = { at, scale, anchorAt };
    return pin.moveTo(at, scale, mayAnchor ? anchorAt : undefined);
  }

  /** What moves one anchor usually moves the others. */
  function anchorIfMoved(): void {
    const { element } = visibility;
    if (mayAnchor || !place?.anchorAt || !element || !distance(viewportRect(element), place.anchorAt)) return;
    mayAnchor = true;
    anchorAll();
  }

  function startAnchoring(): void {
    const hadBegun = mayAnchor;
    mayAnchor = true;
    if (hadBegun || !place?.anchorAt) return;
    pin.attach(place.at, place.scale, place.anchorAt);
    checkSoon();
  }

  /** Leaves its place in pixels, also for the next opening to start from. */
  function stopAnchoring(): void {
    if (mayAnchor && place) pin.detach(place.at, place.scale);
    mayAnchor = false;
  }

  return placeAfresh;
}
