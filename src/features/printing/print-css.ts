import { css } from 'lit';

export const printCss = css`
  /* On paper the content flows over as many pages as it needs. A modal is printed in place of the page. */
  @media print {
    [data-x-layer]:not([data-x-layer='']),
    dialog,
    .mover,
    .frame,
    [part='surface'],
    [part='surface'] > :is([part='body'], [part='actions']) {
      position: static !important;
      display: block !important;
      width: auto !important;
      height: auto !important;
      max-width: none !important;
      max-height: none !important;
      overflow: visible !important;
      transform: none !important;
      will-change: auto !important;
      box-shadow: none !important;
    }

    dialog,
    [data-x-layer='modal'][popover] {
      position: absolute !important;
      inset: 0 0 auto !important;
      min-height: 100%;
      background: #fff;
    }

    [data-x-layer][data-x-layer] {
      color-scheme: light;
    }

    [data-x-layer] [part='surface'] {
      margin: 0 !important;
      outline: none;
    }

    [data-x-layer]::before,
    [part='backdrop'],
    [part='close'],
    .frame > :not([part='surface']) {
      display: none !important;
    }
  }
`;
