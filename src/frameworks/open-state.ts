import type { XDismissEvent, XHideEvent, XShowEvent } from '../core/events.js';
import type { PresentationElement, ShowOptions } from '../elements/presentation-element.js';
import type { Reason } from '../support/vocabulary.js';
import { onAbort } from '../support/listen.js';
import { guarded } from '../support/warn.js';
import type { Adapter } from './adapter.js';
import { focusLateContent, keepingFocusRequests } from './content-focus.js';
import { LateRequest } from './late-request.js';
import { isInClosedPresentation, isObstructed, namedElement, whenClear } from './obstacles.js';
import { listenFirst, listenLast, listenToResponses } from './own-events.js';
import { controlledState, type OpenChangeDetails } from './props.js';

/** What a component remembers for as long as it lives, which may span several connections to its element. */
export interface Memory {
  /** Whether it should be open, when the app's state does not say. */
  isOpen: boolean;
  /** True from the opening to the end of the exit. */
  isOnScreen: boolean;
  /** The item that it last showed. */
  item: unknown;
}

/** A button that a popover points at is its own, so a press there is left to the app and is not an outside one. */
function anchorButton(element: PresentationElement): Element | undefined {
  const anchor = element.for ? undefined : namedElement(element, 'anchor');
  return anchor?.matches('button,[role=button]') ? anchor : undefined;
}

/**
 * Keeps an element open or closed as the app's state says. A request is put to the state while its event is still
 * being dispatched, so one that is accepted goes ahead as it is, with its gesture, reason and value.
 */
export class OpenState {
  /** True while the framework renders the outcome of a request, which the element has yet to act on. */
  isAsking = false;
  readonly #element: PresentationElement;
  readonly #adapter: Adapter;
  readonly #memory: Memory;
  readonly #signal: AbortSignal;
  /** `leaving` is showing, with a close under way that the state already knows of. */
  #phase: 'closed' | 'entering' | 'showing' | 'leaving';
  #late?: LateRequest;
  /** Set while it stays closed although the state says open. */
  #hold?: AbortController;

