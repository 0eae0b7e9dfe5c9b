import { css } from 'lit';
import { hostCss } from './host-css.js';
import { resetCss } from './reset-css.js';
import { themeCss } from './theme-css.js';

const layout = css`
  [hidden],
  [data-x-layer=''] {
    display: none !important;
  }

  dialog,
  [data-x-layer] {
    position: fixed;
    inset: 0 auto auto 0;
    margin: 0;
    padding: 0;
    border: 0;
    background: none;
    outline: none;
  }

  [data-x-layer] {
    display: flex;
    align-items: center;
    justify-content: center;
    box-sizing: border-box;
    width: 100%;
    height: 100%;
    overflow: hidden;
    overflow: clip;
    /* Hiding with the anchor is the kit's to decide. */
    position-visibility: always;
    pointer-events: none;
    color: var(--x-color, CanvasText);
    --_rem: 1rem;
    --_usual-font: var(--_text-size, var(--_rem)/1.4) var(--_family, system-ui, sans-serif);
    font: var(--_font, var(--x-font, var(--_usual-font)));
    overflow-wrap: break-word;
    -webkit-user-select: text;
    user-select: text;
    /* Web views that lack env() are given the insets as custom properties. */
    --_top: var(--safe-area-inset-top, env(safe-area-inset-top));
    --_right: var(--safe-area-inset-right, env(safe-area-inset-right));
    --_bottom: var(--safe-area-inset-bottom, env(safe-area-inset-bottom));
    --_left: var(--safe-area-inset-left, env(safe-area-inset-left));
    /* No CSS animation runs here: script reads the timing, and so gets it parsed. */
    animation-duration: var(--x-duration, var(--_duration));
    animation-timing-function: var(--x-easing, var(--_easing));
  }

  [data-x-layer='modal'],
  [data-x-layer='raised'] {
    visibility: visible;
  }

  [data-scoped] {
    --_top: 0px;
    --_right: 0px;
    --_bottom: 0px;
    --_left: 0px;
  }

  [part='backdrop'] {
    position: absolute;
    inset: 0 auto auto 0;
    width: 100%;
    height: 100%;
    -webkit-tap-highlight-color: transparent;
  }

  /* This takes presses during the exit. To make the frame inert would restyle all its content. */
  [data-closing] .frame::before {
    content: '';
    position: absolute;
    z-index: 2000000000;
    inset: 0;
  }

  /* These change while it is open, and stop at the slots so that the content is not restyled. */
  slot {
    --x-transform-origin: initial;
    --x-available-width: initial;
    --x-available-height: initial;
  }

  [data-x-guard] {
    position: absolute;
    width: 1px;
    height: 1px;
    outline: none;
  }

  .mover {
    display: contents;
  }

  /* Chromium can animate a box from a style that it kept while the box was inert, unless the box has a custom property. */
  .mover,
  [part='backdrop'] {
    --_animated: true;
  }

  .frame {
    --x-transform-origin: 50% 50%;
    outline: none;
    position: relative;
    display: flex;
    flex-direction: column;
    pointer-events: auto;
    /* Over a title bar, a press would otherwise drag the window. */
    -webkit-app-region: no-drag;
  }

  [data-transition='none'] {
    animation-duration: 0s;
  }

  :is([data-presentation='popover'], [data-transition='custom']) .frame {
    transform-origin: var(--x-transform-origin);
  }

  /* Each of the two fills gets a layer of its own, so that either can be a colour or a gradient. */
  [part='surface'],
  .fill {
    background: var(--_fill);
    -webkit-backdrop-filter: var(--_blur);
    backdrop-filter: var(--_blur);
  }

  [part='surface']::before,
  .fill::before {
    content: '';
    position: absolute;
    inset: 0;
    background: var(--x-fill-secondary, none);
  }

  [part='surface'] {
    position: relative;
    display: flex;
    flex: auto;
    flex-direction: column;
    box-sizing: border-box;
    min-height: 0;
    overflow: hidden;
    overflow: clip;
    border-radius: var(--_radius);
    box-shadow: var(--_shadow);
    outline: 1px solid var(--_border);
    outline-offset: -1px;
  }

  [part='surface'] > * {
    position: relative;
  }

  .bar {
    display: flex;
    align-items: start;
    justify-content: end;
    touch-action: pinch-zoom;
  }

  [part='header'],
  [part='body'],
  [part='footer'] {
    display: block;
    min-width: 0;
    padding: var(--_padding);
  }

  [part='header'] {
    flex: 1;
    align-self: center;
    padding-bottom: 8px;
    font-weight: 600;
  }

  [part='header']::slotted(:is(h1, h2, h3, h4)) {
    margin: 0;
    font-size: 1.125em;
    font-weight: inherit;
  }

  [part='body'] {
    flex: auto;
    min-height: 0;
    overflow: auto;
    scrollbar-width: thin;
    scrollbar-color: #8888 transparent;
    outline: none;
  }

  /* What floats with nothing to scroll leaves the wheel to the page. */
  [data-scrolls],
  [data-x-layer]:not([data-presentation='popover']) [part='body'] {
    overscroll-behavior: none;
  }

  [part='body'][tabindex='0']:focus-visible {
    border-radius: min(var(--_radius), 16px);
    outline: 2px solid var(--_accent);
    outline-offset: -3px;
  }

  [data-cramped] > :is(.bar, [part='footer']) {
    min-height: 52px;
    overflow: auto;
  }

  [data-cramped] > [part='body'] {
    flex: 1 0 52px;
  }

  [data-cramped] [part='close'] {
    position: sticky;
    top: 7px;
  }

  [data-bar] > [part='body'] {
    padding-top: 4px;
  }

  [part='body'] ::slotted(*) {
    max-width: 100%;
  }

  [part='body'] ::slotted(:is(p, h1, h2, h3, h4):first-child) {
    margin-top: 0;
  }

  [part='body'] ::slotted(p:last-child) {
    margin-bottom: 0;
  }

  [part='footer'] {
    border-top: 1px solid var(--_quiet);
  }

  @media (prefers-reduced-motion: reduce) {
    [data-x-layer] {
      animation-duration: 0s;
    }
  }
`;

export const surfaceCss = [hostCss, resetCss, themeCss, layout];
