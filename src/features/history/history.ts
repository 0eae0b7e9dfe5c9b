import { openLayers, type Layer } from '../../kernel/stack/stack.js';
import { onAbort } from '../../support/listen.js';
import { sharedState, type SharedState } from '../../support/shared-state.js';
import { watchKeyedEntries, type Navigation } from './keyed-entries.js';
import { watchMarkedEntries } from './marked-entries.js';

/** All that is open shares one spare entry, a copy of the page's own. Closing leaves it there, and so never navigates. */
class Back {
  readonly layers = new Set<Layer>();
  readonly #addSpare: () => void;

  constructor({ navigation }: Window & { navigation?: Navigation }) {
    // A page may have a global of its own by this name.
    this.#addSpare = navigation?.currentEntry ? watchKeyedEntries(navigation, this) : watchMarkedEntries(this);
  }

  /** The function that asks the top layer to close, if one is open. */
  get request(): (() => unknown) | undefined {
    const top = openLayers().find((layer) => this.layers.has(layer));
    return top && (() => top.rules.closedby !== 'none' && top.ask('escape'));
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
export function watchHistory(): Back {
  const shared = sharedState<SharedState & { back?: Back }>();
  shared.back ??= new Back(window);
  return shared.back;
}

/** Makes Back ask the layer to close, until `signal` aborts. */
export function addHistoryEntry(layer: Layer, signal: AbortSignal): void {
  const { layers, ensureSpare } = watchHistory();
  layers.add(layer);
  onAbort(signal, () => layers.delete(layer));
  ensureSpare();
}
