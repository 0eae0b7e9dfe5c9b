import type { PresentationElement, ShowOptions } from '../elements/presentation-element.js';
import type { OpenChangeDetails, Props } from './props.js';

/** What a binding needs from a framework. */
export interface Adapter {
  /** The props that are on screen. */
  props(): Props;
  /** Calls the callback with this prop's name. */
  call(prop: string, event: Event): void;
  /** Tells the app's state of a change, or of a request for one. */
  report(open: boolean, details: OpenChangeDetails): void;
  /** Has the component render again, soon. */
  redraw(): void;
  /** Runs `change` and renders its outcome before returning. False if the framework is busy, and will do so next. */
  flush(change: () => void): boolean;
  /** Resolves when all the updates that have been scheduled so far are on screen. */
  settled(): Promise<unknown>;
  /** Opens the element, in place of its `show()`. */
  show?(element: PresentationElement, options: ShowOptions): void;
}
