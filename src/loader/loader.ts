export type Kind = 'popover' | 'sheet' | 'alert';
type Root = Document | ShadowRoot;

const SIGNS: Record<Kind, string> = {
  popover: 'x-popover,[data-x-tooltip]',
  sheet: 'x-sheet',
  alert: 'x-alert,[data-x-confirm]',
};
const UNDEFINED = ':is(x-popover,x-sheet,x-alert):not(:defined)';
const FIRST_RETRY = 1000;
const SLOWEST_RETRY = 30_000;

const pathOf = (event: Event): Element[] => event.composedPath().filter((node) => node instanceof Element);

const asks = (element: Element | null | undefined): boolean => !!element?.getAttribute('data-x-confirm')?.trim();

/** The element that is not yet defined, and that this one is a trigger of. */
function openedBy(trigger: Element, undefinedElements: Element[]): Element | undefined {
  return undefinedElements.find((element: Element & { for?: unknown }) => {
    const named = element.for ?? element.getAttribute('for');
    const isForId = typeof named === 'string' && !!trigger.id && named.replace('#', '').trim() === trigger.id;
    return named === trigger || isForId || element.id === trigger.getAttribute('commandfor');
  });
}

/** Whether the event is a click, a context menu or an arrow key that opens the element. */
function opensFor({ type, key }: Partial<KeyboardEvent>, element: Element, trigger: Element): boolean {
  const kind = element.getAttribute('kind') ?? '';
  if (type === 'keydown') return /^Arrow(Up|Down)/.test(key!) && /menu|listbox/i.test(kind);
  if (trigger.hasAttribute('commandfor')) return type === 'click';
  const usual = /tooltip/i.test(kind) || (/listbox/i.test(kind) && trigger.matches('input')) ? '' : 'click';
  return (element.getAttribute('trigger') ?? usual).toLowerCase().includes(type!);
}

let cloakSheet: CSSStyleSheet | undefined;

/** Keeps content from showing in the page before its element is defined. */
function cloak(root: Root): void {
  if (!root.adoptedStyleSheets || root.adoptedStyleSheets.includes(cloakSheet!)) return;
  cloakSheet ??= new CSSStyleSheet();
  cloakSheet.replaceSync(`${UNDEFINED}{display:none}`);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, cloakSheet];
}

function replay(event: Event, target: Element): void {
  if (event instanceof SubmitEvent) HTMLFormElement.prototype.requestSubmit.call(target, event.submitter);
  else target.dispatchEvent(new (event.constructor as typeof Event)(event.type, event));
}

/** Fetches an element's code when the page first has a sign of it. What the user does meanwhile is replayed when it is there. */
export class Loader {
  readonly #fetch: (kind: Kind) => Promise<object>;
  readonly #missing = new Set(Object.keys(SIGNS) as Kind[]);
  readonly #loading: Partial<Record<Kind, Promise<object>>> = {};
  /** The kit's elements in the page that are not defined yet. */
  #undefined: Element[] = [];
  readonly #roots = new WeakSet<Root>();
  /** The last event of each type that is waiting. */
  #held: Record<string, Event> = {};
  #retryDelay = FIRST_RETRY;

  constructor(fetch: (kind: Kind) => Promise<object>) {
    this.#fetch = fetch;
    if (globalThis.document) this.#watch(document);
  }

  /** Gives the element's module. */
  load(kind: Kind): Promise<object> {
    this.#loading[kind] ??= this.#fetchOnce(kind);
    return this.#loading[kind];
  }

  async #fetchOnce(kind: Kind): Promise<object> {
    try {
      const module = await this.#fetch(kind);
      this.#missing.delete(kind);
      this.#undefined = this.#undefined.filter((element) => element.matches(UNDEFINED));
      return module;
    } catch (cause) {
      const error = new Error(`x-popover-kit could not load <x-${kind}>, and will try again.`, { cause });
      delete this.#loading[kind];
      setTimeout(() => this.#tryLoading(kind), this.#retryDelay);
      this.#retryDelay = Math.min(2 * this.#retryDelay, SLOWEST_RETRY);
      reportError(error);
      throw error;
    }
  }

