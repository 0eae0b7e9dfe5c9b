import { continuesGesture, pressId, repeatsClick } from '../../kernel/input/press.js';
import {
  pointOf,
  targetOf,
  type Invocation,
  type TriggerListeners,
  type TriggerTarget,
} from '../../kernel/input/triggers.js';
import { valueOf } from '../../support/attributes.js';
import { asDefaultAction, listen, pathOf, pathWithin, type Listeners } from '../../support/listen.js';
import { observeMutations } from '../../support/observe.js';
import { complaint, oneOf } from '../../support/parse.js';
import { contains, findById, isDisabled, isTextField, rootOf, type Root } from '../../support/tree.js';
import { warn } from '../../support/warn.js';

const commands = oneOf('--show', '--hide', '--toggle');

/** The element that a `commandfor` button names, in engines with and without invoker commands. */
export function commandTarget(button: Element): Element | null {
  const id = button.getAttribute('commandfor');
  return id === null
    ? null
    : ((button as { commandForElement?: Element | null }).commandForElement ?? findById(button, id));
}

export const commanded = (button: Element): TriggerTarget | undefined => targetOf(commandTarget(button));

const commandOf = (button: Element): string | undefined => commands.parse(button.getAttribute('command') ?? '--toggle');

export const opensByCommand = (button: Element): boolean => /^--(show|toggle)$/.test(commandOf(button) ?? '');

/** Any other name with two dashes is the page's own command. These are slips for one of the kit's. */
const isSlip = (command: string): boolean =>
  !command.startsWith('--') || /^--(open|close|dismiss|show-?modal)$/i.test(command);

/** A button with no value takes away the item that another button gave, but not one that the page set. */
export const itemGivenBy = (button: Element, element: TriggerTarget): unknown =>
  valueOf(button) ?? (element.invocation?.item == null ? undefined : null);

/** For each element, the press whose click on a toggle last asked it to close. */
const closingPresses = new WeakMap<TriggerTarget, number>();

/**
 * What a click on a toggle does: a second one closes, but one that follows a hover or focus keeps the element open.
 * Decided before the page's handlers run, because one of those may open it for this very click.
 */
function toggling(element: TriggerTarget, invocation: Invocation, event: MouseEvent): () => unknown {
  const current = element.invocation;
  const isSecondClick =
    (current?.source === invocation.source || current?.isFromCode) &&
    current?.via !== 'hover' &&
    current?.via !== 'focus';
  // The second half of a double click, or the release of the press that opened it, changes nothing.
  if (isSecondClick && continuesGesture(event, current?.press)) return () => {};
  if (continuesGesture(event, closingPresses.get(element))) return () => {};
  return () => {
    if (!isSecondClick || element.rules.staysOnClick) return element.show(invocation);
    closingPresses.set(element, pressId());
    return element.ask('trigger');
  };
}

function commanding(element: TriggerTarget, source: Element, event: MouseEvent): () => unknown {
  const command = commandOf(source);
  const invocation: Invocation = { source, item: itemGivenBy(source, element), via: 'click', point: pointOf(event) };
  if (command === '--toggle') return toggling(element, invocation, event);
  if (command === '--show') return () => element.show(invocation);
  if (command) return () => element.ask('action', valueOf(source), { control: source, click: event });
  const written = source.getAttribute('command')!;
  return () => isSlip(written) && warn(element.host, complaint('command', written, commands.accepts));
}

export function markCommandButtons(root: Root): void {
  for (const button of root.querySelectorAll('[commandfor]')) commanded(button)?.markTrigger(button);
}

const clickedButtons = new WeakMap<Element, Event>();

/** A `command` event that a script sent. One from a button's click has been dealt with as that click. */
function obeyCommand(event: Event): void {
  const { command = '', source } = event as Event & { command?: string; source?: Element | null };
  const element = targetOf(event.target as Element);
  if (!element || event.isTrusted || clickedButtons.get(source!)?.eventPhase) return;
  const obey = (): void => {
    const word = commands.parse(command);
    if (event.defaultPrevented || !word) return;
    if (word === '--hide') element.ask('action', source ? valueOf(source) : undefined);
    else if (word === '--toggle' && element.invocation) element.ask('trigger');
    else element.show(source ? { source, item: itemGivenBy(source, element), via: 'click' } : {});
  };
  // It does not bubble, so the last listener on its target comes after all of the page's.
  element.host.addEventListener('command', obey, { once: true });
  setTimeout(() => element.host.removeEventListener('command', obey));
}

const innermost = new WeakMap<Event, Element>();

/** Clicks on `for` triggers and on command buttons. */
export const clicks: TriggerListeners = (root, each, signal) => {
  const commandButton = (event: Event): Element | undefined =>
    pathOf(event).find((element) => rootOf(element) === root && commanded(element));

  const act = (event: MouseEvent, source: Element, action: () => void): void => {
    if (isDisabled(source) || repeatsClick(event, source)) return;
    // Of nested triggers, such as a row and a button in it, the innermost answers. It may be in a root not yet heard.
    if (!contains(source, innermost.get(event))) innermost.set(event, source);
    asDefaultAction(event, () => innermost.get(event) === source && action(), source);
  };

  const click = (event: MouseEvent): void => {
    const button = commandButton(event);
    const target = button && commanded(button);
    if (target) act(event, button, commanding(target, button, event));
    if (target) clickedButtons.set(button, event);
    each(event, 'click', (element, source) => {
      // A click in a layer that is declared in the trigger is not for the trigger.
      if (element === target || !pathWithin(event, source)[0]) return;
      act(event, source, toggling(element, { source, via: 'click', point: pointOf(event) }, event));
    });
  };

  // Enter that is still held from an answer must not open it again.
  const keydown = (event: KeyboardEvent): void => {
    if (!event.repeat || event.key !== 'Enter' || isTextField(pathOf(event)[0])) return;
    if (commandButton(event)) event.preventDefault();
    each(event, 'click', () => event.preventDefault());
  };

  const mark = (place: Event | Element, button: Element | undefined): void => {
    if (button) commanded(button)?.markTrigger(button);
    each(place, undefined, (element, trigger) => element.markTrigger(element.each ? trigger : undefined));
  };

  // Nothing watches for new nodes, so a trigger that arrived late gets its ARIA when the user comes near.
  const approach = (event: Event): void => mark(event, commandButton(event));

  // A morph takes away whatever the server's markup does not have.
  const restore = (records: MutationRecord[]): void => {
    for (const { target, attributeName } of records) {
      const trigger = target as Element;
      if (!trigger.hasAttribute(attributeName!)) mark(trigger, trigger);
    }
  };
  observeMutations([root], { subtree: true, attributeFilter: ['aria-expanded', 'aria-description'] }, restore, signal);

  listen(root, { click, keydown, focusin: approach, pointerover: approach }, signal, true);
  listen(root, { command: obeyCommand } as Listeners, signal, true);
};
