import { css } from 'lit';

export const alertCss = css`
  [data-presentation='popover'] {
    --_radius: var(--x-radius, 24px);
  }

  [data-presentation='popover'] [part='surface'] {
    width: var(--x-width, 17rem);
  }

  [part='body'] {
    padding: var(--x-padding, 22px 20px 16px);
    text-align: center;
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

  ::slotted(:is(input:not([type='checkbox'], [type='radio'], [type='range']), textarea, select)) {
    box-sizing: border-box;
    width: 100%;
    min-height: 44px;
    margin-top: 12px;
    padding: 8px 14px;
    border: 1px solid var(--_border);
    border-radius: 14px;
    background: var(--_quiet);
    color: inherit;
    font: inherit;
  }

  ::slotted([role='alert']) {
    margin: 8px 0 0;
    color: var(--_danger);
    font-size: 0.875em;
  }

  ::slotted([role='alert']:empty) {
    margin: 0;
  }

  /* Only when they alone would fill the screen do the actions scroll too. */
  [part='actions'] {
    display: flex;
    flex: none;
    flex-direction: column;
    gap: 8px;
    box-sizing: border-box;
    max-height: 60vh;
    padding: 4px 16px 16px;
    overflow: auto;
  }

  [part='actions'] button,
  [name='actions']::slotted(button) {
    flex: none;
    box-sizing: border-box;
    min-width: 0;
    min-height: 46px;
    margin: 0;
    padding: 8px 14px;
    border: 1px solid transparent;
    border-radius: 23px;
    background: var(--_quiet);
    color: inherit;
    font: inherit;
    font-weight: 500;
    line-height: 1.2;
    cursor: pointer;
    touch-action: manipulation;
  }

  [part='actions'] [data-role='default'],
  [name='actions']::slotted(button[data-role='default']) {
    background: var(--_accent);
    color: var(--x-on-accent, #fff);
    font-weight: 600;
  }

  [name='actions']::slotted(button[data-role='destructive']) {
    color: var(--_danger);
  }

  [part='actions'] button:hover,
  [name='actions']::slotted(button:hover) {
    box-shadow: inset 0 0 0 99px #8881;
  }

  [part='actions'] button:active,
  [name='actions']::slotted(button:active) {
    box-shadow: inset 0 0 0 99px #8884;
  }

  [part='actions'] button:focus-visible,
  ::slotted(button:focus-visible) {
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }

  ::slotted(:is(input, textarea, select):focus-visible) {
    outline: 2px solid var(--_accent);
    outline-offset: -1px;
  }

  [name='actions']::slotted(button:disabled) {
    opacity: 0.4;
    cursor: default;
  }

  [name='actions']::slotted(button[aria-busy]) {
    background-image: linear-gradient(100deg, transparent 35%, #fff6, transparent 65%);
    background-size: 200%;
    opacity: 0.7;
    cursor: progress;
  }

  [part='actions'] [data-role='cancel'],
  ::slotted([data-role='cancel']) {
    order: 1;
  }

  [data-choices] ::slotted([data-role='destructive']),
  [data-row] ::slotted([data-role='cancel']) {
    order: -1;
  }

  [data-row] {
    flex-direction: row;
  }

  [data-row='shared'] [name='actions']::slotted(*) {
    flex: 1 1 0;
    min-width: 0;
  }
`;
