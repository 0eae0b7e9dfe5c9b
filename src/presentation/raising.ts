import { stack } from '../layer/stack.js';
import { hasPopoverApi, isReachable } from '../layer/top-layer.js';
import { lineage } from '../support/tree.js';
import type { Scene } from './scene.js';

/** Whether a scene is clipped, covered or inert where it stands, and may block the page to get free. */
export function needsRaising(scene: Scene): boolean {
  if (scene.level !== 'floating' || scene.closing || scene.isMoving) return false;
  if (scene.plan.closedby !== 'any' || scene.focus.staysOutside) return false;
  if (scene.box.matches('[data-adrift],[data-concealed]')) return false;
  // A native popover can be out of reach only beside a modal dialog or a fullscreen element. Hit tests are costly.
  const isAtRisk =
    !hasPopoverApi() ||
    !!document.fullscreenElement ||
    stack().layers.some((layer) => layer.level !== 'floating') ||
    [scene.source, ...scene.openers].flatMap(lineage).some((element) => element.matches('dialog'));
  return isAtRisk && !isReachable(scene.host, scene.frame);
}
