import { pressAndDrag } from '../../common/list-pointer.js';
import { isItemTrigger } from '../../common/menu-item.js';
import { itemRules, openOnArrow, SUBMENU_DELAY } from '../../common/submenu.js';
import { popupRules, type TriggerListeners, type TriggerRules } from '../../kernel/index.js';
import type { Gesture } from '../../kernel/types.js';
import { listen } from '../../support/listen.js';

export function menuRules(host: Element, trigger: Element | null, gestures?: Gesture[]): TriggerRules {
  if (isItemTrigger(trigger)) return itemRules('menu', host, trigger, gestures);
  return { ...popupRules('menu', gestures), hoverDelay: SUBMENU_DELAY };
}

/** Arrow keys on a menu's trigger open it, and so does a press that is held. */
export const menuTriggers: TriggerListeners = (root, each, signal) =>
  listen(root, { keydown: openOnArrow('menu', each), pointerdown: pressAndDrag('menu', each) }, signal, true);
