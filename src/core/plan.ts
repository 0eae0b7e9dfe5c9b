import type { PlacementOptions } from '../anchor/options.js';
import type { Anchor } from '../anchor/target.js';
import type { Invocation } from '../input/triggers.js';
import type { LayerRules } from '../layer/stack.js';
import type { Side } from '../support/geometry.js';
import type { Detent } from '../presenters/sheet/detents.js';
import type { Scene } from './scene.js';
import type { Space } from './space.js';

/** What is on screen. */
export type Presentation = 'popover' | 'sheet' | 'form' | 'fullscreen' | 'alert';
export type Backdrop = 'none' | 'clear' | 'dim' | 'blur';
export type Material = 'solid' | 'thin' | 'regular' | 'glass';
export type Transition = 'auto' | 'scale' | 'fade' | 'slide' | 'drop' | 'flip' | 'curl' | 'zoom' | 'none';
export type Edge = 'bottom' | 'top' | 'start' | 'end';

export interface Opening extends Invocation {
  anchor?: Anchor | string | null;
}

export interface BubblePlan extends PlacementOptions {
  anchor?: Anchor | string | null;
  noArrow?: boolean;
}

export interface SheetPlan {
  edge?: Edge;
  detents?: Detent[];
  detent?: Detent;
  undimmedThrough?: Detent;
  handle?: 'auto' | 'always' | 'never';
  gesture?: 'resize' | 'scroll';
  /** Tells the element which detent the sheet is at or heading for. */
  report?(detent: string): void;
}

/** All that an element's attributes come to, in the space at hand. */
export interface Plan extends LayerRules {
  presentation: Presentation;
  style: Style;
  role: 'dialog' | 'alertdialog' | 'menu' | 'tooltip';
  backdrop: Backdrop;
  transition?: Transition;
  material?: Material;
  closeButton?: boolean;
  /** Focus stays where it is when it opens. */
  keepsFocus?: boolean;
  bubble?: BubblePlan;
  sheet?: SheetPlan;
}

/** The nodes of the shadow root that the styles work on. */
export interface Parts {
  box: HTMLElement;
  backdrop: HTMLElement;
  frame: HTMLElement;
  surface: HTMLElement;
  handle: HTMLElement;
  body: HTMLElement;
}

/** A way of being placed. It undoes its work when `signal` aborts. */
export type Style = (scene: Scene, signal: AbortSignal) => Placing;

export interface Placing {
  /** The plan, the content or the space changed. */
  update(): void;
  /** The side that it slides in from. */
  from?(): Side | undefined;
  /** An exit that is already under way, in place of the transition. */
  leave?(): Promise<unknown> | undefined;
}

export interface Host extends HTMLElement {
  open: boolean;
  item: unknown;
  label?: string;
  renderItem?(item: unknown): unknown;
  returnValue: unknown;
}

/** What an element gives to the lifecycle. */
export interface Owner {
  host: Host;
  trigger(): Element | null;
  plan(space: Space, opening: Opening): Plan;
  draw(plan: Plan): Parts;
  /** It opened, closed or adapted. */
  reflect(): void;
  /** Starts behaviour of the element's own, for as long as it is on screen. */
  run?(scene: Scene, signal: AbortSignal): void;
  /** Adjusts the rendered content, before it is placed. */
  arrange?(scene: Scene): void;
  /** Where focus starts, unless something has `autofocus`. */
  firstFocus?(scene: Scene): Element | undefined;
  /** The tab stops as they are seen, where that is not the order of the tree. */
  stops?(scene: Scene): HTMLElement[];
  /** The value of a close that is not an action. */
  cancelValue?(): unknown;
}
