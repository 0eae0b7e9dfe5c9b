import { asDefaultAction } from '../../support/after-event.js';
import { setAttribute } from '../../support/attributes.js';
import { overrideStyle } from '../../support/inline-style.js';
import { LentAttributes } from '../../support/lent-attributes.js';
import { isTab, listen, onAbort, pathOf } from '../../support/listen.js';
import { matches } from '../../support/native.js';
import { focusQuietly, tabbableTest, tabbables, tabCandidates } from '../../support/tabbables.js';
import { activeElement, contains, lineage, viewOf } from '../../support/tree.js';
import { annexesOf } from '../scene/facts.js';
import { blocks } from '../stack/rules.js';
import { scenesBeside } from '../stack/stack.js';
import type { Scene } from '../types.js';

/** Gives focus back to the first opener that takes it. False if none does: the scene that it was in, or a modal, then has it. */
export function returnFocus(scene: Scene, trigger: Element | null | undefined): boolean {
  const [best, ...others] = scene.opening.openers;
  const open = scenesBeside(scene);
  const home = open.find((other) => other === scene.parent && other.plan.focus !== 'stay');
  const near = others.filter((opener) => !home?.opening.openers.includes(opener));
  if ([best, trigger, ...near].some(focusQuietly)) return true;
  const isTaken = [home, open.find(blocks)].some((other) => focusQuietly(other?.parts.body));
  if (!isTaken) (activeElement(scene.host) as HTMLElement | null)?.blur();
  return false;
}

/** The first tab stop after the trigger, in the page or scene that holds it. */
function stopAfter(trigger: Element): HTMLElement | undefined {
  const root =
    lineage(trigger).find((element) => matches(element, '[data-x-layer],dialog')) ?? trigger.ownerDocument.body;
  const candidates = tabCandidates(root);
  const later = candidates.slice(candidates.indexOf(trigger)) as HTMLElement[];
  const isStop = tabbableTest();
  return later.find((element) => isStop(element) && !contains(trigger, element));
}

/**
 * Steers Tab with a guard at each end of the scene. In a modal they wrap around. Otherwise they put the scene
 * after its trigger, wherever it stands in the document. Guards rather than key handling, because a frame, a video or
 * a date field has tab stops that script cannot see.
 */
export function steerTab(
  scene: Scene,
  trigger: () => Element | null | undefined,
  stops: () => HTMLElement[],
  signal: AbortSignal,
): (entered: boolean) => void {
  const guards = [...scene.parts.box.querySelectorAll<HTMLElement>('[data-x-guard]')];

  // Focus that wanders in by document order leaves by it too; otherwise Tab could never get past the scene.
  const arm = (entered: boolean): void =>
    guards.forEach((guard) => setAttribute(guard, 'tabindex', (blocks(scene) || (entered && !!trigger())) && 0));

  const annexeStops = (): HTMLElement[] => (blocks(scene) ? annexesOf(scene).flatMap(tabbables) : []);

  guards.forEach((guard, isEnd) => {
    const focus = (event: FocusEvent): void => {
      if (scene.isClosing) return;
      const from = event.relatedTarget as Node | null;
      const opener = trigger();
      const arriving = !!from && !contains(scene.host, from);
      if (arriving || blocks(scene) || !opener) {
        // A modal's annexes come after its last stop.
        const stop =
          (arriving ? undefined : annexeStops().at(isEnd ? 0 : -1)) ?? stops().at(!!isEnd === arriving ? -1 : 0);
        if (stop) stop.focus();
        else focusQuietly(scene.parts.frame.querySelector('[part=body]'));
        return;
      }
      arm(false);
      const next = isEnd ? stopAfter(opener) : undefined;
      if (next) next.focus();
      else if (!focusQuietly(opener)) returnFocus(scene, opener);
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
    if (event.key !== 'Tab' || event.shiftKey || blocks(scene) || scene.isClosing) return;
    const path = pathOf(event);
    if (!path.includes(trigger()!) || path.includes(scene.parts.frame)) return;
    // A trigger with several controls in it is tabbed through first.
    if (path[0] !== (tabbables(trigger()!).at(-1) ?? path[0])) return;
    const [first] = passedThrough ? [] : stops();
    passedThrough = false;
    if (!first) return;
    event.preventDefault();
    arm(true);
    first.focus();
  };
  const leaveAnnexes = (event: KeyboardEvent): void => {
    if (!isTab(event) || pathOf(event)[0] !== annexeStops().at(event.shiftKey ? 0 : -1)) return;
    asDefaultAction(event, () => {
      event.preventDefault();
      // An annexe that is modal itself keeps focus.
      const own = pathOf(event).some((element) => matches(element, '[aria-modal=true]')) ? [] : stops();
      (own.at(event.shiftKey ? -1 : 0) ?? annexeStops().at(event.shiftKey ? -1 : 0))?.focus();
    });
  };
  listen(viewOf(scene.host), { keydown }, signal, true);
  listen(viewOf(scene.host), { keydown: leaveAnnexes }, signal, true);
  return arm;
}

/** After a link in `host` has led to a place in the page, makes Tab go on from there. False if it has not. */
export function continueFromFragment(link: HTMLAnchorElement | undefined, host: Element): boolean {
  const page = host.ownerDocument;
  if (link?.href !== page.URL) return false;
  const target = page.querySelector(':target') ?? page.getElementById(link.hash.slice(1));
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
