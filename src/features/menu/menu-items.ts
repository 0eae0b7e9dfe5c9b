import { isMenuItem, listOpenedBy, PLAIN_ITEM } from '../../common/menu-item.js';
import { targetOf, targetsOf } from '../../kernel/index.js';
import { afterEvent, isPreventedByPage } from '../../support/after-event.js';
import { setAttribute } from '../../support/attributes.js';
import { matches } from '../../support/native.js';
import { observeMutations } from '../../support/observe.js';
import { descendants, isLayerRoot, isRendered } from '../../support/tree.js';

const saysMenu = (item: Element): boolean => matches(item, '[aria-haspopup=menu]');

export const hasSubmenu = (item: Element): boolean => saysMenu(item) || !!listOpenedBy(item);

/** ARIA does not tell a list with a search field from any other dialog, and only the list gets a chevron. */
export function markSubmenus(items: Element[]): void {
  for (const item of items) {
    const list = listOpenedBy(item);
    // One of many triggers would get its ARIA only when the user came near.
    if (list?.target.each) list.target.markTrigger(list.source);
    item.toggleAttribute('data-x-submenu', !!list || saysMenu(item));
  }
}

/** The items of a menu, or of a node in it, which may be one itself. Buttons and links with no role of their own become items. */
export function menuItems(list: Element): HTMLElement[] {
  const items: HTMLElement[] = [];
  const collect = (element: Element): boolean => {
    // It may have been made a select before the element around it was known to be a menu.
    if (matches(element, 'button[role=combobox]')) for (const list of targetsOf(element)) list.markTrigger();
    if (matches(element, `:is(${PLAIN_ITEM}):not([role])`)) element.setAttribute('role', 'menuitem');
    if (matches(element, 'ul:not([role]),li:not([role])')) element.setAttribute('role', 'none');
    if (!isMenuItem(element)) return isLayerRoot(element) || !!targetOf(element);
    setAttribute(element, 'tabindex', -1);
    if (matches(element, ':is([role*=radio],[role*=checkbox]):not([aria-checked])'))
      element.setAttribute('aria-checked', 'false');
    items.push(element as HTMLElement);
    return true;
  };
  if (!collect(list)) descendants(list, collect);
  return items;
}

/** The items that the keys can reach. One with `aria-disabled` is among them, so that it can be read. */
export const reachableItems = (list: Element): HTMLElement[] =>
  menuItems(list).filter((item) => !matches(item, ':disabled,[disabled]') && isRendered(item));

/** The state that a click on `item` gives to it and to the others of its group. */
function checkedAfterClick(item: Element, list: Element): [Element, boolean][] {
  const role = item.getAttribute('role');
  if (role === 'menuitemcheckbox') return [[item, item.getAttribute('aria-checked') !== 'true']];
  if (role !== 'menuitemradio') return [];
  const group = item.closest('[role=group]');
  const nodes = descendants(list);
  const separators = nodes.filter((node) => matches(node, 'hr,[role=separator]'));
  // Outside a group, a separator ends a set.
  const setOf = (radio: Element): number =>
    group ? 0 : separators.filter((line) => nodes.indexOf(line) < nodes.indexOf(radio)).length;
  const radios = menuItems(list).filter(
    (other) =>
      other.getAttribute('role') === role && other.closest('[role=group]') === group && setOf(other) === setOf(item),
  );
  return radios.map((radio) => [radio, radio === item]);
}

/** As with a native checkbox, the page's handlers read the new state, and it goes back if they cancel the click. */
export function checkOnClick(event: Event, item: Element, list: Element): void {
  const changes = checkedAfterClick(item, list);
  if (!changes.length) return;
  const before = new Map(changes.map(([changed]) => [changed, changed.getAttribute('aria-checked')]));
  for (const [changed, isChecked] of changes) changed.setAttribute('aria-checked', `${isChecked}`);

  // What the page has written meanwhile stands.
  const handling = new AbortController();
  const keep = (records: MutationRecord[]): void => records.forEach(({ target }) => before.delete(target as Element));
  const observer = observeMutations([...before.keys()], { attributeFilter: ['aria-checked'] }, keep, handling.signal);
  afterEvent(event, () => {
    keep(observer.takeRecords());
    handling.abort();
    if (isPreventedByPage(event)) for (const [changed, value] of before) setAttribute(changed, 'aria-checked', value);
  });
}
