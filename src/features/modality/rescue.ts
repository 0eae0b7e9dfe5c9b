import { blocks, focusStaysOutside, getState, makesPageInert, stack } from '../../kernel/index.js';
import type { Scene } from '../../kernel/types.js';
import { inset } from '../../support/geometry.js';
import { listen, onAbort, Replaceable } from '../../support/listen.js';
import { matches, native } from '../../support/native.js';
import { nextFrame, whenGone } from '../../support/observe.js';
import { hasPopoverApi } from '../../support/popover-api.js';
import { shared } from '../../support/shared-state.js';
import { contains, hasLayout, lineage, rootOf } from '../../support/tree.js';

const CORNER_INSET = 16;

/** Whether a press would reach the frame at each corner. It would not where it is clipped, covered or inert. */
function isReachable(host: Element, frame: Element): boolean {
  const outer = frame.getBoundingClientRect();
  const { x, y, width, height } = inset(outer, Math.min(CORNER_INSET, outer.width / 2, outer.height / 2));
  return [0, 1, 2, 3].every((corner) => {
    const hit = rootOf(host).elementFromPoint(x + width * (corner & 1), y + height * (corner >> 1));
    // A hit on slotted text is reported as the element that the text was written in.
    return (
      !hit ||
      contains(host, hit) ||
      [...native(hit).childNodes].some((node) => node.nodeType === 3 && contains(host, node))
    );
  });
}

/** The scenes that are raised, each with the way to try without. That may work once another has stopped blocking. */
const rescued = (): Map<Scene, () => void> => shared('rescued', () => new Map());

export const isRescued = (scene: Scene): boolean => rescued().has(scene);

const isMoving = ({ host }: Scene): boolean => !!getState(host, 'motion');

const dialogsAround = ({ source, opening }: Scene): Element[] =>
  [source, ...opening.openers].flatMap(lineage).filter((element) => matches(element, 'dialog'));

function needsRescue(scene: Scene): boolean {
  const { host, level, parts, plan } = scene;
  if (level !== 'floating' || isMoving(scene) || !hasLayout()) return false;
  // Only what any press outside closes may block the page to get free.
  if (plan.closedby !== 'any' || focusStaysOutside(scene)) return false;
  if (matches(parts.box, '[data-adrift],[data-concealed]')) return false;
  // A native popover can be out of reach only beside a modal dialog or a fullscreen element. Hit tests are costly.
  const isAtRisk =
    !hasPopoverApi() ||
    host.ownerDocument.fullscreenElement ||
    stack().scenes.some((other) => blocks(other) && !makesPageInert(other)) ||
    dialogsAround(scene)[0];
  return !!isAtRisk && !isReachable(host, parts.frame);
}

/** Gives the function that makes a scene modal, for as long as it would otherwise be clipped, covered or inert. */
export function offerRescue(scene: Scene, signal: AbortSignal): () => void {
  const watching = new Replaceable(signal);
  const tryWithout = nextFrame(() => {
    if (scene.isClosing) return;
    // It must be still for a hit test.
    if (isMoving(scene)) return tryWithout();
    rescued().delete(scene);
    watching.stop();
    scene.invalidate('layer', 'place', 'reach');
  }, signal);
  onAbort(signal, () => {
    rescued().delete(scene);
    if (blocks(scene)) rescued().forEach((lower) => lower());
  });

  return () => {
    if (!needsRescue(scene)) return;
    rescued().set(scene, tryWithout);
    scene.invalidate('layer', 'place');
    watching.startOnce((raised) => {
      whenGone(dialogsAround(scene), tryWithout, raised);
      listen(scene.host.ownerDocument, { fullscreenchange: tryWithout }, raised);
    });
  };
}
