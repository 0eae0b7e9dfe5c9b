import { afterEvent } from '../../support/after-event.js';
import { Replaceable } from '../../support/listen.js';
import { viewOf } from '../../support/tree.js';
import type { Feature } from '../types.js';
import { requestClose } from './escape.js';

/** Watchers that were made with no click between them all hear one close request, in one task. */
let hasHeardRequest = false;

function watch(near: Element, signal: AbortSignal): void {
  const Watcher = (viewOf(near) as { CloseWatcher?: new (options: object) => EventTarget }).CloseWatcher;
  const watchAgain = (): void => {
    hasHeardRequest = false;
    if (!signal.aborted) watch(near, signal);
  };
  const close = (event: Event): void => {
    const isFirst = !hasHeardRequest;
    hasHeardRequest = true;
    if (isFirst) requestClose(near);
    afterEvent(event, watchAgain, 'default');
  };
  if (Watcher) new Watcher({ signal }).addEventListener('close', close);
}

/** Hears Android's back gesture, and an Escape that the page has stopped. A native dialog does that by itself. */
export const closeWatcher: Feature = {
  start(scene, signal) {
    const watching = new Replaceable(signal);
    function settle(): void {
      const { closedby, group } = scene.plan;
      // Without a touch screen the close request is Escape, which is heard as a key unless the page stops it.
      const isNeeded = navigator.maxTouchPoints > 0 || scene.level === 'modal';
      if (scene.parts.dialog || closedby === 'none' || group === 'hint' || !isNeeded) watching.stop();
      else watching.startOnce((watched) => watch(scene.host, watched));
    }
    return { settle };
  },
};
