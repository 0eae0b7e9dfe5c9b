import { matches, native } from '../../support/native.js';
import { hasPopoverApi } from '../../support/popover-api.js';
import { tabCandidates } from '../../support/tabbables.js';
import { contains, hasLayout, rootOf } from '../../support/tree.js';
import type { Scene } from '../types.js';

/** Whether the element is not the kit's, and the scene neither stands in it nor was opened from it. */
const isAbove = (element: Element, scene: Scene): boolean =>
  !native(element).querySelector(':scope>[data-x-layer]') &&
  !contains(element, scene.host) &&
  !contains(element, scene.opening.openers[0]);

const supports = (selector: string): boolean => hasLayout() && CSS.supports(`selector(${selector})`);

export const isModal = (element: Element): element is HTMLDialogElement =>
  element.localName === 'dialog' &&
  element.hasAttribute('open') &&
  (supports(':modal') ? matches(element, ':modal') : getComputedStyle(element).position === 'fixed');

/** Another library's dialog, which is neither a native one nor the kit's. */
export const isForeignDialog = (element: Element): boolean =>
  matches(element, ':is([role$=dialog],[aria-modal=true]):not(dialog,[data-x-lent])');

/** The modal dialog of the page's own that covers the scene, if the path leads into one. */
export const coverOf = (scene: Scene, path: Element[]): HTMLDialogElement | undefined =>
  path.filter(isModal).find((dialog) => isAbove(dialog, scene));

/** The page's own modal dialogs that are declared in the scene, and so cannot be seen without it. */
export const modalsIn = (scene: Scene): HTMLDialogElement[] =>
  tabCandidates(scene.parts.frame)
    .filter(isModal)
    .filter((dialog) => isAbove(dialog, scene));

export function watchesForClose(element: Element): boolean {
  const { localName, popover, open, closedBy = 'none' } = native(element as HTMLDialogElement & { closedBy?: string });
  if (popover && hasPopoverApi()) return popover !== 'manual' && matches(element, ':popover-open');
  if (localName === 'dialog') return open && closedBy !== 'none';
  return localName === 'select' && supports(':open') && matches(element, ':open');
}

/** Whether the browser has a popover, a dialog or a select's list to close before Escape is for the scene. */
export function yieldsEscape(scene: Scene, path: Element[]): boolean {
  const popovers = [...new Set([document, ...path.map(rootOf)])].flatMap((root) => [
    ...root.querySelectorAll('[popover]'),
  ]);
  return (
    !!coverOf(scene, path) ||
    [...path, ...popovers, ...tabCandidates(scene.parts.frame)].some(
      (element) => watchesForClose(element) && isAbove(element, scene),
    )
  );
}
