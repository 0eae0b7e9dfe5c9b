import { css } from 'lit';

/** The box does not take after the heading, the button or the title bar that it happens to be declared in. */
export const resetCss = css`
  [data-x-layer] {
    all: initial;
    /* These are set for a page as a whole. */
    visibility: inherit;
    writing-mode: inherit;
    text-orientation: inherit;
    -webkit-locale: inherit;
    color-scheme: inherit;
    accent-color: inherit;
    scrollbar-color: inherit;
    forced-color-adjust: inherit;
    print-color-adjust: inherit;
    -webkit-print-color-adjust: inherit;
    -webkit-tap-highlight-color: inherit;
    -webkit-font-smoothing: inherit;
    -moz-osx-font-smoothing: inherit;
    -webkit-text-size-adjust: inherit;
    interpolate-size: inherit;
    text-rendering: inherit;
    font-synthesis: inherit;
    tab-size: inherit;
    fill: inherit;
    stroke: inherit;
    stroke-width: inherit;
    stroke-linecap: inherit;
    stroke-linejoin: inherit;
  }
`;
