import { paddingOf } from '../../anchor/scope.js';
import { fillStage } from '../../anchor/stage.js';
import { focusedFieldIn } from '../../support/tree.js';
import type { Style } from '../../core/plan.js';
import type { Scene } from '../../core/scene.js';

/** Makes the scene's box fill its scope or the viewport, and keeps a focused field above the on-screen keyboard. */
export function takeStage(scene: Scene, signal: AbortSignal, resized?: (covered: number) => void): () => void {
  const { box, frame, scope } = scene;
  return fillStage(
    box,
    {
      scope,
      isModal: () => scene.level !== 'floating',
      isAnchored: () => !!scope && scene.implicitAnchor === scope,
      resized(covered) {
        resized?.(covered);
        if (!scene.isMoving) focusedFieldIn(frame)?.scrollIntoView({ block: 'nearest' });
      },
    },
    signal,
  );
}

/** An alert or a cover: the stylesheet centres or stretches it in the stage. */
export const centredStyle: Style = (scene, signal) => {
  const update = takeStage(scene, signal);
  if (scene.scope && scene.plan.presentation === 'alert') scene.box.style.padding = `${paddingOf(scene.scope)}px`;
  return { update };
};
