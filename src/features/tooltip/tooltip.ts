import { css } from 'lit';
import { closeOnLeave } from '../../common/close-on-leave.js';
import { rearrangeOnChange } from '../../common/content-changes.js';
import { pointOf, targetOf } from '../../kernel/index.js';
import type { Draft, Feature, Hooks, Scene } from '../../kernel/types.js';
import { uniqueId, wordsIn } from '../../support/attributes.js';
import type { XHideEvent } from '../../support/events.js';
import { holds, inset, type Point } from '../../support/geometry.js';
import { lend } from '../../support/lent-attributes.js';
import { afterDelay, listen, onAbort, Replaceable } from '../../support/listen.js';
import { native } from '../../support/native.js';
import { observeMutations } from '../../support/observe.js';
import { FOCUSABLE } from '../../support/tabbables.js';
import { textOf } from '../../support/text.js';
import { contains, hasLayout, rootOf, viewOf } from '../../support/tree.js';
import { descriptionOf, isBlankTooltip, noteTooltipLeft, tooltipGestures, tooltipRules } from './tooltip-trigger.js';

const tooltipCss = css`
  [data-role='tooltip'] {
    --_radius: var(--x-radius, 8px);
    --_padding: var(--x-padding, 5px 10px);
    --_arrow: 6px;
    --_duration: 0.16s;
    --_shadow: var(--x-shadow, 0 2px 10px #0003);
    --_text-size: calc(0.875 * var(--_rem))/1.35;
  }

  [data-click-through] .frame {
    pointer-events: none;
  }
`;

/** How long, in milliseconds, it stays after the finger that held it has been lifted. */
const AFTER_TOUCH = 1500;
/** How long a pointer must stay on it to mean it. */
const REST = 600;
const ARROW_REACH = 7;

/** Adds the open tooltip to the trigger's `aria-describedby`, which older screen readers need. Gives the trigger. */
function linkDescription(trigger: Element, tooltip: Element, signal: AbortSignal): Element {
  lend(tooltip, { id: (own) => own || uniqueId('tooltip') });
  const { id } = tooltip;
  const wasLinked = wordsIn(trigger.getAttribute('aria-describedby')).includes(id);
  const others = (own: string | null): string[] => wordsIn(own).filter((other) => other !== id);
  if (!wasLinked) lend(trigger, { 'aria-describedby': (own) => [...others(own), id].join(' ') });
  onAbort(signal, () => {
    // The page may have added to the list that it found.
    if (!wasLinked) lend(trigger, { 'aria-describedby': (own) => others(own).join(' ') || null });
    lend(tooltip, { id: undefined });
  });
  return trigger;
}

/** A tooltip shows only for as long as its reason holds, and is never in the way of the page. */
function start(scene: Scene, signal: AbortSignal): Hooks {
  const { host, parts } = scene;
  /** Watches the trigger that it is showing for. */
  const link = new Replaceable<Element | null>(signal);
  const described = new Replaceable<Element>(signal);

  const hidden = ({ reason }: XHideEvent): void => {
    if (reason === 'trigger' && scene.opening.via === 'hover') noteTooltipLeft();
  };
  const lifted = (): void => {
    if (scene.opening.isTouch) afterDelay(AFTER_TOUCH, leave, signal);
  };
  listen(host, { 'x-hide': hidden }, signal);
  listen(viewOf(host), { blur: leave, dragstart: leave }, signal);
  listen(viewOf(host), { pointerup: lifted, pointercancel: lifted }, signal, true);
  rearrangeOnChange(scene, signal);
  closeOnLeave(scene, signal);
  if (hasLayout()) letPointerThrough(scene, signal);
  onAbort(signal, () => parts.box.removeAttribute('data-empty'));

  function arrange(): void {
    const { source } = scene;
    const isEmpty = isBlankTooltip(host);
    parts.box.toggleAttribute('data-empty', isEmpty);
    if (isEmpty) queueMicrotask(leave);
    targetOf(host)?.markTrigger();
    if (link.current !== source) link.stop();
    const describes = source && rootOf(source) === rootOf(host) && descriptionOf(source, textOf(host));
    link.startOnce((signal) => {
      // A control that is disabled while it has focus loses that without an event.
      const disabled = (): unknown => scene.opening.via === 'focus' && leave();
      if (source) observeMutations([source], { attributeFilter: ['disabled'] }, disabled, signal);
      return source;
    });
    if (described.current !== source || !describes) described.stop();
    if (describes) described.startOnce((signal) => linkDescription(source, host, signal));
  }

  /** One that code opened is that code's to close. */
  function leave(): void {
    const { via } = scene.opening;
    if (via === 'hover' || via === 'focus') scene.request('trigger');
  }

  return { arrange };
}

/**
 * A pointer that crosses a tooltip usually wants what is under it, so presses go through. The tooltip stays meanwhile.
 * It takes the pointer once that has rested on it, unless a control is underneath.
 */
function letPointerThrough(scene: Scene, signal: AbortSignal): void {
  const { host } = scene;
  const { box, frame } = scene.parts;
  let enteredAt: number | undefined;
  let timer = 0;

  const coversControl = ({ x, y }: Point): boolean => {
    const under = host.ownerDocument.elementsFromPoint(x, y).find((element) => !contains(host, element));
    return (
      !!under &&
      (!!native(under).closest(`${FOCUSABLE},[role],[onclick],label`) || getComputedStyle(under).cursor === 'pointer')
    );
  };
  const decide = (point: Point): void => {
    clearTimeout(timer);
    const isOver = holds(inset(frame.getBoundingClientRect(), -ARROW_REACH), point) && !host.querySelector(FOCUSABLE);
    enteredAt = isOver ? (enteredAt ?? performance.now()) : undefined;
    const hasRested = performance.now() - enteredAt! >= REST;
    box.toggleAttribute('data-click-through', isOver && !scene.isClosing && (!hasRested || coversControl(point)));
    if (isOver && !hasRested) timer = window.setTimeout(decide, REST, point);
  };
  listen(viewOf(host), { pointermove: (event) => event.buttons || decide(pointOf(event)!) }, signal, true);
  onAbort(signal, () => {
    clearTimeout(timer);
    box.removeAttribute('data-click-through');
  });
}

/** It never blocks the page that it is there for. */
const POLICY: Draft = {
  role: 'tooltip',
  onlyDescribes: true,
  group: 'hint',
  focus: 'stay',
  adapts: 'never',
  backdrop: 'none',
};

export const tooltip: Feature = {
  kind: 'tooltip',
  styles: tooltipCss,
  triggers: tooltipGestures,
  rules: (host, _trigger, gestures) => tooltipRules(host, gestures),
  plan: (draft) => Object.assign(draft, POLICY),
  start,
};
