import { repeatsClick } from '../../input/press.js';
import type { Answer, TriggerListeners } from '../../input/triggers.js';
import { valueOf } from '../../support/attributes.js';
import { asDefaultAction, cancelEvent, isComposing, isTab, listen, pathWithin } from '../../support/listen.js';
import {
  activeElement,
  descendants,
  isDisabled,
  isLayerRoot,
  isRendered,
  isRtl,
  isTextField,
  rootOf,
} from '../../support/tree.js';

const ITEM = '[role^=menuitem]';
const TYPEAHEAD_PAUSE = 600;

export const isMenuItem = (element: Element | null | undefined): boolean => !!element?.matches(ITEM);

const opensSubmenu = (item: Element): boolean => item.getAttribute('aria-haspopup') === 'menu';

/** The item as its author wrote it: for the button inside a custom element, that element. */
const written = (item: Element): Element => (item.querySelector('slot') && (rootOf(item) as ShadowRoot).host) || item;

/** The items of a menu, at any depth. Buttons and links with no role of their own become items. */
export function menuItems(list: Element): HTMLElement[] {
  const items: HTMLElement[] = [];
  const collect = (element: Element): boolean => {
    if (element.matches(':is(button,a[href],[data-x-dismiss]):not([role])')) element.setAttribute('role', 'menuitem');
    if (element.matches('ul:not([role]),li:not([role])')) element.setAttribute('role', 'none');
    if (!isMenuItem(element)) return isLayerRoot(element);
    if (element.getAttribute('tabindex') !== '-1') element.setAttribute('tabindex', '-1');
    items.push(element as HTMLElement);
    return true;
  };
  descendants(list, collect);
  return items;
}

/** The items that the keys can reach. */
export const enabledItems = (list: Element): HTMLElement[] =>
  menuItems(list).filter((item) => !isDisabled(item) && isRendered(item));

function check(item: Element, list: Element): void {
  const role = item.getAttribute('role');
  if (role === 'menuitemcheckbox') item.setAttribute('aria-checked', `${item.getAttribute('aria-checked') !== 'true'}`);
  if (role !== 'menuitemradio') return;
  const group = item.closest('[role=group]');
  for (const other of menuItems(list)) {
    const isSibling = other.getAttribute('role') === role && other.closest('[role=group]') === group;
    if (isSibling) other.setAttribute('aria-checked', `${other === item}`);
  }
}

export interface Menu {
  frame: Element;
  list: Element;
  isSubmenu(): boolean;
  /** Closes this menu alone. */
  back(): void;
  choose(value: string, answer: Answer): void;
  tab(): void;
}

/** The keys and pointer behaviour of the ARIA menu pattern. */
export function runMenu({ frame, list, isSubmenu, back, choose, tab }: Menu, signal: AbortSignal): void {
  let typed = '';
  let typedAt = 0;
  const itemOf = (event: Event): HTMLElement | undefined => pathWithin(event, frame).find(isMenuItem) as HTMLElement;

  function typeahead(event: KeyboardEvent, items: HTMLElement[], index: number): HTMLElement | undefined {
    typed = (event.timeStamp - typedAt < TYPEAHEAD_PAUSE ? typed : '') + event.key.toLowerCase();
    typedAt = event.timeStamp;
    // One letter, however often, steps through the items that start with it.
    const cycling = [...typed].every((letter) => letter === typed[0]);
    const start = Math.max(0, index + (cycling ? 1 : 0));
    return [...items.slice(start), ...items.slice(0, start)].find((item) =>
      (item.getAttribute('aria-label') ?? written(item).textContent)
        .replace(/^[^\p{L}\p{N}]+/u, '')
        .toLowerCase()
        .startsWith(cycling ? typed[0]! : typed),
    );
  }

  function keydown(event: KeyboardEvent): void {
    const [target] = pathWithin(event, frame);
    const { key } = event;
    if (!target || event.defaultPrevented || isComposing(event) || event.ctrlKey || event.metaKey) return;
    const items = enabledItems(list);
    const item = itemOf(event);
    const index = items.indexOf(item!);
    const midWord = event.timeStamp - typedAt < TYPEAHEAD_PAUSE;

    if (isTab(event)) return tab();
    if (key === 'ArrowDown') items[(index + 1) % items.length]?.focus();
    else if (key === 'ArrowUp') items.at(Math.max(index, 0) - 1)?.focus();
    else if (isTextField(target)) return;
    else if (key === 'Home') items[0]?.focus();
    else if (key === 'End') items.at(-1)?.focus();
    else if (key === (isRtl(list) ? 'ArrowRight' : 'ArrowLeft') && isSubmenu()) back();
    else if (item && (key === 'Enter' || (key === ' ' && !midWord))) item.click();
    else if (key.length === 1 && (item || key !== ' ')) typeahead(event, items, index)?.focus();
    else return;
    event.preventDefault();
  }

  function click(event: MouseEvent): void {
    // Items may have been added since it opened.
    menuItems(list);
    const item = itemOf(event);
    if (!item || opensSubmenu(item)) return;
    if (isDisabled(item)) return cancelEvent(event);
    if (repeatsClick(event, item)) return;
    // Before the author's handlers, which then read the new state, as with a native checkbox.
    check(item, list);
    // A checkbox leaves the menu open, and `data-x-dismiss` closes it by itself.
    const closes = !item.matches('[role=menuitemcheckbox],[data-x-dismiss]');
    asDefaultAction(
      event,
      () =>
        closes && choose(valueOf(written(item)) ?? written(item).textContent.trim(), { control: item, click: event }),
      item,
    );
  }

  function pointermove(event: PointerEvent): void {
    const item = itemOf(event);
    if (item && event.pointerType !== 'touch' && !isDisabled(item) && !isTextField(activeElement(frame))) {
      item.focus({ preventScroll: true });
    }
  }

  listen(frame, { keydown, pointermove }, signal);
  listen(frame, { click }, signal, true);
}

/** Arrow keys on a menu's trigger open it. */
export const menuKeys: TriggerListeners = (root, each, signal) => {
  const keydown = (event: KeyboardEvent): void =>
    each(event, 'click', (element, source, { popup }) => {
      const keys = isMenuItem(source) ? [isRtl(source) ? 'ArrowLeft' : 'ArrowRight'] : ['ArrowDown', 'ArrowUp'];
      if (popup !== 'menu' || !keys.includes(event.key) || isDisabled(source)) return;
      event.preventDefault();
      element.show({ source, via: 'click', fromEnd: event.key === 'ArrowUp' });
    });
  listen(root, { keydown }, signal, true);
};
