import { viewportRect, visibleRect } from '../../anchor/measure.js';
import type { PlacementOptions } from '../../anchor/options.js';
import type { Solution } from '../../anchor/solve.js';
import { fillStage } from '../../anchor/stage.js';
import { ANCHOR_KINDS, contextOf, fragmentAt, isAnchor, rectOf, type Anchor } from '../../anchor/target.js';
import { Tether, type TetheredBox } from '../../anchor/tether.js';
import { setState } from '../../kernel/lifecycle/states.js';
import type { Opening, Presenter, PresenterPlan, SceneView } from '../../kernel/plan.js';
import { animate, timingOf } from '../../kernel/scene/transitions.js';
import { setAttribute } from '../../support/attributes.js';
import { intersect, OPPOSITE, rect, type Point, type Side, type Size } from '../../support/geometry.js';
import { listen, onAbort } from '../../support/listen.js';
import { complaint, isBlank } from '../../support/parse.js';
import { keepingScroll } from '../../support/scroll.js';
import { contains, findById, focusedFieldIn, hasLayout, isElement, rootOf } from '../../support/tree.js';
import { warn } from '../../support/warn.js';
import { OutlinePainter } from './outline-painter.js';
import { tipOf } from './outline.js';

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
class BubblePresenter implements Presenter<BubbleOptions> {
  entrySide?: Side;
  readonly #scene: SceneView;
  readonly #painter: OutlinePainter;
  readonly #tether: Tether;
  readonly #updateBackdrop?: () => void;
  #options: BubbleOptions = {};
  #aimedFor?: Opening;
  /** The point of a context menu. */
  #pointer?: Anchor;
  #fragment = 0;
  #anchorSize?: Size;
  #safeInsets: number[] = [];
  #hasSeenAnchor = false;
  /** The anchor that was asked for is missing, and the source stands in. */
  #usesSource = false;

  constructor(scene: SceneView, signal: AbortSignal) {
    const { host, scope } = scene;
    const { box, frame, surface, body, backdrop } = scene.parts;
    this.#scene = scene;
    this.#painter = OutlinePainter.of(frame);
    this.#updateBackdrop = scope && fillStage(backdrop, { scope, isModal: () => false }, signal);
    const tethered: TetheredBox = {
      scope,
      directed: host,
      anchor: () => this.#anchor(),
      fragment: () => this.#fragment,
      options: () => this.#options,
      implicitAnchor: () => scene.implicitAnchor,
      shape: () => ({
        arrow: this.#options.noArrow ? 0 : this.#painter.restyle(),
        radius: parseFloat(getComputedStyle(surface).borderTopLeftRadius),
      }),
      safeInsets: () => this.#safeInsets,
      limit: (room) => this.#limit(room),
      measuring: (measure) => keepingScroll([body, ...host.children], measure),
      anchorMeasured: (size) => this.#anchorMeasured(size),
      settled: (room) => this.#publish(room),
      placed: (solution, aim) => this.#paint(solution, aim),
      anchorOutOfView: (isOutOfView) => this.#anchorOutOfView(isOutOfView),
      lost: () => scene.layer.close('anchor-lost'),
    };
    this.#tether = new Tether(box, tethered, signal);
    // Heard on its way down, before the list's own handler can bring the row back into view.
    const scroll = ({ target }: Event): void => {
      const anchor = this.#options.goesWithAnchor ? this.#anchor() : undefined;
      const area = anchor && rectOf(anchor, host.ownerDocument);
      if (!area || (isElement(target) && !contains(target, contextOf(anchor)))) return;
      const { width, height } = intersect(area, isElement(target) ? viewportRect(target) : visibleRect(box));
      if (Math.min(width, height) < 0 && !focusedFieldIn(box)) this.#anchorOutOfView(true);
    };
    for (const root of new Set([host.ownerDocument, rootOf(scene.source ?? host)]))
      listen(root, { scroll }, signal, true);
    onAbort(signal, () => {
      scene.setAnchorOutOfView(false);
      setState(host, 'side', undefined);
    });
  }

