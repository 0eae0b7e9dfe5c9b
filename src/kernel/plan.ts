import type { TemplateResult } from 'lit';
import type { Anchor } from '../anchor/target.js';
import type { Side } from '../support/geometry.js';
import type { UserReason } from '../support/vocabulary.js';
import type { Answer, Invocation } from './input/triggers.js';
import type { Layer, LayerRules } from './stack/stack.js';

/** What is on screen. */
export type Presentation = 'popover' | 'sheet' | 'form' | 'fullscreen' | 'alert';
export type Backdrop = 'none' | 'clear' | 'dim' | 'blur';
export type Material = 'solid' | 'thin' | 'regular' | 'glass';
export type Transition = 'auto' | 'scale' | 'fade' | 'slide' | 'drop' | 'flip' | 'curl' | 'zoom' | 'none' | 'custom';

export interface Opening extends Invocation {
  anchor?: Anchor | string | null;
}

/** The nodes of the shadow root that all presentations have. */
export interface Parts {
  box: HTMLElement;
  backdrop: HTMLElement;
  frame: HTMLElement;
  surface: HTMLElement;
  body: HTMLElement;
}

/** All that an element's attributes come to, in the space at hand. */
export interface Plan extends LayerRules {
  presentation: Presentation;
  presenter: PresenterPlan;
  pattern?: PatternPlan;
  /** Drawn behind the surface, for the presenters that the element may use. */
  decorations: TemplateResult[];
  backdrop: Backdrop;
  transition?: Transition;
  material?: Material;
  closeButton?: boolean;
  /** The reason that the close button gives. */
  closeReason: UserReason;
  /** Opening adds an entry to the session history. */
  history?: boolean;
  /** Focus stays where it is when it opens. */
  keepsFocus?: boolean;
}

/** What a presenter or a pattern sees of an element that is on screen. */
export interface SceneView {
  readonly host: HTMLElement;
  readonly parts: Parts;
  readonly plan: Plan;
  readonly opening: Opening;
  /** Its place in the stack. */
  readonly layer: Layer;
  readonly source: Element | null;
  /** What it shows. */
  readonly item: unknown;
  readonly scope?: Element;
  /** The element that CSS anchors the box to. */
  readonly implicitAnchor?: Element;
  /** Its entry or exit is playing. */
  readonly isMoving: boolean;
  /** The user's request to close. True if it began to close. */
  ask(reason: UserReason, value?: unknown, answer?: Answer): boolean;
  /** All that the user could make that request with. */
  controls(): Element[];
  skipMotion(): void;
  /** Leaves the page live for now, although the plan has a backdrop. */
  setUndimmed(undimmed: boolean): void;
  setAnchorOutOfView(isOutOfView: boolean): void;
}

/** Where a presentation goes, and how it moves. */
export interface Presenter<Options = unknown> {
  /** The options, the content or the space changed. */
  update(options: Options): void;
  /** The side that it slides in from. */
  readonly entrySide?: Side;
  /** It is about to serve another request. Gives the function that then moves it from where it is now. */
  prepareToMove?(): () => void;
  /** An exit that is already under way, in place of the transition. */
  takeOverExit?(): Promise<unknown> | undefined;
}

export interface PresenterPlan<Options = unknown> {
  options: Options;
  /** What `transition="auto"` means. */
  transition: Transition;
  /** The presenter will say when the page is to be dimmed. */
  startsUndimmed?: boolean;
  /** What the box should move with, if not its scope. */
  anchor?(scene: SceneView): Anchor | undefined;
  /** The element that it points at, or that lies at its point. */
  pointedAt?(scene: SceneView): Element | null | undefined;
  /** Runs before each update, the first time before anything is laid out. It saves laying the content out twice. */
  prepare?(scene: SceneView): void;
  /** The presenter undoes its work when `signal` aborts. */
  start(scene: SceneView, signal: AbortSignal): Presenter<Options>;
}

/** What the content is: its keys and its ARIA. */
export interface Pattern {
  /** Adjusts the rendered content, before it is placed. */
  arrange?(): void;
  /** Where focus starts, unless something has `autofocus`. */
  firstFocus?(): Element | undefined;
  /** Focus goes in, although the plan would leave it outside. */
  readonly needsFocus?: boolean;
  /** The tab stops as they are seen, where that is not the order of the tree. */
  tabStops?(): HTMLElement[];
  /** The value of a close that is not an action. */
  cancelValue?(): unknown;
  /** The controls that answer, besides those that any content can have. */
  answers?(): Element[];
}

export interface PatternPlan {
  /** Drawn in the body, before the default slot. */
  intro?: TemplateResult;
  /** Drawn after the body. */
  actions?: TemplateResult;
  /** The content is a list of items with keys of its own, and no place in the tab order. */
  isList?: boolean;
  /** It is tied to its source, and starts again for another. */
  servesSource?: boolean;
  /** It describes its trigger, and so needs no name. */
  isDescription?: boolean;
  /** The pattern undoes its work when `signal` aborts. */
  start(scene: SceneView, signal: AbortSignal): Pattern;
}