  /** True once it has loaded. A failure has been reported already. */
  #tryLoading(kind: Kind): Promise<boolean> {
    return this.load(kind).then(Boolean, () => false);
  }

  #watch(root: Root): void {
    if (this.#roots.has(root)) return;
    this.#roots.add(root);
    const observer = new MutationObserver((records) => {
      if (!this.#missing.size) return observer.disconnect();
      const changed = records.flatMap(({ target, addedNodes, attributeName }) =>
        attributeName ? target : [...addedNodes],
      );
      for (const node of changed) if (node instanceof Element) this.#scan(node);
    });
    observer.observe(root, { childList: true, subtree: true, attributeFilter: ['data-x-confirm', 'data-x-tooltip'] });
    for (const type of [
      'click',
      'submit',
      'contextmenu',
      'keydown',
      'pointerdown',
      'pointerover',
      'focusin',
      'input',
    ]) {
      (root === document ? window : root).addEventListener(type, (event) => this.#hold(event), true);
    }
    this.#scan(root);
  }

  #scan(node: Element | Root): void {
    for (const element of [node, ...node.querySelectorAll('*')] as Element[]) {
      if (element.shadowRoot) this.#watch(element.shadowRoot);
      else if (element.localName?.includes('-')) void this.#watchOnceDefined(element);
      for (const kind of this.#missing) {
        if (!element.matches?.(SIGNS[kind])) continue;
        if (element.matches(UNDEFINED)) this.#undefined.push(element);
        cloak(element.getRootNode() as Root);
        void this.#tryLoading(kind);
      }
    }
  }

  /** A component that is defined later may have the kit's tags in its shadow root. */
  async #watchOnceDefined(element: Element): Promise<void> {
    // Some names with a dash, such as SVG's `font-face`, can never be defined.
    if (element.matches(':defined')) return;
    await customElements.whenDefined(element.localName);
    if (element.shadowRoot) this.#watch(element.shadowRoot);
  }

  /** The missing kind that an event on the element is for, and whether the event must wait for it. */
  #awaitedBy(event: Event, element: Element): [Kind, boolean, Element] | undefined {
    const { type } = event;
    const { form, type: buttonType } = element as HTMLButtonElement;
    const activates = (type === 'click' && !element.matches('form')) || type === 'submit';
    const isAsked = activates && (asks(element) || (buttonType === 'submit' && asks(form)));
    if (isAsked && this.#missing.has('alert')) return ['alert', true, element];
    const opened = openedBy(element, this.#undefined);
    if (opened) return [opened.localName.slice(2) as Kind, opensFor(event, opened, element), element];
    if (element.hasAttribute('data-x-tooltip') && this.#missing.has('popover')) return ['popover', false, element];
  }

  async #hold(event: Event): Promise<void> {
    const { type, submitter, key } = event as SubmitEvent & KeyboardEvent;
    const path = pathOf(event);
    if (!this.#missing.size) return;
    // The user has moved on.
    if (type === 'pointerdown' || key === 'Escape' || key === 'Tab') this.#held = {};
    for (const element of path) if (element.shadowRoot) this.#watch(element.shadowRoot);
    const awaited = [...path, submitter].map((element) => element && this.#awaitedBy(event, element));
    const [kind, waits, control] = awaited.find((one) => one?.[1]) ?? awaited.find(Boolean) ?? [];
    if (!kind || (!waits && !/over|focus|input/.test(type)) || event === this.#held[type]) return;
    this.#held[type] = event;
    if (waits) {
      event.preventDefault();
      event.stopImmediatePropagation();
    }
    const isLatest = (await this.#tryLoading(kind)) && this.#held[type] === event;
    // The kit hears nothing from a node that has left the page, so that would act unasked.
    const target = control!.isConnected && (path[0]!.isConnected ? path[0] : control);
    if (isLatest && target && (waits || target.matches(':hover,:focus'))) replay(event, target);
  }
}
