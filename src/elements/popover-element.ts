import type { CSSResultGroup } from 'lit';
import { COMPACT_WIDTH } from '../common/compact.js';
import { PresentationElement } from './presentation-element.js';
import type { Placement } from '../anchor/options.js';
import type { Anchor } from '../anchor/target.js';
import { activeIndexOf, setActiveIndex } from '../common/active-index.js';
import { popupRules, triggerOf, type TriggerRules } from '../kernel/index.js';
import type { Adaptation, Detents, Draft, Gesture, Situation, Words } from '../kernel/types.js';
import { bubbleOptionsOf, bubblePresenter } from '../presenters/bubble/bubble-presenter.js';
import { bubbleLook, bubbleReaders } from '../presenters/bubble/bubble-settings.js';
import { flag, listOf, oneOf, pixels, quantity, readAll, selector, strictFlag, text } from '../support/parse.js';
import { featuresOf } from './feature-list.js';
import { addSettings } from './settings.js';

const gesture = oneOf('click', 'hover', 'focus', 'contextmenu', 'longpress', 'manual');
const delay = quantity('milliseconds', { ms: 1, s: 1000 }, 0);

const triggerReaders = {
  trigger: listOf(gesture, `any of ${gesture.accepts}`),
  showDelay: delay,
  hideDelay: delay,
};

/** These must be observed from the start, although their readers come with the feature. */
const unread = { ...text };
const unreadWithoutAdapt = { adapt: unread, compactWidth: pixels, detents: unread, detent: unread };

const readers = {
  ...bubbleReaders,
  ...unreadWithoutAdapt,
  ...triggerReaders,
  kind: oneOf('dialog', 'menu', 'listbox', 'tooltip'),
  multiple: strictFlag,
  autoActivate: strictFlag,
  exclusive: flag,
  passthrough: selector,
};

/**
 * A bubble that points at an anchor, and becomes a sheet in a compact space.
 *
 * @tag x-popover
 * @event {XSelectEvent} x-select - An option of a listbox was chosen. Cancelable. Has `value`, `selected` and `option`.
 * @event {XActivateEvent} x-activate - The active option of a listbox changed. Has `index` and `option`.
 * @csspart back - The button that leads back from a submenu, in a sheet.
 * @csspart arrow - The arrow's rectangle. `display: none` takes the arrow away.
 * @cssproperty [--x-highlight=the accent] - The background of the item that the keys are on, in a menu or a listbox.
 * @cssproperty [--x-on-highlight=as on the accent] - That item's text colour.
 * @cssproperty [--x-item-height=34px; 44px for touch and in a sheet] - The least height of a menu item or an option.
 * @cssproperty [--x-item-padding=12px at the sides] - Its padding. An option's tick gets room beside that.
 * @cssproperty [--x-item-radius=8px] - Its corner radius.
 * @cssproperty [--x-item-hover=a faint grey] - Its background under the pointer, and while its submenu is open.
 * @cssproperty [--x-arrow-size=10px] - How far the arrow stands out.
 */
export class XPopover extends PresentationElement {
  static override styles: CSSResultGroup = [featuresOf('popover').styles];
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
   * A point in the anchor to aim at: `center`, a side, a corner such as `top-start`, fractions such as `0.25 1`,
   * or the `caret` of a text field.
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
   * @default none; min for a listbox that is neither a submenu nor at a caret
   */
  declare matchWidth: boolean | '' | 'min' | 'none' | undefined;
  /**
   * What opens it: any of `click`, `hover`, `focus`, `contextmenu` and `longpress`, or `manual`.
   * @attr trigger
   * @default click; hover and focus for a tooltip; click and hover for a submenu; typing for a field's listbox
   */
  declare trigger: Words<Gesture | 'manual', 'hover focus' | 'click hover'> | undefined;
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
  declare detents: Detents;
  /**
   * The current detent when it is a sheet. Setting it moves the sheet.
   * @attr detent
   * @default the first of `detents`
   */
  declare detent: string | undefined;

  /**
   * In a listbox, the place of the active option among those that are not hidden, from 0, or its `aria-posinset` less
   * one. -1 is none.
   */
  get activeIndex(): number {
    return activeIndexOf(this);
  }

  set activeIndex(index: number) {
    setActiveIndex(this, index);
  }

  /** Places it afresh. Needed only when a virtual anchor moves, which nothing can observe. */
  reposition(): void {
    this.refreshPresentation();
  }

  /** @internal */
  override readTriggerRules(source = triggerOf(this)): TriggerRules {
    const { trigger, showDelay, hideDelay } = readAll(this, triggerReaders);
    const gestures = trigger?.filter((word) => word !== 'manual');
    const ofKind = this.presentationFeatures().find(({ rules }) => rules);
    return { ...(ofKind?.rules!(this, source, gestures) ?? popupRules('dialog', gestures)), showDelay, hideDelay };
  }

  /** @internal */
  protected draftPlan(situation: Situation): Draft {
    const { settings, opening } = situation;
    const { via } = opening;
    const isPassive = via === 'hover' || via === 'focus';
    const isStanding = settings.closedby === 'none';
    return {
      presenter: bubblePresenter(bubbleOptionsOf(situation)),
      group: isPassive ? 'hint' : 'auto',
      focus: isPassive || (isStanding && !via) ? 'stay' : 'auto',
      adapts: isPassive || isStanding ? 'asked' : 'auto',
      // A button that adapting has added gives nothing that a bubble could not.
      closeReason: settings.closeButton === 'always' ? 'action' : 'escape',
    };
  }
}

addSettings(XPopover, readers, {
  placement: 'auto',
  kind: 'dialog',
  adapt: 'auto',
  detents: 'content',
  compactWidth: COMPACT_WIDTH,
});
featuresOf('popover').add({ presenters: [bubbleLook] });
