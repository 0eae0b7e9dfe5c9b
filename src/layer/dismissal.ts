import { isOfThisGesture, startPress, swallowClick, watchPresses } from '../input/press.js';
import { fillField } from '../support/fields.js';
import { holds, type Point } from '../support/geometry.js';
import { asDefaultAction, isComposing, isOnScrollbar, listen, onAbort, pathOf } from '../support/listen.js';
import { activeElement, contains, hasLayout, lineage } from '../support/tree.js';
import { coverOf, yieldsEscape } from './foreign.js';
import { blocks, descendsFrom, layerAround, openLayers, stack, type Layer } from './stack.js';

interface Hit {
  path: Element[];
  point?: Point;
}

let isEscapeTaken = false;
let hasHeardEscape = false;
let press: (Hit & { scrolled: number; withPopup?: Layer }) | undefined;

const scrollOf = (path: Element[]): number => path.reduce((sum, node) => sum + node.scrollTop + node.scrollLeft, 0);

const isActive = (layer: Layer): boolean => !layer.box.matches('[data-concealed],[data-empty]');

function isInside(layer: Layer, { path, point }: Hit, behindRaised: boolean): boolean {
  const { passthrough } = layer.rules;
  // The backdrop of a layer that is declared inside its own trigger is not that trigger.
  const own = [layer.frame, ...(layer.guests ?? []), ...(path.includes(layer.host) ? [] : layer.invokers(path))];
  // A raised layer above, or a closed shadow root around, hides the real target: the place must tell.
  const isVeiled = behindRaised || layer.level === 'raised' || contains(path[0]!, layer.host);
  // A guest may be a click-through box as large as the window.
  const byPlace =
    layer.level === 'raised' && !behindRaised ? [] : own.filter((element) => !layer.guests?.includes(element));
  return (
    (!behindRaised && own.some((element) => path.includes(element))) ||
    (!!passthrough && path.some((element) => element.matches(passthrough))) ||
    (isVeiled && !!point && hasLayout() && byPlace.some((element) => holds(element.getBoundingClientRect(), point)))
  );
}

/** Asks the layers that both ends of a press missed to close, top first, as far down as the first modal one. */
function lightDismiss(hits: Hit[], withPopup?: Layer): void {
  const kept: Layer[] = [];
  let behindRaised = false;
  let closedOne = false;
  for (const layer of openLayers().filter(isActive)) {
    const { closedby, isPopover, isHint } = layer.rules;
    const { level } = layer;
    if (hits.some(({ path }) => coverOf(layer, path))) return;
    const stays =
      isOfThisGesture(layer.press) ||
      kept.some((child) => descendsFrom(child, layer)) ||
      hits.some((hit) => isInside(layer, hit, behindRaised));

    // A press that closes a guest, such as a date picker, does not close the sheet under it too.
    if (!stays && layer === withPopup) stack().page?.takesRequest(layer, true);
    closedOne ||= layer === withPopup;

    if (stays) kept.push(layer);
    // One press closes the popovers in a sheet, or the sheet, never both.
    else if (closedby === 'any' && !layer.undimmed && ((isPopover && layer !== withPopup) || !closedOne)) {
      if (blocks(layer)) swallowClick();
      if (!layer.ask('outside')) {
        kept.push(layer);
        layer.refusedAt = performance.now();
      }
      closedOne ||= !isHint;
    }
    if (level === 'modal') return;
    behindRaised ||= level === 'raised';
  }
}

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
  asDefaultAction(event, () => {
    // Prevented here rather than in `cancel`, which browsers stop honouring after repeated presses.
    event.preventDefault();
    if (event.repeat || isComposing(event) || isForGuest) return;
    if (isFilledSearch(field, layer)) fillField(field, '', ['input', 'search']);
    else requestClose();
  });
}

/** Without close watchers, only its release tells of an Escape that the page has stopped on its way down. */
function keyup(event: KeyboardEvent): void {
  if (event.key !== 'Escape') return;
  if (!hasHeardEscape && event.isTrusted && !('CloseWatcher' in window) && closeRequestTarget()?.makesPageInert)
    requestClose();
  hasHeardEscape = false;
}

function pointerdown(event: PointerEvent): void {
  const path = pathOf(event);
  const withPopup = openLayers().find((layer) => blocks(layer) && stack().page?.takesRequest(layer, false));
  const counts = event.isPrimary && path[0] && !(event.pointerType === 'mouse' && isOnScrollbar(event, path[0]));
  press = counts
    ? { path, point: { x: event.clientX, y: event.clientY }, scrolled: scrollOf(path), withPopup }
    : undefined;
}

function pointerup(event: PointerEvent): void {
  const down = press;
  press = undefined;
  // An overlay scrollbar takes no room, so only the scrolling gives it away.
  if (!down || down.scrolled !== scrollOf(down.path)) return;
  lightDismiss([down, { path: pathOf(event), point: { x: event.clientX, y: event.clientY } }], down.withPopup);
}

/** A press in a frame is not reported here, but it takes the focus from this window. */
function blur(): void {
  // Firefox moves `activeElement` after the event.
  setTimeout(() => {
    const frame = activeElement() as HTMLIFrameElement | null;
    if (frame?.localName !== 'iframe' || watched.has(frame.contentWindow!)) return;
    startPress();
    if (!layerAround(frame)?.closing) lightDismiss([{ path: lineage(frame) }]);
  });
}

let watched = new WeakSet<Window>();

/** Listens for Escape and outside presses, in this window and the source's, until the last layer has closed. */
export function watchDismissal(source?: Element | null): void {
  const state = stack();
  const views = [source?.ownerDocument.defaultView].filter((view) => view && view !== window);
  if (!state.listening) {
    state.listening = new AbortController();
    watched = new WeakSet();
    isEscapeTaken = false;
    // The Escape that is still down may be what opened it.
    hasHeardEscape = (window.event as KeyboardEvent | undefined)?.key === 'Escape';
    press = undefined;
    views.push(window);
    listen(window, { blur }, state.listening.signal);
    onAbort(state.listening.signal, () => {
      press = undefined;
    });
  }
  for (const view of views) {
    watched.add(view!);
    watchPresses(view!);
    listen(view, { keydown, keyup, pointerdown, pointerup }, state.listening.signal, true);
  }
}

/** Asks the presentation around `node`, at any shadow depth, to close. False when none is open around it. */
export function dismiss(node: Node, value?: unknown): boolean {
  const layer = layerAround(node);
  layer?.ask('action', value);
  return !!layer;
}
