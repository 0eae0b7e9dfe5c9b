import { css } from 'lit';
import { paddingOf } from '../../anchor/scope.js';
import type { Motion, Presenter, PresenterLook, PresenterPlan, Scene } from '../../kernel/types.js';
import { takeStage } from '../stage.js';

const centredCss = css`
  [data-presentation='alert'] {
    --_radius: var(--x-radius, 28px);
    --_duration: 0.3s;
    padding: max(16px, var(--_top)) max(16px, var(--_right)) max(16px, var(--_bottom)) max(16px, var(--_left));
  }

  [data-presentation='alert'] .frame {
    width: var(--x-width, calc(19 * var(--_rem)));
    height: var(--x-height, auto);
    min-width: min(100%, var(--x-min-width, 0px));
    min-height: min(100%, var(--x-min-height, 0px));
    max-width: min(100%, var(--x-max-width, 100%));
    max-height: min(100%, var(--x-max-height, 100%));
  }

  [data-presentation='fullscreen'] {
    --_radius: 0px;
    --_border: transparent;
  }

  [data-presentation='fullscreen'] .frame {
    width: 100%;
    height: 100%;
  }

  [data-presentation='fullscreen'] [part='surface'] {
    padding: var(--_top) var(--_right) var(--_bottom) var(--_left);
  }
`;

/** CSS centres or stretches it in the stage. */
function start(scene: Scene, signal: AbortSignal, motion: Motion): Presenter {
  const updateStage = takeStage(scene, signal, motion);
  return {
    update() {
      const { scope, presentation } = scene.plan;
      if (scope && presentation === 'alert') scene.parts.box.style.padding = `${paddingOf(scope)}px`;
      updateStage();
    },
  };
}

export const centredPresenter = (presentation: 'alert' | 'fullscreen'): PresenterPlan => ({
  presentation,
  options: undefined,
  start,
  transition: presentation === 'alert' ? 'scale' : 'slide',
});

export const centredLook: PresenterLook = { styles: centredCss };
