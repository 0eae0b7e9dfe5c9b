import type { CSSResultGroup } from 'lit';
import { COMPACT_WIDTH } from '../common/compact.js';
import { PresentationElement } from './presentation-element.js';
import { placementReader, type Placement } from '../anchor/options.js';
import { anchorReader, type Anchor } from '../anchor/target.js';
import type { Draft } from '../kernel/types.js';
import { centredLook, centredPresenter } from '../presenters/centred/centred-presenter.js';
import { oneOf, pixels, text } from '../support/parse.js';
import { featuresOf } from './feature-list.js';
import { addSettings } from './settings.js';

export const alertKinds = oneOf('alert', 'actions');
const readers = {
  heading: text,
  message: text,
  kind: alertKinds,
  anchor: anchorReader,
  placement: placementReader,
  compactWidth: pixels,
};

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
  static override styles: CSSResultGroup = [featuresOf('alert').styles];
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
  protected draftPlan(): Draft {
    return { presenter: centredPresenter('alert') };
  }
}

addSettings(XAlert, readers, { kind: 'alert', placement: 'auto', compactWidth: COMPACT_WIDTH });
featuresOf('alert').add({ presenters: [centredLook] });
