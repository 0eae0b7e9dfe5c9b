import type { CSSResultGroup } from 'lit';
import type { Placement } from '../anchor/options.js';
import type { Anchor } from '../anchor/target.js';
import { listCss, listLook } from '../common/list-look.js';
import { pressAndDrag } from '../common/list-pointer.js';
import { closeIfSourceIsReused } from '../common/list.js';
import { adaptedPresentation, type Adaptation } from '../features/adapt/adapt.js';
import { clicks } from '../features/clicks/clicks.js';
import { defaultButtons } from '../features/forms/forms.js';
import { hoverAndFocus } from '../features/hover/hover.js';
import { fieldOf, listboxKeys, listboxPlacement, listboxRules } from '../features/listbox/listbox-trigger.js';
import { listboxPattern } from '../features/listbox/listbox.js';
import { longPresses } from '../features/long-press/long-press.js';
import { menuKeys, menuPlacement, menuRules } from '../features/menu/menu-trigger.js';
import { menuPattern } from '../features/menu/menu.js';
import { tooltipCss } from '../features/tooltip/tooltip-css.js';
import { tooltipGestures, tooltipRules } from '../features/tooltip/tooltip-trigger.js';
import { tooltipPattern } from '../features/tooltip/tooltip.js';
import { triggerOf } from '../kernel/host.js';
import { popupRules } from '../kernel/input/trigger-aria.js';
import type { TriggerRules } from '../kernel/input/triggers.js';
import type { Opening, PatternPlan, Plan, SceneView } from '../kernel/plan.js';
import { followHoverAndFocus } from '../kernel/scene/input.js';
import { COMPACT_WIDTH, type Space } from '../kernel/scene/space.js';
import { surfaceCss } from '../kernel/surface/surface-css.js';
import { bubbleCss } from '../presenters/bubble/bubble-css.js';
import { bubblePresenter, type BubbleOptions } from '../presenters/bubble/bubble-presenter.js';
import { bubbleDecoration, bubbleReaders, matchWidth } from '../presenters/bubble/bubble-settings.js';
import { centredCss } from '../presenters/centred/centred-css.js';
import { sheetCss } from '../presenters/sheet/sheet-css.js';
import { detentReaders, sheetDecoration } from '../presenters/sheet/sheet-settings.js';
import { flag, listOf, oneOf, quantity, readAll, readValue, selector, strictFlag } from '../support/parse.js';
import { PresentationElement } from './presentation-element.js';
import { addSettings, hasOwnSetting } from './settings.js';
import { sharedPlan, sharedReaders, stagePresenter } from './shared-plan.js';

const gesture = oneOf('click', 'hover', 'focus', 'contextmenu', 'longpress', 'manual');
const adaptation = oneOf('auto', 'none', 'popover', 'sheet', 'fullscreen');
const delay = quantity('milliseconds', { ms: 1, s: 1000 }, 0);

const triggerReaders = {
  trigger: listOf(gesture, `any of ${gesture.accepts}`),
  kind: oneOf('dialog', 'menu', 'listbox', 'tooltip'),
  showDelay: delay,
  hideDelay: delay,
};

const readers = {
  ...bubbleReaders,
  ...detentReaders,
  matchWidth,
  multiple: strictFlag,
  autoActivate: strictFlag,
  exclusive: flag,
  passthrough: selector,
  adapt: listOf(adaptation, `one or two of ${adaptation.accepts}`, 1, 2),
};

const PATTERNS: Record<string, PatternPlan | undefined> = {
  menu: menuPattern,
  listbox: listboxPattern,
  tooltip: tooltipPattern,
};
const CLOSERS = '[data-x-dismiss],[command="--hide" i],form[method="dialog" i]';

/**
 * A bubble that points at an anchor, and becomes a sheet in a compact space.
 *
 * @tag x-popover
 * @event {XSelectEvent} x-select - An option of a listbox was chosen. Cancelable. Has `value`, `selected` and `option`.
 * @csspart arrow - The arrow's rectangle. `display: none` takes the arrow away.
 * @cssproperty [--x-highlight=the accent] - The background of the item that the keys are on, in a menu or a listbox.
 * @cssproperty [--x-on-highlight=as on the accent] - That item's text colour.
 * @cssproperty [--x-arrow-size=10px] - How far the arrow stands out.
 */
