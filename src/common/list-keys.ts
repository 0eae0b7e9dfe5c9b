import { valueOf } from '../support/attributes.js';
import { pathOf, upTo } from '../support/listen.js';
import { matches } from '../support/native.js';
import { scrollersAround } from '../support/scroll.js';
import { textOf } from '../support/text.js';
import { childrenOf, isTextField, lineage, rootOf } from '../support/tree.js';

const KEYED_CONTROL = 'select,[type=range],[type=radio],[role=slider],[role=spinbutton]';

/** The item as its author wrote it: for the button inside a custom element, that element. */
export const writtenItem = (item: Element): Element =>
  (item.querySelector('slot') && (rootOf(item) as ShadowRoot).host) || item;

/** An item's text, without its icon and its shortcut hint. */
export const labelOf = (item: Element): string =>
  textOf(writtenItem(item), { skip: 'kbd,svg', seenOnly: true }) || textOf(item);

export const itemValue = (item: Element): string => valueOf(writtenItem(item)) ?? labelOf(item);

/** AltGr is reported as Control and Alt together. */
export const isShortcut = ({ ctrlKey, altKey, metaKey }: KeyboardEvent): boolean => metaKey || (ctrlKey && !altKey);

export const isPrintable = (event: KeyboardEvent): boolean => [...(event.key ?? '')].length === 1 && !isShortcut(event);

/** Whether the key was pressed in a control within the trigger, such as a field in a row, that has its own use for it. */
export function isForInnerControl(event: KeyboardEvent, trigger: Element): boolean {
  const [target] = pathOf(event);
  return target !== trigger && (isTextField(target) || !!matches(target, KEYED_CONTROL));
}

/** The furthest item within a page of the current one. */
function itemAPageOn(items: HTMLElement[], index: number, direction: number, body: Element): HTMLElement | undefined {
  const from = items[Math.max(index, 0)];
  if (!from) return;
  const [scroller = body] = scrollersAround(from, body);
  const page = scroller.getBoundingClientRect().height - from.getBoundingClientRect().height;
  const topOf = (item: Element): number => item.getBoundingClientRect().top;
  const ahead = direction > 0 ? items.slice(index + 1) : items.slice(0, Math.max(index, 0)).reverse();
  const beyond = ahead.findIndex((item) => Math.abs(topOf(item) - topOf(from)) > page);
  return ahead.at(beyond < 0 ? -1 : Math.max(beyond - 1, 0)) ?? from;
}

/** Where a key of a list leads from `index`, which is -1 for no item and may lie between two. Absent for any other key. */
export function itemForKey(
  key: string,
  items: HTMLElement[],
  index: number,
  body: Element,
  wraps: boolean,
): HTMLElement | undefined {
  if (key === 'ArrowDown') return items[Math.floor(index) + 1] ?? items.at(wraps ? 0 : -1);
  if (key === 'ArrowUp') return items[Math.ceil(index) - 1] ?? items.at(wraps || index === -1 ? -1 : 0);
  if (key === 'Home') return items[0];
  if (key === 'End') return items.at(-1);
  if (key === 'PageDown') return itemAPageOn(items, Math.floor(index), 1, body);
  if (key === 'PageUp') return itemAPageOn(items, Math.floor(index), -1, body);
}

/**
 * Where an arrow key leads from an item, at a cost that does not grow with the list. `itemsIn` gives those that can be
 * reached in a node, which may be one itself. Absent for another key, and where only a look at all the items can tell.
 */
export function neighbourForKey(
  key: string,
  item: Element | undefined,
  body: Element,
  itemsIn: (node: Element) => HTMLElement[],
): HTMLElement | undefined {
  if (key !== 'ArrowDown' && key !== 'ArrowUp') return;
  const direction = key === 'ArrowDown' ? 1 : -1;
  const path = upTo(lineage(item), body);
  for (const [depth, parent] of path.slice(1).entries()) {
    const siblings = childrenOf(parent);
    const start = siblings.indexOf(path[depth]!);
    if (start < 0) return;
    for (let index = start + direction; siblings[index]; index += direction) {
      const found = itemsIn(siblings[index]!).at(direction > 0 ? 0 : -1);
      if (found) return found;
    }
  }
}

/** A key that a list has used is not for the page around it. */
export function useKey(event: KeyboardEvent): void {
  event.preventDefault();
  event.stopPropagation();
}
