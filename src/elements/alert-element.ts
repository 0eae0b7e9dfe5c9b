import type { CSSResultGroup } from 'lit';
import type { Placement } from '../anchor/options.js';
import type { Anchor } from '../anchor/target.js';
import { alertCss, alertLook } from '../features/alert/alert-css.js';
import { alertPattern } from '../features/alert/alert.js';
import { triggerOf } from '../kernel/host.js';
import type { Opening, Plan } from '../kernel/plan.js';
import { COMPACT_WIDTH, type Space } from '../kernel/scene/space.js';
import { surfaceCss } from '../kernel/surface/surface-css.js';
import { bubbleCss } from '../presenters/bubble/bubble-css.js';
import { bubblePresenter, resolveAnchor } from '../presenters/bubble/bubble-presenter.js';
import { bubbleDecoration, bubbleReaders } from '../presenters/bubble/bubble-settings.js';
import { centredCss } from '../presenters/centred/centred-css.js';
import { centredPresenter } from '../presenters/centred/centred-presenter.js';
import { sheetCss } from '../presenters/sheet/sheet-css.js';
import { sheetPresenter } from '../presenters/sheet/sheet-presenter.js';
import { sheetDecoration } from '../presenters/sheet/sheet-settings.js';
import { oneOf, readAll, text } from '../support/parse.js';
import { stringsFor } from '../support/strings.js';
import { PresentationElement } from './presentation-element.js';
import { addSettings } from './settings.js';
import { sharedPlan } from './shared-plan.js';

const { anchor, placement, compactWidth } = bubbleReaders;
export const alertKinds = oneOf('alert', 'actions');
const readers = { heading: text, message: text, kind: alertKinds, anchor, placement, compactWidth };

/**
 * A question that needs an answer: a centred alert, or a confirmation dialog that is a bubble or an action sheet.
 *
 * @tag x-alert
 * @slot icon - Above the heading.
 * @slot actions - Buttons, each with a `value` and an optional `data-role` of `default`, `cancel` or `destructive`.
 * @csspart icon - The box around the icon slot.
 * @csspart heading - The heading.
 * @csspart message - The message.
 * @csspart actions - The row or stack of actions.
 * @csspart action - The built-in OK or Cancel.
 * @csspart arrow - The arrow's rectangle, when it is a bubble.
 * @cssproperty [--x-arrow-size=10px] - How far the arrow stands out.
 */
export class XAlert extends PresentationElement {
  static override styles: CSSResultGroup = [surfaceCss, centredCss, sheetCss, bubbleCss, alertCss, alertLook.shadowCss];
  /** @internal */
  static override family = 'alert';

  /**
   * The heading, as text. It also names the alert.
   * @attr heading
   */
  declare heading: string | undefined;
  /**
   * The message, as text, with its line breaks kept. It also describes the alert.
   * @attr message
   */
  declare message: string | undefined;
  /**
   * `actions` makes it a confirmation dialog: a bubble in a regular space, an action sheet in a compact one or with no anchor.
   * @attr kind
   * @default alert
   */
  declare kind: 'alert' | 'actions';
  /**
   * What a confirmation dialog points at, if not the trigger. Takes what a popover's `anchor` takes.
   * @attr anchor
   * @default the trigger
   */
  declare anchor: string | Anchor | null | undefined;
  /**
   * The side of the anchor that a confirmation dialog prefers.
   * @attr placement
   * @default auto
   */
  declare placement: Placement;
  /**
   * Below this width, in pixels, a confirmation dialog is an action sheet.
   * @attr compact-width
   * @default 600
   */
  declare compactWidth: number | string;

  /** @internal */
  planPresentation(space: Space, opening: Opening): Plan {
    return {
      ...this.#placementPlan(space, opening),
      role: 'alertdialog',
      pattern: alertPattern(stringsFor(this), this.heading, this.message),
      decorations: [bubbleDecoration, sheetDecoration],
    };
  }

  #placementPlan({ width }: Space, opening: Opening): Plan {
    const { kind, placement, compactWidth = COMPACT_WIDTH } = readAll(this, readers);
    if (kind !== 'actions') return sharedPlan(this, 'alert', centredPresenter({ fills: false }), 'closerequest');

    const anchor = opening.anchor ?? this.anchor;
    const source = opening.source ?? triggerOf(this);
    if (width >= compactWidth && (resolveAnchor(this, anchor, source) ?? source)) {
      return sharedPlan(this, 'popover', bubblePresenter({ anchor, placement }));
    }
    const plan = sharedPlan(this, 'sheet', sheetPresenter({ handle: 'never' }));
    // Cancel is its close button.
    return { ...plan, closeButton: this.closeButton === 'always' };
  }
}

addSettings(XAlert, readers, { kind: 'alert', placement: 'auto', compactWidth: COMPACT_WIDTH });
