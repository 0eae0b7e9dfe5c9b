import { isForInnerControl, useKey } from '../../common/list-keys.js';
import { popupRules } from '../../kernel/input/trigger-aria.js';
import type { TriggerListeners, TriggerRules, TriggerTarget } from '../../kernel/input/triggers.js';
import type { BubbleOptions } from '../../presenters/bubble/bubble-presenter.js';
import { listen, pathOf } from '../../support/listen.js';
import { isDisabled, isRtl } from '../../support/tree.js';
import type { Gesture } from '../../support/vocabulary.js';
import { commanded, itemGivenBy, opensByCommand } from '../clicks/clicks.js';
import { isMenuItem } from './menu-items.js';

const SUBMENU_DELAY = 150;

export function menuRules(trigger: Element | null, gestures?: Gesture[]): TriggerRules {
  const usual: Gesture[] = isMenuItem(trigger) ? ['click', 'hover'] : ['click'];
  return { ...popupRules('menu', gestures ?? usual), hoverDelay: SUBMENU_DELAY, staysOnClick: isMenuItem(trigger) };
}

/** Submenus and context menus hang from a corner, as the system's do. */
export function menuPlacement(
  options: BubbleOptions,
  source: Element | null,
  via: Gesture | undefined,
  hasOwnPlacement: boolean,
): BubbleOptions {
  const isNested = isMenuItem(source);
  if (!isNested && via !== 'contextmenu') return options;
  const corner = isNested ? 'end-start' : 'bottom-start';
  return {
    ...options,
    noArrow: true,
    flipsAlignment: !isNested,
    placement: hasOwnPlacement && options.placement !== 'auto' ? options.placement : corner,
    offset: options.offset ?? (isNested ? [2, -6] : [2]),
  };
}

/** Arrow keys on a menu's trigger open it. */
export const menuKeys: TriggerListeners = (root, each, signal) => {
  const keydown = (event: KeyboardEvent): void => {
    const open = (target: TriggerTarget, source: Element, item?: unknown): void => {
      const keys = isMenuItem(source) ? [isRtl(source) ? 'ArrowLeft' : 'ArrowRight'] : ['ArrowDown', 'ArrowUp'];
      if (target.rules.popup !== 'menu' || !keys.includes(event.key) || isDisabled(source) || event.defaultPrevented)
        return;
      event.preventDefault();
      // The trigger's own listeners hear the key, and nothing around it.
      source.addEventListener('keydown', (seen) => seen === event && useKey(event), { once: true });
      target.show({ source, item, via: 'click', key: event.key });
    };
    if (!event.key?.startsWith('Arrow')) return;
    each(event, 'click', (target, source) => isForInnerControl(event, source) || open(target, source));
    const [button] = pathOf(event);
    const commandedMenu = button && opensByCommand(button) && commanded(button);
    if (commandedMenu) open(commandedMenu, button, itemGivenBy(button, commandedMenu));
  };
  listen(root, { keydown }, signal, true);
};
