import { callOffOpening, openOnLongPress } from '../../common/delayed-opening.js';
import { pointOf, type TriggerListeners } from '../../kernel/index.js';
import type { Feature } from '../../kernel/types.js';
import { listen, type Listeners } from '../../support/listen.js';
import { isDisabled } from '../../support/tree.js';

const triggers: TriggerListeners = (root, each, signal) => {
  const listeners: Listeners = {
    contextmenu(event) {
      // Android answers a long press with its own menu, which would cancel ours.
      each(event, 'longpress', () => (event as PointerEvent).pointerType === 'touch' && event.preventDefault());
      each(event, 'contextmenu', (target, source) => {
        // Of nested areas, the innermost answers.
        if (event.defaultPrevented || isDisabled(source)) return;
        event.preventDefault();
        callOffOpening(target);
        target.show({ source, via: 'contextmenu', point: pointOf(event) });
      });
    },

    pointerdown(event) {
      if (event.button || !event.isPrimary) return;
      let innermost: Element | undefined;
      each(event, undefined, (target, source, { gestures }) => {
        // iOS never sends `contextmenu`, so a long press stands in.
        const asMenu = event.pointerType === 'touch' && gestures.includes('contextmenu');
        if ((!asMenu && !gestures.includes('longpress')) || isDisabled(source)) return;
        innermost ??= source;
        if (source === innermost) openOnLongPress(event, target, { source, via: asMenu ? 'contextmenu' : 'longpress' });
      });
    },
  };
  listen(root, listeners, signal, true);
};

/** Context menus and long presses on a trigger. */
export const longPress: Feature = { name: 'long-press', triggers };
