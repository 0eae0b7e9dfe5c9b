import { closeOnLeave, triggerRulesOf } from '../../common/close-on-leave.js';
import { cameWithWindow, HOVER_DELAY, noteWindowBlur, openAfterStay } from '../../common/delayed-opening.js';
import { unlessCrossed } from '../../common/way-to-submenu.js';
import {
  isServing,
  openScenes,
  pointOf,
  presses,
  pressId,
  type EachTriggered,
  type TriggerListeners,
} from '../../kernel/index.js';
import type { Feature, Hooks, Scene } from '../../kernel/types.js';
import { listen, listenWithin, pathOf, type Listeners } from '../../support/listen.js';
import { isKitFocusing } from '../../support/tabbables.js';
import { contains, focusedFieldIn, isDisabled, isTextField } from '../../support/tree.js';

/** Those in which the user has typed something for their present source. A passing pointer does not take them away. */
const edited = new WeakSet<Element>();

/** A press that has travelled, or has opened something while it was held, is no tap. */
const isTap = (): boolean =>
  !presses().isSwipe && !openScenes().some(({ opening }) => opening.via && opening.press === pressId());

const triggers: TriggerListeners = (root, each, signal) => {
  const eachClosed: EachTriggered = (event, gesture, visit) =>
    each(event, gesture, (target, source, rules) => {
      const isBeingWrittenIn = edited.has(target.host) && focusedFieldIn(target.host);
      if (!rules.hasOwnHover && !isBeingWrittenIn && !isServing(target, source)) visit(target, source, rules);
    });

  const listeners: Listeners = {
    pointerover(event) {
      if (event.pointerType === 'touch') return;
      eachClosed(event, 'hover', (target, source, { showDelay, hoverDelay = HOVER_DELAY }) => {
        if (contains(source, event.relatedTarget as Node | null) || isDisabled(source)) return;
        const open = (): void =>
          openAfterStay(target, { source, via: 'hover', point: pointOf(event) }, showDelay ?? hoverDelay);
        unlessCrossed(source, target, open);
      });
    },

    // A finger cannot hover, so its tap stands in.
    pointerup(event) {
      if (event.pointerType !== 'touch' || !isTap()) return;
      eachClosed(event, 'hover', (target, source, { gestures }) => {
        if (gestures.includes('click') || gestures.includes('longpress')) return;
        target.show({ source, via: 'hover', point: pointOf(event) });
      });
    },

    focusout: noteWindowBlur,

    focusin(event) {
      if (cameWithWindow(event)) return;
      eachClosed(event, 'focus', (target, source, { showDelay = 0 }) => {
        const isGivenBack = target.isReturningFocus || (target.invocation && isKitFocusing());
        if (!isGivenBack) openAfterStay(target, { source, via: 'focus' }, showDelay);
      });
    },

    // A field that still has focus when its suggestions have closed gets them back with a click.
    click(event) {
      eachClosed(event, 'focus', (target, source, { gestures }) => {
        if (!gestures.includes('click') && isTextField(pathOf(event)[0])) target.show({ source, via: 'focus' });
      });
    },
  };
  listen(root, listeners, signal, true);
};

function start(scene: Scene, signal: AbortSignal): Hooks {
  const arrive = (): unknown => edited.delete(scene.host);
  listenWithin(scene.parts.frame, { input: () => edited.add(scene.host) }, signal, true);
  closeOnLeave(scene, signal);
  return { arrive };
}

/** Opens for a hover or a focus on the trigger, and closes when both have left. */
export const hover: Feature = {
  triggers,
  when: (scene) => !triggerRulesOf(scene).hasOwnHover,
  start,
};
