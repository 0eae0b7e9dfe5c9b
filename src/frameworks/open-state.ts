import type { PresentationElement, ShowOptions } from '../elements/presentation-element.js';
import type { Request, StateOwner } from '../kernel/index.js';
import type { XHideEvent } from '../support/events.js';
import { listen, onAbort, Replaceable } from '../support/listen.js';
import { matches } from '../support/native.js';
import { isInClosedPresentation } from '../support/tree.js';
import type { Reason } from '../support/vocabulary.js';
import { guarded } from '../support/warn.js';
import type { Adapter } from './adapter.js';
import { isHidden, isObstructed, namedElement, whenClear } from './obstacles.js';
import { controlledState, type OpenChangeDetails } from './props.js';

/** A button that a popover points at is its own, so a press there is left to the app and is not an outside one. */
function anchorButton(element: PresentationElement): Element | undefined {
  const anchor = element.for ? undefined : namedElement(element, 'anchor');
  return matches(anchor, 'button,[role=button]') ? anchor! : undefined;
}

/**
 * Keeps an element open or closed as the app's state says. A request waits for the framework's commit, so one that is
 * accepted goes ahead as it is, with its gesture, reason and value.
 */
export class OpenState implements StateOwner {
  /** Whether it should be open, when the app's state does not say. */
  declare isOpen: boolean;
  declare standIn?: Element;
  /** True from the opening to the end of the exit. */
  isOnScreen = false;
  /** The item that it last showed. */
  item: unknown = null;
  readonly #adapter: Adapter;
  #element!: PresentationElement;
  /** `leaving` is showing, with a close under way that the state already knows of. */
  #phase: 'disconnected' | 'closed' | 'entering' | 'showing' | 'leaving' = 'disconnected';
  /** The latest request that was put to the state. One that was refused may still be followed, as in a transition. */
  #request?: Request;
  /** Ends that when the user does something else. */
  readonly #patience = new Replaceable();
  /** Set while it stays closed although the state says open. */
  #hold?: AbortController;
  #mounted?: () => void;

  constructor(adapter: Adapter) {
    this.#adapter = adapter;
    this.isOpen = !!adapter.props().defaultOpen;
  }

  get #isControlled(): boolean {
    return controlledState(this.#adapter.props()) !== undefined;
  }

  get #isWanted(): boolean {
    return controlledState(this.#adapter.props()) ?? this.isOpen;
  }

