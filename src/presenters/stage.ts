import { fillStage } from '../anchor/stage.js';
import type { Motion, Scene } from '../kernel/types.js';
import { focusedFieldIn } from '../support/tree.js';

/** Makes the scene's box fill its scope or the viewport, and keeps a focused field above the on-screen keyboard. */
export function takeStage(
  scene: Scene,
  signal: AbortSignal,
  motion: Motion,
  resized?: (covered: number) => void,
): () => void {
  const { box, frame } = scene.parts;
  const { scope } = scene.plan;
  return fillStage(
    box,
    {
      scope,
      isModal: () => scene.level !== 'floating',
      isAnchored: () => !!scope && scene.parts.anchor === scope,
      resized(covered) {
        resized?.(covered);
        if (!motion.isRunning) focusedFieldIn(frame)?.scrollIntoView({ block: 'nearest' });
      },
    },
    signal,
  );
}
