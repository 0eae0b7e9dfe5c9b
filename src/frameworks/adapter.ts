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
  /** Runs `change` and has the component render again. Resolves after the commit, and before the next task. */
  render(change?: () => void): Promise<unknown>;
  /** Resolves when the less urgent updates that have been scheduled so far are on screen too. */
  settled(): Promise<unknown>;
  /** Opens the element, in place of its `show()`. */
  show?: ((element: PresentationElement, options: ShowOptions) => void) | undefined;
}
