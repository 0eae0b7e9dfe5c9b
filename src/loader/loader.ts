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

/** The element that is not yet defined, and that this one is a trigger of. */
function openedBy(trigger: Element): Element | undefined {
  const isTarget = (element: Element): boolean =>
    element.getAttribute('for')?.replace('#', '').trim() === trigger.id ||
    element.id === trigger.getAttribute('commandfor');
  if (!trigger.id && !trigger.hasAttribute('commandfor')) return;
  return [...(trigger.getRootNode() as Root).querySelectorAll(UNDEFINED)].find(isTarget);
}

/** Whether the event is a click, a context menu or an arrow key that opens the element. */
function opensFor({ type, key }: Partial<KeyboardEvent>, element: Element, trigger: Element): boolean {
  if (type === 'keydown') return /^Arrow(Up|Down)/.test(key!) && element.matches('[kind=menu],[kind=listbox]');
  if (trigger.hasAttribute('commandfor')) return type === 'click';
  const usual = element.matches('[kind=tooltip]') || trigger.matches('input:not([type=button])') ? '' : 'click';
  return (element.getAttribute('trigger') ?? usual).includes(type!);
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
  readonly #roots = new WeakSet<Root>();
  /** The last event of each type that is waiting. */
  readonly #held: Record<string, Event> = {};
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
    for (const type of ['click', 'submit', 'contextmenu', 'keydown', 'pointerover', 'focusin', 'input']) {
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
  #awaitedBy(event: Event, element: Element): [Kind, boolean] | undefined {
    const { type } = event;
    const { form, type: buttonType } = element as HTMLButtonElement;
    const asker = buttonType === 'submit' && form?.hasAttribute('data-x-confirm') ? form : element;
    const asks = (type === 'click' && !element.matches('form')) || type === 'submit';
    if (asks && asker.hasAttribute('data-x-confirm') && this.#missing.has('alert')) return ['alert', true];
    const opened = openedBy(element);
    if (opened) return [opened.localName.slice(2) as Kind, opensFor(event, opened, element)];
    if (element.hasAttribute('data-x-tooltip') && this.#missing.has('popover')) return ['popover', false];
  }

  async #hold(event: Event): Promise<void> {
    const { type, submitter } = event as SubmitEvent;
    const path = pathOf(event);
    if (!this.#missing.size) return;
    for (const element of path) if (element.shadowRoot) this.#watch(element.shadowRoot);
    const awaited = [...path, submitter].map((element) => element && this.#awaitedBy(event, element));
    const [kind, waits] = awaited.find((one) => one?.[1]) ?? awaited.find(Boolean) ?? [];
    if (!kind || (!waits && /click|submit|menu|key/.test(type)) || event === this.#held[type]) return;
    this.#held[type] = event;
    if (waits) {
      event.preventDefault();
      event.stopImmediatePropagation();
    }
    const isLatest = (await this.#tryLoading(kind)) && this.#held[type] === event;
    if (isLatest && (waits || path[0]!.matches(':hover,:focus'))) replay(event, path[0]!);
  }
}
