import { css } from 'lit';

export const centredCss = css`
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
