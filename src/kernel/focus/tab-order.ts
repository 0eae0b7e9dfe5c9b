import { setAttribute } from '../../support/attributes.js';
import { overrideStyle } from '../../support/inline-style.js';
import { LentAttributes } from '../../support/lent-attributes.js';
import { asDefaultAction, isTab, listen, onAbort, pathOf } from '../../support/listen.js';
import { focusQuietly, isTabbable, tabbables, tabCandidates } from '../../support/tabbables.js';
import { activeElement, contains, lineage, viewOf } from '../../support/tree.js';
import { blocks, layerAround, openLayers, type Layer } from '../stack/stack.js';

export const hasFocus = (layer: Layer): boolean =>
  [layer.host, ...(layer.guests ?? [])].some((element) => contains(element, activeElement(layer.host)));

/** Where focus can go when the layer closes, best first. `trigger` is a source that nobody pressed. */
export function findOpeners(host: Element, source?: Element | null, trigger?: Element | null): Element[] {
  const active = activeElement(host);
  // Safari does not focus a clicked button, so the source comes first unless focus is already within it.
  const nearest = source && !contains(source, active) ? [source, active] : [active, trigger];
  const outer = layerAround(nearest[0])?.openers ?? [];
  return [...new Set([...nearest, ...outer])].filter(
    (element): element is Element => !!element && !contains(host, element),
  );
}

/** Gives focus back to the first opener that takes it, or else to the modal layer that is now on top. */
export function returnFocus(layer: Layer, trigger: Element | null | undefined): void {
  const [best, ...others] = layer.openers;
  const modal = openLayers().find(blocks)?.frame.querySelector('[part=body]');
  if (![best, trigger, ...others, modal].some(focusQuietly)) (activeElement(layer.host) as HTMLElement | null)?.blur();
}

/** The first tab stop after the trigger, in the page or layer that holds it. */
function stopAfter(trigger: Element): HTMLElement | undefined {
  const root =
    lineage(trigger).find((element) => element.matches('[data-x-layer],dialog')) ?? trigger.ownerDocument.body;
  const candidates = tabCandidates(root);
  const later = candidates.slice(candidates.indexOf(trigger)) as HTMLElement[];
  return later.find((element) => isTabbable(element) && !contains(trigger, element));
}

/**
 * Steers Tab with a guard at each end of the layer. In a modal layer they wrap around. Otherwise they put the layer
 * after its trigger, wherever it stands in the document. Guards rather than key handling, because a frame, a video or
 * a date field has tab stops that script cannot see.
 */
export function steerTab(
  layer: Layer,
  trigger: () => Element | null | undefined,
  stops: () => HTMLElement[],
  signal: AbortSignal,
): (entered: boolean) => void {
  const guards = [...layer.box.querySelectorAll<HTMLElement>('[data-x-guard]')];

  // Focus that wanders in by document order leaves by it too; otherwise Tab could never get past the layer.
  const arm = (entered: boolean): void =>
    guards.forEach((guard) => setAttribute(guard, 'tabindex', (blocks(layer) || (entered && !!trigger())) && 0));

  const guestStops = (): HTMLElement[] => (blocks(layer) ? (layer.guests ?? []).flatMap(tabbables) : []);

  guards.forEach((guard, isEnd) => {
    const focus = (event: FocusEvent): void => {
      if (layer.closing) return;
      const from = event.relatedTarget as Node | null;
      const opener = trigger();
      const arriving = !!from && !contains(layer.host, from);
      if (arriving || blocks(layer) || !opener) {
        // A modal layer's guests come after its last stop.
        const stop =
          (arriving ? undefined : guestStops().at(isEnd ? 0 : -1)) ?? stops().at(!!isEnd === arriving ? -1 : 0);
        if (stop) stop.focus();
        else focusQuietly(layer.frame.querySelector('[part=body]'));
        return;
      }
      arm(false);
      const next = isEnd ? stopAfter(opener) : undefined;
      if (next) next.focus();
      else if (!focusQuietly(opener)) returnFocus(layer, opener);
      // Nothing follows the trigger: let the next Tab leave the page instead of coming back in.
      passedThrough = !!isEnd && !next;
    };
    // Audit tools accept a tab stop that is hidden from screen readers if they can see that it passes focus on.
    guard.onfocus = focus;
    onAbort(signal, () => {
      guard.onfocus = null;
    });
  });

  let passedThrough = false;
  const keydown = (event: KeyboardEvent): void => {
    if (event.key !== 'Tab' || event.shiftKey || blocks(layer) || layer.closing) return;
    const path = pathOf(event);
    if (!path.includes(trigger()!) || path.includes(layer.frame)) return;
    // A trigger with several controls in it is tabbed through first.
    if (path[0] !== (tabbables(trigger()!).at(-1) ?? path[0])) return;
    const [first] = passedThrough ? [] : stops();
    passedThrough = false;
    if (!first) return;
    event.preventDefault();
    arm(true);
    first.focus();
  };
  const leaveGuests = (event: KeyboardEvent): void => {
    if (!isTab(event) || pathOf(event)[0] !== guestStops().at(event.shiftKey ? 0 : -1)) return;
    asDefaultAction(event, () => {
      event.preventDefault();
      (stops().at(event.shiftKey ? -1 : 0) ?? guestStops().at(event.shiftKey ? -1 : 0))?.focus();
    });
  };
  listen(viewOf(layer.host), { keydown }, signal, true);
  listen(viewOf(layer.host), { keydown: leaveGuests }, signal, true);
  return arm;
}

/** After a link in `host` has led to a place in the page, makes Tab go on from there. False if it has not. */
export function continueFromFragment(link: HTMLAnchorElement | undefined, host: Element): boolean {
  if (link?.href !== location.href) return false;
  const target = document.querySelector(':target') ?? document.getElementById(link.hash.slice(1));
  if (!target || contains(host, target)) return false;
  if (focusQuietly(target)) return true;
  // It can take focus only until the user moves on, and shows no ring, as when the browser goes there.
  const visit = new AbortController();
  new LentAttributes(visit.signal).set(target, { tabindex: -1 });
  overrideStyle(target as HTMLElement, 'outline-style', 'none', visit.signal);
  listen(target, { blur: () => visit.abort() }, visit.signal);
  if (!focusQuietly(target)) visit.abort();
  return !visit.signal.aborted;
}
