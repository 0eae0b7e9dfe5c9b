import { fillStage } from '../anchor/stage.js';
import type { SceneView } from '../kernel/plan.js';
import { focusedFieldIn } from '../support/tree.js';

/** Makes the scene's box fill its scope or the viewport, and keeps a focused field above the on-screen keyboard. */
export function takeStage(scene: SceneView, signal: AbortSignal, resized?: (covered: number) => void): () => void {
  const { box, frame, scope } = scene.layer;
  return fillStage(
    box,
    {
      scope,
      isModal: () => scene.layer.level !== 'floating',
      isAnchored: () => !!scope && scene.implicitAnchor === scope,
      resized(covered) {
        resized?.(covered);
        if (!scene.isMoving) focusedFieldIn(frame)?.scrollIntoView({ block: 'nearest' });
      },
    },
    signal,
  );
}
