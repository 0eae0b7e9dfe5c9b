import type { CSSResultGroup } from 'lit';
import type { Placement } from '../anchor/options.js';
import type { Anchor } from '../anchor/target.js';
import { clicks } from '../input/commands.js';
import { describeTrigger } from '../patterns/tooltip/description.js';
import { gestures } from '../input/gestures.js';
import { enabledItems, isMenuItem, menuItems, menuKeys } from '../patterns/menu/menu-items.js';
import { driver, markTrigger, triggerRules, type Delegate, type TriggerRules } from '../input/triggers.js';
import { adaptedPresentation, type Adaptation } from './adapt.js';
import { bubbleStyle } from '../presenters/bubble/bubble-presenter.js';
import { textOf } from '../core/naming.js';
import type { Opening, Plan } from '../core/plan.js';
import { COMPACT_WIDTH, type Space } from '../core/space.js';
import { flag, listOf, oneOf, quantity, readAll, readValue, type Reader } from '../support/parse.js';
import type { Gesture } from '../support/vocabulary.js';
import { bubbleReaders, skin } from '../presenters/bubble/bubble-settings.js';
import { runPopover } from '../patterns/menu/menu-pattern.js';
import { delegates, findTrigger, PresentationElement, traits, type Traits } from './presentation-element.js';
import { addSettings } from './settings.js';
import { detentReaders, detentTracking, sharedPlan, sharedReaders } from './shared-plan.js';
import { bubbleStyles } from '../presenters/bubble/bubble-css.js';
import { popoverStyles } from '../patterns/menu/menu-css.js';
import { sheetStyles } from '../presenters/sheet/sheet-css.js';
import { surfaceStyles } from '../core/surface-css.js';

const gesture = oneOf('click', 'hover', 'focus', 'contextmenu', 'longpress', 'manual');
const adaptation = oneOf('auto', 'none', 'popover', 'sheet', 'fullscreen');
const delay = quantity('milliseconds', { ms: 1, s: 1000 }, 0);

const selector: Reader<string> = {
  accepts: 'a CSS selector',
  parse(text) {
    try {
      document.createDocumentFragment().querySelector(text);
      return text;
    } catch {
      return undefined;
    }
  },
};

const triggerReaders = {
  trigger: listOf(gesture, `any of ${gesture.accepts}`),
  kind: oneOf('dialog', 'menu', 'tooltip'),
  showDelay: delay,
  hideDelay: delay,
};

const readers = {
  ...bubbleReaders,
  ...detentReaders,
  exclusive: flag,
  passthrough: selector,
  adapt: listOf(adaptation, `one or two of ${adaptation.accepts}`, 1, 2),
};

const DELEGATES = [clicks, gestures, menuKeys];
const CLOSERS = '[data-x-dismiss],[command="--hide" i],form[method=dialog i]';

/**
 * A bubble that points at an anchor, and becomes a sheet in a compact space.
 *
 * @tag x-popover
 * @csspart arrow - The arrow's rectangle. `display: none` takes the arrow away.
 * @cssproperty [--x-arrow-size=10px] - How far the arrow stands out.
 */
export class XPopover extends PresentationElement {
  static override styles: CSSResultGroup = [surfaceStyles, sheetStyles, bubbleStyles, popoverStyles];
  /** @internal */
  static override family = 'popover';

  /**
   * What it points at, if not the trigger: an id. As a property also an element, a range, a rect, `{x, y}`, or
   * anything with `getBoundingClientRect()`.
   * @attr anchor
   * @default the trigger
   */
  declare anchor: string | Anchor | null | undefined;
  /**
   * A point in the anchor to aim at: `center`, a side, a corner such as `top-start`, or fractions such as `0.25 1`.
   * @attr anchor-point
   */
  declare anchorPoint: string | number[] | undefined;
  /**
   * A rectangle to aim at, in the anchor's own pixels: `x y width height`.
   * @attr anchor-rect
   */
  declare anchorRect: string | number[] | undefined;
  /**
   * The point of the popover that lies on the anchor point, in place of `placement`. It then has no arrow.
   * @attr self-point
   */
  declare selfPoint: string | number[] | undefined;
  /**
   * The side of the anchor, and the edge to line up. `auto` is below if it fits, else where there is most room.
   * @attr placement
   * @default auto
   */
  declare placement: Placement;
  /**
   * The only sides allowed. One side forces it.
   * @attr sides
   * @default all
   */
  declare sides: string | string[] | undefined;
  /**
   * The gap between the anchor and the arrow's tip (or the box, with no arrow), then an optional shift along the anchor.
   * @attr offset
   * @default 3; 6 with no arrow
   */
  declare offset: string | number | number[] | undefined;
  /**
   * Makes it a plain rounded box.
   * @attr no-arrow
   * @default false
   */
  declare noArrow: boolean;
  /**
   * What opens it: any of `click`, `hover`, `focus`, `contextmenu` and `longpress`, or `manual`.
   * @attr trigger
   * @default click; hover and focus for a tooltip; click and hover for a submenu
   */
  declare trigger: string | string[] | undefined;
  /**
   * Milliseconds from the trigger's gesture to opening.
   * @attr show-delay
   * @default 0; 300 for hover, 150 for a submenu
   */
  declare showDelay: number | string | undefined;
  /**
   * Milliseconds from the pointer or focus leaving to closing.
   * @attr hide-delay
   * @default 0; 150 for hover
   */
  declare hideDelay: number | string | undefined;
  /**
   * The ARIA pattern that its role, its trigger's ARIA, focus and keys follow.
   * @attr kind
   * @default dialog
   */
  declare kind: 'dialog' | 'menu' | 'tooltip';
  /**
   * While it shows, other popovers of its scope are hidden, its ancestors and descendants aside. They stay `open`.
   * @attr exclusive
   * @default false
   */
  declare exclusive: boolean;
  /**
   * A selector for outside elements whose press does not dismiss it.
   * @attr passthrough
   */
  declare passthrough: string | undefined;
  /**
   * What it becomes in a compact space. A second word is for compact height, and wins when both are compact.
   * @attr adapt
   * @default auto
   */
  declare adapt: Adaptation | `${Adaptation} ${Adaptation}`;
  /**
   * Below this width, in pixels, the space is compact.
   * @attr compact-width
   * @default 600
   */
  declare compactWidth: number | string;
  /**
   * The sizes that it rests at when it is a sheet.
   * @attr detents
   * @default content
   */
  declare detents: string | (string | number)[];
  /**
   * The current detent when it is a sheet. Setting it moves the sheet.
   * @attr detent
   * @default the first of `detents`
   */
  declare detent: string | undefined;

