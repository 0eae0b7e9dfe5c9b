import { blocks, isBubble, isModal, sceneAround } from '../../kernel/index.js';
import type { Feature, Page, PageHooks, Scene } from '../../kernel/types.js';
import { listen, onAbort } from '../../support/listen.js';
import { matches } from '../../support/native.js';
import { nextFrame } from '../../support/observe.js';
import { activeElement, contains, hasLayout, isElement, isRendered, lineage, rootOf } from '../../support/tree.js';
import { isNamedBy, sealedBeside, watchControls } from './controls.js';
import { isPane, isToaster } from './evidence.js';
import { GuestList } from './guest-list.js';
import { Places } from './places.js';

/** While a scene is open, admits what other libraries show as its guests. */
function watchPage(page: Page, signal: AbortSignal): PageHooks {
  const places = new Places(review, signal);
  const admitted = new GuestList();
  const controlsOf = watchControls(admitted, signal);
  const reviewNextFrame = nextFrame(review, signal);
  let live: Element[] = [];
  let blank: Element[] = [];
  let lastFocused = activeElement();
  onAbort(signal, () => admitted.forEach((_, box) => admitted.release(box)));

  /** The scene that a guest which shows now belongs to. */
  const hostingScene = (): Scene | undefined => page.open.find(({ plan }) => !plan.onlyDescribes);
  const maySeal = (element: Element): boolean =>
    matches(element, ':empty') && /idle|wrapper/.test(places.get(element)!);

  /** No observer sees into a closed shadow root, which may show a list when a field is used. */
  function fieldUsed(): void {
    if (!matches(activeElement(), 'input')) return;
    for (const host of [...places.keys()].filter(maySeal)) places.leads.add(host);
    if (places.leads.size) reviewNextFrame();
  }
  listen(window, { focusin: fieldUsed, keyup: fieldUsed }, signal, true);

  /** The open elements and what they were opened from, unless that is in a guest. */
  function kitsOwn(): Element[] {
    const own = page.scenes.flatMap(({ host, source, opening }) => [host, source, ...opening.openers]);
    const isInGuest = (element: Element): boolean =>
      admitted.size > 0 && lineage(element).some((box) => admitted.has(box));
    return [...new Set(own)].filter(isElement).filter((element) => !isInGuest(element));
  }

  /** True if anything has changed. `isWide` looks at each known box, and not only at those that have changed. */
  function search(top: Scene, isWide?: boolean): boolean {
    const leads = [...places.leads, ...admitted.keys()];
    const hasNewPlaces = places.search(kitsOwn(), isWide);
    const controls = controlsOf(top.host);
    const sealed = sealedBeside(controls, (hasNewPlaces ? [...places.keys()] : leads).filter(maySeal));
    // A popup may take focus while it is still transparent. Its control says that it is open.
    const expanded = controls.around.filter((control) => matches(control, '[aria-expanded=true]'));
    const unseen = expanded.length ? places.all('hidden', 'idle') : [];
    const named = unseen.filter((box) => isRendered(box) && isNamedBy(box, expanded));
    const showing = new Set([...places.all('showing'), ...named, ...sealed]);
    const holdsOthers = (box: Element): boolean => showing.has(box) && (admitted.has(box) || !isPane(box));
    const fresh = [...showing].filter((box) => !places.ofPage.has(box) || isToaster(box));
    const boxes = fresh.filter((box) => !isModal(box) && !lineage(box).slice(1).some(holdsOthers));
    const hasNewGuests = admitted.admit(boxes, top, controls, sealed);
    if (admitted.newcomers.length) reviewNextFrame();
    if (hasNewPlaces) blank = places.blank();
    live = [...places.all('region'), ...fresh.filter(isModal), ...admitted.newcomers];
    return hasNewPlaces || hasNewGuests;
  }

  function review(): void {
    const top = hostingScene();
    if (top && search(top)) page.update();
  }

  function survey(): void {
    const top = hostingScene();
    const focused = activeElement();
    // What has taken focus from a modal may be a guest, and must be found before the page goes inert around it.
    const hasLostFocus = top && blocks(top) && !!focused && focused !== lastFocused && !sceneAround(focused);
    lastFocused = focused;
    if (top) {
      const own = kitsOwn();
      const oneInEachRoot = [...new Map(own.map((element) => [rootOf(element), element])).values()];
      const roots = oneInEachRoot.filter((element) => contains(document.body, element)).map(rootOf);
      // Beside bubbles alone, which cover little, the page is not searched in depth.
      const isDeep = page.open.some((scene) => !isBubble(scene) || scene.plan.backdrop !== 'none');
      const isFirstLook = places.start(own, roots, isDeep, admitted);
      search(top, isFirstLook || hasLostFocus);
    }
    admitted.shareOut(page, top);
    page.live.push(...live);
    page.blank.push(...blank);
  }

  function recover(): void {
    if (admitted.owedFocus === hostingScene()) admitted.owedFocus?.invalidate('focus');
    admitted.owedFocus = undefined;
  }

  return { survey, recover, entered: (scene) => admitted.restack(scene), claim: (scene) => admitted.claimFor(scene) };
}

export const guests: Feature = {
  name: 'guests',
  // Only the kit's own document is watched.
  startPage: (page, signal) => (hasLayout() && page.document === document ? watchPage(page, signal) : {}),
};
