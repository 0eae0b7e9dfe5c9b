import { valueOf } from '../../support/attributes.js';
import { pathOf } from '../../support/listen.js';
import { native } from '../../support/native.js';
import { oneOf, readValue, selector } from '../../support/parse.js';
import { findById, isElement, lineage, rootOf, type Root } from '../../support/tree.js';
import type { Subject } from '../types.js';
import { matchOn, targetOf, type TriggerTarget } from './triggers.js';

type WithTrigger = Element & Pick<Subject, 'for' | 'each'>;

/** The element that `for` names. */
export function namedBy(host: WithTrigger): Element | null {
  if (isElement(host.for)) return host.for;
  return host.for ? findById(host, String(host.for)) : null;
}

export const eachOf = (host: WithTrigger): string | undefined => readValue(host, 'each', host.each, selector);

/** Its one trigger. With `each` it has many, and none until one is used. */
export const triggerOf = (host: WithTrigger): Element | null => (eachOf(host) ? null : namedBy(host));

/** The innermost of its many triggers on the path. */
export function matchIn(host: WithTrigger, path: Element[]): Element | undefined {
  const each = eachOf(host);
  const container = each && namedBy(host);
  return container ? matchOn(path, container, each) : undefined;
}

/** Whether the element is one of its many triggers. */
export const isMatch = (host: WithTrigger, element: Element): boolean => matchIn(host, lineage(element)) === element;

export const commands = oneOf('--show', '--hide', '--toggle');

/** The element that a `commandfor` button names, in engines with and without invoker commands. */
export function commandTarget(button: Element): Element | null {
  const id = native(button).getAttribute('commandfor');
  return id === null
    ? null
    : (native(button as { commandForElement?: Element | null }).commandForElement ?? findById(button, id));
}

export const commanded = (button: Element): TriggerTarget | undefined => targetOf(commandTarget(button));

export const commandOf = (button: Element): string | undefined =>
  commands.parse(button.getAttribute('command') ?? '--toggle');

export const opensByCommand = (button: Element): boolean => /^--(show|toggle)$/.test(commandOf(button) ?? '');

/** A button with no value takes away the item that another button gave, but not one that the page set. */
export const itemGivenBy = (button: Element, element: TriggerTarget): unknown =>
  valueOf(button) ?? (element.invocation?.item == null ? undefined : null);

/** The innermost button on the event's path that commands an element from this root. */
export const commandButtonOf = (event: Event, root: Root): Element | undefined =>
  pathOf(event).find((element) => rootOf(element) === root && commanded(element));
