// What follows from a scene's members.
import { matches, native } from '../../support/native.js';
import { isHydrating } from '../../support/page-load.js';
import {
  activeElement,
  contains,
  findById,
  hasLayout,
  isElement,
  isRendered,
  isTextField,
} from '../../support/tree.js';
import { commandTarget, matchIn, triggerOf } from '../input/named-triggers.js';
import type { Presentation, Scene, Situation } from '../types.js';

/** False inside an element that is not rendered. */
export const isDrawn = ({ parts }: Scene): boolean => !hasLayout() || isRendered(parts.box);

/** False for one that is open but not shown, and so is not what a request to close is for. */
export const isActive = ({ parts }: Scene): boolean => !matches(parts.box, '[data-concealed],[data-empty]');

/** It points at something, which must stay on screen for it. */
export const isBubble = ({ plan }: Scene): boolean => plan.presentation === 'popover';

/** It is modal without a native dialog, so the rest of the page must be made inert for it. */
export const makesPageInert = ({ level, parts, plan }: Scene): boolean =>
  level === 'modal' && !parts.dialog && !plan.yields;

/** Whether it came open with a page that a framework may be about to hydrate, and so must write nothing on it yet. */
export const awaitsHydration = ({ opening }: Scene): boolean => !!opening.isFromMarkup && isHydrating() && hasLayout();

/** The scene that it continues, through any number of others. Without one, itself. */
export const firstLevelOf = (scene: Scene): Scene =>
  scene.plan.continuesParent && scene.parent ? firstLevelOf(scene.parent) : scene;

/** The source while a plan is made, when there may be no scene yet. */
export const sourceIn = ({ host, opening }: Situation): Element | null => opening.source ?? triggerOf(host);

export const annexesOf = ({ plan }: Scene): Element[] => plan.annexes ?? [];

export const hasFocus = (scene: Scene): boolean =>
  [scene.host, ...annexesOf(scene)].some((element) => contains(element, activeElement(scene.host)));

/** The elements whose press is not outside: the trigger, its labels, and any command button on the path. */
export function invokersOf({ host, opening, source }: Scene, path: Element[] = []): Element[] {
  // The area of a right click is no toggle: a press there is outside like any other.
  const trigger = opening.via === 'contextmenu' ? null : source;
  const labels = Array.from(native(trigger as Partial<HTMLButtonElement> | null)?.labels ?? []);
  // A click on another of its triggers moves it there.
  const match = opening.via === 'click' ? matchIn(host, path) : undefined;
  return [trigger, match, ...labels, ...path.filter((element) => commandTarget(element) === host)].filter(isElement);
}

/** Whether focus should be left where it is: by the plan, or in the field that opened it. */
export function focusStaysOutside(scene: Scene): boolean {
  const { focus } = scene.plan;
  const active = activeElement(scene.host);
  return focus === 'stay' || (focus === 'auto' && isTextField(active) && invokersOf(scene).includes(active!));
}

export const isSheet = ({ presentation }: { presentation: Presentation }): boolean => /sheet|form/.test(presentation);

/** A node that has been rendered anew is found again by its id. */
export function sourceOf({ host, opening: { source } }: Scene): Element | null {
  if (!source) return triggerOf(host);
  const { isConnected, id } = native(source);
  return (!isConnected && id && findById(host, id)) || source;
}

/** The opening as it is now: what was opened from its trigger serves the new one when `for` changes. */
export function followTrigger({ host, opening }: Scene): Scene['opening'] {
  const trigger = triggerOf(host);
  if (!trigger || trigger === opening.trigger) return opening;
  if (opening.source !== opening.trigger || !opening.trigger?.isConnected) return Object.assign(opening, { trigger });
  return { ...opening, trigger, source: trigger, point: undefined, openers: [trigger, ...opening.openers] };
}
