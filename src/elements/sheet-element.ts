import type { CSSResultGroup } from 'lit';
import { COMPACT_WIDTH } from '../common/compact.js';
import { PresentationElement } from './presentation-element.js';
import { stagePresenter } from '../common/stage-presenter.js';
import type { Detents, Draft, Situation } from '../kernel/types.js';
import { centredLook } from '../presenters/centred/centred-presenter.js';
import { detent, detentReaders, edge, type Edge } from '../presenters/sheet/detents.js';
import { sheetLook } from '../presenters/sheet/sheet-presenter.js';
import { oneOf, pixels, text, type Read } from '../support/parse.js';
import { featuresOf } from './feature-list.js';
import { addSettings } from './settings.js';

const readers = {
  ...detentReaders,
  mode: oneOf('edge', 'form', 'fullscreen'),
  edge,
  undimmedThrough: detent,
  handle: oneOf('auto', 'always', 'never'),
  gesture: oneOf('resize', 'scroll'),
  compactWidth: pixels,
  swipeArea: text,
  recede: text,
};

/**
 * A sheet that rises from an edge and rests at detents, a centred form sheet, or a full-screen cover.
 *
 * @tag x-sheet
 */
export class XSheet extends PresentationElement {
  static override styles: CSSResultGroup = [featuresOf('sheet').styles];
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
  declare detents: Detents;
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
  /**
   * A swipe opens it: on the element with this id or, with no value, in a strip along its edge. As a property, also the element.
   * @attr swipe-area
   */
  declare swipeArea: string | boolean | Element | null | undefined;
  /**
   * The id of the element that holds the page, which moves back as a bottom sheet rises to its largest. As a property, also the element.
   * @attr recede
   */
  declare recede: string | Element | null | undefined;

  /** @internal */
  protected draftPlan({ settings, space, opening }: Situation): Draft {
    const { mode, compactWidth = COMPACT_WIDTH } = settings as Read<typeof readers>;
    const presentation = mode === 'fullscreen' || (mode === 'form' && space.width >= compactWidth) ? mode : 'sheet';
    const isStanding = settings.closedby === 'none';
    return { presenter: stagePresenter(presentation, settings), focus: isStanding && !opening.via ? 'stay' : 'auto' };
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
featuresOf('sheet').add({ presenters: [centredLook, sheetLook] });
