import {
  AFTER_LEVEL,
  annexesOf,
  awaitsHydration,
  blocks,
  hasCloseWatcher,
  makesPageInert,
  modalsIn,
  referredToBy,
  sceneAround,
  scenesBeside,
  setLevel,
} from '../../kernel/index.js';
import type { Feature, Hooks, Level, Page, PageHooks, Scene } from '../../kernel/types.js';
import { setAttribute, setAttributes, type Attributes } from '../../support/attributes.js';
import { listen, onAbort, pathOf, Replaceable } from '../../support/listen.js';
import { matches, native } from '../../support/native.js';
import { nextFrame, observeMutations } from '../../support/observe.js';
import { hasPopoverApi } from '../../support/popover-api.js';
import { LIVE_REGION } from '../../support/text.js';
import { contains, hasLayout, lineage, rootOf, viewOf } from '../../support/tree.js';
import { dimGutter } from './gutter.js';
import { freeCopiesSoon, INERT_BY_KIT } from './inert-mark.js';
import { makeInert } from './inert.js';
import { modalityCss } from './modality-css.js';
import { hidePagePopovers, isStranded, needsNativeDialog, showInDialog } from './native-dialog.js';
import { isRescued, offerRescue } from './rescue.js';
import { hasScrollbar, lockScroll } from './scroll-lock.js';

