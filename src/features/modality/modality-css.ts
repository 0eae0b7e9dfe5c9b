import { css } from 'lit';

export const modalityCss = css`
  dialog {
    display: block;
    overflow: visible;
    color: inherit;
  }

  ::backdrop {
    background: none;
  }

  /* A backdrop may cover only a scope, and the element's own ancestors cannot be made inert. */
  [data-x-layer='modal']::before {
    content: '';
    position: fixed;
    inset: 0;
    touch-action: pinch-zoom;
  }

  [data-x-layer='modal']::before,
  :is([data-x-layer='modal'], [data-x-layer='raised']) > [part='backdrop'] {
    pointer-events: auto;
    /* On a backdrop that takes no presses, this would keep Chromium from waiting for the touch listeners under it. */
    touch-action: pinch-zoom;
  }

  [data-backdrop='dim'] > [part='backdrop'],
  [data-backdrop='blur'] > [part='backdrop'] {
    background: var(--x-backdrop, #00000052);
  }

  [data-backdrop='blur'] > [part='backdrop'] {
    -webkit-backdrop-filter: blur(12px);
    backdrop-filter: blur(12px);
  }
`;
