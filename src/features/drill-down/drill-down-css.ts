import { css } from 'lit';

export const drillDownCss = css`
  [data-covered] .frame {
    visibility: hidden;
  }

  [data-covered] > [part='backdrop'] {
    opacity: 0;
  }

  [data-drilled] {
    visibility: visible;
  }

  /* The user sees the level that it leads back to, and may press that at once. */
  [data-drilled][data-closing]::before,
  [data-drilled][data-closing] > [part='backdrop'],
  [data-drilled][data-closing] .frame {
    pointer-events: none;
  }

  [data-drilled] .bar {
    flex-wrap: wrap;
  }

  :where([data-drilled]) :is(.title, [part='header']:where(:not([data-search]))) {
    padding: 18px 0 10px;
    text-align: center;
  }

  [data-drilled] .title {
    padding: 18px 0 10px;
  }

  :where([data-drilled]) [part='header']:where([data-search]) {
    flex-basis: 100%;
    order: 1;
  }

  [data-drilled] [part='header'][data-search] {
    padding-top: 4px;
  }

  /* The twin of the close button. */
  [part='back'] {
    display: grid;
    flex: none;
    order: -1;
    place-items: center;
    width: 44px;
    height: 44px;
    margin: 7px 7px 0;
    margin-inline-end: auto;
    padding: 0;
    border: 7px solid transparent;
    border-radius: 50%;
    background: var(--_quiet) padding-box;
    color: inherit;
    opacity: 0.75;
    cursor: pointer;
    forced-color-adjust: none;
  }

  [part='back']::before {
    content: '';
    width: 7px;
    height: 7px;
    border: solid;
    border-width: 0 0 2px 2px;
    transform: translateX(1.5px) rotate(45deg);
  }

  [data-drilled='rtl'] [part='back']::before {
    transform: translateX(-1.5px) rotate(-135deg);
  }

  [part='back']:hover {
    opacity: 1;
  }

  [part='back']:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -6px;
  }
`;
