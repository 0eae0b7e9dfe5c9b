import { holds, type Point } from '../../support/geometry.js';
import { isOnScrollbar, listen, onAbort, pathOf } from '../../support/listen.js';
import { activeElement, contains, hasLayout, lineage, viewOf } from '../../support/tree.js';
import { isOfThisGesture, isRepeatedPress, pressId, startPress } from '../input/press.js';
import { spendGesture, watchPresses } from '../input/spent-gesture.js';
import { escapeListeners, resetEscape } from './escape.js';
import { coverOf } from './foreign.js';
import { blocks, descendsFrom, isActive, layerAround, openLayers, stack, type Layer } from './stack.js';

interface Hit {
  path: Element[];
  point?: Point;
}

let press: (Hit & { scrolled: number; withPopup?: Layer }) | undefined;

const scrollOf = (path: Element[]): number => path.reduce((sum, node) => sum + node.scrollTop + node.scrollLeft, 0);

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
async function lightDismiss(hits: Hit[], withPopup?: Layer): Promise<void> {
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
      if (blocks(layer)) spendGesture();
      layer.ask('outside');
      if (layer.reply) await layer.reply;
      if (!layer.closing) {
        kept.push(layer);
        layer.refusedPress = pressId();
      }
      closedOne ||= !isHint;
    }
    if (level === 'modal') return;
    behindRaised ||= level === 'raised';
  }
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
  // The first press has had the gesture's effect, and may have taken away what the second was aimed at.
  if (isRepeatedPress()) return;
  void lightDismiss([down, { path: pathOf(event), point: { x: event.clientX, y: event.clientY } }], down.withPopup);
}

/** A press in a frame is not reported here, but it takes the focus from this window. */
function blur(): void {
  // Firefox moves `activeElement` after the event.
  setTimeout(() => {
    const frame = activeElement() as HTMLIFrameElement | null;
    if (frame?.localName !== 'iframe' || watched.has(frame.contentWindow!)) return;
    startPress();
    if (!layerAround(frame)?.closing) void lightDismiss([{ path: lineage(frame) }]);
  });
}

let watched = new WeakSet<Window>();

/** Listens for Escape and outside presses, in this window, the element's and the source's, until the last layer has closed. */
export function watchDismissal(host: Element, source?: Element | null): void {
  const state = stack();
  const views = [viewOf(host), viewOf(source ?? host)].filter((view) => view !== window);
  if (!state.listening) {
    state.listening = new AbortController();
    watched = new WeakSet();
    resetEscape();
    press = undefined;
    views.push(window);
    listen(window, { blur }, state.listening.signal);
    onAbort(state.listening.signal, () => {
      press = undefined;
    });
  }
  for (const view of views) {
    watched.add(view);
    watchPresses(view);
    listen(view, { ...escapeListeners, pointerdown, pointerup }, state.listening.signal, true);
  }
}

/** Asks the presentation around `node`, at any shadow depth, to close. False when none is open around it. */
export function dismiss(node: Node, value?: unknown): boolean {
  const layer = layerAround(node);
  layer?.ask('action', value);
  return !!layer;
}
