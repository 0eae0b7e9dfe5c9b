import { css } from 'lit';

export const closeButtonCss = css`
  /* A 30 px disc in a 44 px target. The cross is two strokes of the background. */
  [part='close'] {
    --_stroke: linear-gradient(currentColor 0 0) 50% no-repeat;
    flex: none;
    width: 44px;
    height: 44px;
    margin: 7px 7px 0;
    padding: 0;
    border: 7px solid transparent;
    border-radius: 50%;
    background:
      var(--_stroke),
      var(--_stroke) padding-box var(--_quiet);
    background-size:
      14px 2px,
      2px 14px;
    color: inherit;
    opacity: 0.75;
    transform: rotate(45deg);
    cursor: pointer;
    forced-color-adjust: none;
  }

  [part='close']:where([data-own-icon]) {
    display: grid;
    place-items: center;
    background: var(--_quiet) padding-box;
    font: inherit;
    line-height: 1;
    transform: none;
  }

  [part='close']:hover {
    opacity: 1;
  }

  [part='close']:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -6px;
  }
`;
