import { css } from 'lit';

export const tooltipCss = css`
  [data-role='tooltip'] {
    --_radius: var(--x-radius, 8px);
    --_padding: var(--x-padding, 5px 10px);
    --_arrow: 6px;
    --_duration: 0.16s;
    --_shadow: var(--x-shadow, 0 2px 10px #0003);
    --_text-size: calc(0.875 * var(--_rem))/1.35;
  }

  [data-click-through] .frame {
    pointer-events: none;
  }
`;
