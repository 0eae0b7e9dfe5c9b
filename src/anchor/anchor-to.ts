import type { Rect, Side } from '../support/geometry.js';
import { complaint, readAll } from '../support/parse.js';
import { keepingScroll } from '../support/scroll.js';
import { hasLayout, isElement } from '../support/tree.js';
import { caretAnchor, textFieldIn, watchCaret } from './caret.js';
import { viewportRect } from './measure.js';
import { placementReaders, type Placement } from './options.js';
import { scopeOf } from './scope.js';
import { ANCHOR_KINDS, isAnchor, type Anchor } from './target.js';
import { tether, type TetheredBox } from './tether.js';

/** Where the element went, in its own pixels. */
export interface Placed extends Rect {
  /** The side of the anchor that it is on. Absent when it lies over the anchor. */
  side?: Side;
  /** The anchor's centre from the element's top left corner, for drawing an arrow. */
  anchorX: number;
  anchorY: number;
}

/** The first six take what the popover's attributes of the same names take. */
export interface AnchorOptions {
  placement?: Placement;
  sides?: string | string[];
  offset?: string | number | number[];
  anchorPoint?: string | number[];
  anchorRect?: string | number[];
  selfPoint?: string | number[];
  /** Called each time it has been placed. */
  onPlace?(placed: Placed): void;
  /** Called when the anchor is hidden or removed. The element then stays where it was. */
  onLost?(): void;
}

const SIDES = ['top', 'right', 'bottom', 'left'];
/** A shorthand reads as empty when only some of its sides are set, and its sides do when it holds a `var()`. */
const OWNED = [
  ...'position inset margin max-width max-height box-sizing visibility position-anchor'.split(' '),
  ...SIDES.flatMap((side) => [side, `margin-${side}`]),
];

/** Measures the element as it will be when its own transitions and animations have played, without stopping them. */
function restingRect(element: Element): Rect {
  const rewinds = (hasLayout() ? element.getAnimations() : []).map((animation) => {
    const { currentTime, playState, playbackRate } = animation;
    const end = animation.effect!.getComputedTiming().endTime;
    // One that follows a scroll has no end in time.
    if (playState !== 'running' || playbackRate < 0 || typeof end !== 'number' || end === Infinity) return;
    // Just short of the end, where it would finish.
    animation.currentTime = end - 0.01;
    return () => {
      animation.currentTime = currentTime;
    };
  });
  const area = viewportRect(element);
  for (const rewind of rewinds) rewind?.();
  return area;
}

/** Keeps your own element beside an anchor, within its scope or the viewport. Returns the cleanup. */
export function anchorTo(element: HTMLElement, anchor: Anchor, options: AnchorOptions = {}): () => void {
  if (!isAnchor(anchor)) throw new TypeError(`anchorTo() ${complaint('anchor', anchor, ANCHOR_KINDS.slice(7))}`);
  const { style } = element;
  const placement = readAll(element, placementReaders, options);
  const tethered = new AbortController();
  const before = OWNED.map(
    (property) => [property, style.getPropertyValue(property), style.getPropertyPriority(property)] as const,
  );
  const { maxWidth, maxHeight } = getComputedStyle(element);
  const within = (room: number, own: string): string => (own === 'none' ? `${room}px` : `min(${room}px, ${own})`);
  const field = placement.anchorPoint === 'caret' && isElement(anchor) && hasLayout() ? textFieldIn(anchor) : undefined;
  const target = field ? caretAnchor(field, element.ownerDocument.documentElement) : anchor;
  let isLost = false;

  Object.assign(style, { position: 'fixed', inset: '0 auto auto 0', margin: '0', boxSizing: 'border-box' });
  const client: TetheredBox = {
    scope: scopeOf(element),
    directed: element,
    anchor: () => target,
    options: () => placement,
    limit(room) {
      style.maxWidth = room ? within(room.width, maxWidth) : maxWidth;
      style.maxHeight = room ? within(room.height, maxHeight) : maxHeight;
    },
    measure: restingRect,
    measuring: (measure) => keepingScroll([element], measure),
    placed({ x, y, width, height, side }, aim) {
      isLost = false;
      options.onPlace?.({ x, y, width, height, side, anchorX: aim.x, anchorY: aim.y });
    },
    anchorOutOfView(isOutOfView) {
      style.visibility = isOutOfView ? 'hidden' : '';
    },
    lost() {
      if (!isLost) options.onLost?.();
      isLost = true;
    },
  };
  // A negative margin lends it the room that a box near the right edge would otherwise wrap for want of.
  style.marginRight = '-100vw';
  const place = tether(element, client, tethered.signal);
  place();
  if (field) watchCaret(field, place, tethered.signal);

  return () => {
    tethered.abort();
    for (const [property] of before) style.removeProperty(property);
    for (const [property, value, priority] of before) if (value) style.setProperty(property, value, priority);
  };
}