  connect(element: PresentationElement, signal: AbortSignal): void {
    this.#element = element;
    this.#phase = element.open && element.presentation ? 'showing' : 'closed';
    element.stateOwner = this;
    // These come before the app's listeners. They also capture the events of nested elements.
    const onHide = (event: XHideEvent): unknown => event.target === element && this.#onHide(event);
    const onAfterHide = (event: Event): unknown => event.target === element && this.#leaveScreen();
    listen(element, { 'x-hide': onHide, 'x-after-hide': onAfterHide }, signal, true);
    // A second command button changes the item of an open element, and no event tells of that.
    const itemWatcher = { hostUpdated: () => this.#onUpdate() };
    element.addController(itemWatcher);
    onAbort(signal, () => {
      element.removeController(itemWatcher);
      this.#phase = 'disconnected';
      if (!this.#request?.isPending) this.#forgetRequest();
      this.#release();
    });
    // It may have closed while the component was suspended or deactivated.
    if (this.isOnScreen && !element.presentation) this.#leaveScreen();
  }

  /** Brings the element into line with the state. */
  sync(): void {
    // So a state that turns to `undefined` closes it.
    if (this.#isControlled) this.isOpen = false;
    const element = this.#element;
    const { item } = this.#adapter.props();

    if (!this.#isWanted) this.#release();
    if (this.#phase === 'showing') {
      if (!this.#isWanted) this.#close();
      else if (item != null && item !== element.item) this.#setItem(item);
    } else if (this.#phase === 'closed' && !this.#hold) {
      // Out of the document it cannot be shown, but opens by itself on arriving.
      if (!element.isConnected) element.open = this.#isWanted;
      else if (this.#isWanted) this.#open();
    }
  }

  decide(request: Request): void {
    const { open } = request.wish;
    if (open) {
      this.item = this.#element.item;
      this.#release();
    }
    if (open && this.#phase === 'disconnected') return request.refuse();
    const isStatesOwn = open ? this.#phase === 'entering' : !this.#isControlled || this.#phase !== 'showing';
    if (!isStatesOwn) return this.#ask(request);
    if (open) this.#enterScreen();
    request.accept();
  }

  afterMount(mounted: () => void): void {
    this.#mounted = mounted;
    queueMicrotask(() => this.finishMount());
  }

  /** To be called when the children's effects have run. */
  finishMount(): void {
    const mounted = this.#mounted;
    this.#mounted = undefined;
    if (mounted) guarded(mounted);
  }

  #ask(request: Request): void {
    const { open, details } = request.wish;
    const forget = (): void => this.#forgetRequest();
    forget();
    this.#request = request;
    const conclude = (): void => {
      if (!request.isPending) return;
      // To unmount the component is a way to close it.
      if (!open && this.#phase === 'disconnected') return request.accept();
      this.#patience.startOnce((signal) => listen(document, { keydown: forget, pointerdown: forget }, signal, true));
      request.refuse();
      // After that, only its value is of use.
      if (!open) void this.#adapter.settled().then(() => request.withdraw());
    };
    void this.#adapter.render(() => this.#tell(open, details)).finally(conclude);
  }

  #forgetRequest(): void {
    this.#request = undefined;
    this.#patience.stop();
  }

  /** Takes the request that the state has now followed, if any. */
  #takeRequest(open: boolean): Request | undefined {
    const request = this.#request;
    if (request?.wish.open !== open || request.stage === 'done') return;
    this.#forgetRequest();
    return request;
  }

  #open(): void {
    const element = this.#element;
    if (isInClosedPresentation(element) || isHidden(element)) return this.#resumeWhenClear('parent');

    const request = this.#takeRequest(true);
    const item = this.#adapter.props().item ?? request?.wish.details.value;
    this.standIn = request ? undefined : anchorButton(element);
    const options: ShowOptions = { source: this.standIn, item };
    this.#phase = 'entering';
    if (request) this.#goAhead(request, item);
    else if (this.#adapter.show) this.#adapter.show(element, options);
    else void element.show(options);
    if (this.#phase !== 'entering') return;

    // A listener has vetoed, or `hide()` has overtaken the request.
    this.#phase = 'closed';
    this.#holdClosed();
    void this.#adapter.render(() => this.#tell(false, { reason: 'api', value: undefined }));
  }

  #goAhead(request: Request, item: unknown): void {
    if (!request.isPending) this.#element.open = true;
    if (this.#element.open) {
      if (item != null) this.#setItem(item);
      this.#enterScreen();
    }
    request.accept();
  }

  #close(): void {
    const request = this.#takeRequest(false);
    this.#phase = 'leaving';
    if (request && request.stage !== 'withdrawn') request.accept();
    else void this.#element.hide(request?.wish.details.value);
  }

  #setItem(item: unknown): void {
    this.item = item;
    this.#element.item = item;
  }

  #enterScreen(): void {
    this.#phase = 'showing';
    this.isOnScreen = true;
  }

  #leaveScreen(): void {
    this.isOnScreen = false;
    this.standIn = undefined;
    if (!this.#element.open) this.item = null;
    void this.#adapter.render();
  }

  #onHide({ reason, value }: XHideEvent): void {
    const overtaken = this.#request?.isPending ? this.#request : undefined;
    const isKnown = this.#phase === 'leaving' || !!overtaken;
    this.#phase = 'closed';
    this.#forgetRequest();
    overtaken?.accept();
    // The state may have turned again since it accepted.
    if (isKnown) return queueMicrotask(() => this.sync());
    // As in a suspended or deactivated component, the state is left as it is.
    if (reason === 'parent' && isHidden(this.#element)) return this.#resumeWhenClear(reason);

    const hold = this.#holdClosed();
    // Without a cause that can be seen to end, opening again might only be closed again, for ever.
    const mayResume = this.#isControlled && (reason === 'api' || isObstructed(this.#element, reason));
    this.#tell(false, { reason, value });
    if (mayResume) void this.#adapter.settled().then(() => hold.aborted || this.#resumeWhenClear(reason));
  }

  #onUpdate(): void {
    const { item } = this.#element;
    if (this.#phase !== 'showing' || !this.#element.open || item === this.item) return;
    this.item = item;
    void this.#adapter.render(() => item != null && this.#adapter.report(true, { reason: 'trigger', value: item }));
  }

  #tell(open: boolean, details: OpenChangeDetails): void {
    if (!this.#isControlled) this.isOpen = open;
    guarded(() => this.#adapter.report(open, details));
  }

  #holdClosed(): AbortSignal {
    this.#release();
    this.#hold = new AbortController();
    return this.#hold.signal;
  }

  #resumeWhenClear(reason: Reason): void {
    const resume = (): void => {
      this.#release();
      this.sync();
    };
    whenClear(this.#element, reason, resume, this.#holdClosed());
  }

  #release(): void {
    this.#hold?.abort();
    this.#hold = undefined;
  }
}