  #described?: Element | null;

  /** Places it afresh. Needed only when a virtual anchor moves, which nothing can observe. */
  reposition(): void {
    if (this.presentation) this[driver].scene?.refresh();
  }

  /** @internal */
  override [delegates](): Delegate[] {
    return DELEGATES;
  }

  /** @internal */
  override [triggerRules](): TriggerRules {
    const { kind: popup = 'dialog', trigger, showDelay, hideDelay } = readAll(this, triggerReaders);
    const isSubmenu = popup === 'menu' && isMenuItem(this[findTrigger]());
    const usual: Gesture[] = popup === 'tooltip' ? ['hover', 'focus'] : isSubmenu ? ['click', 'hover'] : ['click'];
    return { popup, showDelay, hideDelay, gestures: trigger?.filter((word) => word !== 'manual') ?? usual };
  }

  /** @internal */
  override [markTrigger](button?: Element): void {
    super[markTrigger](button);
    const isTooltip = this.isConnected && this.kind !== 'dialog' && this[triggerRules]().popup === 'tooltip';
    const trigger = isTooltip ? this[findTrigger]() : null;
    if (this.#described && this.#described !== trigger) describeTrigger(this.#described);
    if (trigger) describeTrigger(trigger, textOf(this));
    this.#described = trigger;
  }

  /** @internal */
  [traits](): Traits {
    const { report, closed } = detentTracking(this);
    return {
      closed,
      extras: () => ({ skin }),
      plan: (space, opening) => this.#plan(space, opening, report),
      run: (scene, signal) => runPopover(scene, () => this[triggerRules](), signal),
      arrange: ({ plan, parts }) => void (plan.role === 'menu' && menuItems(parts.body)),
      firstFocus: ({ plan, parts, opening }) =>
        plan.role === 'menu' ? enabledItems(parts.body).at(opening.fromEnd ? -1 : 0) : undefined,
    };
  }

  #plan(space: Space, { via, source, anchor }: Opening, report: (detent: string) => void): Plan {
    const { exclusive, passthrough, adapt, compactWidth, detents, detent, ...bubble } = readAll(this, readers);
    const role = this[triggerRules]().popup;
    const isTooltip = role === 'tooltip';
    const isPassive = isTooltip || via === 'hover' || via === 'focus';
    const isStanding = readValue(this, 'closedby', this.closedby, sharedReaders.closedby) === 'none';
    const staysBubble = isPassive || isStanding;
    const presentation = isTooltip ? 'popover' : adaptedPresentation(space, { adapt, compactWidth, staysBubble });
    const plan: Plan = {
      ...sharedPlan(this, presentation),
      role,
      exclusive,
      passthrough,
      isPopover: true,
      isHint: isPassive && role !== 'menu',
      keepsFocus: isPassive || (isStanding && !via),
    };
    if (isTooltip) plan.backdrop = 'none';
    // Its author did not design a cover, and the trigger is now out of reach.
    if (presentation === 'fullscreen') plan.closeButton ||= !this.querySelector(CLOSERS);
    if (presentation !== 'popover')
      return { ...plan, sheet: presentation === 'sheet' ? { detents, detent, report } : { handle: 'never' } };

    // Submenus and context menus hang from a corner, as the system's do.
    const isSubmenu = role === 'menu' && isMenuItem(source ?? this[findTrigger]());
    const hangs = isSubmenu || (role === 'menu' && via === 'contextmenu');
    if (hangs && bubble.placement === 'auto') bubble.placement = isSubmenu ? 'end-start' : 'bottom-start';
    if (hangs) bubble.offset ??= isSubmenu ? [2, -6] : [2];
    return {
      ...plan,
      style: bubbleStyle,
      bubble: { ...bubble, noArrow: bubble.noArrow || hangs, anchor: anchor ?? this.anchor },
    };
  }
}

addSettings(
  XPopover,
  { ...readers, ...triggerReaders },
  { placement: 'auto', kind: 'dialog', adapt: 'auto', detents: 'content', compactWidth: COMPACT_WIDTH },
);