  update(options: BubbleOptions): void {
    this.#options = options;
    this.#anchorSize = undefined;
    setAttribute(this.#scene.parts.box, 'data-match', options.matchWidth);
    if (this.#aimedFor !== this.#scene.opening || this.#usesSource) this.#aim();
    this.#updateBackdrop?.();
    const { paddingTop, paddingRight, paddingBottom, paddingLeft } = getComputedStyle(
      this.#scene.parts.frame.querySelector('path')!,
    );
    this.#safeInsets = [paddingTop, paddingRight, paddingBottom, paddingLeft].map((inset) => parseFloat(inset) || 0);
    this.#tether.place();
  }

  prepareToMove(): () => void {
    const { box, frame } = this.#scene.parts;
    const before = viewportRect(frame);
    return () => {
      const timing = timingOf(box);
      if (!timing.duration) return;
      for (const animation of frame.getAnimations()) animation.cancel();
      const after = viewportRect(frame);
      animate(frame, { translate: [`${before.x - after.x}px ${before.y - after.y}px`, '0 0'] }, timing);
    };
  }

  #anchor(): Anchor | undefined {
    const { host, source } = this.#scene;
    return this.#pointer ?? resolveAnchor(host, this.#usesSource ? null : this.#options.anchor, source);
  }

  #anchorOutOfView(isOutOfView: boolean): void {
    const { layer, plan } = this.#scene;
    this.#hasSeenAnchor ||= !isOutOfView;
    this.#scene.setAnchorOutOfView(isOutOfView);
    const isLost = isOutOfView && this.#hasSeenAnchor && this.#options.goesWithAnchor && plan.closedby !== 'none';
    if (isLost && !layer.closing) layer.close('anchor-lost');
  }

  #aim(): void {
    const { host, source, opening } = this.#scene;
    const asked = this.#options.anchor;
    if (this.#aimedFor !== opening) this.#hasSeenAnchor = false;
    this.#aimedFor = opening;
    this.#pointer = undefined;
    this.#usesSource = !isBlank(asked) && !resolveAnchor(host, asked, source);
    if (this.#usesSource) {
      warn(host, complaint('anchor', asked, `${ANCHOR_KINDS}; an id must match an element in the same root`));
    }
    const target = this.#anchor();
    if (target && !rectOf(target, host.ownerDocument))
      warn(host, 'has an anchor that is not rendered, so it shows centred.');
    const { point, via } = opening;
    const isPressed = point && isElement(target) && target === source;
    this.#fragment = isPressed ? fragmentAt(target, point) : 0;
    if (isPressed && via === 'contextmenu') this.#pointer = pointIn(target, point);
  }

  /** The content inherits the anchor's size, so while that changes it is passed on only if the width depends on it. */
  #anchorMeasured(size: Size): void {
    const { matchWidth = 'none' } = this.#options;
    if (!this.#anchorSize || matchWidth !== 'none') writeSize(this.#scene.parts.box, '--x-anchor', size);
    this.#anchorSize = size;
  }

  #publish(room: Size): void {
    const { box, frame } = this.#scene.parts;
    if (this.#anchorSize) writeSize(box, '--x-anchor', this.#anchorSize);
    writeSize(frame, '--x-available', room);
  }

  #limit(room: Size | undefined): void {
    const { style } = this.#scene.parts.surface;
    for (const length of ['width', 'height'] as const) {
      const within = (own: string): string => (room ? `min(${room[length]}px,${own})` : '');
      style.setProperty(`max-${length}`, within(`var(--x-max-${length},1e5px)`));
      style.setProperty(`min-${length}`, within(`var(--_least-${length})`));
    }
  }

  #paint(solution: Solution, aim: Point): void {
    const { box, frame } = this.#scene.parts;
    const { x, y } = tipOf(solution, aim);
    const origin = `${Math.round(x)}px ${Math.round(y)}px`;
    this.entrySide = solution.side && OPPOSITE[solution.side];
    setState(this.#scene.host, 'side', solution.side);
    writeProperty(frame, '--x-transform-origin', origin);
    box.toggleAttribute('data-arrow', !!solution.arrow);
    this.#painter.paint(solution);
  }
}

function elementAt(home: Document, anchor: Anchor | undefined): Element | null | undefined {
  const area = hasLayout() && anchor && !('getBoundingClientRect' in anchor) ? rectOf(anchor, home) : undefined;
  return area ? home.elementFromPoint(area.x, area.y) : contextOf(anchor);
}

export const bubblePresenter = (options: BubbleOptions): PresenterPlan<BubbleOptions> => ({
  options,
  transition: 'scale',
  anchor: ({ host, source }) => resolveAnchor(host, options.anchor, source),
  pointedAt: ({ host, source }) => elementAt(host.ownerDocument, resolveAnchor(host, options.anchor, source)),
  start: (scene, signal) => new BubblePresenter(scene, signal),
});
