import {
  closeRequestTarget,
  earlier,
  firstLevelOf,
  layerOf,
  shareStackWithEarlierReleases,
  type Layer,
  type StackedScene,
} from '../../kernel/index.js';
import type { Feature, Hooks, Scene } from '../../kernel/types.js';
import { onAbort } from '../../support/listen.js';
import { earlierState } from '../../support/shared-state.js';
import { watchKeyedEntries, type Navigation } from './keyed-entries.js';
import { watchMarkedEntries } from './marked-entries.js';

/** The one that Escape would be for, hints aside. The layers are bottom first. */
function topmostOf(layers: Layer[]): Layer | undefined {
  const open = layers.filter(({ closing, rules }) => !closing && !rules.isHint).reverse();
  return closeRequestTarget(open.map((layer) => ({ layer, level: layer.level, plan: layer.rules })))?.layer;
}

/** All that is open shares one spare entry, a copy of the page's own. Closing leaves it there, and so never navigates. */
class Back {
  /** One instance serves every release in the page, so its members are those that the earliest knows. */
  readonly layers = new Set<Layer>();
  readonly #addSpare: () => void;

  constructor({ navigation }: Window & { navigation?: Navigation }) {
    // A page may have a global of its own by this name.
    this.#addSpare = navigation?.currentEntry ? watchKeyedEntries(navigation, this) : watchMarkedEntries(this);
  }

  /**
   * The function that asks the top one with `history` to close, if one is open. While that or one above it waits for an
   * answer, the topmost is asked, so that the answer is not lost.
   */
  get request(): (() => unknown) | undefined {
    const { layers } = earlier();
    const top = layers.filter((layer) => this.layers.has(layer)).at(-1);
    if (!top) return undefined;
    const fromTop = layers.slice(layers.indexOf(top));
    const target = (fromTop.some(({ deciding }) => deciding) && topmostOf(fromTop)) || top;
    return () => target.rules.closedby !== 'none' && target.ask('escape');
  }

  readonly ensureSpare = (): void => {
    try {
      if (this.layers.size) this.#addSpare();
    } catch {
      // Browsers limit the rate of new entries, and may refuse storage. Neither is a reason not to open.
    }
  };
}

/** Listens from the start, since the page may have been loaded on a spare entry. */
function watchHistory(): Back {
  const state = earlierState<{ back?: Back }>();
  shareStackWithEarlierReleases();
  state.back ??= new Back(window);
  return state.back;
}

function start(scene: Scene, signal: AbortSignal): Hooks {
  const { layers, ensureSpare } = watchHistory();
  const layer = layerOf(scene as StackedScene);
  onAbort(signal, () => layers.delete(layer));
  return {
    settle() {
      const hadEntry = layers.delete(layer);
      if (scene.isClosing) return;
      layers.add(layer);
      if (!hadEntry) ensureSpare();
    },
  };
}

/** With `history`, Back asks it to close. */
export const historyEntries: Feature = {
  name: 'history',
  install: watchHistory,
  when: (scene) =>
    scene.plan.group !== 'hint' && [scene, firstLevelOf(scene)].some(({ plan }) => plan.settings.history),
  start,
};
