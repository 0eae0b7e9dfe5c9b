import { matches, native } from '../support/native.js';
import { replay, retell } from './replay.js';
import { isTriggerOf, takesDefault } from './triggers.js';

export type Kind = 'popover' | 'sheet' | 'alert';
type Root = Document | ShadowRoot;

const SIGNS: Record<Kind, string> = {
  popover: 'x-popover,[data-x-tooltip]',
  sheet: 'x-sheet',
  alert: 'x-alert,[data-x-confirm]',
};
const UNDEFINED = ':is(x-popover,x-sheet,x-alert):not(:defined)';
const EVENTS = ['click', 'submit', 'contextmenu', 'keydown', 'pointerdown', 'pointerover', 'focusin', 'input'];
const FIRST_RETRY = 1000;
const SLOWEST_RETRY = 30_000;

const missing = new Set(Object.keys(SIGNS) as Kind[]);
const loading: Partial<Record<Kind, Promise<object>>> = {};
const roots = new WeakSet<Root>();
/** The kit's elements in the page that are not defined yet. */
const waiting = new Set<Element>();
/** The last event of each type that waits for code. */
let held: Record<string, Event> = {};
let retryDelay = FIRST_RETRY;
let cloakSheet: CSSStyleSheet | undefined;
let fetchKind: (kind: Kind) => Promise<object>;

/** Fetches an element's code once the page has a sign of it. What the user does meanwhile takes effect when it is there. */
export function startLoader(fetch: typeof fetchKind): void {
  fetchKind = fetch;
  watch(globalThis.document);
}

/** Gives the element's module. */
export function load(kind: Kind): Promise<object> {
  loading[kind] ??= fetchOnce(kind);
  return loading[kind];
}

async function fetchOnce(kind: Kind): Promise<object> {
  try {
    const module = await fetchKind(kind);
    missing.delete(kind);
    for (const element of waiting) if (matches(element, SIGNS[kind])) waiting.delete(element);
    return module;
  } catch (cause) {
    const error = new Error(`x-popover-kit could not load <x-${kind}>, and will try again.`, { cause });
    delete loading[kind];
    setTimeout(tryLoading, retryDelay, kind);
    retryDelay = Math.min(2 * retryDelay, SLOWEST_RETRY);
    reportError(error);
    throw error;
  }
}

/** True once it has loaded. A failure has been reported already. */
const tryLoading = (kind: Kind): Promise<boolean> => load(kind).then(Boolean, () => false);

/** Keeps content from showing in the page before its element is defined. */
function cloak(root: Root): void {
  if (!root.adoptedStyleSheets || root.adoptedStyleSheets.includes(cloakSheet!)) return;
  cloakSheet ??= new CSSStyleSheet();
  cloakSheet.replaceSync(`${UNDEFINED}{display:none}`);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, cloakSheet];
}

function watch(root: Root | null): void {
  if (!root || roots.has(root)) return;
  roots.add(root);
  const observer = new MutationObserver((records) => {
    if (!missing.size) return observer.disconnect();
    for (const { target, addedNodes, attributeName } of records)
      for (const node of attributeName ? [target] : addedNodes) if (node instanceof Element) scan(node);
  });
  const attributeFilter = ['data-x-confirm', 'data-x-tooltip', 'open'];
  observer.observe(root, { childList: true, subtree: true, attributeFilter });
  for (const type of EVENTS) (root === document ? window : root).addEventListener(type, hold, true);
  scan(root);
}

function scan(node: Element | Root): void {
  for (const element of [node, ...native(node).querySelectorAll('*')] as (Element & { open?: unknown })[]) {
    if (!(element instanceof Element)) continue;
    watch(native(element).shadowRoot);
    // A component that is defined later may have the kit's tags in its shadow root.
    if (native(element).localName.includes('-') && !matches(element, ':defined'))
      void globalThis.customElements?.whenDefined(element.localName).then(() => watch(native(element).shadowRoot));
    for (const kind of missing) {
      if (!matches(element, SIGNS[kind])) continue;
      if (matches(element, UNDEFINED)) waiting.add(element);
      cloak(element.getRootNode() as Root);
      if (element.open || matches(element, '[open]')) void tryLoading(kind);
      // Safari cannot tell when it is idle, and starts in the next task.
      else (window.requestIdleCallback ?? setTimeout)(() => tryLoading(kind));
    }
  }
}

const asks = (element?: Element | null): unknown => native(element)?.getAttribute('data-x-confirm')?.trim();

/** Any event on a control is a sign of intent, and fetches what it needs. Only what must be confirmed is kept from the page. */
async function hold(event: Event): Promise<void> {
  const { type, submitter, key } = event as SubmitEvent & KeyboardEvent;
  // The user has moved on.
  if (type === 'pointerdown' || key === 'Escape' || key === 'Tab') held = {};
  if (!missing.size || event === held[type] || (type === 'keydown' && !/^Arrow(Up|Down)/.test(key))) return;
  const path = event.composedPath().filter((node) => node instanceof Element);
  const isState = /over|focus|input/.test(type);
  const loads: Promise<boolean>[] = [];
  let control: Element | undefined;
  let mustAsk = false;
  let isTaken = false;
  for (const node of submitter ? [...path, submitter] : path) {
    const { form, type: buttonType } = native(node as HTMLButtonElement);
    watch(native(node).shadowRoot);
    if (missing.has('alert') && (asks(node) || (buttonType === 'submit' && asks(form)))) {
      loads.push(tryLoading('alert'));
      mustAsk ||= type === 'submit' || (type === 'click' && !matches(node, 'form'));
      if (mustAsk) control ??= node;
    }
    if (isState && missing.has('popover') && matches(node, SIGNS.popover)) {
      loads.push(tryLoading('popover'));
      control ??= node;
    }
    for (const element of waiting) {
      if (!isTriggerOf(element, node, path)) continue;
      loads.push(tryLoading(element.localName.slice(2) as Kind));
      isTaken ||= takesDefault(event, element, node);
      control ??= node;
    }
  }
  if (!control || type === 'pointerdown') return;
  held[type] = event;
  if (mustAsk || isTaken) event.preventDefault();
  if (mustAsk) event.stopImmediatePropagation();
  const hasLoaded = (await Promise.all(loads)).every(Boolean);
  // The kit hears nothing from a node that has left the page, so that would act unasked.
  if (!hasLoaded || held[type] !== event || !control.isConnected) return;
  const target = path[0]!.isConnected ? path[0]! : control;
  if (mustAsk) replay(event, target);
  else if (isState ? matches(target, ':hover,:focus') : isTaken || !event.defaultPrevented)
    retell(event, target, control.getRootNode());
}
