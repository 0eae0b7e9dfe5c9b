// What a trigger is to the menu or the menu bar around it.
import { commanded, controlOf, itemGivenBy, opensByCommand, targetsOf, type TriggerTarget } from '../kernel/index.js';
import { authored } from '../support/lent-attributes.js';
import { matches } from '../support/native.js';
import { isPresentation, lineage, withHosts } from '../support/tree.js';

/** In a menu these become items, unless they have a role. */
export const PLAIN_ITEM = 'button,a[href],[data-x-dismiss]';

export const isMenuItem = (element: Element | null | undefined): boolean => !!matches(element, '[role^=menuitem]');

export const isListRole = (role: unknown): boolean => role === 'menu' || role === 'listbox';

export const isManual = (host: Element): boolean => /manual/i.test(String((host as { trigger?: unknown }).trigger));

/** The nearest menu, menu bar or presentation around a node. */
export const listAround = (node: Node): Element | undefined =>
  lineage(node).find((element) => matches(element, '[role=menu],[role=menubar]') || isPresentation(element));

export function barAround(node: Node): Element | undefined {
  const list = listAround(node);
  return matches(list, '[role=menubar]') ? list : undefined;
}

export const isVerticalBar = (bar: Element): boolean => matches(bar, '[aria-orientation=vertical]');

/** Whether the trigger is a menu item, or will be one when the menu around it first opens. */
export function isItemTrigger(trigger: Element | null | undefined): trigger is Element {
  const control = trigger && controlOf(trigger);
  if (isMenuItem(control)) return true;
  if (!matches(control, PLAIN_ITEM) || authored(control!, 'role') !== null) return false;
  const endsSearch = (node: Element): boolean =>
    isPresentation(node) || isMenuItem(node) || matches(node, '[slot=header],[slot=footer]');
  const holder = lineage(control).find(endsSearch);
  return !!holder && isPresentation(holder) && /menu/i.test(String((holder as { kind?: unknown }).kind));
}

/** The bar that an element opens from. A bar that the app drives itself is none. */
export const barOf = (host: Element, trigger: Element): Element | undefined =>
  isManual(host) ? undefined : barAround(trigger);

/** Whether the element opens at the side of its trigger, as a submenu does. */
export function opensSideways(host: Element, trigger: Element | null | undefined): boolean {
  if (!isItemTrigger(trigger)) return false;
  const bar = barOf(host, trigger);
  return !bar || isVerticalBar(bar);
}

/** A menu or a listbox, with what to open it with. */
export interface OpenedList {
  target: TriggerTarget;
  source: Element;
  item?: unknown;
}

/** The list that an item opens. Its trigger may be a custom element around the item. */
export function listOpenedBy(item: Element): OpenedList | undefined {
  const triggers = withHosts(item).filter((trigger) => trigger === item || controlOf(trigger) === item);
  const opened = triggers.flatMap((source): OpenedList[] => {
    const command = opensByCommand(source) && commanded(source);
    if (command) return [{ target: command, source, item: itemGivenBy(source, command) }];
    return targetsOf(source).map((target) => ({ target, source }));
  });
  return opened.find(({ target, source }) => {
    const { popup, gestures } = target.host.readTriggerRules(source);
    return isListRole(popup) && (gestures.includes('click') || gestures.includes('hover') || !gestures.length);
  });
}
