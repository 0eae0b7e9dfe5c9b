import { afterEvent, asDefaultAction } from '../../support/after-event.js';
import { fillField } from '../../support/fields.js';
import { isComposing, pathOf, type Listeners } from '../../support/listen.js';
import { contains, lineage, viewOf } from '../../support/tree.js';
import { annexesOf, invokersOf, makesPageInert } from '../scene/facts.js';
import type { Scene } from '../types.js';
import { isForeignDialog, yieldsEscape } from './foreign.js';
import { isClaimedAbove } from './pages.js';
import { blocks, closeRequestTarget } from './rules.js';
import { scenesInReachOf, stack } from './stack.js';

const OPEN_DROPDOWN = '[aria-expanded=true]:is([role=combobox],[aria-haspopup])';

let isEscapeTaken = false;
let hasHeardEscape = false;

/** Acts on Escape or the back gesture, in the window of that node. */
export function requestClose(near: Node): void {
  const scene = isEscapeTaken ? undefined : closeRequestTarget(scenesInReachOf(near));
  isEscapeTaken = false;
  if (scene?.plan.closedby !== 'none') scene?.request('escape');
}

/** Escape clears a search field before it closes anything. Firefox would not, so the kit does it in every engine. */
const isFilledSearch = (field: Element | undefined, scene: Scene): field is HTMLInputElement =>
  !!field?.matches('input[type=search]:not([readonly])') &&
  !!(field as HTMLInputElement).value &&
  contains(scene.host, field);

const isInAnnexedDialog = (scene: Scene, path: Element[]): boolean =>
  annexesOf(scene).some((annexe) => path.includes(annexe)) &&
  path.some((element) => element.matches('[aria-modal=true]'));

/** A script may send a key to the window itself. */
const placeOf = (event: Event): Node => pathOf(event)[0] ?? (event.currentTarget as Window).document;

function keydown(event: KeyboardEvent): void {
  if (event.key !== 'Escape') return;
  hasHeardEscape = true;
  const path = pathOf(event);
  const place = placeOf(event);
  const isLeavingHere = (other: Scene): boolean => blocks(other) && viewOf(other.host) === viewOf(place);
  const scene = closeRequestTarget(scenesInReachOf(place)) ?? stack().scenes.find(isLeavingHere);
  const yields = scene && yieldsEscape(scene, path);
  // Without close watchers, one press both hides the page's popover and cancels the dialog around it.
  isEscapeTaken = !!yields && !('CloseWatcher' in window);
  if (!scene || yields) return;
  const [field] = path;
  const isForOther = isClaimedAbove(scene, true) || isInAnnexedDialog(scene, path);
  const dropdown = path.find((element) => contains(scene.host, element) && element.matches(OPEN_DROPDOWN));
  const act = (): void => {
    // Prevented here rather than in `cancel`, which browsers stop honouring after repeated presses.
    event.preventDefault();
    if (event.repeat || isComposing(event) || isForOther) return;
    if (isFilledSearch(field, scene)) fillField(field, '', ['input', 'search']);
    else if (dropdown) closeUnlessCollapsed(dropdown);
    else requestClose(place);
  };
  const around = [scene.host, scene.source, scene.opening.openers[0]].flatMap(lineage);
  if (isForOther || !around.some(isForeignDialog)) return asDefaultAction(event, act);
  // That dialog must not close as well. Some libraries listen around it, and some on the document for a key not yet prevented.
  event.preventDefault();
  const stopAndAct = (): void => {
    event.stopPropagation();
    act();
  };
  const lastToHear = [scene.host, ...invokersOf(scene)].find((element) => path.includes(element));
  if (lastToHear) afterEvent(event, stopAndAct, lastToHear);
  else stopAndAct();
}

/** Another library's list in the content may use Escape without saying so, and take a frame to close. */
function closeUnlessCollapsed(dropdown: Element): void {
  const decide = (): unknown => dropdown.matches(OPEN_DROPDOWN) && requestClose(dropdown);
  requestAnimationFrame(() => requestAnimationFrame(decide));
}

/** Without close watchers, only its release tells of an Escape that the page has stopped on its way down. */
function keyup(event: KeyboardEvent): void {
  if (event.key !== 'Escape') return;
  const isUnheard = !hasHeardEscape && event.isTrusted && !('CloseWatcher' in window);
  const scene = isUnheard && closeRequestTarget(scenesInReachOf(placeOf(event)));
  if (scene && makesPageInert(scene)) requestClose(scene.host);
  hasHeardEscape = false;
}

export const escapeListeners: Listeners = { keydown, keyup };

/** The first scene has opened. */
export function resetEscape(): void {
  isEscapeTaken = false;
  // The Escape that is still down may be what opened it.
  hasHeardEscape = (window.event as KeyboardEvent | undefined)?.key === 'Escape';
}
