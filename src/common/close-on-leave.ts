import { descendsFrom, pointOf, sceneAround, type TriggerRules } from '../kernel/index.js';
import type { Scene } from '../kernel/types.js';
import { distance, holds, inset, type Point, type Rect } from '../support/geometry.js';
import { listen, listenWithin, onAbort, pathOf } from '../support/listen.js';
import { matches } from '../support/native.js';
import { activeElement, hasLayout, viewOf } from '../support/tree.js';

const LEAVE_DELAY = 150;
const MENU_PATIENCE = 400;
const PATH_MARGIN = 8;

/** Whether `point` lies between `from` and `target`: a ray through it goes on to meet the rectangle. */
export function isOnTheWay(from: Point, point: Point, target: Rect): boolean {
  let enter = 1;
  let leave = Infinity;
  for (const [axis, length] of [['x', 'width'] as const, ['y', 'height'] as const]) {
    const step = point[axis] - from[axis] || 1e-6;
    const near = (target[axis] - from[axis]) / step;
    const far = (target[axis] + target[length] - from[axis]) / step;
    enter = Math.max(enter, Math.min(near, far));
    leave = Math.min(leave, Math.max(near, far));
  }
  return enter <= leave;
}

export const triggerRulesOf = ({ host, source }: Scene): TriggerRules =>
  host.readTriggerRules(host.each ? source : undefined);

/** Keeps what a hover or focus opened for as long as the pointer or focus stays with it, then asks it to close. */
export function closeOnLeave(scene: Scene, signal: AbortSignal): void {
  const { frame } = scene.parts;
  const rules = (): TriggerRules => triggerRulesOf(scene);
  if (!rules().gestures.some((gesture) => gesture === 'hover' || gesture === 'focus')) return;
  /** Whether the node is in the element, or in one opened from it. */
  const owns = (node: Element | null | undefined): boolean => descendsFrom(sceneAround(node), scene);
  const leave = (): unknown => scene.request('trigger');
  let timer: number | undefined;
  let hovered = scene.opening.via === 'hover';
  let lastOnTrigger = scene.opening.point;
  /** Where the pointer is, unless it has moved off the trigger. */
  let resting = lastOnTrigger;

  function stay(): void {
    clearTimeout(timer);
    timer = undefined;
  }
  onAbort(signal, stay);

  function isHeld(): boolean {
    const {
      source,
      opening: { via, isTouch },
    } = scene;
    const { gestures, popup } = rules();
    const active = activeElement(frame);
    const onTrigger = !!matches(source, ':focus-within') && gestures.includes('focus');
    return (
      (via !== 'hover' && via !== 'focus') ||
      isTouch ||
      (hovered && gestures.includes('hover')) ||
      (owns(active) && (via === 'focus' || (popup !== 'menu' && !!matches(active, ':focus-visible')))) ||
      (onTrigger && (via === 'focus' || !!matches(active, ':focus-visible')))
    );
  }

  function leaveAfter(delay: number): void {
    timer ??= window.setTimeout(() => {
      stay();
      if (!isHeld()) leave();
    }, delay);
  }

  function pointermove(event: PointerEvent): void {
    if (event.pointerType === 'touch') return;
    const path = pathOf(event);
    const point = pointOf(event)!;
    const { source } = scene;
    // A backdrop hides the trigger from the pointer, so there the place must tell.
    const onBackdrop = path.includes(frame.closest('[data-x-layer]')!) && !path.includes(frame);
    const onTrigger = onBackdrop ? !!source && holds(source.getBoundingClientRect(), point) : path.includes(source!);
    // A tooltip may let the pointer through, so the place counts too.
    const inside = !onBackdrop && (owns(path[0]) || (hasLayout() && holds(frame.getBoundingClientRect(), point)));
    const { hideDelay = LEAVE_DELAY, popup } = rules();
    if (onTrigger || (resting && distance(point, resting))) resting = onTrigger ? point : undefined;
    if (onTrigger || inside) lastOnTrigger = onTrigger ? point : undefined;
    const isJustOffTrigger =
      !!lastOnTrigger &&
      distance(point, lastOnTrigger) < PATH_MARGIN &&
      !!source &&
      holds(inset(source.getBoundingClientRect(), -PATH_MARGIN), point);
    const travelling =
      // A pointer that has not moved has had the trigger taken from under it.
      !!lastOnTrigger &&
      distance(point, lastOnTrigger) > 0 &&
      (isOnTheWay(lastOnTrigger, point, inset(frame.getBoundingClientRect(), -PATH_MARGIN)) || isJustOffTrigger);
    // A pointer that rests on another item of a menu means that item, even on the way to the submenu.
    hovered = onTrigger || inside || (travelling && popup !== 'menu');
    if (hovered || travelling) stay();
    if (!hovered) leaveAfter(travelling ? MENU_PATIENCE : hideDelay);
  }

  function pointerout(event: PointerEvent): void {
    const to = event.relatedTarget as Element | null;
    // Out of the window or into a frame, where no more moves are reported.
    if (event.pointerType === 'touch' || (to && (to.localName !== 'iframe' || owns(to)))) return;
    hovered = false;
    leaveAfter(rules().hideDelay ?? LEAVE_DELAY);
  }

  // The browser sends this alone when the page moves under a resting pointer.
  const pointerover = (event: PointerEvent): unknown => event.isTrusted && pointermove(event);
  // The bubble follows its trigger, and may so come under the pointer.
  const scroll = (): void => {
    const { source } = scene;
    if (!source || !resting || holds(source.getBoundingClientRect(), resting)) return;
    hovered = false;
    if (!isHeld()) leave();
  };
  const focusout = (): void => leaveAfter(rules().hideDelay ?? 0);
  listen(viewOf(frame), { pointermove, pointerover, pointerout, focusout, scroll }, signal, true);
  // Focus moves within one shadow root are not reported outside it.
  listen(scene.source, { focusout }, signal);
  listenWithin(frame, { focusout }, signal);
}
