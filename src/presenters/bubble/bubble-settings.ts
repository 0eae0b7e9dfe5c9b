import { html } from 'lit';
import { placementReaders } from '../../anchor/options.js';
import { ANCHOR_KINDS } from '../../anchor/target.js';
import { flag, oneOf, pixels, type Reader } from '../../support/parse.js';

/** An id is checked at opening, and an object by its shape, so there is nothing to parse. */
const anchor: Reader<string> = { accepts: ANCHOR_KINDS, parse: (id) => id };

const matchWords = oneOf('true', 'exact', 'min', 'false', 'none');

export const matchWidth: Reader<'exact' | 'min' | 'none'> = {
  accepts: 'no value, min, none',
  parse(text) {
    const word = matchWords.parse(text);
    return word === 'true' ? 'exact' : word === 'false' ? 'none' : word;
  },
};

/** The settings of any element that can be a bubble. */
export const bubbleReaders = { ...placementReaders, anchor, noArrow: flag, compactWidth: pixels };

/** The nodes that the outline is painted on. */
export const bubbleDecoration = html`
  <div class="shade" aria-hidden="true"></div>
  <div class="fill" aria-hidden="true">
    <svg><path /></svg>
  </div>
  <div part="arrow" aria-hidden="true"></div>
`;
