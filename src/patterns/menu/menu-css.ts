import { css } from 'lit';

export const menuCss = css`
  [data-role='menu'] [part='body'] {
    padding: var(--x-padding, 6px);
  }

  [data-role='menu'][data-presentation='popover'] {
    --_min-width: 11rem;
  }

  [data-role='menu'] ::slotted([role^='menuitem']) {
    display: flex;
    align-items: center;
    gap: 10px;
    box-sizing: border-box;
    width: 100%;
    min-height: 34px;
    padding: 4px 12px;
    border: 0;
    border-radius: 8px;
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
    text-decoration: none;
    cursor: default;
  }

  [data-role='menu'] ::slotted([data-role='destructive']) {
    color: var(--_danger);
  }

  [data-role='menu'] ::slotted([role^='menuitem']:is(:focus, [aria-expanded='true'])) {
    background: var(--_quiet);
    outline: none;
  }

  [data-role='menu'] ::slotted([role^='menuitem']:focus-visible) {
    background: var(--_accent);
    color: var(--x-on-accent, #fff);
    outline: 2px solid transparent;
    outline-offset: -2px;
  }

  [data-role='menu'] ::slotted([role^='menuitem']:is(:disabled, [aria-disabled='true'])) {
    opacity: 0.4;
  }

  /* A tick and a chevron are both a corner of a border, turned. */
  [data-role='menu'] ::slotted(:is([aria-checked], [aria-haspopup='menu']))::after {
    content: '';
    flex: none;
    width: 5px;
    height: 10px;
    margin-inline: auto 2px;
    border: solid;
    border-width: 0 2px 2px 0;
    transform: translateY(-1px) rotate(45deg);
  }

  [data-role='menu'] ::slotted([aria-checked='false'])::after {
    visibility: hidden;
  }

  [data-role='menu'] ::slotted([aria-haspopup='menu'])::after {
    height: 5px;
    transform: rotate(-45deg);
    opacity: 0.6;
  }

  [data-role='menu'] ::slotted([aria-haspopup='menu']:dir(rtl))::after {
    transform: rotate(135deg);
  }

  [data-role='menu'] ::slotted(hr) {
    margin: 6px 12px;
    border: 0;
    border-top: 1px solid var(--_border);
  }

  [data-role='menu']:not([data-presentation='popover']) ::slotted([role^='menuitem']) {
    min-height: 44px;
  }

  @media (pointer: coarse) {
    [data-role='menu'] ::slotted([role^='menuitem']) {
      min-height: 44px;
    }
  }
`;
