import { html } from 'lit';
import { placementReaders } from '../../anchor/options.js';
import { anchorReader } from '../../anchor/target.js';
import type { PresenterLook } from '../../kernel/types.js';
import { flag, oneOf, type Reader } from '../../support/parse.js';
import { bubbleCss } from './bubble-css.js';

const matchWords = oneOf('true', 'exact', 'min', 'false', 'none');

const matchWidth: Reader<'exact' | 'min' | 'none'> = {
  accepts: 'no value, min, none',
  parse(text) {
    const word = matchWords.parse(text);
    return word === 'true' ? 'exact' : word === 'false' ? 'none' : word;
  },
};

/** The settings of a bubble. */
export const bubbleReaders = { ...placementReaders, anchor: anchorReader, noArrow: flag, matchWidth };

/** The nodes that the outline is painted on. */
const decoration = html`
  <div class="shade" aria-hidden="true"></div>
  <div class="fill" aria-hidden="true">
    <svg><path /></svg>
  </div>
  <div part="arrow" aria-hidden="true"></div>
`;

export const bubbleLook: PresenterLook = { styles: bubbleCss, decoration };