  constructor(element: PresentationElement, adapter: Adapter, memory: Memory, signal: AbortSignal) {
    this.#element = element;
    this.#adapter = adapter;
    this.#memory = memory;
    this.#signal = signal;
    this.#phase = element.open && element.presentation ? 'showing' : 'closed';

    listenLast(element, 'x-show', (event) => this.#onShow(event), signal);
    listenToResponses(element, (event, responses) => this.#onDismiss(event, responses), signal);
    listenFirst(element, 'x-hide', (event) => this.#onHide(event), signal);
    // A second command button changes the item of an open element, and no event tells of that.
    const itemWatcher = { hostUpdated: () => this.#onUpdate() };
    element.addController(itemWatcher);
    onAbort(signal, () => {
      element.removeController(itemWatcher);
      this.#late?.end();
      this.#release();
    });
  }

  get #isControlled(): boolean {
    return controlledState(this.#adapter.props()) !== undefined;
  }

  get #isWanted(): boolean {
    return controlledState(this.#adapter.props()) ?? this.#memory.isOpen;
  }

  /** Brings the element into line with the state. */
  sync(): void {
    // So a state that turns to `undefined` closes it.
    if (this.#isControlled) this.#memory.isOpen = false;
    if (this.isAsking || this.#signal.aborted) return;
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

  #open(): void {
    const element = this.#element;
    if (isInClosedPresentation(element)) return this.#resumeWhenClear('parent', this.#holdClosed());

    const asked = this.#late?.detailsFor(true);
    const options: ShowOptions = {
      source: asked?.source ?? anchorButton(element),
      item: this.#adapter.props().item ?? asked?.value,
    };
    this.#phase = 'entering';
    if (this.#adapter.show) this.#adapter.show(element, options);
    else void element.show(options);
    if (this.#phase !== 'entering') return;

    // A listener has vetoed.
    this.#phase = 'closed';
    this.#holdClosed();
    this.#tell(false, { reason: 'api', value: undefined });
    this.#adapter.redraw();
  }

  #close(): void {
    const asked = this.#late?.detailsFor(false);
    this.#phase = 'leaving';
    const isAwaited = asked && this.#late?.decide(true);
    if (!isAwaited) void this.#element.hide(asked?.value);
  }

  #setItem(item: unknown): void {
    this.#memory.item = item;
    this.#element.item = item;
  }

  #onShow(event: XShowEvent): void {
    const element = this.#element;
    if (event.defaultPrevented || !element.open) return;
    this.#memory.item = element.item;
    if (this.#phase !== 'entering' && !this.#askToOpen(event.source)) return event.preventDefault();
    this.#phase = 'showing';
    this.#memory.isOnScreen = true;
    this.#late?.end();
    this.#release();
  }

  #askToOpen(source: Element | null): boolean {
    const element = this.#element;
    const details: OpenChangeDetails = { reason: source ? 'trigger' : 'api', value: element.item ?? undefined, source };
    const isRendered = keepingFocusRequests(element, () => this.#ask(true, details));
    // The request has unmounted or suspended the component.
    if (this.#signal.aborted) return false;

    // Asked for from within an effect. The framework renders before the next paint, and the state has its say then.
    if (!isRendered) queueMicrotask(() => focusLateContent(element));
    else if (!this.#isWanted) this.#remember(true, details);
    return !isRendered || this.#isWanted;
  }

  #onDismiss(event: XDismissEvent, responses: unknown[]): void {
    if (event.defaultPrevented || !this.#isControlled) return;
    const details: OpenChangeDetails = { reason: event.reason, value: event.value };
    if (responses.length) {
      const askIfAllowed = (answers: unknown[]) => answers.every(Boolean) && this.#askToClose(details);
      event.respondWith(Promise.all(responses).then(askIfAllowed));
      return;
    }
    const verdict = this.#askToClose(details);
    if (verdict !== true) event.respondWith(verdict);
  }

  #askToClose(details: OpenChangeDetails): boolean | Promise<boolean> {
    if (this.#phase !== 'showing' || this.#signal.aborted) return true;
    this.#ask(false, details);
    if (this.#signal.aborted || !this.#isWanted) {
      if (this.#phase === 'showing') this.#phase = 'leaving';
      return true;
    }
    const late = this.#remember(false, details);
    void this.#adapter.settled().then(() => late.decide(false));
    return late.verdict;
  }

  #onHide({ reason, value }: XHideEvent): void {
    const isKnown = this.#phase === 'leaving';
    this.#phase = 'closed';
    this.#late?.end();
    // The state may have turned again since it accepted.
    if (isKnown) return queueMicrotask(() => this.sync());

    const hold = this.#holdClosed();
    // Without a cause that can be seen to end, opening again might only be closed again, for ever.
    const mayResume = this.#isControlled && (reason === 'api' || isObstructed(this.#element, reason));
    this.#tell(false, { reason, value });
    if (mayResume) void this.#adapter.settled().then(() => this.#resumeWhenClear(reason, hold));
  }

  #onUpdate(): void {
    const { item } = this.#element;
    if (this.#phase !== 'showing' || !this.#element.open || item === this.#memory.item) return;
    this.#memory.item = item;
    if (item != null) this.#adapter.report(true, { reason: 'trigger', value: item });
    this.#adapter.redraw();
  }

  /** Puts a request to the state. True if the outcome has been rendered. */
  #ask(open: boolean, details: OpenChangeDetails): boolean {
    this.#late?.end();
    this.isAsking = true;
    try {
      return this.#adapter.flush(() => this.#tell(open, details));
    } finally {
      this.isAsking = false;
    }
  }

  #tell(open: boolean, details: OpenChangeDetails): void {
    if (!this.#isControlled) this.#memory.isOpen = open;
    guarded(() => this.#adapter.report(open, details));
  }

  #remember(open: boolean, details: OpenChangeDetails): LateRequest {
    this.#late = new LateRequest(this.#element, open, details);
    return this.#late;
  }

  #holdClosed(): AbortSignal {
    this.#release();
    this.#hold = new AbortController();
    return this.#hold.signal;
  }

  #resumeWhenClear(reason: Reason, hold: AbortSignal): void {
    const resume = (): void => {
      this.#release();
      this.sync();
    };
    if (!hold.aborted) whenClear(this.#element, reason, resume, hold);
  }

  #release(): void {
    this.#hold?.abort();
    this.#hold = undefined;
  }
}
