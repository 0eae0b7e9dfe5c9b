import { screenSize } from '../../anchor/measure.js';
import { scopeOf } from '../../anchor/scope.js';
import { listen, onAbort, type Listeners } from '../../support/listen.js';
import { nextFrame, observeSize, whenGone } from '../../support/observe.js';
import { activeElement, hasLayout, isTextField, lineage, viewOf } from '../../support/tree.js';
import { coverOf } from '../stack/foreign.js';
import type { StackedScene } from '../stack/stack.js';
import { letPageHide } from '../surface/host-display.js';
import type { Scene, Space } from '../types.js';
import { awaitsHydration, isDrawn } from './facts.js';

/** The size of the scope or viewport. `before` is kept when only an on-screen keyboard can have changed it. */
function measureSpace(host: Element, scope: Element | undefined, before?: Space): Space {
  const isTouch = !!window.matchMedia?.('(pointer: coarse)').matches;
  const screen = screenSize(host);
  const width = scope?.clientWidth || screen.width;
  const height = scope?.clientHeight || screen.height;
  const mayBeKeyboard = isTouch && before?.width === width && isTextField(activeElement(host));
  return { width, height: mayBeKeyboard ? Math.max(height, before.height) : height, isTouch };
}

/** Gives the function that measures the space to plan for. A change of that space makes a new plan due. */
export function followSpace(scene: Scene, signal: AbortSignal): (scope: Element | undefined) => Space {
  const { host } = scene;
  const replan = (): void => scene.invalidate('plan');
  let space: Space;
  let lastCover: Element | undefined;
  const zoomed = (): unknown => !scene.plan.scope && Math.abs(screenSize(host).width - space.width) > 1 && replan();
  listen(viewOf(host), { resize: replan }, signal);
  listen(viewOf(host).visualViewport, { resize: zoomed }, signal);

  const watchedScope = scopeOf(host);
  // Adapting resizes things, which must not happen inside a resize observer's callback. Its first call tells nothing new.
  const replanSoon = nextFrame(replan, signal);
  let isFirst = true;
  const scopeResized = (): void => {
    if (!isFirst) replanSoon();
    isFirst = false;
  };
  if (watchedScope && hasLayout()) observeSize([watchedScope], scopeResized, signal);

  return (scope) => {
    // Adapting would bring it above a modal dialog of the page's own, so that waits until the dialog has gone.
    const cover = scene.level && coverOf(scene, lineage(activeElement(host)));
    if (!cover) space = measureSpace(host, scope, space);
    else if (cover !== lastCover) whenGone([cover], replan, signal);
    lastCover = cover;
    return space;
  };
}

/**
 * Closes a scene when the page hides it, an ancestor stops being rendered, or the other window that it is in goes. Gives
 * the function that begins to watch its box, which has nothing to report before the first frame.
 */
export function closeWhenHidden(scene: StackedScene, signal: AbortSignal): () => void {
  const { host, parts } = scene;
  const end = (): void => {
    scene.close('parent');
    scene.finishExit();
  };
  const check = (): unknown => host.isConnected && !isDrawn(scene) && end();
  if (viewOf(host) !== window) listen(viewOf(host), { pagehide: end } as Listeners, signal);
  letPageHide(host, awaitsHydration(scene), check, signal);
  return () => {
    // A guard never changes size, except to nothing. Skipped content, as in a closed <details>, only stops intersecting.
    observeSize([parts.box.querySelector('[data-x-guard]')!], check, signal);
    const presence = new IntersectionObserver(check, { root: host.ownerDocument, rootMargin: '100000px' });
    presence.observe(parts.box);
    onAbort(signal, () => presence.disconnect());
  };
}

/** Makes `painted` due when the first frame is on screen, and resolves when `signal` aborts. */
export function awaitFirstFrame(scene: Scene, signal: AbortSignal): Promise<void> {
  const view = viewOf(scene.host);
  const paint = (): unknown => signal.aborted || scene.invalidate('painted');
  // In a task, since after a touch Chromium runs the next frame ahead of the page's own work.
  view.requestAnimationFrame(() => view.setTimeout(paint));
  listen(view.document, { visibilitychange: paint } as Listeners, signal);
  return new Promise((resolve) => onAbort(signal, resolve));
}
