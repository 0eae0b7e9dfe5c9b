import { isForInnerControl, useKey } from '../../common/list-keys.js';
import { pressAndDrag } from '../../common/list-pointer.js';
import {
  commanded,
  itemGivenBy,
  opensByCommand,
  popupRules,
  triggerOf,
  type TriggerListeners,
  type TriggerRules,
  type TriggerTarget,
} from '../../kernel/index.js';
import type { Gesture, Situation } from '../../kernel/types.js';
import { bubbleOptionsOf, type BubbleOptions } from '../../presenters/bubble/bubble-presenter.js';
import { afterEvent } from '../../support/after-event.js';
import { listen, pathOf } from '../../support/listen.js';
import { hasOwnSetting } from '../../support/stored-settings.js';
import { isDisabled, isRtl } from '../../support/tree.js';
import { isMenuItem } from './menu-items.js';

const SUBMENU_DELAY = 150;

export function menuRules(_host: Element, trigger: Element | null, gestures?: Gesture[]): TriggerRules {
  const usual: Gesture[] = isMenuItem(trigger) ? ['click', 'hover'] : ['click'];
  return { ...popupRules('menu', gestures ?? usual), hoverDelay: SUBMENU_DELAY, staysOnClick: isMenuItem(trigger) };
}

export const opensFromItem = ({ host, opening }: Situation): boolean => isMenuItem(opening.source ?? triggerOf(host));

/** Submenus and context menus hang from a corner, as the system's do. */
export function menuPlacement(situation: Situation): BubbleOptions {
  const {
    host,
    opening: { via },
  } = situation;
  const options = bubbleOptionsOf(situation);
  const isNested = opensFromItem(situation);
  if (!isNested && via !== 'contextmenu') return options;
  const corner = isNested ? 'end-start' : 'bottom-start';
  return {
    ...options,
    noArrow: true,
    flipsAlignment: !isNested,
    placement: hasOwnSetting(host, 'placement') && options.placement !== 'auto' ? options.placement : corner,
    offset: options.offset ?? (isNested ? [2, -6] : [2]),
  };
}

/** Arrow keys on a menu's trigger open it, and so does a press that is held. */
export const menuTriggers: TriggerListeners = (root, each, signal) => {
  const keydown = (event: KeyboardEvent): void => {
    const open = (target: TriggerTarget, source: Element, item?: unknown): void => {
      const keys = isMenuItem(source) ? [isRtl(source) ? 'ArrowLeft' : 'ArrowRight'] : ['ArrowDown', 'ArrowUp'];
      if (
        target.host.readTriggerRules().popup !== 'menu' ||
        !keys.includes(event.key) ||
        isDisabled(source) ||
        event.defaultPrevented
      )
        return;
      event.preventDefault();
      // The trigger's own listeners hear the key, and nothing around it.
      afterEvent(event, () => useKey(event), source);
      target.show({ source, item, via: 'click', key: event.key });
    };
    if (!event.key?.startsWith('Arrow')) return;
    each(event, 'click', (target, source) => isForInnerControl(event, source) || open(target, source));
    const [button] = pathOf(event);
    const commandedMenu = button && opensByCommand(button) && commanded(button);
    if (commandedMenu) open(commandedMenu, button, itemGivenBy(button, commandedMenu));
  };
  listen(root, { keydown, pointerdown: pressAndDrag('menu', each) }, signal, true);
};
