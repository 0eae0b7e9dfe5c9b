import { tipOf } from './outline.js';
import { fillStage } from '../../anchor/stage.js';
import { ANCHOR_KINDS, fragmentAt, isAnchor, rectOf, type Anchor } from '../../anchor/target.js';
import { tether } from '../../anchor/tether.js';
import { OPPOSITE, rect, type Point, type Side } from '../../support/geometry.js';
import { onAbort } from '../../support/listen.js';
import { complaint, isBlank } from '../../support/parse.js';
import { findById, isElement, keepingScroll } from '../../support/tree.js';
import { warn } from '../../support/warn.js';
import { skinOf } from './outline-painter.js';
import type { Opening, Style } from '../../core/plan.js';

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

/** A bubble beside an anchor. */
export const bubbleStyle: Style = (scene, signal) => {
  const { host, scope, parts } = scene;
  const { box, frame, surface, body, backdrop } = parts;
  const skin = skinOf(frame);
  const updateBackdrop = scope && fillStage(backdrop, { scope, isModal: () => false }, signal);
  let opening: Opening | undefined;
  let pointer: Anchor | undefined;
  let fragment = 0;
  let side: Side | undefined;
  let usesSource = false;

  const asked = (): unknown => scene.plan.bubble?.anchor;
  const anchor = (): Anchor | undefined => pointer ?? resolveAnchor(host, usesSource ? null : asked(), scene.source);

  const place = tether(
    box,
    {
      scope,
      directed: host,
      anchor,
      fragment: () => fragment,
      options: () => scene.plan.bubble ?? {},
      implicitAnchor: () => scene.implicitAnchor,
      shape: () => ({
        arrow: scene.plan.bubble?.noArrow ? 0 : skin.restyle(),
        radius: parseFloat(getComputedStyle(surface).borderTopLeftRadius),
      }),
      limit(room) {
        for (const length of ['width', 'height'] as const) {
          const within = (own: string): string => (room ? `min(${room[length]}px,${own})` : '');
          surface.style.setProperty(`max-${length}`, within(`var(--x-max-${length},1e5px)`));
          surface.style.setProperty(`min-${length}`, within(`var(--x-min-${length},var(--_min-${length},0px))`));
        }
      },
      measuring: (measure) => keepingScroll([body, ...host.children], measure),
      placed(solution, aim) {
        const { x, y } = tipOf(solution, aim);
        const origin = `${Math.round(x)}px ${Math.round(y)}px`;
        side = solution.side;
        if (frame.style.transformOrigin !== origin) frame.style.transformOrigin = origin;
        box.toggleAttribute('data-arrow', !!solution.arrow);
        skin.paint(solution);
      },
      adrift: (isAdrift) => scene.setAdrift(isAdrift),
      lost: () => scene.close('anchor-lost'),
    },
    signal,
  );
  onAbort(signal, () => scene.setAdrift(false));

  function aim(): void {
    const { point, via } = (opening = scene.opening);
    pointer = undefined;
    usesSource = false;
    if (!anchor() && !isBlank(asked())) {
      warn(host, complaint('anchor', asked(), `${ANCHOR_KINDS}; an id must match an element in the same root`));
      usesSource = true;
    }
    const target = anchor();
    if (target && !rectOf(target)) warn(host, 'has an anchor that is not rendered, so it shows centred.');
    const isPressed = point && isElement(target) && target === scene.source;
    fragment = isPressed ? fragmentAt(target, point) : 0;
    if (isPressed && via === 'contextmenu') pointer = pointIn(target, point);
  }

  return {
    from: () => side && OPPOSITE[side],
    update() {
      if (opening !== scene.opening || usesSource) aim();
      updateBackdrop?.();
      place();
    },
  };
};
