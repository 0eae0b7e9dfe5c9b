import { pointOf, targetOf } from '../../kernel/input/triggers.js';
import type { Pattern, PatternPlan, SceneView } from '../../kernel/plan.js';
import { setAttribute, uniqueId, wordsIn } from '../../support/attributes.js';
import type { XHideEvent } from '../../support/events.js';
import { holds, inset, type Point } from '../../support/geometry.js';
import { afterDelay, listen, onAbort } from '../../support/listen.js';
import { observeMutations } from '../../support/observe.js';
import { Replaceable } from '../../support/replaceable.js';
import { FOCUSABLE } from '../../support/tabbables.js';
import { contains, hasLayout, rootOf, viewOf } from '../../support/tree.js';
import { isBlankTooltip, noteTooltipLeft } from './tooltip-trigger.js';

/** How long, in milliseconds, it stays after the finger that held it has been lifted. */
const AFTER_TOUCH = 1500;
/** How long a pointer must stay on it to mean it. */
const REST = 600;
const ARROW_REACH = 7;

/** Adds the open tooltip to the trigger's `aria-describedby`, which older screen readers need. */
function linkDescription(trigger: Element, tooltip: Element, signal: AbortSignal): void {
  const hadId = !!tooltip.id;
  tooltip.id ||= uniqueId('tooltip');
  const { id } = tooltip;
  const ids = (): string[] => wordsIn(trigger.getAttribute('aria-describedby'));
  const wasLinked = ids().includes(id);
  if (!wasLinked) setAttribute(trigger, 'aria-describedby', [...ids(), id].join(' '));
  onAbort(signal, () => {
    const rest = ids().filter((other) => other !== id);
    if (!wasLinked) setAttribute(trigger, 'aria-describedby', rest.join(' ') || undefined);
    if (!hadId) tooltip.removeAttribute('id');
  });
}

/** A tooltip shows only for as long as its reason holds, and is never in the way of the page. */
class TooltipPattern implements Pattern {
  readonly #scene: SceneView;
  /** Watches the trigger that it is showing for. */
  readonly #link = new Replaceable<Element | null>();

  constructor(scene: SceneView, signal: AbortSignal) {
    this.#scene = scene;
    const hidden = ({ reason }: XHideEvent): void => {
      if (reason === 'trigger' && scene.opening.via === 'hover') noteTooltipLeft();
    };
    const leave = (): void => this.#leave();
    const lifted = (): void => {
      if (scene.opening.isTouch) afterDelay(AFTER_TOUCH, leave, signal);
    };
    listen(scene.host, { 'x-hide': hidden }, signal);
    listen(viewOf(scene.host), { blur: leave, dragstart: leave }, signal);
    listen(viewOf(scene.host), { pointerup: lifted, pointercancel: lifted }, signal, true);
    if (hasLayout()) letPointerThrough(scene, signal);
    onAbort(signal, () => {
      this.#link.stop();
      scene.parts.box.removeAttribute('data-empty');
    });
  }

  arrange(): void {
    const { host, source, parts } = this.#scene;
    const isEmpty = isBlankTooltip(host);
    parts.box.toggleAttribute('data-empty', isEmpty);
    if (isEmpty) queueMicrotask(() => this.#leave());
    targetOf(host)?.markTrigger();
    if (this.#link.current !== source) this.#link.stop();
    this.#link.startOnce((signal) => {
      if (source && rootOf(source) === rootOf(host)) linkDescription(source, host, signal);
      // A control that is disabled while it has focus loses that without an event.
      const disabled = (): unknown => this.#scene.opening.via === 'focus' && this.#leave();
      if (source) observeMutations([source], { attributeFilter: ['disabled'] }, disabled, signal);
      return source;
    });
  }

  /** One that code opened is that code's to close. */
  #leave(): void {
    const { via } = this.#scene.opening;
    if (via === 'hover' || via === 'focus') this.#scene.ask('trigger');
  }
}

/**
 * A pointer that crosses a tooltip usually wants what is under it, so presses go through. The tooltip stays meanwhile.
 * It takes the pointer once that has rested on it, unless a control is underneath.
 */
function letPointerThrough({ host, parts: { box, frame }, layer }: SceneView, signal: AbortSignal): void {
  let enteredAt: number | undefined;
  let timer = 0;

  const coversControl = ({ x, y }: Point): boolean => {
    const under = host.ownerDocument.elementsFromPoint(x, y).find((element) => !contains(host, element));
    return (
      !!under &&
      (!!under.closest(`${FOCUSABLE},[role],[onclick],label`) || getComputedStyle(under).cursor === 'pointer')
    );
  };
  const decide = (point: Point): void => {
    clearTimeout(timer);
    const isOver = holds(inset(frame.getBoundingClientRect(), -ARROW_REACH), point) && !host.querySelector(FOCUSABLE);
    enteredAt = isOver ? (enteredAt ?? performance.now()) : undefined;
    const hasRested = performance.now() - enteredAt! >= REST;
    box.toggleAttribute('data-click-through', isOver && !layer.closing && (!hasRested || coversControl(point)));
    if (isOver && !hasRested) timer = window.setTimeout(decide, REST, point);
  };
  listen(viewOf(host), { pointermove: (event) => event.buttons || decide(pointOf(event)!) }, signal, true);
  onAbort(signal, () => {
    clearTimeout(timer);
    box.removeAttribute('data-click-through');
  });
}

export const tooltipPattern: PatternPlan = {
  start: (scene, signal) => new TooltipPattern(scene, signal),
  isDescription: true,
};
