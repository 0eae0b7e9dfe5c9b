import type { PresentationElement } from '../elements/presentation-element.js';
import type { Adapter } from './adapter.js';
import { Callbacks } from './callbacks.js';
import { prepare, type Kind } from './kind.js';
import { OpenState, type Memory } from './open-state.js';
import { listenFirst } from './own-events.js';
import { applyProperties, Properties } from './properties.js';
import { controlledState, type Props } from './props.js';

/** What a component should render inside its element. */
export interface View {
  /** Whether it is to be open, or is still leaving. */
  isShown: boolean;
  hasChildren: boolean;
  /** The item to render for, which outlasts the prop until the exit has ended. */
  item: unknown;
}

interface Connection {
  element: PresentationElement;
  life: AbortController;
  callbacks: Callbacks;
  state: OpenState;
}

/** Ties one component to its element. All that the frameworks have in common is behind this class. */
export class Binding {
  readonly #adapter: Adapter;
  readonly #properties: Properties;
  readonly #memory: Memory;
  #connection?: Connection;
  #tooltipText?: string | null;

  constructor(kind: Kind, adapter: Adapter) {
    prepare(kind);
    this.#adapter = adapter;
    this.#properties = new Properties(kind);
    this.#memory = { isOpen: !!adapter.props().defaultOpen, isOnScreen: false, item: null };
  }

  get element(): PresentationElement | undefined {
    return this.#connection?.element;
  }

  view(props: Props): View {
    const { isOpen, isOnScreen, item } = this.#memory;
    const isShown = (controlledState(props) ?? isOpen) || isOnScreen;
    // A closed tooltip describes its trigger with its text.
    const hasChildren = isShown || !!props.keepMounted || props.kind === 'tooltip';
    return { isShown, hasChildren, item: props.item ?? (isShown ? item : null) };
  }

  connect(element: PresentationElement): void {
    if (this.element === element) return;
    this.disconnect();
    // A framework may have made it from an inert template, and outside the document.
    if (!('present' in (element as Element))) customElements.upgrade(element);
    element.removeAttribute('hidden');

    const life = new AbortController();
    const callbacks = new Callbacks(element, (prop, event) => this.#adapter.call(prop, event));
    const state = new OpenState(element, this.#adapter, this.#memory, life.signal);
    this.#connection = { element, life, callbacks, state };
    listenFirst(element, 'x-after-hide', () => this.#leaveScreen(), life.signal);
    // It may have closed while the component was suspended or deactivated.
    if (this.#memory.isOnScreen && !element.presentation) this.#leaveScreen();
  }

  /** To be called after every render, when the children are in the DOM. */
  sync(): void {
    if (!this.#connection) return;
    const { element, callbacks, state } = this.#connection;
    const props = this.#adapter.props();
    callbacks.update(props);
    const hasChanged = this.#properties.update(element, props);
    if (hasChanged && !state.isAsking) applyProperties(element);
    if (props.kind === 'tooltip') this.#refreshDescription(element);
    state.sync();
  }

  /** Leaves the element as it is: one that is removed closes by itself. */
  disconnect(): void {
    this.#connection?.life.abort();
    this.#connection?.callbacks.update({});
    this.#connection = undefined;
  }

  #leaveScreen(): void {
    this.#memory.isOnScreen = false;
    this.#memory.item = null;
    this.#adapter.redraw();
  }

  #refreshDescription(element: PresentationElement): void {
    if (element.textContent !== this.#tooltipText) element.requestUpdate();
    this.#tooltipText = element.textContent;
  }
}
