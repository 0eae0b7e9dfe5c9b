import { fillStage } from '../../anchor/stage.js';
import { isBubble } from '../../kernel/index.js';
import type { Feature } from '../../kernel/types.js';
import { hasLayout } from '../../support/tree.js';

/** A bubble's box is no larger than the bubble, so its backdrop is laid over the scope by itself. */
export const scopedBackdrop: Feature = {
  when: (scene) => hasLayout() && isBubble(scene) && scene.plan.scope,
  start: ({ parts, plan }, signal) => ({
    place: fillStage(parts.backdrop, { scope: plan.scope, isModal: () => false }, signal),
  }),
};
