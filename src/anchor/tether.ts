import { intersect, scaleRect, type Point, type Rect, type Size } from '../support/geometry.js';
import { onAbort } from '../support/listen.js';
import { focusedFieldIn, isElement, isRtl } from '../support/tree.js';
import { waitsForCrowd } from './anchoring-batch.js';
import { follow } from './follow.js';
import { scaleOf, viewportRect, visibleRect } from './measure.js';
import { aimAt, toPhysical, type PlacementOptions } from './options.js';
import { Pin } from './pin.js';
import { boundsOf } from './scope.js';
import { chooseSide, roomOn, solve, type Problem, type Solution } from './solve.js';
import { contextOf, framesAround, rectOf, type Anchor } from './target.js';

export interface Tethered {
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
  /** Holds the box within a size, in its own pixels, or sets it free. */
  limit(room: Size | undefined): void;
  /** For a box that may be animated: its rectangle as it will be at rest. */
  measure?: typeof viewportRect;
  /** Wraps measuring at a larger size, which would clamp scroll offsets. */
  measuring?<T>(measure: () => T): T;
  /** `aim` is the anchor's centre, from the box's corner. */
  placed(solution: Solution, aim: Point): void;
  /** The anchor has scrolled out of view, or back. */
  adrift(isAdrift: boolean): void;
  lost(): void;
}

const sameSize = (a: Size, b: Size | undefined): boolean =>
  !!b && Math.abs(a.width - b.width) < 0.5 && Math.abs(a.height - b.height) < 0.5;

const exceeds = (size: Size, room: Size): boolean => size.width > room.width || size.height > room.height;

/** Keeps a fixed box beside its anchor until `signal` aborts. Returns a function that places it afresh. */
export function tether(box: HTMLElement, client: Tethered, signal: AbortSignal): () => void {
  const { measure = viewportRect } = client;
  const pin = new Pin(box, measure);
  let context: Element | undefined;
  let clipped = false;
  /** The viewport's height when the anchor was last in view. */
  let viewHeight = 0;
  let wasAnchored = false;
  let inputs = '';
  let rtl = false;
  let shape = { arrow: 0, radius: 0 };
  /** The box's size within the whole bounds, with those bounds, and the limit in force. */
  let natural: Size | undefined;
  let naturalIn: Size | undefined;
  let isOversize = false;
  let limited: Size | undefined;
  let solution: Solution | undefined;
  let rounding: Point | undefined;
  let isWaiting = false;
  let place: [Point, number, Point?] | undefined;

  const clipping = new IntersectionObserver((entries) => {
    if (clipped !== entries.at(-1)!.isIntersecting) return;
    clipped = !clipped;
    inputs = '';
    if (update()) track();
  });
  onAbort(signal, () => clipping.disconnect());

  function sizeWithin(room: Size | undefined, scale: number): Size {
    if (room ? !sameSize(room, limited) : limited) client.limit((limited = room));
    return scaleRect(measure(box), 1 / scale);
  }

  function fit(problem: Problem, current: Size, scale: number): Solution {
    const { bounds } = problem;
    const stale = !natural || !sameSize(current, solution) || !sameSize(bounds, naturalIn);
    const run = (): Solution => {
      if (stale) {
        rounding = undefined;
        natural = sizeWithin(undefined, scale);
        naturalIn = bounds;
        isOversize = exceeds(natural, bounds);
        if (isOversize) natural = sizeWithin(bounds, scale);
      }
      const side = chooseSide(problem, natural!, solution?.side);
      const room = roomOn(problem, side);
      // The room changes with every scrolled pixel, so it is written only while it holds the box back.
      return solve(problem, sizeWithin(isOversize || exceeds(natural!, room) ? room : undefined, scale), side);
    };
    return stale && limited && client.measuring ? client.measuring(run) : run();
  }

  function watchClipping(element: Element | undefined): void {
    if (element === context) return;
    clipping.disconnect();
    clipped = false;
    if ((context = element)) clipping.observe(element!);
  }

  function attach(): void {
    isWaiting = false;
    if (place![2] && !signal.aborted) pin.attach(place![0], place![1], place![2]);
  }

  function update(): boolean {
    if (signal.aborted) return false;
    const anchor = client.anchor();
    const whole = anchor && rectOf(anchor, client.fragment?.());
    if (!whole && wasAnchored) {
      if (place) pin.moveTo(place[0], place[1]);
      client.lost();
      return false;
    }

    const previous = context;
    watchClipping(whole && contextOf(anchor));
    const bounds = boundsOf(client.scope);
    const measured = measure(box);
    const seen = JSON.stringify([whole, bounds, measured.width, measured.height]);
    if (seen === inputs && previous === context) return false;
    wasAnchored = !!whole;

    if (!natural) {
      rtl = isRtl(client.directed.dir ? client.directed : (context ?? client.directed));
      shape = client.shape?.() ?? shape;
    }
    const scale = scaleOf(box, measured);
    const local = (area: Rect): Rect => scaleRect(area, 1 / scale);
    const options = whole ? client.options() : { selfPoint: 'center' };
    const target = whole ? aimAt(whole, options.anchorRect && context ? scaleOf(context) : 1, options, rtl) : bounds;
    const view = visibleRect();
    const inView = intersect(target, view);
    const isOutOfView = clipped || (!!context && Math.min(inView.width, inView.height) < 0);
    if (!isOutOfView) viewHeight = view.height;
    // The keyboard that covers the anchor may be there for a field in the box.
    const isTypedIn = view.height < viewHeight && !!focusedFieldIn(box);
    const isAdrift = (isOutOfView && !isTypedIn) || !bounds.height || !bounds.width;
    client.adrift(isAdrift);

    let isChecked = true;
    // Out of sight, it is left as it was, so that nothing in it is squeezed or scrolled.
    if (!isAdrift || !solution) {
      const anchorArea = local(target);
      const room = local(bounds.width && bounds.height ? bounds : visibleRect());
      const problem = {
        ...toPhysical(options, rtl, shape.arrow),
        radius: shape.radius,
        anchor: anchorArea,
        bounds: room,
      };
      const isFirst = !solution;
      solution = fit(problem, local(measured), scale);
      const { x, y } = solution;
      const implicit = context && context === client.implicitAnchor?.() ? viewportRect(context) : undefined;
      client.placed(solution, {
        x: anchorArea.x + anchorArea.width / 2 - x,
        y: anchorArea.y + anchorArea.height / 2 - y,
      });
      // Whole pixels keep the hairline sharp. Rounding once keeps the offset constant through a fractional scroll.
      rounding ??= { x: Math.round(x * scale) - x * scale, y: Math.round(y * scale) - y * scale };
      place = [{ x: x * scale + rounding.x, y: y * scale + rounding.y }, scale, implicit];
      isWaiting ||= !!implicit && isFirst && waitsForCrowd(attach);
      isChecked = pin.moveTo(place[0], scale, isWaiting ? undefined : implicit) && !isWaiting;
    }
    const { width, height } = measure(box);
    inputs = isChecked ? JSON.stringify([whole, bounds, width, height]) : '';
    return true;
  }

  const track = follow(
    box,
    {
      watched: () => [context, ...framesAround(context), client.scope].filter((element) => !!element),
      update,
      settle() {
        pin.retry();
        if (place?.[2] && context?.isConnected && !clipped) pin.moveTo(...place);
      },
    },
    signal,
  );

  return () => {
    natural = rounding = undefined;
    inputs = '';
    pin.retry();
    update();
    // Observers do not see a range or a virtual anchor move, so those are followed through the first frames.
    track(!!inputs && isElement(client.anchor()));
  };
}
