import { css } from 'lit';

export const sheetCss = css`
  [data-presentation='sheet'] {
    /* What is left uncovered at the largest detent. */
    --_gap: 24px;
    /* The most that it can measure from its edge, and across. */
    --_room: calc(100% - var(--_gap) - var(--_top));
    --_room-across: 100%;
    /* Flex order follows the writing direction, but the edge is physical by now. */
    display: block;
  }

  [data-presentation='sheet'] .frame {
    position: absolute;
    width: var(--x-width, 100%);
    height: var(--x-height, auto);
    min-height: min(var(--x-min-height, 0px), var(--_room));
    max-width: min(var(--_room-across), var(--x-max-width, calc(40 * var(--_rem))));
    max-height: min(var(--_room), var(--x-max-height, 100%));
    margin: auto;
    /* In a layer of its own, the frame can be resized without its content being walked. */
    will-change: top;
  }

  /* A popover's sizes were chosen for its bubble. */
  [data-presentation='sheet'][data-adapted] .frame {
    width: 100%;
    max-width: min(var(--_room-across), 40 * var(--_rem));
  }

  [data-edge] [part='surface'] {
    transition: transform 0.35s var(--_easing);
  }

  [data-presentation='sheet'] [part='surface'] {
    transform-origin: 50% 0;
  }

  [data-presentation='sheet'][data-edge='bottom'] .frame {
    --x-transform-origin: 50% 100%;
    inset: auto 0 0;
  }

  [data-presentation='sheet'][data-edge='bottom']:where(:not([data-inset])) [part='surface'] {
    margin-bottom: -1px;
    padding: 4px var(--_right) calc(1px + var(--_bottom)) var(--_left);
    border-bottom-left-radius: 0;
    border-bottom-right-radius: 0;
  }

  [data-edge='top'] .frame {
    --x-transform-origin: 50% 0;
    inset: 0 0 auto;
  }

  [data-edge='top']:where(:not([data-inset])) [part='surface'] {
    margin-top: -1px;
    padding: calc(1px + var(--_top)) var(--_right) 8px var(--_left);
    border-top-left-radius: 0;
    border-top-right-radius: 0;
  }

  [data-edge='left'],
  [data-edge='right'] {
    --_room: calc(100% - var(--_gap));
  }

  [data-presentation='sheet']:is([data-edge='left'], [data-edge='right']) .frame {
    width: var(--x-width, calc(22 * var(--_rem)));
    height: 100%;
    min-width: min(var(--x-min-width, 0px), var(--_room));
    max-width: min(var(--_room), var(--x-max-width, 100%));
    max-height: none;
  }

  [data-edge='left'] .frame {
    --x-transform-origin: 0 50%;
    inset: 0 auto 0 0;
  }

  [data-edge='left']:where(:not([data-inset])) [part='surface'] {
    margin-left: -1px;
    padding: var(--_top) 0 var(--_bottom) calc(1px + var(--_left));
    border-top-left-radius: 0;
    border-bottom-left-radius: 0;
  }

  [data-edge='right'] .frame {
    --x-transform-origin: 100% 50%;
    inset: 0 0 0 auto;
  }

  [data-edge='right']:where(:not([data-inset])) [part='surface'] {
    margin-right: -1px;
    padding: var(--_top) calc(1px + var(--_right)) var(--_bottom) 0;
    border-top-right-radius: 0;
    border-bottom-right-radius: 0;
  }

  /*
   * While it can be pulled past its largest detent, the surface runs on beyond its edge. Nothing that is inherited
   * changes here, or all the content would be restyled.
   */
  [data-presentation='sheet'][data-lifted][data-edge='bottom']:where(:not([data-inset])) [part='surface'] {
    margin-bottom: -65px;
    padding-bottom: calc(65px + var(--_bottom));
  }

  [data-lifted][data-edge='top']:where(:not([data-inset])) [part='surface'] {
    margin-top: -65px;
    padding-top: calc(65px + var(--_top));
  }

  [data-lifted][data-edge='left']:where(:not([data-inset])) [part='surface'] {
    margin-left: -65px;
    padding-left: calc(65px + var(--_left));
  }

  [data-lifted][data-edge='right']:where(:not([data-inset])) [part='surface'] {
    margin-right: -65px;
    padding-right: calc(65px + var(--_right));
  }

  /* Otherwise reaching full opacity, or leaving it, would cost a layout in mid-drag. */
  [data-lifted] > [part='backdrop'] {
    will-change: opacity;
  }

  /*
   * To give a box a transform walks all its content, so the one that a drag moves has one all along. It is as large as
   * the viewport, and fixed content is placed against it as it would be against that.
   */
  [data-presentation='sheet'] > .mover {
    position: absolute;
    inset: 0;
    display: block;
  }

  [data-presentation='sheet']:not([data-scoped]) > .mover {
    will-change: transform;
  }

  /* In a box of their own, many rows are not laid out again when the sheet is resized. */
  [data-long] > slot:not([name]) {
    display: block;
    isolation: isolate;
  }

  /* While the sheet slides, the footer passes over the body, and so does the safe area below it. */
  [data-lifted='slides']:is([data-edge='bottom'], [data-edge='top']) [part='footer'] {
    background-color: inherit;
  }

  [data-lifted='slides'][data-edge='bottom']:not([data-inset]) [part='footer'] {
    margin-bottom: calc(-1 * var(--_bottom));
    border-bottom: var(--_bottom) solid transparent;
  }

  [data-presentation='form'] .frame {
    width: var(--x-width, calc(34 * var(--_rem)));
    height: var(--x-height, auto);
    min-width: min(var(--x-min-width, 0px), 100% - 32px);
    min-height: min(var(--x-min-height, 0px), 100% - 32px);
    max-width: min(100% - 32px, var(--x-max-width, 100%));
    max-height: min(100% - 32px, var(--x-max-height, 100%));
  }

  /* The target is 44 px deep, half of it outside the sheet, so that it covers little of the header. */
  [part='handle'] {
    position: absolute;
    z-index: 1;
    inset: -22px 0 auto;
    width: 72px;
    height: 44px;
    margin: auto;
    border-radius: 22px;
    cursor: grab;
    touch-action: none;
    -webkit-tap-highlight-color: transparent;
  }

  [part='handle']::before {
    content: '';
    position: absolute;
    inset: 28px 18px 11px;
    border-radius: 3px;
    background: currentColor;
    opacity: 0.25;
    forced-color-adjust: none;
  }

  [part='handle']:focus-visible {
    outline: none;
  }

  [part='handle']:focus-visible::before {
    outline: 2px solid var(--_accent);
    outline-offset: 3px;
    opacity: 1;
  }

  [data-edge='top'] [part='handle'] {
    inset: auto 0 -22px;
    transform: rotate(180deg);
  }

  [data-edge='left'] [part='handle'] {
    inset: 0 -36px 0 auto;
    transform: rotate(90deg);
  }

  [data-edge='right'] [part='handle'] {
    inset: 0 auto 0 -36px;
    transform: rotate(-90deg);
  }

  @media (prefers-reduced-motion: reduce) {
    [data-edge] [part='surface'] {
      transition: none;
    }
  }
`;
