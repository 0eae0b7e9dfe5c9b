import { css, html } from 'lit';

/**
 * From iOS 26, Safari gives the strip behind a toolbar the background colour of the fixed box that lies 4 px inside that
 * edge, unless the box fills the viewport, as the kit's does (WebKit, `LocalFrameView::fixedContainerEdges`). These
 * boxes state the colour and paint nothing. They must be real elements, and more than 10 px deep.
 */
export const tints = html`<div data-tint="top" aria-hidden="true"></div>
  <div data-tint="bottom" aria-hidden="true"></div>`;

export const tintCss = css`
  [data-tint] {
    display: none;
    position: fixed;
    z-index: 1;
    inset: auto 0 -7px;
    width: inherit;
    max-width: inherit;
    margin: auto;
    padding-top: 12px;
    background: var(--_fill);
    background-clip: content-box;
  }

  [data-tint='top'] {
    inset: -7px 0 auto;
  }

  [data-presentation='fullscreen']:not([data-scoped]) [data-tint],
  [data-presentation='sheet'][data-edge='top']:not([data-scoped], [data-inset]) [data-tint='top'],
  [data-presentation='sheet'][data-edge='bottom']:not([data-scoped], [data-inset]) [data-tint='bottom'] {
    display: block;
  }

  /* A mouse may be after a scrollbar there. */
  @media (pointer: fine) {
    [data-tint] {
      pointer-events: none;
    }
  }
`;
