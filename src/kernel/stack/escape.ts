import { afterEvent, asDefaultAction } from '../../support/after-event.js';
import { fillField } from '../../support/fields.js';
import { isComposing, pathOf, type Listeners } from '../../support/listen.js';
import { matches } from '../../support/native.js';
import { shared } from '../../support/shared-state.js';
import { contains, lineage, viewOf } from '../../support/tree.js';
import { invokersOf, makesPageInert } from '../scene/facts.js';
import type { Scene } from '../types.js';
import { isForeignDialog, watchesForClose, yieldsEscape } from './foreign.js';
import { claimAbove } from './pages.js';
import { blocks, closeRequestTarget } from './rules.js';
import { sceneAround, scenesInReachOf, stack } from './stack.js';

const OPEN_DROPDOWN = '[aria-expanded=true]:is([role=combobox],[aria-haspopup])';
const HAS_NATIVE_PICKER = 'select,input:is([list],[type^=date],[type=time],[type=month],[type=week],[type=color])';

/** What the browser's next close request is to do, when a key that is down has decided that. */
const nextRequest = (): { act?(): void } => shared('escape', () => ({}));
const ignore = (): void => {};

export const hasCloseWatcher = (): boolean => 'CloseWatcher' in window;

/** The Escape that is released next has been heard, or may have come down outside the page. */
let isReleaseIdle = false;

function requestClose(near: Node): void {
  const scene = closeRequestTarget(scenesInReachOf(near));
  if (scene?.plan.closedby !== 'none') scene?.request('escape');
}

/** Acts on the browser's close request, once: watchers that were made with no click between them all hear it. */
export function hearCloseRequest(event: Event, near: Node): void {
  const next = nextRequest();
  const { act = () => requestClose(near) } = next;
  const forget = (): void => {
    next.act = undefined;
  };
  next.act = ignore;
  afterEvent(event, forget, 'default');
  act();
}

/** Escape clears a search field in a scene before it closes that. Firefox would not, so the kit does it in every engine. */
const isFilledSearch = (field: Element | undefined, within: Element[]): field is HTMLInputElement =>
  matches(field, 'input[type=search]:not([readonly])') &&
  !!(field as HTMLInputElement).value &&
  within.some((element) => contains(element, field));

/** A script may send a key to the window itself. */
const placeOf = (event: Event): Node => pathOf(event)[0] ?? (event.currentTarget as Window).document;

/** Another library's list may use Escape without saying so, and take a frame to close. */
function unlessCollapsed(dropdown: Element | undefined, action: () => void): void {
  if (!dropdown) return action();
  const decide = (): unknown => matches(dropdown, OPEN_DROPDOWN) && action();
  requestAnimationFrame(() => requestAnimationFrame(decide));
}

/** Whether the key, left alone, becomes a close request for the scene's watcher or a later one. */
const reachesWatchers = (event: Event, { host, plan, isClosing }: Scene): boolean =>
  event.isTrusted && hasCloseWatcher() && event.currentTarget === viewOf(host) && plan.group !== 'hint' && !isClosing;

function takeEscape(event: KeyboardEvent, scene: Scene): void {
  const path = pathOf(event);
  const [field] = path;
  const place = placeOf(event);
  const around = [scene.host, scene.source, scene.opening.openers[0]].flatMap(lineage);
  const dropdown = path.find((element) => matches(element, OPEN_DROPDOWN) && sceneAround(element) === scene);
  const claim = claimAbove(scene);
  // A dialog above has had its request only when nothing in it has used the key.
  const isInDialogAbove = !path.includes(scene.host) && path.some(isForeignDialog);
  if (!isInDialogAbove) claim?.();
  const close = (): void => unlessCollapsed(dropdown, claim ?? (() => requestClose(place)));
  // A watcher under the scene could hear the same request. That is risked only for a popup that may need it.
  const under = [...around, ...scene.opening.openers.slice(1).flatMap(lineage)];
  const shieldsOthers = !claim && !dropdown && (scene.plan.closedby === 'none' || under.some(watchesForClose));

  function act(): void {
    if (event.repeat || isComposing(event)) return event.preventDefault();
    const clears = !claim && isFilledSearch(field, [scene.host]);
    // The browser would spend the key on clearing the trigger.
    const actsNow = clears || shieldsOthers || isFilledSearch(field, invokersOf(scene));
    const waitsItsTurn = !actsNow && !event.defaultPrevented && reachesWatchers(event, scene);
    if (waitsItsTurn) {
      nextRequest().act = close;
      return;
    }
    event.preventDefault();
    if (clears) fillField(field, '', ['input', 'search']);
    else close();
  }

  if (claim || !around.some(isForeignDialog)) return asDefaultAction(event, act);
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

/** A native picker, which this press or key may open, keeps Escape from the page until it is released. */
function notePress(event: Event): void {
  isReleaseIdle = pathOf(event).some((element) => matches(element, HAS_NATIVE_PICKER));
}

function keydown(event: KeyboardEvent): void {
  if (event.key !== 'Escape') return notePress(event);
  isReleaseIdle = true;
  const place = placeOf(event);
  const isLeavingHere = (other: Scene): boolean => blocks(other) && viewOf(other.host) === viewOf(place);
  const scene = closeRequestTarget(scenesInReachOf(place)) ?? stack().scenes.find(isLeavingHere);
  const yields = scene && yieldsEscape(scene, pathOf(event));
  // One press may both hide the page's popover and reach the scene under it.
  nextRequest().act = yields ? ignore : undefined;
  if (scene && !yields) takeEscape(event, scene);
}

/** Without close watchers, only its release tells of an Escape that the page has stopped on its way down. */
function keyup(event: KeyboardEvent): void {
  if (event.key !== 'Escape') return;
  const isUnheard = !isReleaseIdle && event.isTrusted && !hasCloseWatcher();
  const scene = isUnheard && closeRequestTarget(scenesInReachOf(placeOf(event)));
  isReleaseIdle = false;
  nextRequest().act = undefined;
  if (scene && makesPageInert(scene)) requestClose(scene.host);
}

/** Keys now go to a frame, or to something of the browser's. */
function blur({ target, currentTarget }: Event): void {
  isReleaseIdle ||= target === currentTarget;
}

export const escapeListeners: Listeners = { keydown, keyup, mousedown: notePress, blur };

/** The first scene has opened. */
export function resetEscape(): void {
  nextRequest().act = undefined;
  // The Escape that is still down may be what opened it.
  isReleaseIdle = (window.event as KeyboardEvent | undefined)?.key === 'Escape';
}
