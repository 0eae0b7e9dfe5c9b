import { afterEvent } from '../../support/after-event.js';
import { listen, Replaceable } from '../../support/listen.js';
import { viewOf } from '../../support/tree.js';
import { isActive } from '../scene/facts.js';
import type { Feature } from '../types.js';
import { hearCloseRequest } from './escape.js';

/** Takes the scene's turn among the browser's close watchers, which hear Escape and Android's back gesture. */
export const closeWatcher: Feature = {
  start(scene, signal) {
    const view = viewOf(scene.host);
    const { CloseWatcher } = view as { CloseWatcher?: new (options: object) => EventTarget };
    if (!CloseWatcher) return;
    const watching = new Replaceable(signal);
    let dialog: Element | undefined;

    function settle(): void {
      const { closedby, group } = scene.plan;
      const isNeeded = !signal.aborted && closedby !== 'none' && group !== 'hint';
      // A dialog that came after the watcher would take its turn.
      if (!isNeeded || dialog !== scene.parts.dialog) watching.stop();
      dialog = scene.parts.dialog;
      if (isNeeded) watching.startOnce((signal) => new CloseWatcher!({ signal }).addEventListener('close', close));
    }

    function pauseFor(event: Event): void {
      watching.stop();
      afterEvent(event, settle, 'default');
    }

    /** A watcher hears one request, and the scene may stay. */
    function close(event: Event): void {
      pauseFor(event);
      hearCloseRequest(event, scene.host);
    }

    function keydown(event: KeyboardEvent): void {
      if (event.key !== 'Escape') return;
      if (isActive(scene) && !scene.isClosing) settle();
      else pauseFor(event);
    }
    listen(view, { keydown }, signal, true);
    return { settle };
  },
};
