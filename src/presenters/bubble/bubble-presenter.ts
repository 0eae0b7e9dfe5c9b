import { postponeAnchoring } from '../../anchor/anchoring.js';
import { viewportRect, visibleRect } from '../../anchor/measure.js';
import type { PlacementOptions } from '../../anchor/options.js';
import type { Solution } from '../../anchor/solve.js';
import { ANCHOR_KINDS, contextOf, fragmentAt, isAnchor, rectOf, type Anchor } from '../../anchor/target.js';
import { tether, type TetheredBox } from '../../anchor/tether.js';
import { animate, setState, timingOf } from '../../kernel/index.js';
import type { Opening, Presenter, PresenterPlan, Scene, Situation } from '../../kernel/types.js';
import { setAttribute } from '../../support/attributes.js';
import { intersect, OPPOSITE, rect, type Point, type Side, type Size } from '../../support/geometry.js';
import { listen, onAbort } from '../../support/listen.js';
import { complaint, isBlank } from '../../support/parse.js';
import { keepingScroll } from '../../support/scroll.js';
import { contains, findById, focusedFieldIn, hasLayout, isElement, rootOf } from '../../support/tree.js';
import { warn } from '../../support/warn.js';
import { OutlinePainter } from './outline-painter.js';
import { tipOf } from './outline.js';
import { Upheaval } from './upheaval.js';

export interface BubbleOptions extends PlacementOptions {
  anchor?: Anchor | string | null;
  noArrow?: boolean;
  /** It acts on what it points at, and a virtual list gives a row that has left the view to another record. */
  goesWithAnchor?: boolean;
  matchWidth?: 'exact' | 'min' | 'none';
}

/** What the bubble points at: the anchor asked for, or else the source. */
export function resolveAnchor(host: Element, asked: unknown, source: Element | null | undefined): Anchor | undefined {
  const anchor = typeof asked === 'string' ? findById(host, asked) : asked;
  return isAnchor(anchor) ? anchor : isBlank(asked) ? (source ?? undefined) : undefined;
}

/** A point that keeps its place in the element as that scrolls. */
function pointIn(element: Element, { x, y }: Point): Anchor {
  const before = element.getBoundingClientRect();
  return {
    contextElement: element,
    getBoundingClientRect() {
      const now = element.getBoundingClientRect();
      return rect(x + now.x - before.x, y + now.y - before.y, 0, 0);
    },
  };
}

function writeProperty({ style }: HTMLElement, name: string, value: string): void {
  if (style.getPropertyValue(name) !== value) style.setProperty(name, value);
}

function writeSize(element: HTMLElement, prefix: string, size: Size): void {
  for (const length of ['width', 'height'] as const)
    writeProperty(element, `${prefix}-${length}`, `${Number(size[length].toFixed(2))}px`);
}

