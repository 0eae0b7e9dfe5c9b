import { css } from 'lit';
import { ContentLook } from './content-look.js';

const listCss = css`
  :where([data-role='menu'], [data-role='listbox']) [part='body'] {
    padding: var(--x-padding, 6px);
  }

  :is([data-role='menu'], [data-role='listbox'])[data-presentation='popover'] {
    --_min-width: calc(11 * var(--_rem));
  }

  .title {
    flex: 1;
    align-self: center;
    min-width: 0;
    padding: 7px 18px 0;
    font-weight: 600;
  }

  :where([data-role='listbox']) [part='header'][data-search] {
    padding: var(--x-padding, 6px);
    padding-bottom: 0;
    font-weight: inherit;
  }

  :where([data-role='listbox']:not([data-presentation='popover'])) [part='header'][data-search] {
    padding-block: 12px 2px;
  }

  [data-x-layer] {
    --_item-height: 44px;
    --_line: 1.4em;
  }

  @supports (top: 1lh) {
    [data-x-layer] {
      --_line: 1lh;
    }
  }

  /* There a transparent border would show. */
  @media (forced-colors: active) {
    [part='body'] {
      --_tick-room: 0px !important;
    }
  }

  @media not all and (pointer: coarse) {
    :is([data-role='menu'], [data-role='listbox'])[data-presentation='popover'] [part='body'] {
      --_item-height: 34px;
    }
  }
`;

// No selector here has `role` to the left of a combinator: any ancestor that got a role would restyle all the items.
export const listLook = new ContentLook(css`
  [data-x-look='item']:not([hidden]) {
    display: flex;
  }

  [data-x-look='item'] {
    align-items: center;
    gap: 10px;
    box-sizing: border-box;
    width: 100%;
    min-height: var(--x-item-height, var(--_item-height));
    margin: 0;
    padding: var(--x-item-padding, min(4px, (var(--x-item-height, 100em) - var(--_line)) / 2) 12px);
    border: 0;
    border-radius: var(--x-item-radius, 8px);
    background: none;
    box-shadow: none;
    color: inherit;
    font: inherit;
    text-align: start;
    text-decoration: none;
    text-transform: none;
    cursor: default;
    -webkit-user-select: none;
    user-select: none;
    transition: none;
  }

  [data-x-look='item'][role='option']:not([hidden]) {
    display: block;
  }

  /* An option's text often has its matching part marked, which must not become a column. */
  [data-x-look='item'][role='option'] {
    position: relative;
    --_spare: calc((var(--x-item-height, var(--_item-height)) - var(--_line)) / 2);
    align-content: center;
    padding: var(--x-item-padding, var(--_spare) 30px var(--_spare) 12px);
    border-inline-end: var(--_tick-room) solid transparent;
  }

  [data-x-look='item'][role='option']:dir(rtl) {
    padding: var(--x-item-padding, var(--_spare) 12px var(--_spare) 30px);
  }

  [data-x-look='item'][data-role='destructive'] {
    color: var(--_danger);
  }

  [data-x-look='item']:focus {
    outline: none;
  }

  [data-x-look='item']:is(:focus, [aria-expanded='true'], [data-x-active]):not([data-x-quiet]:not(:active)) {
    background: var(--x-item-hover, var(--_quiet));
  }

  [data-x-look='item']:is(:focus-visible, [data-x-active='key']):not([data-x-quiet]) {
    background: var(--x-highlight, var(--_accent));
    color: var(--x-on-highlight, var(--x-on-accent, #fff));
    outline: 2px solid transparent;
    outline-offset: -2px;
  }

  [data-x-look='item']:is(:disabled, [aria-disabled='true']) {
    opacity: 0.4;
    -webkit-touch-callout: none;
  }

  /* A tick and a chevron are both a corner of a border, turned. */
  [data-x-look='item']:is([aria-checked], [data-x-submenu], [data-x-chosen])::after {
    content: '';
    flex: none;
    box-sizing: content-box;
    width: 5px;
    height: 10px;
    margin-inline: auto 2px;
    border: solid;
    border-width: 0 2px 2px 0;
    transform: translateY(-1px) rotate(45deg);
  }

  [data-x-look='item'][data-x-chosen]::after {
    position: absolute;
    inset-block-start: calc(50% - 6px);
    inset-inline-end: calc(12px - var(--_tick-room));
  }

  [data-x-look='item'][aria-checked='false']::after {
    visibility: hidden;
  }

  [data-x-look='item'][data-x-submenu]::after {
    height: 5px;
    transform: rotate(-45deg);
    opacity: 0.6;
  }

  [data-x-look='item'][data-x-submenu]:dir(rtl)::after {
    transform: rotate(135deg);
  }

  /* With a fill it would look like the active option. */
  [data-x-look='search'] {
    box-sizing: border-box;
    width: 100%;
    min-height: 38px;
    margin: 0;
    padding: 4px 11px;
    border: 1px solid var(--_border);
    border-radius: 8px;
    outline: none;
    background: none;
    box-shadow: none;
    color: inherit;
    font: inherit;
    /* iOS zooms in on a field with smaller text. */
    font-size: max(1em, 16px);
  }

  [data-x-look='search']:not([slot]) {
    margin-bottom: 6px;
  }

  [data-x-look='search']::placeholder {
    color: inherit;
    opacity: 0.65;
  }

  [data-x-look$='icon'] {
    flex: none;
    width: 1.15em;
    height: 1.15em;
    object-fit: contain;
    font-style: normal;
    line-height: 1.15;
    text-align: center;
  }

  /* As a float it takes no space from the markup after it, so labels line up however they are written. */
  [data-x-look='option-icon'] {
    display: inline-block;
    float: inline-start;
    margin-top: 0.125em;
    margin-inline-end: 10px;
    vertical-align: -0.2em;
  }

  [data-x-look='item'][data-x-indented]::before {
    content: '';
    display: inline-block;
    flex: none;
    width: var(--_icon-width);
  }

  [data-x-look='item'][data-x-indented][role='option']::before {
    float: inline-start;
    height: 1px;
    margin-inline-end: 10px;
  }

  /* The room that a tick or a chevron takes in the other items. */
  [data-x-look='item'][role='menuitem']:not([aria-checked], [data-x-submenu]) {
    --_hint-margin: var(--_mark-room);
  }

  [data-x-look='hint'] {
    flex: 1 0 auto;
    float: inline-end;
    margin-inline-end: var(--_hint-margin, 0px);
    padding: 0;
    padding-inline-start: 18px;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    font-size: 0.875em;
    line-height: 1.6;
    text-align: end;
    opacity: 0.7;
  }

  :focus-visible > [data-x-look='hint'] {
    opacity: 1;
  }

  [data-x-look='separator'] {
    height: 0;
    margin: 6px 12px;
    border: 0;
    border-top: 1px solid var(--_border);
    background: none;
    opacity: 1;
  }

  [data-x-look='list'] {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  [data-x-look='label'] {
    margin: 0;
    padding: var(--x-item-padding, 12px);
    padding-block: 8px 4px;
    font-size: 0.8125em;
    font-weight: 600;
    opacity: 0.7;
  }

  [data-x-look='group']::before {
    content: attr(aria-label);
    content: attr(aria-label) / '';
    display: block;
    padding: var(--x-item-padding, 12px);
    padding-block: 8px 4px;
    font-size: 0.8125em;
    font-weight: 600;
    opacity: 0.7;
  }
`);

export const listStyles = [listCss, listLook.shadowCss];
