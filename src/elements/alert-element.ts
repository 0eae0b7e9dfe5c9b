import { html, nothing, type CSSResultGroup } from 'lit';
import type { Placement } from '../anchor/options.js';
import type { Anchor } from '../anchor/target.js';
import { driver } from '../input/triggers.js';
import { bubbleStyle, resolveAnchor } from '../presenters/bubble/bubble-presenter.js';
import type { Opening, Plan } from '../core/plan.js';
import { COMPACT_WIDTH, type Space } from '../core/space.js';
import { strings } from '../core/strings.js';
import { oneOf, readAll } from '../support/parse.js';
import { actionValue, AlertActions } from '../patterns/alert/alert-pattern.js';
import { bubbleReaders, skin } from '../presenters/bubble/bubble-settings.js';
import { findTrigger, PresentationElement, traits, type Traits } from './presentation-element.js';
import { addSettings, text } from './settings.js';
import { sharedPlan } from './shared-plan.js';
import { alertStyles } from '../patterns/alert/alert-css.js';
import { bubbleStyles } from '../presenters/bubble/bubble-css.js';
import { sheetStyles } from '../presenters/sheet/sheet-css.js';
import { surfaceStyles } from '../core/surface-css.js';
import type { Extras } from '../core/surface.js';

const { anchor, placement, compactWidth } = bubbleReaders;
const readers = { heading: text, message: text, kind: oneOf('alert', 'actions'), anchor, placement, compactWidth };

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
 * @csspart arrow - The arrow's rectangle, when it is a bubble.
 * @cssproperty [--x-arrow-size=10px] - How far the arrow stands out.
 */
export class XAlert extends PresentationElement {
  static override styles: CSSResultGroup = [surfaceStyles, sheetStyles, bubbleStyles, alertStyles];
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
  [traits](): Traits {
    let actions: AlertActions | undefined;
    return {
      plan: (space, opening) => this.#plan(space, opening),
      extras: () => this.#extras(),
      run: (scene, signal) => {
        actions = new AlertActions(scene);
        actions.listen((value, action) => this[driver].ask('action', value, action), signal);
      },
      arrange: ({ plan }) => actions!.arrange(plan.presentation !== 'alert'),
      firstFocus: () => actions!.firstFocus(),
      stops: () => actions!.stops(),
      cancelValue: () => actionValue(actions!.withRole('cancel')),
      closed: () => (actions = undefined),
    };
  }

  #plan({ width }: Space, opening: Opening): Plan {
    const { kind, placement, compactWidth = COMPACT_WIDTH } = readAll(this, readers);
    const role = 'alertdialog';
    if (kind !== 'actions') return { ...sharedPlan(this, 'alert', 'closerequest'), role };

    const anchor = opening.anchor ?? this.anchor;
    const source = opening.source ?? this[findTrigger]();
    if (width >= compactWidth && (resolveAnchor(this, anchor, source) ?? source)) {
      return { ...sharedPlan(this, 'popover'), role, style: bubbleStyle, bubble: { anchor, placement } };
    }
    const plan = sharedPlan(this, 'sheet');
    // Cancel is its close button.
    return { ...plan, role, closeButton: this.closeButton === 'always', sheet: { handle: 'never' } };
  }

  #extras(): Extras {
    const { heading, message } = this;
    return {
      skin,
      intro: html`
        <slot name="icon" part="icon"></slot>
        ${heading ? html`<h2 part="heading">${heading}</h2>` : nothing}
        ${message ? html`<p part="message" id="message">${message}</p>` : nothing}
      `,
      actions: html`
        <div part="actions">
          <slot name="actions"></slot>
          <button type="button" value="ok" data-role="default">${strings.ok}</button>
          <button type="button" value="cancel" data-role="cancel">${strings.cancel}</button>
        </div>
      `,
    };
  }
}

addSettings(XAlert, readers, { kind: 'alert', placement: 'auto', compactWidth: COMPACT_WIDTH });
