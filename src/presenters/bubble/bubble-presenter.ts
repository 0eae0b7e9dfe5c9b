import { viewportRect } from '../../anchor/measure.js';
import type { PlacementOptions } from '../../anchor/options.js';
import type { Solution } from '../../anchor/solve.js';
import { fillStage } from '../../anchor/stage.js';
import { ANCHOR_KINDS, contextOf, fragmentAt, isAnchor, rectOf, type Anchor } from '../../anchor/target.js';
import { Tether, type TetheredBox } from '../../anchor/tether.js';
import type { Opening, Presenter, PresenterPlan, SceneView } from '../../core/plan.js';
import { setState } from '../../core/states.js';
import { timingOf } from '../../core/transitions.js';
import { setAttribute } from '../../support/attributes.js';
import { OPPOSITE, rect, type Point, type Side, type Size } from '../../support/geometry.js';
import { onAbort } from '../../support/listen.js';
import { complaint, isBlank } from '../../support/parse.js';
import { keepingScroll } from '../../support/scroll.js';
import { findById, hasLayout, isElement } from '../../support/tree.js';
import { warn } from '../../support/warn.js';
import { OutlinePainter } from './outline-painter.js';
import { tipOf } from './outline.js';

export interface BubbleOptions extends PlacementOptions {
  anchor?: Anchor | string | null;
  noArrow?: boolean;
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
      limit: (room) => this.#limit(room),
      measuring: (measure) => keepingScroll([body, ...host.children], measure),
      anchorMeasured: (size) => this.#anchorMeasured(size),
      settled: (room) => this.#publish(room),
      placed: (solution, aim) => this.#paint(solution, aim),
      anchorOutOfView: (isOutOfView) => scene.setAnchorOutOfView(isOutOfView),
      lost: () => scene.layer.close('anchor-lost'),
    };
    this.#tether = new Tether(box, tethered, signal);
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
      frame.animate({ translate: [`${before.x - after.x}px ${before.y - after.y}px`, '0 0'] }, timing);
    };
  }

  #anchor(): Anchor | undefined {
    const { host, source } = this.#scene;
    return this.#pointer ?? resolveAnchor(host, this.#usesSource ? null : this.#options.anchor, source);
  }

  #aim(): void {
    const { host, source, opening } = this.#scene;
    const asked = this.#options.anchor;
    this.#aimedFor = opening;
    this.#pointer = undefined;
    this.#usesSource = !isBlank(asked) && !resolveAnchor(host, asked, source);
    if (this.#usesSource) {
      warn(host, complaint('anchor', asked, `${ANCHOR_KINDS}; an id must match an element in the same root`));
    }
    const target = this.#anchor();
    if (target && !rectOf(target)) warn(host, 'has an anchor that is not rendered, so it shows centred.');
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

function elementAt(anchor: Anchor | undefined): Element | null | undefined {
  const area = hasLayout() && anchor && !('getBoundingClientRect' in anchor) ? rectOf(anchor) : undefined;
  return area ? document.elementFromPoint(area.x, area.y) : contextOf(anchor);
}

export const bubblePresenter = (options: BubbleOptions): PresenterPlan<BubbleOptions> => ({
  options,
  transition: 'scale',
  anchor: ({ host, source }) => resolveAnchor(host, options.anchor, source),
  pointedAt: ({ host, source }) => elementAt(resolveAnchor(host, options.anchor, source)),
  start: (scene, signal) => new BubblePresenter(scene, signal),
});
