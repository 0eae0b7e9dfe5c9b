import { closeOnLeave, type HoveredOrFocused } from '../../common/close-on-leave.js';
import { keepDisabledFromLinking, listenForActions } from '../../features/answers/answers.js';
import { commandTarget } from '../../features/clicks/clicks.js';
import { cancelEvent, listenWithin } from '../../support/listen.js';
import { isElement } from '../../support/tree.js';
import { matchIn } from '../host.js';
import { actsOnControl } from '../input/spent-gesture.js';
import type { TriggerRules } from '../input/triggers.js';
import type { SceneView } from '../plan.js';
import { descendsFrom, layerAround } from '../stack/stack.js';
import { scrollBodyByKeys } from '../surface/overflow.js';

/** Starts what any content does with the user's input, whatever its pattern. */
export function listenToContent(scene: SceneView, signal: AbortSignal): void {
  listenForActions(scene.parts.frame, (value, answer) => scene.ask('action', value, answer), signal);
  keepDisabledFromLinking(scene.parts.frame, () => scene.controls(), signal);
  scrollBodyByKeys(scene.parts, signal);
  const keydown = (event: KeyboardEvent): unknown => scene.layer.closing && actsOnControl(event) && cancelEvent(event);
  listenWithin(scene.parts.frame, { keydown }, signal, true);
}

/** For an element that a hover or a focus can open, asks it to close when the pointer and the focus have left. */
export function followHoverAndFocus(scene: SceneView, rules: () => TriggerRules, signal: AbortSignal): void {
  if (!rules().gestures.some((gesture) => gesture === 'hover' || gesture === 'focus')) return;
  const opened: HoveredOrFocused = {
    frame: scene.parts.frame,
    rules,
    invocation: () => ({ ...scene.opening, source: scene.source }),
    owns: (node) => descendsFrom(layerAround(node), scene.layer),
    leave: () => scene.ask('trigger'),
  };
  closeOnLeave(opened, signal);
}

/** The elements whose press is not outside: the trigger, its labels, and any command button on the path. */
export function invokersOf({ host, opening, source }: SceneView, path: Element[]): Element[] {
  // A context menu's area is no toggle: a press there is outside like any other.
  const trigger = opening.via === 'contextmenu' ? null : source;
  const labels = Array.from((trigger as Partial<HTMLButtonElement> | null)?.labels ?? []);
  // A click on another of its triggers moves it there.
  const match = opening.via === 'click' ? matchIn(host, path) : undefined;
  return [trigger, match, ...labels, ...path.filter((element) => commandTarget(element) === host)].filter(isElement);
}
