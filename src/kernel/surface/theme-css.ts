import { css } from 'lit';

/** Public custom properties are only ever read here, never declared, so that they inherit from any ancestor. */
export const themeCss = css`
  [data-x-layer] {
    --_base: Canvas;
    --_solid: Canvas;
    --_tint: 100%;
    --_dark-tint: #2a2a2e;
    --_fill: var(--x-fill, var(--_base));
    --_border: var(--x-border-color, #8884);
    --_quiet: #8882;
    --_accent: var(--x-accent, #0a6fe0);
    --_danger: var(--x-danger, #d70015);
    --_shadow: var(--x-shadow, 0 1px 3px #00000014, 0 12px 36px #0000002b);
    --_radius: var(--x-radius, 24px);
    --_padding: var(--x-padding, 16px);
    --_blur: none;
    /* These would otherwise come from a presentation around this one. */
    --_family: initial;
    --_font: initial;
    --_text-size: initial;
    --_duration: 0.42s;
    --_easing: cubic-bezier(0.25, 1, 0.3, 1);
  }

  /* The colours are for engines without light-dark(). */
  [data-dark] {
    color-scheme: dark;
    --_base: #2a2a2e;
    --_solid: #2a2a2e;
    --_danger: var(--x-danger, #ff9089);
  }

  @supports (color: light-dark(red, red)) {
    [data-x-layer] {
      --_solid: light-dark(#fff, #2a2a2e);
      --_base: light-dark(rgb(255 255 255 / var(--_tint)), var(--_dark-tint));
      --_border: var(--x-border-color, light-dark(#0000001c, #ffffff26));
      --_danger: var(--x-danger, light-dark(#c90016, #ff9089));
      --_shadow: var(--x-shadow, 0 1px 3px light-dark(#00000014, #0005), 0 12px 36px light-dark(#0000002b, #0008));
    }
  }

  /* The more shows through, the darker a dark tint is, so that its text can be read over a bright page. */
  [data-material='thin'] {
    --_tint: 62%;
    --_dark-tint: rgb(14 14 18 / 70%);
    --_blur: blur(20px) saturate(1.8);
  }

  [data-material='regular'] {
    --_tint: 82%;
    --_dark-tint: rgb(32 32 36 / 82%);
    --_blur: blur(30px) saturate(1.8);
  }

  [data-material='glass'] {
    --_tint: 58%;
    --_dark-tint: rgb(10 10 14 / 68%);
    --_blur: blur(10px) saturate(2) brightness(1.06);
    --_border: var(--x-border-color, #fff6);
  }

  @media (prefers-reduced-transparency: reduce) {
    [data-material] {
      --_tint: 100%;
      --_dark-tint: #2a2a2e;
      --_blur: none;
    }
  }

  @media (forced-colors: active) {
    [data-x-layer] {
      --_fill: Canvas !important;
      --_border: CanvasText !important;
    }
  }
`;
