import { ReactiveElement } from 'lit';
import { Controller } from '../kernel/lifecycle/controller.js';
import type { Anchor } from '../anchor/target.js';
import { getState, namedBy, popupRules, type StateOwner, type TriggerRules } from '../kernel/index.js';
import type { Result } from '../kernel/lifecycle/calls.js';
import type {
  Backdrop,
  ClosedBy,
  Draft,
  Feature,
  Material,
  Opening,
  Plan,
  Presentation,
  Situation,
  Space,
  Transition,
} from '../kernel/types.js';
import type { Side } from '../support/geometry.js';
import { pageParsed } from '../support/page-load.js';
import { complaint, readAll, readValue, type Readers } from '../support/parse.js';
import { resetReportedSettings } from '../support/stored-settings.js';
import { isElement, lineage } from '../support/tree.js';
import { warn } from '../support/warn.js';
import { checkDefaults, connectedElements, storeDefaults } from './defaults.js';
import { defineElement } from './define.js';
import { adoptElementStyles, featuresOf } from './feature-list.js';
import { addSettings, toBoolean } from './settings.js';
import { makePlan, sharedReaders } from './shared-plan.js';

export interface ShowOptions {
  /** What it is opened from: the default anchor, and where focus goes back to. */
  source?: Element | null;
  /** What to point at, for this showing only. */
  anchor?: Anchor | string | null;
  /** Sets `item`. */
  item?: unknown;
}

/**
 * What the three elements share. Subclass one of them rather than this.
 *
 * @slot - The content. A `<template>` child is stamped on opening and removed after the exit.
 * @slot header - Stays above the content while that scrolls.
 * @slot footer - Stays below the content while that scrolls.
 * @slot close-icon - Replaces the drawing in the close button.
 *
 * @event {XShowEvent} x-show - Before opening. Cancelable. Has `source`.
 * @event {XAfterShowEvent} x-after-show - The entry has finished.
 * @event {XMoveEvent} x-move - Before an open element goes to another source, such as another row. Cancelable. Has `source` and `item`.
 * @event {XDismissEvent} x-dismiss - The user asks to close. Has `reason`, `value` and `item`. `preventDefault()` refuses; `respondWith(promise)` decides later.
 * @event {XHideEvent} x-hide - Once for every close, with `open` already false. Has `reason`, `value` and `item`.
 * @event {XAfterHideEvent} x-after-hide - The exit has finished.
 * @event {XAdaptEvent} x-adapt - `presentation` changed while open. Has `presentation`.
 * @event {XDetentChangeEvent} x-detent-change - A sheet came to rest at another detent. Has `detent`.
 * @event {XDragEvent} x-drag - On each frame of a sheet's drag and of its spring. Has `size`, the pixels of it that are in view.
 *
 * @csspart frame - What moves: the surface with its arrow or handle.
 * @csspart surface - The visible box, without the arrow.
 * @csspart backdrop - What covers the page or scope behind a modal presentation.
 * @csspart bar - The row that holds the header and the close button.
 * @csspart header - The box around the header slot.
 * @csspart body - The scrolling box around the default slot.
 * @csspart footer - The box around the footer slot.
 * @csspart handle - A sheet's grabber.
 * @csspart close - The close button.
 *
 * @cssproperty [--x-fill=white or dark grey] - The background: a colour or a gradient.
 * @cssproperty [--x-fill-secondary=none] - A second background, layered over the first.
 * @cssproperty [--x-color=CanvasText] - The text colour.
 * @cssproperty [--x-font=the page's family at 1rem/1.4] - The font: the `font` shorthand, or a family alone.
 * @cssproperty [--x-accent=#0a6fe0] - Default actions, the focused menu item and focus rings.
 * @cssproperty [--x-on-accent=#fff] - Text on the accent colour.
 * @cssproperty [--x-danger=red] - Destructive actions and validation messages.
 * @cssproperty [--x-border-color=a faint hairline] - The border's colour.
 * @cssproperty [--x-radius=14px, 24px for a sheet, 28px for an alert] - The corner radius.
 * @cssproperty [--x-shadow=two soft layers] - The shadow, as a `box-shadow` value.
 * @cssproperty [--x-padding=16px] - The padding of header, body and footer.
 * @cssproperty [--x-width=by presentation] - The width.
 * @cssproperty [--x-height=auto] - The height; for a sheet, that of its `content` detent.
 * @cssproperty [--x-min-width=0px] - The least width, where there is room for it.
 * @cssproperty [--x-min-height=0px] - The least height, where there is room for it.
 * @cssproperty [--x-max-width=the room; 40rem for a sheet] - The greatest width.
 * @cssproperty [--x-max-height=the room] - The greatest height.
 * @cssproperty [--x-inset=0px] - How far an edge sheet floats from the edges. With more than 0, all its corners are round.
 * @cssproperty [--x-backdrop=32% black] - The backdrop's background.
 * @cssproperty [--x-duration=by transition] - The length of the entry. The exit takes 70% of it.
 * @cssproperty [--x-easing=by transition] - The easing of entry and exit.
 * @cssproperty [--x-transform-origin=set by the kit] - To read, on `frame`: the arrow's tip, or the edge that a sheet comes from.
 * @cssproperty [--x-anchor-width=set by the kit] - To read, in a bubble's parts and content: the anchor's width.
 * @cssproperty [--x-anchor-height=set by the kit] - To read, in a bubble's parts and content: the anchor's height.
 * @cssproperty [--x-available-width=set by the kit] - To read, on a bubble's `frame`, `surface` and `body`: the room on its side.
 * @cssproperty [--x-available-height=set by the kit] - To read, on a bubble's `frame`, `surface` and `body`: the room on its side.
 *
 * @cssstate open - It is open.
 * @cssstate entering - Its entry is playing.
 * @cssstate exiting - Its exit is playing.
 * @cssstate top - It is a bubble above its anchor.
 * @cssstate bottom - It is a bubble below its anchor.
 * @cssstate left - It is a bubble to the left of its anchor.
 * @cssstate right - It is a bubble to the right of its anchor.
 * @cssstate popover - It is on screen as a bubble.
 * @cssstate sheet - It is on screen as an edge sheet.
 * @cssstate form - It is on screen as a form sheet.
 * @cssstate fullscreen - It is on screen as a cover.
 * @cssstate alert - It is on screen as an alert.
 */
