import { setAttribute } from '../../support/attributes.js';
import { onAbort } from '../../support/listen.js';
import { nextFrame } from '../../support/observe.js';
import { hasAnchoring, hasPopoverApi, hideIfShown, tryShowPopover } from '../../support/popover-api.js';
import { stack } from '../stack/stack.js';
import type { Level, Scene } from '../types.js';
import { answerOf } from './running-features.js';

const FALLBACK_Z_INDEX = 2e9;

export const setLevel = ({ parts }: Scene, level: Level | ''): void => setAttribute(parts.box, 'data-x-layer', level);

/** The element that the browser should move a floating box with. */
export function cssAnchorOf(scene: Scene): HTMLElement | undefined {
  const { presenter, scope } = scene.plan;
  const element = presenter.anchor ? presenter.anchor(scene) : scope;
  return element instanceof HTMLElement && element.isConnected && hasAnchoring() ? element : undefined;
}

/** Above those below it, which keep their numbers when a lower one goes. */
function zIndexFor(scene: Scene): number {
  const scenes: Scene[] = stack().scenes;
  const below = scenes.slice(0, scenes.indexOf(scene)).map(({ parts }) => Number(parts.box.style.zIndex) + 1);
  return Math.max(FALLBACK_Z_INDEX, ...below);
}

/** Keeps a scene's box above the page until `signal` aborts: as a manual popover, unless a feature has a way of its own. */
export function enterTopLayer(scene: Scene, signal: AbortSignal): void {
  const { parts } = scene;
  const { box } = parts;
  onAbort(signal, () => {
    hideIfShown(box);
    box.removeAttribute('popover');
    setLevel(scene, '');
    parts.anchor = undefined;
  });
  if (answerOf(scene, (hooks) => hooks.enter?.(signal))) return;
  // Only now does it show. WebKit never again lays out a box that it has laid out in a transformed ancestor before raising it.
  if (!scene.level) setLevel(scene, 'floating');
  if (!hasPopoverApi()) {
    box.style.zIndex = `${zIndexFor(scene)}`;
    return;
  }
  const anchor = scene.level === 'floating' ? cssAnchorOf(scene) : undefined;
  box.setAttribute('popover', 'manual');
  if (tryShowPopover(box, anchor)) parts.anchor = anchor;
  else nextFrame(() => scene.invalidate('plan', 'top'), signal)();
}
