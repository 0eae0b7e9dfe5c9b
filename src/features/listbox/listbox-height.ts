import type { Scene } from '../../kernel/types.js';
import { listen, onAbort } from '../../support/listen.js';

/** A sheet as high as its options would take the search field down with each letter. Gives the function that holds it. */
export function heightHolder(scene: Scene, signal: AbortSignal): () => void {
  const { frame } = scene.parts;
  const release = (): unknown => frame.style.removeProperty('--x-min-height');
  listen(scene.host, { 'x-adapt': release }, signal);
  onAbort(signal, release);
  return () => {
    const { presentation, settings } = scene.plan;
    const { detents = [] } = settings as { detents?: unknown[] };
    const followsContent = presentation === 'sheet' && detents.length < 2 && !frame.style.height;
    if (followsContent) frame.style.setProperty('--x-min-height', `${frame.offsetHeight}px`);
  };
}
