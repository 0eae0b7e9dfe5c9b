import { isForInnerControl, isPrintable, isShortcut, itemForKey, useKey } from '../../common/list-keys.js';
import { barAround, barOf, isListRole, isMenuItem, isVerticalBar, listOpenedBy } from '../../common/menu-item.js';
import { menuAbove, sideKeys } from '../../common/submenu.js';
import { Typeahead } from '../../common/typeahead.js';
import { unlessCrossed } from '../../common/way-to-submenu.js';
import {
  blocks,
  controlOf,
  isBubble,
  isServing,
  openScenes,
  pointOf,
  sceneAround,
  triggerOf,
  type Invocation,
  type TriggerListeners,
} from '../../kernel/index.js';
import type { Feature, Scene, Subject } from '../../kernel/types.js';
import { lookFor } from '../../support/attribute-index.js';
import { afterEvent } from '../../support/after-event.js';
import { isComposing, listen, onAbort, pathOf } from '../../support/listen.js';
import { matches } from '../../support/native.js';

import { activeElement, contains, isDisabled, isPresentation, isTextField, type Root } from '../../support/tree.js';
import { giveBackTabStops, isOurs, keepOneTabStop, reachableItems } from './bar-items.js';

/** A click this many milliseconds after a hover has opened its menu was meant to open it, and does not close it. */
const CLICK_ON_ARRIVAL = 300;

/** When a hover last opened each item's menu. */
const arrivals = new WeakMap<Element, number>();
/** Items with no menu that the keys have come to from an open one. The next menu opens again. */
const passed = new WeakSet<Element>();
const typeaheads = new WeakMap<Element, Typeahead>();

/** The bar's own item on the event's path. */
function barItemOf(event: Event): HTMLElement | undefined {
  const nearest = pathOf(event).find((node) => isMenuItem(node) || isPresentation(node));
  return isMenuItem(nearest) && barAround(nearest!) ? (nearest as HTMLElement) : undefined;
}

function barAbove({ host, source, plan }: Scene): Element | undefined {
  return isListRole(plan.role) && source && isMenuItem(controlOf(source)) ? barOf(host, source) : undefined;
}

const openMenuOf = (bar: Element): Scene | undefined => openScenes().find((scene) => barAbove(scene) === bar);

function outermost(menu: Scene): Scene {
  const above = menuAbove(menu);
  return above ? outermost(above) : menu;
}

/** False if the item has no menu to open. */
function openMenu(item: Element, invocation?: Invocation): boolean {
  const list = listOpenedBy(item);
  if (!list || isDisabled(item) || barOf(list.target.host, item) === undefined) return false;
  const { target, ...opening } = list;
  if (!isServing(target, list.source)) target.show({ ...opening, ...invocation, via: 'click' });
  return !!target.invocation;
}

/** An open menu goes along. */
function moveTo(item: HTMLElement | undefined, bar: Element): void {
  const open = openMenuOf(bar);
  const isBrowsing = !!open || passed.has(activeElement(bar)!);
  if (!item || (isBrowsing && openMenu(item))) return;
  const focus = (): void => {
    item.focus();
    if (isBrowsing) passed.add(item);
  };
  if (!open) return focus();
  open.request('trigger').outcome((hasClosed) => {
    // A modal menu blocks the bar to the end of its exit.
    if (hasClosed && blocks(open)) listen(open.host, { 'x-after-hide': focus }, undefined, { once: true });
    else if (hasClosed) focus();
  });
}

/** The item that a key leads to. Along a row, the side keys do what Down and Up do in a column. */
function itemFor(key: string, item: HTMLElement, bar: Element): HTMLElement | undefined {
  const items = reachableItems(bar);
  const [next, previous] = isVerticalBar(bar) ? ['ArrowDown', 'ArrowUp'] : sideKeys(bar);
  const inColumn = { [next]: 'ArrowDown', [previous]: 'ArrowUp', Home: 'Home', End: 'End' }[key];
  return inColumn ? itemForKey(inColumn, items, items.indexOf(item), bar, true) : undefined;
}

