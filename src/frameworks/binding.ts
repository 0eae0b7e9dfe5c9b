import type { PresentationElement } from '../elements/presentation-element.js';
import { listen } from '../support/listen.js';
import { isPresentation } from '../support/tree.js';
import { warn } from '../support/warn.js';
import type { Adapter } from './adapter.js';
import { callbackProps, eventTypeOf } from './callbacks.js';
import { prepare, type Kind } from './kind.js';
import { OpenState } from './open-state.js';
import { Properties } from './properties.js';
import { controlledState, type Props } from './props.js';

/** What a component should render inside its element. */
export interface View {
  /** Whether it is to be open, or is still leaving. */
  isShown: boolean;
  hasChildren: boolean;
  /** The item to render for, which outlasts the prop until the exit has ended. */
  item: unknown;
}

/** Ties one component to its element. All that the frameworks have in common is behind this class. */
export class Binding {
  readonly #adapter: Adapter;
  #properties?: Properties;
  readonly #state: OpenState;
  #connection?: { element: PresentationElement; life: AbortController };
  #tooltipText?: string | null;

  constructor(kind: Kind, adapter: Adapter) {
    prepare(kind);
    this.#adapter = adapter;
    this.#state = new OpenState(adapter);
  }

  view(props: Props): View {
    const { isOpen, isOnScreen, item } = this.#state;
    const isShown = (controlledState(props) ?? isOpen) || isOnScreen;
    // A closed tooltip describes its trigger with its text.
    const hasChildren = isShown || !!props.keepMounted || props.kind === 'tooltip';
    return { isShown, hasChildren, item: props.item ?? (isShown ? item : null) };
  }

  connect(element: PresentationElement): void {
    if (this.#connection?.element === element) return;
    this.disconnect();
    // A framework may have made it from an inert template, and outside the document.
    if (!isPresentation(element)) customElements.upgrade(element);
    if (!isPresentation(element)) return this.#awaitDefinition(element);

    if (this.#properties?.element !== element) this.#properties = new Properties(element);
    const life = new AbortController();
    for (const prop of callbackProps()) {
      listen(element, { [eventTypeOf(prop)!]: (event: Event) => this.#adapter.call(prop, event) }, life.signal);
    }
    this.#connection = { element, life };
    this.#state.connect(element, life.signal);
  }

  /** To be called after every render, when the children are in the DOM, with the view that it was made from. */
  sync(rendered: View): void {
    if (!this.#connection) return;
    const { element } = this.#connection;
    const props = this.#adapter.props();
    this.#properties!.update(props);
    if (props.kind === 'tooltip') this.#refreshDescription(element);
    // A request may have come in since. Its own render follows, with the children.
    if (rendered.isShown || !this.view(props).isShown) this.#state.sync();
  }

  /** To be called when the children's effects have run. */
  finishMount(): void {
    this.#state.finishMount();
  }

  /** Leaves the element as it is: one that is removed closes by itself. */
  disconnect(): void {
    this.#connection?.life.abort();
    this.#connection = undefined;
  }

  /** An app may define its own tag late, and each window has its own registry. */
  #awaitDefinition(element: PresentationElement): void {
    const cause =
      element.ownerDocument === document
        ? 'is not defined, and stays closed until it is. Call define() on its class.'
        : 'is in another window, and stays closed until that window loads x-popover-kit too.';
    warn(element, cause);
    const defined = element.ownerDocument.defaultView?.customElements.whenDefined(element.localName);
    void defined?.then(() => isPresentation(element) && this.#adapter.render());
  }

  #refreshDescription(element: PresentationElement): void {
    if (element.textContent !== this.#tooltipText) element.requestUpdate();
    this.#tooltipText = element.textContent;
  }
}
