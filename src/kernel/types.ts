import type { CSSResultGroup, TemplateResult } from 'lit';
import type { Anchor } from '../anchor/target.js';
import type { Attributes } from '../support/attributes.js';
import type { Side, Size } from '../support/geometry.js';
import type { Readers } from '../support/parse.js';
import type {
  Backdrop,
  ClosedBy,
  Gesture,
  Material,
  Presentation,
  Reason,
  Transition,
  UserReason,
} from '../support/vocabulary.js';
import type { Answer, Invocation, TriggerListeners, TriggerRules } from './input/triggers.js';
import type { Request, StateOwner } from './lifecycle/request.js';
import type { PageStep, Step } from './pass.js';

export type * from '../support/vocabulary.js';

/** What anything may read of an element. */
export interface Subject extends HTMLElement {
  open: boolean;
  item: unknown;
  returnValue: unknown;
  readonly for?: string | Element | null;
  readonly each?: string | null;
  readonly label?: string;
  readonly renderItem?: (item: unknown) => unknown;
  readonly stateOwner?: StateOwner;
  readonly renderRoot: ParentNode;
  readTriggerRules(trigger?: Element | null): TriggerRules;
}

/** All that the kernel asks of an element. The other direction is the `Controller`. */
export interface Host extends Subject {
  /** The list is the same object for as long as it has the same members. */
  presentationFeatures(): Feature[];
  planPresentation(space: Space, opening: Opening): Plan;
  /** Something has rewritten its attributes to match markup that knows nothing of the kit's. */
  attributesMorphed(): void;
  /** Its exit has finished. */
  presentationEnded(): void;
}

/** What an element's attributes come to, in the space at hand. Each member is a policy, and none says what it is. */
export interface Plan {
  /** The attributes themselves, as their readers have read them, by property name. */
  settings: Record<string, unknown>;
  presentation: Presentation;
  presenter: PresenterPlan;
  scope?: Element;
  role: string;
  closedby: ClosedBy;
  /** With any but `none` it is modal. */
  backdrop: Backdrop;
  /** The page is left live for now, in spite of the backdrop. */
  undimmed?: boolean;
  /** The page can take focus for now, although it is still covered. */
  yields?: boolean;
  /** As the values of the `popover` attribute: what it replaces, and what replaces it. */
  group: 'auto' | 'hint' | 'manual';
  /** It replaces no other of the group `auto`. */
  sparesOthers?: boolean;
  /** Where focus goes when it opens. With `auto` it enters, unless the user is typing in the trigger. */
  focus: 'auto' | 'enter' | 'stay';
  /** It is only there to be read, so it needs no name, and nothing shows above it as its own. */
  onlyDescribes?: boolean;
  /** It takes the widths that are set on the element that it is declared in. */
  takesWidths?: boolean;
  /** It shows in place of its parent, and the user sees the two as one presentation. */
  continuesParent?: boolean;
  /** Tab does not lead into it from its trigger. */
  skipsTabOrder?: boolean;
  /** Elements elsewhere in the page that count as its own. */
  annexes?: Element[];
  /** A selector for outside elements whose press does not dismiss it. */
  passthrough?: string;
  /** A selector for the controls that answer, besides those that any content can have. */
  answers?: string;
  transition?: Transition;
  material?: Material;
  closeButton: boolean;
  /** The reason that the close button gives. */
  closeReason: UserReason;
  /** Drawn behind the surface, at the start of the bar, in the body before the default slot, and after the body. */
  decorations: unknown[];
  lead?: TemplateResult;
  intro?: TemplateResult;
  outro?: TemplateResult;
}

/** A plan while features make it. What they leave open then follows from the presentation. */
export interface Draft extends Partial<Omit<Plan, 'presentation' | 'closeButton'>> {
  closeButton?: 'auto' | 'always' | 'never';
  /** Whether a compact space may change its presentation: also by default, only if the author asks, or never. */
  adapts?: 'auto' | 'asked' | 'never';
}

/** What an element needs in its shadow root in order to use a presenter. */
export interface PresenterLook {
  styles: CSSResultGroup;
  decoration?: TemplateResult;
}

export interface PresenterPlan<Options = unknown> {
  presentation: Presentation;
  options: Options;
  /** What `transition="auto"` means. */
  transition: Transition;
  /** The presenter will say when the page is to be dimmed. */
  startsUndimmed?: boolean;
  /** What the box should move with, if not its scope. */
  anchor?(scene: Scene): Anchor | undefined;
  /** The element that it points at, or that lies at its point. */
  pointedAt?(scene: Scene): Element | null | undefined;
  /** Runs before each update, the first time before anything is laid out. It saves laying the content out twice. */
  prepare?(scene: Scene): void;
  /** The presenter undoes its work when `signal` aborts. */
  start(scene: Scene, signal: AbortSignal, motion: Motion): Presenter<Options>;
}

/** The entry or the exit, as a presenter sees it. */
export interface Motion {
  readonly isRunning: boolean;
  /** Drops the animations, which ends the wait for them. */
  clear(): void;
}

/** An element, with its style when out of sight. The other end is its own style, unless one is given. */
export type Track = [element: Element, hidden: Keyframe, shown?: Keyframe, options?: KeyframeAnimationOptions];

/** Where a presentation goes, and how it moves. */
export interface Presenter<Options = unknown> {
  /** The options, the content or the space changed. */
  update(options: Options): void;
  /** The side that it slides in from. */
  entrySide?(): Side | undefined;
  /** It is about to serve another request. Gives the function that then moves it from where it is now. */
  prepareToMove?(): () => void;
  /** An entry or an exit that is already under way, in place of the transition. */
  takeOver?(entering: boolean): Promise<unknown> | undefined;
  /** What else moves with the transition, whichever that is. */
  companions?(entering: boolean): Track[];
}

