import { css } from 'lit';

/** A rule of the page must not give the element a box. It may hide an open one: see `host-display.ts`. */
export const hostCss = css`
  :host {
    display: contents;
  }

  /* Test tools judge a box-less element by its children, and this one has none. */
  :host([data-x-childless]) {
    display: block;
    position: fixed;
    z-index: 2000000000;
    width: 1px;
    height: 1px;
  }

  :host([hidden]) {
    display: none;
  }

  :host(:not([open][data-x-hideable])) {
    display: contents !important;
  }

  :host([data-x-childless]:not([open][data-x-hideable])) {
    display: block !important;
  }
`;