/** Decides whether a scene blocks the page, and holds the page until that has been made inert. */
function start(scene: Scene, signal: AbortSignal): Hooks {
  const { host, parts } = scene;
  const rescue = offerRescue(scene, signal);
  const gutter = new Replaceable(signal);
  /** The backdrop and the return of focus hold the page for the first frame. `inert` and the lock come after it. */
  const firstFrame = new Replaceable(signal);
  const isFresh = (): boolean => !scene.isPainted && scene.plan.backdrop !== 'none';
  let yielded: boolean | undefined;
  let wasStranded = false;
  const place = new Replaceable(signal);
  /** A frame later it is known whether `inert` has come with a popup of another library's. */
  const checkPlace = nextFrame(
    () => scene.level === 'modal' && isStranded(scene) !== wasStranded && scene.invalidate('top'),
    signal,
  );

  function watchPlace(watching: AbortSignal): void {
    observeMutations(lineage(host), { attributeFilter: ['inert'] }, checkPlace, watching);
    if (isStranded(scene) !== wasStranded) checkPlace();
  }

  function wantedLevel(): Level {
    if (scene.plan.backdrop !== 'none' && !scene.plan.undimmed) return 'modal';
    return isRescued(scene) ? 'raised' : 'floating';
  }

  function needsDialog(): boolean {
    const level = wantedLevel();
    if (level === 'floating' || scene.plan.yields || !hasLayout()) return false;
    return level === 'raised' || needsNativeDialog(scene) || awaitsHydration(scene);
  }

  function takeLevel(): void {
    yielded = scene.plan.yields;
    setLevel(scene, wantedLevel());
  }

  /** It changes its level where it is if it can, since to enter anew lays out all its content again. */
  function layer(): void {
    if (!scene.level || (scene.level === wantedLevel() && yielded === scene.plan.yields)) return;
    if (parts.dialog || !hasPopoverApi() || needsDialog()) return scene.invalidate('top');
    takeLevel();
    scene.invalidate(...AFTER_LEVEL);
  }

  function enter(entered: AbortSignal): boolean {
    const isInDialog = needsDialog();
    takeLevel();
    wasStranded = isStranded(scene);
    if (isInDialog) showInDialog(scene, entered);
    else if (makesPageInert(scene)) hidePagePopovers(scene);
    return isInDialog;
  }

  function describe(attributes: Attributes): void {
    if (scene.level === 'modal' && hasLayout()) place.restart(watchPlace);
    const annexes = blocks(scene) ? annexesOf(scene) : [];
    // A screen reader keeps to a modal dialog and what that owns. An id cannot own an element in another root, and
    // would take one out of the live region that announces it.
    const ownsAll = annexes.every((node) => rootOf(node) === rootOf(host) && !matches(node, `:is(${LIVE_REGION}) *`));
    const refersToPage = blocks(scene) && referredToBy(host, 'aria-describedby').some((node) => !contains(host, node));
    attributes['aria-describedby'] = refersToPage ? null : undefined;
    attributes['aria-modal'] = blocks(scene) && ownsAll ? 'true' : undefined;
    attributes['aria-owns'] = (ownsAll && annexes.map((annexe) => native(annexe).id).join(' ')) || undefined;
    // A press beside the controls then leaves focus in a modal, as it does in a native dialog.
    const takesPresses = scene.level === 'modal' && !parts.dialog;
    setAttributes(parts.frame, { tabindex: takesPresses && -1, role: !takesPresses && 'none' });
    // The browser closes a dialog that refuses twice, so the scene's own watcher hears for it.
    const isDeaf = scene.plan.closedby === 'none' || hasCloseWatcher();
    if (parts.dialog) setAttribute(parts.dialog, 'closedby', isDeaf && 'none');
  }

  /** Keeps the scrollbar's gutter as dim as the page beside it. */
  function settle(): void {
    const isDimmed = scene.level === 'modal' && !scene.plan.scope && !scene.isClosing && scene.isPainted && hasLayout();
    gutter.stop();
    if (isDimmed) gutter.startOnce((dimmed) => dimGutter(parts, dimmed));
  }

  function focusin(event: Event): void {
    const path = pathOf(event);
    const isEarly = (): boolean => isFresh() && !sceneAround(path[0]);
    if (isEarly()) scene.invalidate('painted');
    // `inert` cannot go on the element's own ancestors, and has no effect on SVG. Within a pass it is early still.
    const isBehind =
      isEarly() || contains(path[0]!, host.parentNode) || path.some((node) => matches(node, INERT_BY_KIT));
    if (isBehind && scene === scenesBeside(scene).find(makesPageInert)) scene.invalidate('focus');
  }

  // A press on the backdrop neither takes focus from the content nor starts a selection.
  const mousedown = (event: Event): void => {
    if ([parts.dialog, parts.box, parts.backdrop].includes(pathOf(event)[0] as HTMLElement)) event.preventDefault();
  };
  const wheel = (event: Event): unknown => pathOf(event).includes(parts.frame) || event.preventDefault();
  listen(rootOf(parts.box), { mousedown }, signal);
  listen(viewOf(host), { focusin }, signal, true);
  if (isFresh()) firstFrame.startOnce((fresh) => listen(parts.box, { wheel }, fresh, { passive: false }));
  onAbort(signal, () => modalsIn(scene).forEach((dialog) => dialog.close()));
  return { layer, enter, describe, painted: () => firstFrame.stop(), reach: rescue, settle };
}

/** Locks a document's scrolling and makes it inert, for as long as a modal is on screen in it. */
function blockPage(page: Page, signal: AbortSignal): PageHooks {
  const view = viewOf(page.document);
  const lock = new Replaceable(signal);
  let keepLive: ReturnType<typeof makeInert> | undefined;

  function block(): void {
    if (!hasLayout()) return;
    const { scenes } = page;
    const lowest = scenes.find(({ level }) => level === 'modal');
    if (!lowest) lock.stop();
    else if (lowest.isPainted || !hasScrollbar(view)) lock.startOnce((locked) => lockScroll(view, locked));

    const top = page.open.find((scene) => scene.isPainted && makesPageInert(scene));
    const usable = top ? scenes.slice(scenes.indexOf(top)).filter(({ host }) => host.isConnected) : [];
    const live = usable.flatMap((scene) => [scene.host, ...annexesOf(scene)]);
    if (top) keepLive ??= makeInert(() => page.update(), signal);
    keepLive?.(live.length ? [...live, ...page.live] : [], page.blank);
  }
  return { block };
}

export const modality: Feature = {
  name: 'modality',
  styles: modalityCss,
  link: freeCopiesSoon,
  start,
  startPage: blockPage,
};
