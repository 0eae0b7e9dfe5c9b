import { Innermost } from '../../common/innermost.js';
import { repeatsClick } from '../../common/label-clicks.js';
import {
  commandButtonOf,
  commanded,
  commandOf,
  commands,
  continuesGesture,
  itemGivenBy,
  pointOf,
  pressId,
  targetOf,
  type Invocation,
  type TriggerListeners,
  type TriggerTarget,
} from '../../kernel/index.js';
import type { Feature } from '../../kernel/types.js';
import { afterEvent, asDefaultAction } from '../../support/after-event.js';
import { valueOf } from '../../support/attributes.js';
import { listen, pathOf, pathWithin, type Listeners } from '../../support/listen.js';
import { complaint } from '../../support/parse.js';
import { isDisabled, isTextField } from '../../support/tree.js';
import { warn } from '../../support/warn.js';

/** Any other name with two dashes is the page's own command. These are slips for one of the kit's. */
const isSlip = (command: string): boolean =>
  !command.startsWith('--') || /^--(open|close|dismiss|show-?modal)$/i.test(command);

const isOpenFrom = ({ invocation }: TriggerTarget, source: Element | null | undefined): boolean =>
  !!invocation && (invocation.source === source || !!invocation.isFromCode);

/** For each element, the press whose click on a toggle last asked it to close. */
const closingPresses = new WeakMap<TriggerTarget, number>();

/**
 * What a click on a toggle does: a second one closes, but one that follows a hover or focus keeps the element open.
 * Decided before the page's handlers run, because one of those may open it for this very click.
 */
function toggling(element: TriggerTarget, invocation: Invocation, event: MouseEvent): () => unknown {
  const current = element.invocation;
  const isSecondClick = isOpenFrom(element, invocation.source) && current?.via !== 'hover' && current?.via !== 'focus';
  // The second half of a double click, or the release of the press that opened it, changes nothing.
  if (isSecondClick && continuesGesture(event, current?.press)) return () => {};
  if (continuesGesture(event, closingPresses.get(element))) return () => {};
  return () => {
    const row = element.each ? invocation.source! : undefined;
    if (!isSecondClick || element.host.readTriggerRules(row).staysOnClick) return element.show(invocation);
    closingPresses.set(element, pressId());
    return element.request('trigger');
  };
}

function commanding(element: TriggerTarget, source: Element, event: MouseEvent): () => unknown {
  const command = commandOf(source);
  const invocation: Invocation = { source, item: itemGivenBy(source, element), via: 'click', point: pointOf(event) };
  if (command === '--toggle') return toggling(element, invocation, event);
  if (command === '--show') return () => element.show(invocation);
  if (command) return () => element.request('action', valueOf(source), { control: source, click: event });
  const written = source.getAttribute('command')!;
  return () => isSlip(written) && warn(element.host, complaint('command', written, commands.accepts));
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
    const servesSource = !source || isOpenFrom(element, source);
    if (word === '--hide') element.request('action', source ? valueOf(source) : undefined);
    else if (word === '--toggle' && element.invocation && servesSource) element.request('trigger');
    else element.show(source ? { source, item: itemGivenBy(source, element), via: 'click' } : {});
  };
  afterEvent(event, obey);
}

const innermost = /* @__PURE__ */ new Innermost();

/** Clicks on `for` triggers and on command buttons. */
const triggers: TriggerListeners = (root, each, signal) => {
  const act = (event: MouseEvent, source: Element, action: () => void): void => {
    if (isDisabled(source) || repeatsClick(event, source)) return;
    const hasWon = innermost.claim(event, source);
    asDefaultAction(event, () => hasWon() && action(), source);
  };

  const click = (event: MouseEvent): void => {
    const button = commandButtonOf(event, root);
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
    if (commandButtonOf(event, root)) event.preventDefault();
    each(event, 'click', () => event.preventDefault());
  };

  listen(root, { click, keydown }, signal, true);
  listen(root, { command: obeyCommand } as Listeners, signal, true);
};

export const clicks: Feature = { triggers };
