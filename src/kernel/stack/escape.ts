import { fillField } from '../../support/fields.js';
import { afterHandlers, asDefaultAction, isComposing, pathOf, type Listeners } from '../../support/listen.js';
import { contains, lineage } from '../../support/tree.js';
import { isForeignDialog, yieldsEscape } from './foreign.js';
import { blocks, isActive, openLayers, stack, type Layer } from './stack.js';

const OPEN_DROPDOWN = '[aria-expanded=true]:is([role=combobox],[aria-haspopup])';

let isEscapeTaken = false;
let hasHeardEscape = false;

/** The layer that Escape or the back gesture is for. */
const closeRequestTarget = (): Layer | undefined =>
  openLayers().find((layer) => isActive(layer) && (layer.rules.closedby !== 'none' || blocks(layer)));

export function requestClose(): void {
  const layer = isEscapeTaken ? undefined : closeRequestTarget();
  isEscapeTaken = false;
  if (layer?.rules.closedby !== 'none') layer?.ask('escape');
}

/** Escape clears a search field before it closes anything. Firefox would not, so the kit does it in every engine. */
const isFilledSearch = (field: Element | undefined, layer: Layer): field is HTMLInputElement =>
  !!field?.matches('input[type=search]:not([readonly])') &&
  !!(field as HTMLInputElement).value &&
  contains(layer.host, field);

const isInGuestDialog = (layer: Layer, path: Element[]): boolean =>
  !!layer.guests?.some((guest) => path.includes(guest)) && path.some((element) => element.matches('[aria-modal=true]'));

function keydown(event: KeyboardEvent): void {
  hasHeardEscape ||= event.key === 'Escape';
  const layer = event.key === 'Escape' && (closeRequestTarget() ?? stack().layers.find(blocks));
  const yields = layer && yieldsEscape(layer, pathOf(event));
  // Without close watchers, one press both hides the page's popover and cancels the dialog around it.
  isEscapeTaken = !!yields && !('CloseWatcher' in window);
  if (!layer || yields) return;
  const [field] = pathOf(event);
  const isForGuest = stack().page?.takesRequest(layer, true) || isInGuestDialog(layer, pathOf(event));
  const dropdown = pathOf(event).find((element) => contains(layer.host, element) && element.matches(OPEN_DROPDOWN));
  const act = (): void => {
    // Prevented here rather than in `cancel`, which browsers stop honouring after repeated presses.
    event.preventDefault();
    if (event.repeat || isComposing(event) || isForGuest) return;
    if (isFilledSearch(field, layer)) fillField(field, '', ['input', 'search']);
    else if (dropdown) closeUnlessCollapsed(dropdown);
    else requestClose();
  };
  const around = [layer.host, layer.source, layer.openers[0]].flatMap(lineage);
  if (isForGuest || !around.some(isForeignDialog)) return asDefaultAction(event, act);
  // That dialog must not close as well. Some libraries listen around it, and some on the document for a key not yet prevented.
  event.preventDefault();
  const lastToHear = [layer.host, ...layer.invokers([])].find((element) => pathOf(event).includes(element));
  if (lastToHear) {
    lastToHear.addEventListener('keydown', (seen) => seen === event && event.stopPropagation(), { once: true });
    afterHandlers(event, act);
  } else {
    event.stopPropagation();
    act();
  }
}

/** Another library's list in the content may use Escape without saying so, and take a frame to close. */
function closeUnlessCollapsed(dropdown: Element): void {
  const decide = (): unknown => dropdown.matches(OPEN_DROPDOWN) && requestClose();
  requestAnimationFrame(() => requestAnimationFrame(decide));
}

/** Without close watchers, only its release tells of an Escape that the page has stopped on its way down. */
function keyup(event: KeyboardEvent): void {
  if (event.key !== 'Escape') return;
  if (!hasHeardEscape && event.isTrusted && !('CloseWatcher' in window) && closeRequestTarget()?.makesPageInert)
    requestClose();
  hasHeardEscape = false;
}

export const escapeListeners: Listeners = { keydown, keyup };

/** The first layer has opened. */
export function resetEscape(): void {
  isEscapeTaken = false;
  // The Escape that is still down may be what opened it.
  hasHeardEscape = (window.event as KeyboardEvent | undefined)?.key === 'Escape';
}
