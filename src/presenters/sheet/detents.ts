import { listOf, oneOf, quantity, type Reader } from '../../support/parse.js';

export interface Detent {
  /** As the author wrote it. */
  text: string;
  name?: 'content' | 'medium' | 'large';
  /** A fraction of the stage, a CSS length, or the empty string for the content's own size. */
  size: number | string;
}

const MAX_DETENTS = 32;
const NAMED = { content: '', medium: 0.5, large: 1 };
const names = oneOf('content', 'medium', 'large');
const number = quantity('', { '%': 0.01 }, 0);
const KINDS = 'content, medium, large, a percentage, a fraction or a CSS length';

function sizeOf(text: string): Detent['size'] | undefined {
  const name = names.parse(text);
  const value = number.parse(text);
  if (name) return NAMED[name];
  // A bare number above 1 is pixels.
  if (value !== undefined) return value > 1 && !text.includes('%') ? `${value}px` : value || undefined;
  // `text-indent` takes any length or percentage, and none of the keywords that `height` would let through.
  const isLength =
    /^[\d.]|\(/.test(text) && !/\s\w+$/.test(text) && (globalThis.CSS?.supports?.('text-indent', text) ?? true);
  return isLength ? text.toLowerCase() : undefined;
}

export const detent: Reader<Detent> = {
  accepts: KINDS,
  parse(raw) {
    const text = raw.trim();
    const size = sizeOf(text);
    return size === undefined ? undefined : { text, size, name: names.parse(text) };
  },
};

export const detents = listOf(detent, `up to ${MAX_DETENTS} of ${KINDS}`, 1, MAX_DETENTS);

/** Finds a detent by what it means, so that `50%` finds `medium`. */
export const findDetent = (list: Detent[], wanted: Detent | undefined): Detent | undefined =>
  list.find(({ text }) => text === wanted?.text) ?? list.find(({ size }) => size === wanted?.size);

export type Edge = 'bottom' | 'top' | 'start' | 'end';

export const edge = oneOf<Edge>('bottom', 'top', 'start', 'end');

export interface SheetSettings {
  edge?: Edge;
  detents?: Detent[];
  detent?: Detent;
  undimmedThrough?: Detent;
  handle?: 'auto' | 'always' | 'never';
  gesture?: 'resize' | 'scroll';
  /** Tells the element the detent that the sheet is at or heading for. */
  report?(host: Element, detent: string): void;
}

/** The settings of any element that can be a sheet with detents. */
export const detentReaders = { detents, detent };
