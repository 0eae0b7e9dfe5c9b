import { paddingOf } from '../../anchor/scope.js';
import type { Presenter, PresenterPlan, SceneView } from '../../kernel/plan.js';
import { takeStage } from '../stage.js';

interface CentredOptions {
  /** It covers the whole stage. */
  fills: boolean;
}

/** An alert or a cover: CSS centres or stretches it in the stage. */
function start(scene: SceneView, signal: AbortSignal): Presenter<CentredOptions> {
  const updateStage = takeStage(scene, signal);
  return {
    update({ fills }) {
      if (scene.scope && !fills) scene.parts.box.style.padding = `${paddingOf(scene.scope)}px`;
      updateStage();
    },
  };
}

export const centredPresenter = (options: CentredOptions): PresenterPlan<CentredOptions> => ({
  options,
  start,
  transition: options.fills ? 'slide' : 'scale',
});
