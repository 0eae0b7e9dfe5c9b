// Releases up to 0.3 share a list of layers, in which each scene is shown to them as one more. While such a release has
// anything open, it hears the user and blocks the page for both.
import { claimPageFor, earlierState } from '../../support/shared-state.js';
import { contains } from '../../support/tree.js';
import type { Reason, UserReason } from '../../support/vocabulary.js';
import { presses } from '../input/press.js';
import { invokersOf, isBubble, isSheet, makesPageInert } from '../scene/facts.js';
import { leavePages } from './pages.js';
import { descendsFrom, replacedBy, type Ranked } from './rules.js';
import { earlierAround, stack, type Layer, type StackedScene } from './stack.js';

export const earlier = earlierState<{ layers: Layer[]; listening?: AbortController; unlock?(): void }>;

/** The scene as a layer, as it is now. */
export function layerOf(scene: StackedScene & { layer?: Layer }): Layer {
  const { host, plan, parts, opening, parent, source } = scene;
  scene.layer ??= {} as Layer;
  return Object.assign(scene.layer, parts, plan, {
    scene,
    host,
    source,
    level: scene.level,
    closing: scene.isClosing,
    deciding: scene.asked?.isPending,
    openers: opening.openers,
    guests: plan.annexes, // eslint-disable-line kit/kernel-names -- that release's word
    parent: earlierAround(source ?? host) ?? (parent && layerOf(parent)),
    press: presses().isOfThisGesture(opening.press) ? earlier().presses : -1,
    makesPageInert: makesPageInert(scene),
    rules: {
      ...plan.settings,
      ...plan,
      isAnchored: isBubble(scene),
      isPopover: plan.group !== 'manual',
      isHint: plan.group === 'hint',
      isSheet: isSheet(plan),
    },
    invokers: (path: Element[]) => invokersOf(scene, path),
    ask: (reason: UserReason, value: unknown) => scene.request(reason, value).outcome(() => layerOf(scene)),
    close: (reason: Reason) => scene.close(reason),
    finishExit: () => scene.finishExit(),
    reenter: () => scene.reenter(),
    raiseIfNeeded: () => scene.invalidate('reach'),
    // eslint-disable-next-line kit/kernel-names -- that release's word
    setGuests: (annexes: Element[]) => scene.adjust({ annexes }, 'aria'),
  });
}

/** Closes the earlier release's popovers that cannot stay open beside the scene. */
export function replaceEarlier(scene: StackedScene): void {
  for (const layer of stack().earlier) {
    const { closedby, isHint, isPopover } = layer.rules;
    const ranked: Ranked = { plan: { closedby, group: isHint ? 'hint' : isPopover ? 'auto' : 'manual' } };
    const isSpared = (): boolean => layer.deciding || descendsFrom(layerOf(scene), layer);
    if (replacedBy(scene, [ranked], isSpared).length) layer.close('replaced');
  }
}

/** The earlier release's layers that cannot outlive the scene. */
export const earlierDependants = (scene: StackedScene): Layer[] =>
  stack().earlier.filter(
    ({ host, rules, parent }) => contains(scene.host, host) || (rules.isPopover && parent === layerOf(scene)),
  );

/** With a way to unlock, an earlier release takes the page to be locked already. */
function lockedHere(): void {}

/** Hands the page over when an earlier release opens its first layer, and takes it back when that closes its last. */
function noteLayers(layers: Layer[]): void {
  const state = stack();
  const theirs = earlier();
  const wasTheirs = state.earlier.length > 0;
  state.earlier = layers.filter((layer) => !('scene' in layer));
  if (state.earlier.length) {
    if (theirs.unlock === lockedHere) theirs.unlock = undefined;
    leavePages();
  } else if (wasTheirs) {
    theirs.listening?.abort();
    theirs.unlock?.();
    Object.assign(theirs, { listening: undefined, unlock: lockedHere });
    for (const scene of state.scenes) scene.invalidate('page');
  }
}

export function shareStackWithEarlierReleases(): void {
  if (!claimPageFor('layers')) return;
  /** In the order in which they opened. */
  let known: Layer[];
  const get = (): Layer[] => {
    const all = [...stack().earlier, ...stack().scenes.map(layerOf)];
    return [...new Set([...known.filter((layer) => all.includes(layer)), ...all])];
  };
  const set = (layers: Layer[]): void => {
    known = layers;
    noteLayers(layers);
  };
  set(earlier().layers);
  Object.defineProperty(earlier(), 'layers', { get, set });
}
