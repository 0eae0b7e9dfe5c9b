import { controlLabel, indexedLabels } from '../../common/control-label.js';
import {
  callOffOpening,
  cameWithWindow,
  HOVER_DELAY,
  noteWindowBlur,
  openAfterStay,
  openOnLongPress,
} from '../../common/delayed-opening.js';
import { Innermost } from '../../common/innermost.js';
import {
  controlOf,
  openScenes,
  pointOf,
  type EachTriggered,
  type Invocation,
  type TriggerListeners,
  type TriggerRules,
  type TriggerTarget,
} from '../../kernel/index.js';
import { afterEvent } from '../../support/after-event.js';
import { listen, pathOf, type Listeners } from '../../support/listen.js';
import { matches, native } from '../../support/native.js';
import { isKitFocusing } from '../../support/tabbables.js';
import { textOf } from '../../support/text.js';
import { hasLayout, isTextField, lineage } from '../../support/tree.js';
import type { Gesture } from '../../support/vocabulary.js';

/** For this many milliseconds after the pointer has left one tooltip, the next shows at once. */
const WARM_FOR = 400;
/** Focus that comes this soon after a press on the trigger comes from that press. */
const PRESS_TO_FOCUS = 1000;

let leftAt = -Infinity;
const pressedAt = new WeakMap<Element, number>();
let keyAt = 0;
/** The tooltip that is waiting to show. There is only ever one. */
let next: WeakRef<TriggerTarget> | undefined;
const knownTriggers = new WeakSet<Element>();
const innermost = /* @__PURE__ */ new Innermost();

/** Tooltips whose maker describes their triggers itself. */
export const describedByOwner = new WeakSet<Element>();

export function noteTooltipLeft(): void {
  leftAt = performance.now();
}

const isWarm = (): boolean =>
  performance.now() - leftAt < WARM_FOR ||
  openScenes().some(({ plan }) => plan.role === 'tooltip' && plan.closedby === 'any');

export const isBlankTooltip = (host: Element & { renderItem?: unknown }): boolean =>
  !textOf(host, { seenOnly: true }) &&
  !host.renderItem &&
  ![...host.querySelectorAll('*')].some(
    (node) => matches(node, 'img,svg,canvas,video,template,slot,[aria-hidden]') || native(node).localName.includes('-'),
  );

const spoken = (text: string): string => text.replace(/\s+/g, ' ').toLowerCase();

/** What a tooltip adds to its trigger for a screen reader: nothing, if it only repeats the name. */
export function descriptionOf(trigger: Element, text: string): string | undefined {
  const name = text && (controlLabel(trigger, indexedLabels) || textOf(controlOf(trigger)) || textOf(trigger));
  return spoken(name) === spoken(text) ? undefined : text;
}

/**
 * The text is copied to the trigger, because an id reference reaches neither across a shadow root nor into content
 * that a closed element does not render.
 */
export const tooltipRules = (host: Element, gestures: Gesture[] = ['hover', 'focus']): TriggerRules => ({
  popup: 'tooltip',
  gestures,
  hasOwnHover: true,
  attributes: (control) =>
    describedByOwner.has(host) ? {} : { 'aria-description': descriptionOf(control, textOf(host)) },
});

/** Hover, focus and a long touch show a tooltip, and using its trigger hides it. */
export const tooltipGestures: TriggerListeners = (root, each, signal) => {
  function forInnermost(event: Event, gesture: Gesture, visit: Parameters<EachTriggered>[2]): void {
    each(event, gesture, (target, source, rules) => {
      if (rules.popup !== 'tooltip' || isBlankTooltip(target.host)) return;
      knownTriggers.add(source);
      const hasWon = innermost.claim(event, source);
      // What the trigger has opened says more than its tooltip, which would only cover that.
      const isExpanded = matches(controlOf(source), '[aria-haspopup][aria-expanded=true]');
      afterEvent(event, () => hasWon() && !isExpanded && visit(target, source, rules));
    });
  }

  function show(target: TriggerTarget, invocation: Invocation & { source: Element }, delay: number): void {
    callOffOpening(next?.deref());
    next = new WeakRef(target);
    openAfterStay(target, invocation, delay);
  }

  function hide(event: Event): void {
    each(event, undefined, (target, trigger, { popup, gestures }) => {
      if (popup !== 'tooltip' || gestures.includes('click')) return;
      const via = target.invocation?.via;
      if (event.type === 'pointerdown') pressedAt.set(trigger, performance.now());
      if (via === 'hover' || via === 'focus') target.request('trigger');
      leftAt = -Infinity;
    });
  }

  const listeners: Listeners = {
    pointerover(event) {
      if (event.pointerType === 'touch' || event.buttons) return;
      const cameFrom = lineage(event.relatedTarget as Node | null).find((element) => knownTriggers.has(element));
      const wasWarm = isWarm();
      forInnermost(event, 'hover', (target, source, { showDelay = HOVER_DELAY }) => {
        if (cameFrom !== source) show(target, { source, via: 'hover', point: pointOf(event) }, wasWarm ? 0 : showDelay);
      });
    },

    focusout: noteWindowBlur,

    focusin(event) {
      const [focused] = pathOf(event);
      const since = Math.max(keyAt, performance.now() - PRESS_TO_FOCUS);
      const isFromPress = pathOf(event).some((element) => pressedAt.get(element)! > since);
      if (
        isKitFocusing() ||
        cameWithWindow(event) ||
        isFromPress ||
        (hasLayout() && !matches(focused, ':focus-visible'))
      )
        return;
      forInnermost(event, 'focus', (target, source, { showDelay = 0 }) =>
        show(target, { source, via: 'focus' }, showDelay),
      );
    },

    pointerdown(event) {
      hide(event);
      if (event.pointerType !== 'touch' || !event.isPrimary) return;
      forInnermost(event, 'hover', (target, source, { gestures }) => {
        if (!gestures.includes('longpress')) openOnLongPress(event, target, { source, via: 'hover', isTouch: true });
      });
    },

    keydown(event) {
      keyAt = performance.now();
      if ((event.key === 'Enter' || event.key === ' ') && !isTextField(pathOf(event)[0])) hide(event);
    },
  };
  listen(root, listeners, signal, true);
};
