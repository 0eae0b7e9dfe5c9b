import { listen, onAbort } from '../support/listen.js';
import { observeSize } from '../support/observe.js';
import { hasLayout } from '../support/tree.js';
import type { Scene } from './scene.js';

/** Refreshes a scene when its space or its slots change, and closes it when an ancestor stops being rendered. */
export function watchSurroundings(scene: Scene, signal: AbortSignal): void {
  const refresh = (): void => scene.refresh();
  listen(window, { resize: refresh }, signal);
  listen(scene.box, { slotchange: refresh }, signal);
  if (!hasLayout()) return;

  // Adapting resizes things, which must not happen inside a resize observer's callback.
  let frame = 0;
  let isFirst = true;
  const refreshSoon = (): void => {
    cancelAnimationFrame(frame);
    if (!isFirst) frame = requestAnimationFrame(refresh);
    isFirst = false;
  };
  if (scene.scope) observeSize([scene.scope], refreshSoon, signal);
  onAbort(signal, () => cancelAnimationFrame(frame));

  const closeIfHidden = (): void => {
    if (scene.isRendered || !scene.host.isConnected) return;
    scene.close('parent');
    scene.finishExit();
  };
  // A guard never changes size, except to nothing. Skipped content, as in a closed <details>, only stops intersecting.
  observeSize([scene.box.querySelector('[data-x-guard]')!], closeIfHidden, signal);
  const presence = new IntersectionObserver(closeIfHidden, { root: document, rootMargin: '100000px' });
  presence.observe(scene.box);
  onAbort(signal, () => presence.disconnect());
}