export interface Opening extends Invocation {
  anchor?: Anchor | string | null;
  /** It came open with the page's markup. */
  isFromMarkup?: boolean;
}

/** The nodes of the shadow root that all presentations have. */
export interface Parts {
  /** The outermost node, and the one inside it that holds all that counts as inside. */
  box: HTMLElement;
  frame: HTMLElement;
  backdrop: HTMLElement;
  surface: HTMLElement;
  body: HTMLElement;
  /** The native dialog around the box, where only that will do. */
  dialog?: HTMLDialogElement;
  /** The element of the page that CSS anchors the box to. */
  anchor?: Element;
}

/** `raised` is modal only to get on top and be usable: it has no backdrop and locks nothing. */
export type Level = 'floating' | 'raised' | 'modal';

/** An element while it is on screen: all that a feature or a presenter sees of it. Copies of the kit share scenes. */
export interface Scene {
  readonly host: Subject;
  readonly parts: Parts;
  readonly plan: Plan;
  /** The latest request to open, with what `for` then named, and where focus can go back to, best first. */
  readonly opening: Opening & { trigger?: Element | null; openers: Element[] };
  readonly source: Element | null;
  /** The scene around it or around its source. */
  readonly parent?: Scene;
  readonly level?: Level;
  /** Its first frame is on screen. */
  readonly isPainted: boolean;
  readonly isClosing: boolean;
  /** The latest request to close that was put to its listeners. */
  readonly asked?: Request;
  /** The user's request to close. */
  request(reason: UserReason, value?: unknown, answer?: Answer): Request;
  /** Closes it, with no veto. */
  close(reason: Reason): void;
  /** Lays values over the plan until `undefined` takes them back, also after the feature has stopped. The steps are due if that changed it. */
  adjust(changes: Partial<Plan>, ...steps: Step[]): void;
  /** Has these steps of the pass run, now or when the pass that is running gets to them. */
  invalidate(...steps: Step[]): void;
}

/** One capability of an element. Every hook is optional, and none may rely on another feature's. */
export interface Feature {
  /** Needed with `startPage`, which the copies of the kit start once for each name. */
  name?: string;
  /** It is only for an element whose `kind` is this. */
  kind?: string;
  /** Readers for its attributes, by property name. One that is added after `define()` must be declared by the element. */
  settings?: Readers;
  styles?: CSSResultGroup;
  /** The presenters that it may choose. Their CSS comes before any feature's. */
  presenters?: PresenterLook[];
  /** Listeners for the triggers of all the elements in a root. */
  triggers?: TriggerListeners;
  /** A tag that has it is defined. It may be called again. */
  install?(): void;
  /** The element has come into a document, or left it. */
  connect?(host: Subject): void;
  disconnect?(host: Subject): void;
  /** The element's properties have changed, and the page's own nodes may be written to. */
  link?(host: Subject): void;
  /** How a `kind` belongs to its trigger. `gestures` are those that the author named. */
  rules?(host: Subject, trigger: Element | null, gestures?: Gesture[]): TriggerRules;
  /** Says what it is. */
  plan?(draft: Draft, situation: Situation): void;
  /** Then says where it goes. */
  present?(draft: Draft, situation: Situation): void;
  /** `start` runs only while this is truthy, and again when it changes. */
  when?(scene: Scene): unknown;
  /** The element has come on screen. It undoes its work when `signal` aborts. */
  start?(scene: Scene, signal: AbortSignal): Hooks | void;
  /** The first element with it has come on screen in a document. `signal` aborts when the last of any has gone. */
  startPage?(page: Page, signal: AbortSignal): PageHooks;
}

export interface Space extends Size {
  isTouch: boolean;
}

export interface Situation {
  host: Subject;
  settings: Plan['settings'];
  space: Space;
  opening: Opening;
}

/** A hook with the name of a step runs in that step, after the kernel's own work. It must be safe to run again. */
export interface Hooks extends Partial<Record<Step, () => void>> {
  /** The name that `describe` starts from. */
  name?(): string;
  /** Changes the attributes that the element is about to get. */
  describe?(attributes: Attributes): void;
  /** The box is going to the front of the top layer, until `signal` aborts. True if the hook has put it there. */
  enter?(signal: AbortSignal): boolean;
  /** Plays the entry or the exit in place of the usual one. */
  animate?(entering: boolean): Animation[] | undefined;
  /** Where focus starts, unless something has `autofocus`. */
  firstFocus?(): Element | undefined;
  /** The tab stops as they are seen, where that is not the order of the tree. */
  tabStops?(): HTMLElement[];
  /** A request to close has been made, and no listener has heard of it yet. */
  request?(request: Request): void;
  /** Focus is to go back. This may come after the signal has aborted. */
  leave?(): void;
}

/** A document in which something is on screen. */
export interface Page {
  readonly document: Document;
  /** Bottom first, with those that are closing. */
  readonly scenes: Scene[];
  /** Top first, without those. */
  readonly open: Scene[];
  /** `survey` adds to these: what a modal must leave usable, and what shows nothing and so needs no blocking. */
  readonly live: Element[];
  readonly blank: Element[];
  /** Runs the page's steps. */
  update(): void;
}

export interface PageHooks extends Partial<Record<PageStep, () => void>> {
  /** The scene has gone to the front of the top layer. */
  entered?(scene: Scene): void;
  /** If a request to close is meant for something above the scene, gives the function to call once it is made. */
  claim?(scene: Scene): (() => void) | undefined;
}
