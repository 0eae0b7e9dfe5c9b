import { css } from 'lit';
import { ContentLook } from '../../common/content-look.js';

export const alertCss = css`
  [data-presentation='popover'] {
    --_radius: var(--x-radius, 24px);
  }

  [data-presentation='popover'] [part='surface'] {
    width: var(--x-width, calc(17 * var(--_rem)));
  }

  [part='body'] {
    padding: var(--x-padding, 22px 20px 16px);
    text-align: center;
    /* The body gives up its room first, down to one line. Only then do the actions scroll too. */
    flex-shrink: 10000;
    box-sizing: border-box;
  }

  [part='icon'] {
    display: flex;
    justify-content: center;
    margin-bottom: 12px;
  }

  [part='heading'] {
    margin: 0;
    font-size: 1.0625em;
    font-weight: 600;
    line-height: 1.3;
  }

  [part='message'] {
    margin: 4px 0 0;
    font-size: 0.9375em;
    white-space: pre-line;
    opacity: 0.75;
  }

  [part='body']:has([part='heading'], [part='message']) {
    min-height: 3.75em;
  }

  [part='actions'] {
    --_action-flex: none;
    --_cancel-order: 1;
    --_destructive-order: 0;
    display: flex;
    flex-direction: column;
    gap: 8px;
    box-sizing: border-box;
    min-height: 44px;
    max-height: 60vh;
    padding: 4px 16px 16px;
    overflow: auto;
    overscroll-behavior: none;
    scrollbar-width: thin;
    scroll-padding-bottom: 72px;
  }

  [data-choices] {
    --_destructive-order: -1;
  }

  [data-row] {
    --_cancel-order: -1;
    flex: none;
    flex-direction: row;
    scroll-padding-bottom: 0;
  }

  [data-row='shared'] {
    --_action-flex: 1 1 0;
  }

  /* Cancel stays in view, and hides the actions that pass under it. */
  [data-overflows] {
    --_cancel-ground: var(--x-fill, var(--_solid));
    --_cancel-surround: 0 0 0 8px var(--_cancel-ground), 0 16px 0 8px var(--_cancel-ground);
  }
`;

export const alertLook = new ContentLook(css`
  [data-x-look='field'] {
    box-sizing: border-box;
    width: 100%;
    min-height: 44px;
    margin: 12px 0 0;
    padding: 8px 14px;
    border: 1px solid var(--_border);
    border-radius: 14px;
    background: var(--_quiet);
    color: inherit;
    font: inherit;
    /* iOS zooms in on a field with smaller text. */
    font-size: max(1em, 16px);
    text-align: start;
    transition: none;
  }

  [data-x-look='field']:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -1px;
  }

  [data-x-look='problem'] {
    margin: 8px 0 0;
    color: var(--_danger);
    font-size: 0.875em;
  }

  [data-x-look='problem']:empty {
    margin: 0;
  }

  [data-x-look='action'] {
    flex: var(--_action-flex);
    min-width: 0;
  }

  button[data-x-look='action'] {
    box-sizing: border-box;
    width: auto;
    min-height: 46px;
    margin: 0;
    padding: 8px 14px;
    border: 1px solid transparent;
    border-radius: 23px;
    background: var(--_quiet);
    box-shadow: none;
    color: inherit;
    font: inherit;
    font-weight: 500;
    line-height: 1.2;
    text-align: center;
    text-transform: none;
    white-space: normal;
    cursor: pointer;
    touch-action: manipulation;
    transition: none;
  }

  [data-x-look='action'][data-role='cancel'] {
    position: sticky;
    bottom: 0;
    order: var(--_cancel-order);
  }

  [data-x-look='action'][data-role='destructive'] {
    order: var(--_destructive-order);
  }

  button[data-x-look='action'][data-role='cancel'] {
    background:
      linear-gradient(var(--_quiet) 0 0) border-box,
      var(--_cancel-ground, none);
    --_surround: var(--_cancel-surround);
    box-shadow: var(--_surround, none);
  }

  button[data-x-look='action'][data-role='default'] {
    background: var(--_accent);
    color: var(--x-on-accent, #fff);
    font-weight: 600;
  }

  button[data-x-look='action'][data-role='destructive'] {
    color: var(--_danger);
  }

  button[data-x-look='action']:hover {
    box-shadow:
      inset 0 0 0 99px #8881,
      var(--_surround, 0 0 #0000);
  }

  button[data-x-look='action']:active {
    box-shadow:
      inset 0 0 0 99px #8884,
      var(--_surround, 0 0 #0000);
  }

  button[data-x-look='action']:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }

  button[data-x-look='action']:is(:disabled, [aria-disabled='true']) {
    opacity: 0.4;
    cursor: default;
  }

  [data-x-look='action'][aria-disabled='true'] {
    -webkit-touch-callout: none;
  }

  button[data-x-look='action'][aria-busy] {
    background-image: linear-gradient(100deg, transparent 35%, #fff6, transparent 65%);
    background-size: 200%;
    cursor: progress;
  }
`);
