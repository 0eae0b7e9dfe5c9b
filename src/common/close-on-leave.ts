import { descendsFrom, pointOf, sceneAround, type TriggerRules } from '../kernel/index.js';
import type { Opening, Scene } from '../kernel/types.js';
import { distance, holds } from '../support/geometry.js';
import { listen, listenWithin, onAbort } from '../support/listen.js';
import { matches } from '../support/native.js';
import { activeElement, viewOf } from '../support/tree.js';
import { isListRole } from './menu-item.js';
import { locatePointer, noteDeparture, REST } from './travel.js';

const LEAVE_DELAY = 150;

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

  /** Where the pointer is, unless it has moved off the trigger. */
  let resting = scene.opening.point;
  noteDeparture(scene);

  /** It has adapted into something that its gesture does not open, and so stays, also when it adapts back. */
  let pinnedFor: Opening | undefined;

  function adapted(): void {
    if (!rules().gestures.includes(scene.opening.via!)) pinnedFor = scene.opening;
  }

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
      pinnedFor === scene.opening ||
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
    const point = pointOf(event)!;
    const whereabouts = locatePointer(scene, event);
    const onTrigger = whereabouts === 'trigger';
    const travelling = whereabouts === 'travelling';
    const { hideDelay = LEAVE_DELAY, popup } = rules();
    if (onTrigger || (resting && distance(point, resting))) resting = onTrigger ? point : undefined;
    hovered = travelling ? !isListRole(popup) : whereabouts !== 'away';
    if (hovered || travelling) stay();
    if (!hovered) leaveAfter(travelling ? REST : hideDelay);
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
  listen(scene.host, { 'x-adapt': adapted }, signal);
  // Focus moves within one shadow root are not reported outside it.
  listen(scene.source, { focusout }, signal);
  listenWithin(frame, { focusout }, signal);
}
