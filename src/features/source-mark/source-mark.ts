import { awaitsHydration } from '../../kernel/index.js';
import type { Feature, Hooks, Scene } from '../../kernel/types.js';
import { LentAttributes } from '../../support/lent-attributes.js';
import { Replaceable } from '../../support/listen.js';

function start(scene: Scene, signal: AbortSignal): Hooks {
  const marked = new Replaceable<Element>(signal);

  function settle(): void {
    const source = scene.isClosing || awaitsHydration(scene) ? null : scene.source;
    if (source !== marked.current) marked.stop();
    if (!source) return;
    marked.startOnce((open) => {
      new LentAttributes(open).set(source, { 'data-x-open': '' });
      return source;
    });
  }

  return { settle };
}

/** The source has `data-x-open` while its element is open. */
export const sourceMark: Feature = { start };