export abstract class PresentationElement extends ReactiveElement {
  /** @internal */
  static readers: Readers;
  /** @internal */
  static family: string;

  /** Registers the class under a tag, in the global registry or a scoped one. */
  static define(tag?: string, registry?: CustomElementRegistry): void {
    defineElement(this as unknown as CustomElementConstructor, this.family, tag, registry);
  }

  /** Sets defaults, by property name, for the elements of this class alone. They win over the app's. */
  static setDefaults<Kind extends PresentationElement>(this: { prototype: Kind }, defaults: Partial<Kind>): void {
    checkDefaults((this as unknown as typeof PresentationElement).family, defaults);
    storeDefaults(this, defaults);
  }

  /**
   * The accessible name. Without it: the host's `aria-label` or `aria-labelledby`, the header or heading, the trigger.
   * @attr label
   */
  declare label: string | undefined;
  /**
   * What may close it: `any` (outside press, swipe, Escape, back), `closerequest` (Escape and back) or `none`.
   * @attr closedby
   * @default any; closerequest for a plain alert
   */
  declare closedby: ClosedBy | undefined;
  /**
   * `none` leaves the page live. `clear`, `dim` and `blur` make it modal.
   * @attr backdrop
   * @default none for a bubble, otherwise dim
   */
  declare backdrop: Backdrop | undefined;
  /**
   * How it enters and leaves. With `custom`, your CSS for the states `entering` and `exiting` is the motion.
   * @attr transition
   * @default auto
   */
  declare transition: Transition;
  /**
   * `solid`, or translucent and blurring what is behind.
   * @attr material
   * @default solid
   */
  declare material: Material;
  /**
   * Whether it has a close button. `auto` gives one to a modal sheet, form sheet or cover, unless `closedby` is `none`.
   * @attr close-button
   * @default auto
   */
  declare closeButton: 'auto' | 'always' | 'never';
  /**
   * Opening adds an entry to the session history, so that Back asks it to close.
   * @attr history
   * @default false
   */
  declare history: boolean;
  /**
   * The trigger's id, in the same document or shadow root. As a property, also the trigger itself, in any root.
   * @attr for
   */
  declare for: string | Element | null | undefined;
  /**
   * A selector. Every match within the `for` element is a trigger, and gives its `data-x-item` or `value` as the `item`.
   * @attr each
   */
  declare each: string | null | undefined;
  /** Renders the content for `item`: a node, a Lit template, or a string, which stays text. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- lets a callback state the type of its own items
  declare renderItem: ((item: any) => unknown) | undefined;
  /** The value that it last closed with. */
  declare returnValue: unknown;
  /** @internal */
  declare stateOwner?: StateOwner;

