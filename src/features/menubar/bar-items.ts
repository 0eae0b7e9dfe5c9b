import { isManual, isMenuItem, listOpenedBy } from '../../common/menu-item.js';
import { authored, lend } from '../../support/lent-attributes.js';
import { matches } from '../../support/native.js';
import { descendants, isPresentation, isRendered } from '../../support/tree.js';

export const itemsOf = (bar: Element): HTMLElement[] =>
  descendants(bar, (node) => isPresentation(node) || matches(node, '[role=menu]')).filter(isMenuItem) as HTMLElement[];

const isEnabled = (item: Element): boolean => !matches(item, ':disabled,[disabled]');

/** An item with `aria-disabled` is among them, so that it can be read. */
export const reachableItems = (bar: Element): HTMLElement[] => itemsOf(bar).filter(isEnabled).filter(isRendered);

/** False for a bar that has none of the kit's menus, or only ones that the app opens itself. */
export const isOurs = (bar: Element): boolean =>
  itemsOf(bar).some((item) => {
    const list = listOpenedBy(item);
    return !!list && !isManual(list.target.host);
  });

const tabStops = new WeakMap<Element, Element | undefined>();

export function giveBackTabStops(bar: Element): void {
  if (tabStops.delete(bar)) for (const item of itemsOf(bar)) lend(item, { tabindex: undefined });
}

/** Leaves the bar one tab stop: `wanted`, or else the one that it has, the author's, or the first. */
export function keepOneTabStop(bar: Element, wanted = tabStops.get(bar)): void {
  if (!isOurs(bar)) return giveBackTabStops(bar);
  const items = itemsOf(bar);
  // The whole bar may be in something that is closed.
  const usable = items.filter((item) => isEnabled(item) && (isRendered(bar) ? isRendered(item) : !item.hidden));
  const stop =
    usable.find((item) => item === wanted) ?? usable.find((item) => authored(item, 'tabindex') === '0') ?? usable[0];
  tabStops.set(bar, stop);
  for (const item of items) lend(item, { tabindex: item === stop ? 0 : -1 });
}
