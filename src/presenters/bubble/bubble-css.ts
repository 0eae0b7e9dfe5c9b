import { css } from 'lit';

export const bubbleCss = css`
  [data-presentation='popover'] {
    --_radius: var(--x-radius, 14px);
    --_duration: 0.28s;
    --_min-width: 0px;
    --_least-width: var(--x-min-width, var(--_min-width));
    --_least-height: var(--x-min-height, 0px);
    display: grid;
    /* Text wraps at a readable measure, while content with a width of its own gets it. */
    grid-template-columns: fit-content(var(--x-max-width, calc(24 * var(--_rem))));
    inline-size: max-content;
    block-size: auto;
    overflow: visible;
  }

  [data-presentation='popover'] > [part='backdrop'] {
    position: fixed;
  }

  [data-presentation='popover'] [part='surface'] {
    width: var(--x-width, auto);
    height: var(--x-height, auto);
    min-width: var(--_least-width);
    min-height: var(--_least-height);
    max-width: var(--x-max-width, none);
    max-height: var(--x-max-height, none);
  }

  [data-match='min'] {
    --_least-width: max(var(--x-anchor-width, 0px), var(--x-min-width, var(--_min-width)));
  }

  [data-match='exact'] {
    --_least-width: var(--x-anchor-width, 0px);
  }

  [data-presentation='popover'][data-match='exact'] [part='surface'] {
    width: var(--x-anchor-width, auto);
  }

  [data-adrift],
  [data-empty],
  [data-concealed] {
    visibility: hidden;
  }

  .shade,
  .shade *,
  .shade ::before,
  .fill,
  svg,
  [part='arrow'] {
    position: absolute;
    pointer-events: none;
  }

  [data-x-layer]:not([data-presentation='popover'][data-arrow]) :is(.shade, .fill) {
    display: none;
  }

  [data-presentation='popover'][data-arrow] [part='surface'] {
    background: none;
    box-shadow: none;
    outline: none;
    -webkit-backdrop-filter: none;
    backdrop-filter: none;
  }

  [data-presentation='popover'][data-arrow] [part='surface']::before {
    content: none;
  }

  .shade {
    inset: -160px;
  }

  /* These do nothing to a path. Script reads them, and so gets them computed. */
  path {
    box-shadow: var(--_shadow);
    padding: var(--_top) var(--_right) var(--_bottom) var(--_left);
    text-indent: var(--x-arrow-size, var(--_arrow, 10px));
  }

  .shade *,
  .shade ::before {
    content: '';
    inset: 0;
  }

  .shade ::before {
    background: currentColor;
    clip-path: var(--shape);
  }

  [part='arrow'] {
    visibility: hidden;
  }

  [data-presentation='popover'][data-arrow] [part='arrow'] {
    visibility: inherit;
    pointer-events: inherit;
  }

  /* The outer half of the stroke is clipped away, leaving a hairline inside the outline. */
  svg {
    width: 100%;
    height: 100%;
    fill: none;
    stroke: var(--_border);
    stroke-width: 2;
  }
`;