  #open = false;
  /** The `open` attribute is the kit's reflection, and no markup has asked for it. */
  #isReflected = false;
  #lostReflection = false;
  /** It has been linked to its triggers since it was last connected. */
  #hasLinked = false;
  #item: unknown = null;
  readonly #controller = new Controller(this);

  get #class(): typeof PresentationElement {
    return this.constructor as typeof PresentationElement;
  }

  /**
   * Whether it is open. Reflected, and `open="false"` is false.
   * @attr open
   * @default false
   */
  get open(): boolean {
    return this.#open;
  }

  set open(value: boolean) {
    const before = this.#open;
    this.#open = toBoolean(value);
    const isFromAttribute = toBoolean(this.getAttribute('open')) === this.#open;
    if (before !== this.#open) {
      this.#lostReflection = isFromAttribute && this.#isReflected;
      this.#isReflected = !isFromAttribute && this.#open;
    }
    if (!isFromAttribute) {
      if (this.#open) this.setAttribute('open', '');
      else this.removeAttribute('open');
    }
    this.requestUpdate('open', before);
  }

  /**
   * What it shows. A value opens it, `null` closes it, and it is `null` again once closed.
   * @attr item
   * @default null
   */
  get item(): unknown {
    return this.#item;
  }

  set item(value: unknown) {
    const before = this.#item;
    this.#item = value ?? null;
    if (value == null) this.removeAttribute('item');
    if (value != null || before !== null) this.open = value != null;
    this.requestUpdate('item', before);
  }

  /** What is on screen, or `null` when it is closed. */
  get presentation(): Presentation | null {
    return this.#controller.presentation;
  }

  /** The side of its anchor that a bubble is on now, or `null`. */
  get side(): 'top' | 'bottom' | 'left' | 'right' | null {
    return (getState(this, 'side') as Side | undefined) ?? null;
  }

  /** Opens it. Resolves true once shown, or false if vetoed or overtaken. */
  show(options?: ShowOptions): Promise<boolean> {
    return this.#controller.show(this.#opening(options));
  }

  /** Closes it, with no veto. Resolves once hidden. */
  hide(value?: unknown): Promise<void> {
    return this.#controller.hide(value);
  }

  /** Hides it if open and shows it if not. Resolves as that method does. */
  toggle(options?: ShowOptions): Promise<boolean | void> {
    return this.open ? this.hide() : this.show(options);
  }

  /** Opens it, and resolves with the value and the reason when it has closed. */
  present<Value = unknown>(options?: ShowOptions): Promise<Result<Value>> {
    return this.#controller.present(this.#opening(options)) as Promise<Result<Value>>;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#hasLinked = false;
    connectedElements.add(this);
    this.#controller.connected();
    if (this.hasUpdated && !this.presentation) this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    connectedElements.delete(this);
    this.#controller.disconnected();
  }

  /** Lit's sheets serve only the document that loaded the kit, and are dropped when the element moves to another. */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    if (this.ownerDocument === document) return super.createRenderRoot();
    const root = this.shadowRoot ?? this.attachShadow(this.#class.shadowRootOptions);
    adoptElementStyles(root, this.#class.elementStyles);
    return root;
  }

  /** @internal */
  adoptedCallback(): void {
    // What is open listens to the window that it opened in.
    if (this.presentation) void this.hide();
    if (this.renderRoot && this.ownerDocument.defaultView)
      adoptElementStyles(this.renderRoot as ShadowRoot, this.#class.elementStyles);
  }

  protected override scheduleUpdate(): void | Promise<unknown> {
    // Its content and its trigger may not have been parsed yet.
    return pageParsed()?.then(() => super.scheduleUpdate()) ?? super.scheduleUpdate();
  }

  protected override updated(changed: Map<PropertyKey, unknown>): void {
    this.#controller.screen?.aria.flush();
    this.#lostReflection = false;
    const { isShowing } = this.#controller;
    // What the lifecycle itself set needs no second pass.
    const isOnlyOpen = this.#hasLinked && changed.size === 1 && changed.has('open');
    if (isOnlyOpen && this.open === isShowing) return;
    if (this.open && !isShowing) this.#opening();
    const isFromMarkup = !this.#hasLinked && !this.#isReflected;
    this.#hasLinked = true;
    if (!isOnlyOpen) this.#controller.link();
    this.#controller.syncOpen({ isFromMarkup });
  }

  /** @internal What the element says of itself, before its features do. */
  protected abstract draftPlan(situation: Situation): Draft;

  /** @internal */
  presentationFeatures(): Feature[] {
    const { family, readers } = this.#class;
    const kind = readers.kind && readValue(this, 'kind', Reflect.get(this, 'kind'), readers.kind);
    return featuresOf(family).forKind(kind);
  }

  /** @internal */
  planPresentation(space: Space, opening: Opening): Plan {
    const situation = { host: this, settings: readAll(this, this.#class.readers), space, opening };
    const draft = this.draftPlan(situation);
    return {
      ...makePlan(draft, this.presentationFeatures(), situation),
      decorations: featuresOf(this.#class.family).decorations,
    };
  }

  /** @internal */
  readTriggerRules(): TriggerRules {
    return popupRules('dialog');
  }

  /** @internal Markup that never had `open` does not close it. Once markup has had it, it is the markup's. */
  attributesMorphed(): void {
    if (this.#lostReflection) this.open = true;
    else this.#isReflected = false;
  }

  /** @internal */
  presentationEnded(): void {
    resetReportedSettings(this);
  }

  /** @internal Applies its properties without waiting for the microtask. */
  updateNow(): void {
    if (this.isUpdatePending) this.performUpdate();
  }

  /** @internal */
  protected refreshPresentation(): void {
    this.#controller.screen?.invalidate('plan');
  }

  /** Gets ready to open, and keeps only the options that a caller may give. */
  #opening({ source, anchor, item }: ShowOptions = {}): Opening {
    // An element declared in another needs that one on screen first.
    for (const ancestor of lineage(this).slice(1).reverse()) {
      if (ancestor instanceof PresentationElement && ancestor.open) ancestor.updateNow();
    }
    if (this.for && this.isConnected && !namedBy(this)) {
      warn(this, complaint('for', this.for, 'the id of an element in the same document or shadow root'));
    }
    return { source: isElement(source) ? source : undefined, anchor, item: item ?? undefined };
  }
}

addSettings(PresentationElement, sharedReaders, { transition: 'auto', material: 'solid', closeButton: 'auto' });
// A veto or a failed opening rightly sets `open` again from within an update.
PresentationElement.disableWarning?.('change-in-update');
PresentationElement.createProperty('open', { noAccessor: true });
PresentationElement.createProperty('item', { noAccessor: true });
PresentationElement.createProperty('renderItem', { attribute: false });
