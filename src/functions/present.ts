import { render } from 'lit';
import { ANCHOR_KINDS, isAnchor } from '../anchor/target.js';
import { definedTags, familyOf, globalRegistry } from '../elements/define.js';
import type { PresentationElement, ShowOptions } from '../elements/presentation-element.js';
import type { Result } from '../kernel/lifecycle/calls.js';
import type { XDismissEvent } from '../support/events.js';
import { takeLanguage } from '../support/language.js';
import { listen } from '../support/listen.js';
import { native } from '../support/native.js';
import { checkSetting, noSuchOption, refuse } from '../support/parse.js';
import { activeElement, isElement, isRendered } from '../support/tree.js';
import { dialogAround, windowFor } from './home.js';

/** What a function can show: a node, a Lit template, or a string, which stays text. */
export type Content = Node | string | { strings: TemplateStringsArray };

export interface PresentOptions extends Omit<ShowOptions, 'anchor'> {
  content?: Content;
  /** Aborting closes it, with the reason `api` and no value. */
  signal?: AbortSignal;
  /** The tag to create. By default the first that the element was defined under. */
  tag?: string;
  /** Where to put the element, and so which theme and scope it gets. By default another library's dialog around the source, or the body. */
  container?: Element | ShadowRoot;
  /** A class for the element, to theme it by. */
  className?: string;
  /** Listens to `x-dismiss`, to veto or to decide later. */
  onDismiss?(event: XDismissEvent): void;
}

type Shared = 'label' | 'closedby' | 'backdrop' | 'transition' | 'material' | 'closeButton' | 'history' | 'renderItem';

/** The options of a function: its element's properties, and those that all the functions take. */
export type OptionsOf<Kind extends PresentationElement, Own extends keyof Kind> = PresentOptions &
  Partial<Pick<Kind, Shared | Own>>;

export type Checks = Record<string, [accepts: string, test: (value: never) => unknown]>;

export const isFunction: Checks[string] = ['a function', (value) => typeof value === 'function'];
export const isText: Checks[string] = ['a string', (value) => typeof value === 'string'];

const CHECKS: Checks = {
  content: [
    'a node, a string or a Lit template',
    (value: Partial<Node>) => typeof value === 'string' || value.nodeType || (value as { strings?: unknown }).strings,
  ],
  signal: ['an AbortSignal', (value: AbortSignal) => typeof value.aborted === 'boolean'],
  container: ['an element or shadow root in the document', (value: Node) => value.isConnected],
  source: ['an element', isElement],
  item: ['anything', () => true],
  tag: isText,
  className: isText,
  onDismiss: isFunction,
  renderItem: isFunction,
};

/** Checks the options, and makes the element. Throws a `TypeError` that names the first option it cannot use. */
export function createElement(
  caller: string,
  kind: typeof PresentationElement,
  options: PresentOptions,
  ownChecks?: Checks,
): PresentationElement {
  if (!options || typeof options !== 'object') throw refuse(caller, 'options', options, 'an object');
  const registry = globalRegistry();
  if (!options.tag && !definedTags[kind.family]) kind.define();
  const tag = options.tag ?? definedTags[kind.family]![0]!;
  const defined = registry.get(tag) as typeof PresentationElement | undefined;
  if (familyOf(defined) !== kind.family)
    throw refuse(caller, 'tag', tag, `a tag defined from the ${kind.family} class`);

  const element = document.createElement(tag) as PresentationElement;
  const checks = { ...CHECKS, ...ownChecks };
  for (const [name, value] of Object.entries(options) as [string, unknown][]) {
    if (value == null) continue;
    const reader = Object.hasOwn(kind.readers, name) ? kind.readers[name] : undefined;
    const [accepts, test] = (Object.hasOwn(checks, name) && checks[name]) || [];
    // A subclass's own properties are options too.
    const isProperty = defined!.elementProperties.has(name) && name !== 'open' && name !== 'item';
    if (!test && !isProperty) throw noSuchOption(caller, name, Object.keys({ ...kind.readers, ...checks }));
    if (test && !test(value as never)) throw refuse(caller, name, value, accepts!);
    if (!test && reader) checkSetting(caller, name, value, reader);
    if (isProperty || name === 'className') Object.assign(element, { [name]: value });
  }
  const source = [options.source, (options as ShowOptions).anchor].find(isElement);
  if (source) takeLanguage(element, source);
  return element;
}

/** Presents an element that was made for the purpose, and removes it afterwards. */
export async function presentOnce<Value>(
  element: PresentationElement,
  options: PresentOptions,
): Promise<Result<Value>> {
  const { content, signal, container, onDismiss, source, item } = options;
  if (signal?.aborted) return { value: undefined, reason: 'api' };
  const presenting = new AbortController();
  const renderBefore = element.firstChild ?? element.appendChild(document.createComment(''));
  const rendered = content == null ? undefined : render(content, element, { renderBefore });
  listen(signal, { abort: () => element.hide() }, presenting.signal);
  if (onDismiss) element.addEventListener('x-dismiss', onDismiss);
  const presentIn = (parent: ParentNode): Promise<Result<Value>> => {
    native(parent).append(element);
    return element.present<Value>({ source, item });
  };
  const from = source ?? activeElement();
  const dialog = container ? undefined : dialogAround(from);
  const { body } = from ? windowFor(from).document : document;
  try {
    const result = await presentIn(container ?? dialog ?? body);
    // The caller did not choose that dialog, so its going is no answer.
    const hasLostDialog = dialog && /parent|removed/.test(result.reason) && !isRendered(dialog);
    const goesOn = hasLostDialog && body.firstElementChild && familyOf(element.constructor) !== 'popover';
    if (!goesOn) return result;
    // The end may have been noticed by a resize observer, in whose callback nothing may be laid out anew.
    await new Promise((later) => setTimeout(later));
    return signal?.aborted ? result : await presentIn(body);
  } finally {
    presenting.abort();
    rendered?.setConnected(false);
    element.remove();
  }
}

export const anchorCheck: Checks = { anchor: [ANCHOR_KINDS, (value) => typeof value === 'string' || isAnchor(value)] };