export class XPopover extends PresentationElement {
  static override styles: CSSResultGroup = [
    surfaceCss,
    centredCss,
    sheetCss,
    bubbleCss,
    tooltipCss,
    listCss,
    listLook.shadowCss,
  ];
  /** @internal */
  static override family = 'popover';
  /** @internal */
  static override triggerListeners = [
    defaultButtons,
    clicks,
    hoverAndFocus,
    longPresses,
    tooltipGestures,
    pressAndDrag,
    menuKeys,
    listboxKeys,
  ];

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
   * Makes a bubble exactly as wide as its anchor, or with `min` at least as wide.
   * @attr match-width
   * @default none; min for a listbox
   */
  declare matchWidth: boolean | '' | 'min' | 'none' | undefined;
  /**
   * What opens it: any of `click`, `hover`, `focus`, `contextmenu` and `longpress`, or `manual`.
   * @attr trigger
   * @default click; hover and focus for a tooltip; click and hover for a submenu; typing for a field's listbox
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
  declare kind: 'dialog' | 'menu' | 'listbox' | 'tooltip';
  /**
   * In a listbox, a choice toggles its option and leaves the list open.
   * @attr multiple
   * @default false
   */
  declare multiple: boolean;
  /**
   * In a listbox, the first enabled option is active while the user types, so that Enter chooses it.
   * @attr auto-activate
   * @default false
   */
  declare autoActivate: boolean;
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

  /** Places it afresh. Needed only when a virtual anchor moves, which nothing can observe. */
  reposition(): void {
    this.refreshPresentation();
  }

  /** @internal */
  override readTriggerRules(source = triggerOf(this)): TriggerRules {
    const { kind, trigger, ...delays } = readAll(this, triggerReaders);
    const gestures = trigger?.filter((word) => word !== 'manual');
    if (kind === 'tooltip') return { ...tooltipRules(this, gestures), ...delays };
    if (kind === 'listbox') return { ...listboxRules(this, source, gestures), ...delays };
    if (kind === 'menu') return { ...menuRules(source, gestures), ...delays };
    return { ...popupRules('dialog', gestures), ...delays };
  }

  /** @internal */
  presentationStarted(scene: SceneView, signal: AbortSignal): void {
    closeIfSourceIsReused(scene, signal);
    followHoverAndFocus(scene, () => this.readTriggerRules(this.each ? scene.source : undefined), signal);
  }

  /** @internal */
  planPresentation(space: Space, { via, source, anchor }: Opening): Plan {
    const { exclusive, passthrough, adapt, compactWidth, detents, detent, ...placement } = readAll(this, readers);
    const role = this.readTriggerRules().popup;
    const isTooltip = role === 'tooltip';
    const isPassive = isTooltip || via === 'hover' || via === 'focus';
    const isStanding = readValue(this, 'closedby', this.closedby, sharedReaders.closedby) === 'none';
    const trigger = source ?? triggerOf(this);
    const isListbox = role === 'listbox';
    const suggestsFor = isListbox ? [triggerOf(this), trigger].find(fieldOf) : undefined;
    // Neither may ever block the page that it is there for.
    const isNeverModal = isTooltip || !!suggestsFor;
    const staysBubble = isPassive || isStanding;
    const presentation = isNeverModal ? 'popover' : adaptedPresentation(space, { adapt, compactWidth, staysBubble });

    let bubble: BubbleOptions = { ...placement, anchor: anchor ?? this.anchor ?? suggestsFor };
    if (this.matchWidth === '') bubble.matchWidth = 'exact';
    if (role === 'menu') bubble = menuPlacement(bubble, trigger, via, hasOwnSetting(this, 'placement'));
    if (isListbox) bubble = listboxPlacement(bubble);
    bubble.goesWithAnchor = role === 'menu' || (isListbox && (!suggestsFor || !!fieldOf(suggestsFor)!.readOnly));
    const presenter =
      presentation === 'popover' ? bubblePresenter(bubble) : stagePresenter(presentation, { detents, detent });
    const hasOwnCloseButton = readValue(this, 'close-button', this.closeButton, sharedReaders.closeButton) === 'always';
    const pattern = PATTERNS[role];
    const plan: Plan = {
      ...sharedPlan(this, presentation, presenter),
      role,
      pattern,
      // A list's `action` is a choice. And a button that adapting has added gives nothing that a bubble could not.
      closeReason: hasOwnCloseButton && !pattern?.isList ? 'action' : 'escape',
      decorations: [bubbleDecoration, sheetDecoration],
      exclusive,
      passthrough,
      isPopover: true,
      isHint: isPassive && role !== 'menu',
      keepsFocus: isPassive || (isStanding && !via) || (isListbox && !!trigger && presentation === 'popover'),
    };
    if (isNeverModal) plan.backdrop = 'none';
    // Its author did not design a cover, and the trigger is now out of reach.
    if (presentation === 'fullscreen') plan.closeButton ||= !this.querySelector(CLOSERS);
    return plan;
  }
}

addSettings(
  XPopover,
  { ...readers, ...triggerReaders },
  { placement: 'auto', kind: 'dialog', adapt: 'auto', detents: 'content', compactWidth: COMPACT_WIDTH },
);
