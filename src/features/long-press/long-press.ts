import { callOffOpening, openOnLongPress } from '../../common/delayed-opening.js';
import { Innermost } from '../../common/innermost.js';
import {
  pointOf,
  presses,
  pressId,
  type EachTriggered,
  type TriggerListeners,
  type TriggerTarget,
} from '../../kernel/index.js';
import type { Feature } from '../../kernel/types.js';
import { afterEvent } from '../../support/after-event.js';
import { listen, pathOf, type Listeners } from '../../support/listen.js';
import { activeDescendantOf } from '../../support/tabbables.js';
import { activeElement, isDisabled, lineage } from '../../support/tree.js';

/** If a key has asked for a context menu: the row that has focus, or else the one that `aria-activedescendant` names. */
function rowOfMenuKey(event: MouseEvent, each: EachTriggered): Element | undefined {
  const focused = activeElement(pathOf(event)[0]);
  const isByPointer =
    event.button === 2 || (event as PointerEvent).pointerType === 'touch' || presses().isUnderWay(pressId());
  // A screen reader asks for the node at its own cursor, with no key that the page hears.
  if (!focused || isByPointer || (pathOf(event)[0] !== focused && !(event.isTrusted && presses().isAfterKey))) return;
  const rows: Element[] = [];
  for (const node of [focused, activeDescendantOf(focused)].flatMap(lineage))
    each(node, 'contextmenu', (target) => target.each && rows.push(node));
  return rows[0];
}

const innermost = /* @__PURE__ */ new Innermost();

const triggers: TriggerListeners = (root, each, signal) => {
  const listeners: Listeners = {
    contextmenu(event) {
      // Android answers a long press with its own menu, which would cancel ours.
      each(event, 'longpress', () => (event as PointerEvent).pointerType === 'touch' && event.preventDefault());
      let isDone = event.defaultPrevented && !innermost.isClaimed(event);
      const open = (target: TriggerTarget, source: Element): void => {
        if (isDone || isDisabled(source)) return;
        isDone = true;
        event.preventDefault();
        callOffOpening(target);
        // The browser's point is in the node that it sent the event to.
        const point = pathOf(event).includes(source) ? pointOf(event) : undefined;
        const hasWon = innermost.claim(event, source);
        afterEvent(event, () => hasWon() && target.show({ source, via: 'contextmenu', point }));
      };
      const row = rowOfMenuKey(event, each);
      if (row) each(row, 'contextmenu', open);
      each(event, 'contextmenu', open);
    },

    pointerdown(event) {
      if (event.button || !event.isPrimary) return;
      each(event, undefined, (target, source, { gestures }) => {
        // iOS never sends `contextmenu`, so a long press stands in.
        const asMenu = event.pointerType === 'touch' && gestures.includes('contextmenu');
        if ((!asMenu && !gestures.includes('longpress')) || isDisabled(source)) return;
        const via = asMenu ? 'contextmenu' : 'longpress';
        const hasWon = innermost.claim(event, source);
        afterEvent(event, () => hasWon() && openOnLongPress(event, target, { source, via }));
      });
    },
  };
  listen(root, listeners, signal, true);
};

/** Context menus and long presses on a trigger. */
export const longPress: Feature = { name: 'long-press', triggers };