/** A bubble beside an anchor. */
function start(scene: Scene, signal: AbortSignal): Presenter<BubbleOptions> {
  const { host, parts } = scene;
  let entrySide: Side | undefined;
  let options: BubbleOptions = {};
  let aimedFor: Opening | undefined;
  /** The point of a context menu. */
  let pointer: Anchor | undefined;
  let fragment = 0;
  let anchorSize: Size | undefined;
  let safeInsets: number[] = [];
  let hasSeenAnchor = false;
  /** The anchor that was asked for is missing, and the source stands in. */
  let usesSource = false;
  const { box, frame, surface, body } = parts;
  const painter = OutlinePainter.of(frame);
  const upheaval = new Upheaval(scene, signal);
  const tethered: TetheredBox = {
    scope: scene.plan.scope,
    directed: host,
    anchor: findAnchor,
    fragment: () => fragment,
    options: () => options,
    implicitAnchor: () => parts.anchor,
    shape: () => ({
      arrow: options.noArrow ? 0 : painter.restyle(),
      radius: parseFloat(getComputedStyle(surface).borderTopLeftRadius),
    }),
    safeInsets: () => safeInsets,
    limit,
    measuring: (measure) => keepingScroll([body, ...host.children], measure),
    anchorMeasured,
    settled: publish,
    placed: paint,
    staysInView: () => upheaval.keepsInView(),
    anchorOutOfView,
    lost: () => scene.close('anchor-lost'),
  };
  const place = tether(box, tethered, signal);
  // Heard on its way down, before the list's own handler can bring the row back into view.
  const scroll = ({ target }: Event): void => {
    const anchor = options.goesWithAnchor ? findAnchor() : undefined;
    const area = anchor && rectOf(anchor, host.ownerDocument);
    if (!area || (isElement(target) && !contains(target, contextOf(anchor)))) return;
    const { width, height } = intersect(area, isElement(target) ? viewportRect(target) : visibleRect(box));
    if (Math.min(width, height) < 0 && !focusedFieldIn(box)) anchorOutOfView(true);
  };
  for (const root of new Set([host.ownerDocument, rootOf(scene.source ?? host)]))
    listen(root, { scroll }, signal, true);
  listen(host, { 'x-hide': postponeAnchoring }, signal);
  onAbort(signal, () => {
    hideIf(false);
    setState(host, 'side', undefined);
  });

  function update(given: BubbleOptions): void {
    options = given;
    anchorSize = undefined;
    if (aimedFor !== scene.opening || usesSource) takeAim();
    const { paddingTop, paddingRight, paddingBottom, paddingLeft } = getComputedStyle(frame.querySelector('path')!);
    safeInsets = [paddingTop, paddingRight, paddingBottom, paddingLeft].map((inset) => parseFloat(inset) || 0);
    place();
  }

  function prepareToMove(): () => void {
    const before = viewportRect(frame);
    return () => {
      const timing = timingOf(box);
      if (!timing.duration) return;
      for (const animation of frame.getAnimations()) animation.cancel();
      const after = viewportRect(frame);
      animate(frame, { translate: [`${before.x - after.x}px ${before.y - after.y}px`, '0 0'] }, timing);
    };
  }

  function findAnchor(): Anchor | undefined {
    return pointer ?? resolveAnchor(host, usesSource ? null : options.anchor, scene.source);
  }

  function anchorOutOfView(isOutOfView: boolean): void {
    const { plan, isClosing } = scene;
    hasSeenAnchor ||= !isOutOfView;
    upheaval.noteAnchor(!isOutOfView);
    if (upheaval.keepsInView()) return;
    // What blocks the page must stay in sight.
    hideIf(isOutOfView && scene.level === 'floating');
    const isLost = isOutOfView && hasSeenAnchor && options.goesWithAnchor && plan.closedby !== 'none';
    if (isLost && !isClosing) scene.close('anchor-lost');
  }

  function hideIf(isAdrift: boolean): void {
    if (box.hasAttribute('data-adrift') === isAdrift) return;
    box.toggleAttribute('data-adrift', isAdrift);
    if (!isAdrift) scene.invalidate('focus');
  }

  function takeAim(): void {
    const { source, opening } = scene;
    const asked = options.anchor;
    if (aimedFor !== opening) hasSeenAnchor = false;
    aimedFor = opening;
    pointer = undefined;
    usesSource = !isBlank(asked) && !resolveAnchor(host, asked, source);
    if (usesSource) {
      warn(host, complaint('anchor', asked, `${ANCHOR_KINDS}; an id must match an element in the same root`));
    }
    const target = findAnchor();
    if (target && !rectOf(target, host.ownerDocument))
      warn(host, 'has an anchor that is not rendered, so it shows centred.');
    const { point, via } = opening;
    const isPressed = point && isElement(target) && target === source;
    fragment = isPressed ? fragmentAt(target, point) : 0;
    if (isPressed && via === 'contextmenu') pointer = pointIn(target, point);
  }

  /** The content inherits the anchor's size, so while that changes it is passed on only if the width depends on it. */
  function anchorMeasured(size: Size): void {
    const { matchWidth = 'none' } = options;
    if (!anchorSize || matchWidth !== 'none') writeSize(box, '--x-anchor', size);
    anchorSize = size;
  }

  function publish(room: Size): void {
    if (anchorSize) writeSize(box, '--x-anchor', anchorSize);
    writeSize(frame, '--x-available', room);
  }

  function limit(room: Size | undefined): void {
    for (const length of ['width', 'height'] as const) {
      const within = (own: string): string => (room ? `min(${room[length]}px,${own})` : '');
      surface.style.setProperty(`max-${length}`, within(`var(--x-max-${length},1e5px)`));
      surface.style.setProperty(`min-${length}`, within(`var(--_least-${length})`));
    }
  }

  function paint(solution: Solution, aim: Point): void {
    const { x, y } = tipOf(solution, aim);
    const origin = `${Math.round(x)}px ${Math.round(y)}px`;
    entrySide = solution.side && OPPOSITE[solution.side];
    setState(host, 'side', solution.side);
    writeProperty(frame, '--x-transform-origin', origin);
    box.toggleAttribute('data-arrow', !!solution.arrow);
    painter.paint(solution);
  }

  return { update, prepareToMove, entrySide: () => entrySide };
}

/** The content inherits these, so to write them only once it has been styled would style it again. */
function prepare(scene: Scene, { anchor, matchWidth }: BubbleOptions): void {
  const { box } = scene.parts;
  setAttribute(box, 'data-match', matchWidth);
  const target = scene.level ? undefined : resolveAnchor(scene.host, anchor, scene.source);
  const size =
    isElement(target) && !box.style.getPropertyValue('--x-anchor-width') && rectOf(target, box.ownerDocument);
  if (size) writeSize(box, '--x-anchor', size);
}

function elementAt(home: Document, anchor: Anchor | undefined): Element | null | undefined {
  const area = hasLayout() && anchor && !('getBoundingClientRect' in anchor) ? rectOf(anchor, home) : undefined;
  return area ? home.elementFromPoint(area.x, area.y) : contextOf(anchor);
}

export const bubblePresenter = (options: BubbleOptions): PresenterPlan<BubbleOptions> => ({
  presentation: 'popover',
  options,
  transition: 'scale',
  anchor: ({ host, source }) => resolveAnchor(host, options.anchor, source),
  pointedAt: ({ host, source }) => elementAt(host.ownerDocument, resolveAnchor(host, options.anchor, source)),
  prepare: (scene) => prepare(scene, options),
  start,
});

/** What the element's attributes, and this request to open, ask of a bubble. */
export function bubbleOptionsOf({ host, settings, opening }: Situation): BubbleOptions {
  const { anchor, matchWidth } = host as { anchor?: Anchor | string; matchWidth?: unknown };
  const options = { ...settings, anchor: opening.anchor ?? anchor };
  return matchWidth === '' ? { ...options, matchWidth: 'exact' } : options;
}
