import type { CSSResultGroup } from 'lit';
import { detent } from '../presenters/sheet/detents.js';
import type { Edge } from '../core/plan.js';
import { COMPACT_WIDTH } from '../core/space.js';
import { oneOf, pixels, readAll } from '../support/parse.js';
import { PresentationElement, traits, type Traits } from './presentation-element.js';
import { addSettings } from './settings.js';
import { detentReaders, detentTracking, sharedPlan } from './shared-plan.js';
import { sheetStyles } from '../presenters/sheet/sheet-css.js';
import { surfaceStyles } from '../core/surface-css.js';

const readers = {
  ...detentReaders,
  mode: oneOf('edge', 'form', 'fullscreen'),
  edge: oneOf('bottom', 'top', 'start', 'end'),
  undimmedThrough: detent,
  handle: oneOf('auto', 'always', 'never'),
  gesture: oneOf('resize', 'scroll'),
  compactWidth: pixels,
};

/**
 * A sheet that rises from an edge and rests at detents, a centred form sheet, or a full-screen cover.
 *
 * @tag x-sheet
 */
export class XSheet extends PresentationElement {
  static override styles: CSSResultGroup = [surfaceStyles, sheetStyles];
  /** @internal */
  static override family = 'sheet';

  /**
   * `edge`, `form` (a centred card, or an edge sheet in compact width) or `fullscreen` (a cover, not swiped away).
   * @attr mode
   * @default edge
   */
  declare mode: 'edge' | 'form' | 'fullscreen';
  /**
   * The edge that it comes from.
   * @attr edge
   * @default bottom
   */
  declare edge: Edge;
  /**
   * The sizes that it rests at: up to 32 of `content`, `medium`, `large`, a percentage, a fraction or a CSS length.
   * @attr detents
   * @default content
   */
  declare detents: string | (string | number)[];
  /**
   * The current detent, as written in `detents`. Setting it moves the sheet.
   * @attr detent
   * @default the first of `detents`
   */
  declare detent: string | undefined;
  /**
   * Up to this detent the page is undimmed, scrollable and usable.
   * @attr undimmed-through
   */
  declare undimmedThrough: string | undefined;
  /**
   * Whether it has a grabber. `auto` shows one when a drag can resize or close it.
   * @attr handle
   * @default auto
   */
  declare handle: 'auto' | 'always' | 'never';
  /**
   * What a swipe in the content does first: `resize` the sheet, or `scroll` the content.
   * @attr gesture
   * @default resize
   */
  declare gesture: 'resize' | 'scroll';
  /**
   * Below this width, in pixels, a form sheet is an edge sheet.
   * @attr compact-width
   * @default 600
   */
  declare compactWidth: number | string;

  /** @internal */
  [traits](): Traits {
    const { report, closed } = detentTracking(this);
    return {
      closed,
      plan: ({ width }) => {
        const { mode, compactWidth = COMPACT_WIDTH, ...sheet } = readAll(this, readers);
        const presentation = mode === 'fullscreen' ? mode : mode === 'form' && width >= compactWidth ? mode : 'sheet';
        return {
          ...sharedPlan(this, presentation),
          sheet: presentation === 'sheet' ? { ...sheet, report } : { handle: 'never' },
        };
      },
    };
  }
}

addSettings(XSheet, readers, {
  mode: 'edge',
  edge: 'bottom',
  detents: 'content',
  handle: 'auto',
  gesture: 'resize',
  compactWidth: COMPACT_WIDTH,
});