function keyInBar(event: KeyboardEvent, item: HTMLElement, bar: Element): void {
  const { key } = event;
  const typeahead = typeaheads.get(bar) ?? new Typeahead(bar);
  typeaheads.set(bar, typeahead);
  if (key === 'Escape') passed.delete(item);
  const next = itemFor(key, item, bar);
  const presses = key === 'Enter' || (key === ' ' && !typeahead.isMidWord);
  // The browser clicks these itself.
  if (presses && matches(item, key === 'Enter' ? 'button,a[href]' : 'button')) return;
  if (next) moveTo(next, bar);
  else if (presses && !isDisabled(item)) item.click();
  else if (isPrintable(event)) {
    const items = reachableItems(bar);
    moveTo(typeahead.find(key, items, items.indexOf(item)), bar);
  } else return;
  useKey(event);
}

/** A side key that neither opens a submenu nor leaves one goes on to the next menu of the bar. */
function keyInMenu(event: KeyboardEvent, list: Scene): void {
  const top = outermost(list);
  const bar = barAbove(top);
  const [into, back] = sideKeys(list.parts.body);
  const leadsOn = event.key === into || (event.key === back && list === top);
  if (!bar || !leadsOn || isVerticalBar(bar) || !isBubble(top) || list.isClosing) return;
  useKey(event);
  moveTo(itemFor(event.key, controlOf(top.source!) as HTMLElement, bar), bar);
}

/** After the listeners of the node that has the key, and before those of a menu around it. */
function keydown(event: KeyboardEvent): void {
  const [target] = pathOf(event);
  if (!target || isTextField(target) || isShortcut(event) || event.altKey || isComposing(event)) return;
  const item = barItemOf(event);
  const bar = item && barAround(item);
  const list = sceneAround(target);
  if (bar && isOurs(bar) && !isForInnerControl(event, item))
    afterEvent(event, () => event.defaultPrevented || keyInBar(event, item, bar), bar);
  else if (list && barAbove(outermost(list)) && !isForInnerControl(event, list.host))
    afterEvent(event, () => event.defaultPrevented || keyInMenu(event, list), target);
}

/** The tab stop is the item that has focus, or whose menu has. */
function focusin(event: Event): void {
  const list = sceneAround(pathOf(event)[0]);
  const top = list && outermost(list);
  const item = barItemOf(event) ?? (top && barAbove(top) && controlOf(top.source!));
  if (!item) return;
  passed.delete(item);
  keepOneTabStop(barAround(item)!, item);
}

const barsIn = (root: Root): Element[] => [...root.querySelectorAll('[role=menubar]')];

const triggers: TriggerListeners = (root, _each, signal) => {
  function pointerover(event: PointerEvent): void {
    const item = event.pointerType === 'touch' ? undefined : barItemOf(event);
    const open = item && openMenuOf(barAround(item)!);
    if (!open || contains(open.source!, item) || open.opening.via === 'hover') return;
    unlessCrossed(item, menubar, () => {
      if (openMenu(item, { point: pointOf(event) })) arrivals.set(item, performance.now());
    });
  }

  function click(event: MouseEvent): void {
    const item = barItemOf(event)!;
    if (performance.now() - arrivals.get(item)! < CLICK_ON_ARRIVAL) event.preventDefault();
    arrivals.delete(item);
  }

  listen(root, { keydown, focusin, pointerover, click }, signal, true);
  onAbort(signal, () => barsIn(root).forEach(giveBackTabStops));
};

const prepareBarsSoon = /* @__PURE__ */ lookFor(['role', 'menubar'], ({ withValue }) => {
  for (const bar of withValue('menubar')) keepOneTabStop(bar);
});

function link(host: Subject): void {
  if (!/menu|listbox/i.test(String(Reflect.get(host, 'kind')))) return;
  const trigger = triggerOf(host);
  const bar = trigger && barAround(trigger);
  // Without a trigger of its own, it may have command buttons or many triggers in any bar.
  if (!trigger) prepareBarsSoon(host);
  else if (bar) keepOneTabStop(bar);
}

/** `role="menubar"` around the triggers of menus follows the ARIA pattern. */
export const menubar: Feature = { triggers, link };
