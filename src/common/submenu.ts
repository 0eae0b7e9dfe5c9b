// What a menu and a listbox do when their trigger is a menu item.
import {
  commanded,
  isBubble,
  itemGivenBy,
  opensByCommand,
  popupRules,
  sceneAround,
  sourceIn,
  type EachTriggered,
  type TriggerRules,
  type TriggerTarget,
} from '../kernel/index.js';
import type { Draft, Gesture, Scene, Situation } from '../kernel/types.js';
import { bubbleOptionsOf, bubblePresenter, type BubbleOptions } from '../presenters/bubble/bubble-presenter.js';
import { afterEvent } from '../support/after-event.js';
import type { XHideEvent } from '../support/events.js';
import { listen, pathOf } from '../support/listen.js';
import { hasOwnSetting } from '../support/stored-settings.js';
import { isDisabled, isRtl } from '../support/tree.js';
import { isForInnerControl, useKey } from './list-keys.js';
import { barOf, isListRole, opensSideways } from './menu-item.js';
import { guardTheWay } from './way-to-submenu.js';

export const SUBMENU_DELAY = 150;

export const isSubmenu = ({ host, source, plan }: Scene): boolean =>
  isListRole(plan.role) && opensSideways(host, source);

/** The kit's menu that a submenu was opened from. */
export const menuAbove = (scene: Scene): Scene | undefined =>
  isSubmenu(scene) && scene.parent?.plan.role === 'menu' ? scene.parent : undefined;

/** The arrow keys that lead into a submenu and out of it. */
export const sideKeys = (element: Element): [into: string, back: string] =>
  isRtl(element) ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];

/** The rules of a list with this role whose trigger is an item. */
export function itemRules(role: string, host: Element, item: Element, gestures?: Gesture[]): TriggerRules {
  if (barOf(host, item)) return popupRules(role, gestures);
  const menu = sceneAround(item);
  // In a sheet a submenu takes the place of its menu, which a passing mouse must not bring about.
  const isInSheet = menu?.plan.role === 'menu' && !isBubble(menu);
  const wanted = gestures ?? ['click', 'hover'];
  const used = wanted.map((gesture) => (isInSheet && gesture === 'hover' ? 'click' : gesture));
  return { ...popupRules(role, used), hoverDelay: SUBMENU_DELAY, staysOnClick: true };
}

/** Hangs from a corner, as the system's menus do, unless the author has placed it. */
export function fromCorner(situation: Situation, corner: 'end-start' | 'bottom-start'): BubbleOptions {
  const options = bubbleOptionsOf(situation);
  const isBelow = corner === 'bottom-start';
  const isPlaced = hasOwnSetting(situation.host, 'placement') && options.placement !== 'auto';
  return {
    ...options,
    noArrow: true,
    flipsAlignment: isBelow,
    placement: isPlaced ? options.placement : corner,
    offset: options.offset ?? (isBelow ? [2] : [2, -6]),
    goesWithAnchor: true,
  };
}

export function planFromItem(draft: Draft, situation: Situation): void {
  const isSideways = opensSideways(situation.host, sourceIn(situation));
  // One that a hover has opened is no hint: it replaces the submenu beside it.
  draft.group = 'auto';
  draft.takesWidths = isSideways;
  draft.presenter = bubblePresenter(fromCorner(situation, isSideways ? 'end-start' : 'bottom-start'));
}

/** Gives the listener by which an arrow key on a trigger opens a list with this role. `applies` may leave triggers out. */
export function openOnArrow(
  role: string,
  each: EachTriggered,
  applies: (source: Element) => boolean = () => true,
): (event: KeyboardEvent) => void {
  return (event) => {
    const open = (target: TriggerTarget, source: Element, item?: unknown): void => {
      if (target.host.readTriggerRules().popup !== role || !applies(source)) return;
      const keys = opensSideways(target.host, source) ? [sideKeys(source)[0]] : ['ArrowDown', 'ArrowUp'];
      if (!keys.includes(event.key) || isDisabled(source) || event.defaultPrevented || sceneAround(source)?.isClosing)
        return;
      event.preventDefault();
      // The trigger's own listeners hear the key, and nothing around it.
      afterEvent(event, () => useKey(event), source);
      target.show({ source, item, via: 'click', key: event.key });
    };
    if (!event.key?.startsWith('Arrow')) return;
    each(event, 'click', (target, source) => isForInnerControl(event, source) || open(target, source));
    const [button] = pathOf(event);
    const commandedList = button && opensByCommand(button) && commanded(button);
    if (commandedList) open(commandedList, button, itemGivenBy(button, commandedList));
  };
}

/** Focus goes back to the trigger at once, so the browser's own Tab moves on from there. */
export function closeUpwards(list: Scene): void {
  const above = menuAbove(list);
  list.request('outside').outcome((hasClosed) => hasClosed && above && closeUpwards(above));
}

/** For any list. It acts only while the list is a submenu. */
export function behaveAsSubmenu(scene: Scene, signal: AbortSignal): void {
  // A submenu's choice also ends the menu that it came from, where a listener then hears the value too.
  const passUp = ({ reason, value }: XHideEvent): void => {
    if (reason === 'action') menuAbove(scene)?.request(reason, value);
  };
  listen(scene.host, { 'x-hide': passUp }, signal);
  if (isSubmenu(scene)) guardTheWay(scene, signal);
}
