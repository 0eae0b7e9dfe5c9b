import { listenForActions } from '../input/actions.js';
import { closeOnLeave, type HoveredOrFocused } from '../input/close-on-leave.js';
import { commandTarget } from '../input/commands.js';
import { descendsFrom, layerAround } from '../layer/stack.js';
import { isElement } from '../support/tree.js';
import { scrollBodyByKeys } from './overflow.js';
import type { SceneView } from './plan.js';
import type { Presentable } from './presentable.js';

/** Starts what any content does with the user's input, whatever its pattern. */
export function listenToContent(scene: SceneView, host: Presentable, signal: AbortSignal): void {
  const { frame } = scene.parts;
  listenForActions(frame, (value, answer) => scene.ask('action', value, answer), signal);
  scrollBodyByKeys(scene.parts, signal);
  if (!host.readTriggerRules().gestures.some((gesture) => gesture === 'hover' || gesture === 'focus')) return;
  const opened: HoveredOrFocused = {
    frame,
    rules: () => host.readTriggerRules(),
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
  return [trigger, ...labels, ...path.filter((element) => commandTarget(element) === host)].filter(isElement);
}
