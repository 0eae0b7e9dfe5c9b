import type { Presentation } from '../../kernel/plan.js';
import { COMPACT_HEIGHT, COMPACT_WIDTH, type Space } from '../../kernel/scene/space.js';

export type Adaptation = 'auto' | 'none' | 'popover' | 'sheet' | 'fullscreen';

export interface AdaptOptions {
  adapt?: Adaptation[];
  compactWidth?: number;
  /** `auto` leaves it a bubble: it is a hint or a standing tip. */
  staysBubble?: boolean;
}

/** What a popover becomes in a space. */
export function adaptedPresentation({ width, height, isTouch }: Space, options: AdaptOptions): Presentation {
  const { adapt: [first = 'auto', second] = [], compactWidth = COMPACT_WIDTH, staysBubble } = options;
  const isNarrow = width < compactWidth;
  // A short desktop window is compact only for an author who gave a word for height.
  const isShort = height < COMPACT_HEIGHT && (isTouch || (!!second && second !== 'auto'));
  if (!isNarrow && !isShort) return 'popover';

  const word = isShort && second ? second : first;
  if (word === 'auto') return staysBubble ? 'popover' : isNarrow ? 'sheet' : 'form';
  return word === 'none' ? 'popover' : word;
}
