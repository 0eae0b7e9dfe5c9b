import { listen, type Listeners } from '../support/listen.js';

/** What the kit reads of the Navigation API. An entry gets a new id whenever the page writes to it. */
interface Navigation extends EventTarget {
  currentEntry: { id: string } | null;
}

/** A page may have a global of its own by this name. */
function findNavigation(): Navigation | undefined {
  const { navigation } = window as { navigation?: unknown };
  return navigation instanceof EventTarget ? (navigation as Navigation) : undefined;
}

/** Pushes copies of the current history entry, and knows which entries are still the same place. */
export class EntryCopies {
  readonly #navigation = findNavigation();
  /** From the id of each copy to that of the page's own entry. */
  readonly #originals = new Map<string | undefined, string>();
  #previousId?: string;

  constructor() {
    const currententrychange = ({ from }: { from: { id: string } }): void => {
      this.#previousId = from.id;
    };
    listen(this.#navigation, { currententrychange } as Listeners);
  }

  /** Whether the last traversal ended at the place where it began. Without the Navigation API that cannot be told. */
  get stayedInPlace(): boolean {
    return !!this.#previousId && this.#originalOf(this.#previousId) === this.#originalOf(this.#currentId);
  }

  push(state: unknown): void {
    const original = this.#originalOf(this.#currentId);
    history.pushState(state, '');
    if (original) this.#originals.set(this.#currentId, original);
  }

  get #currentId(): string | undefined {
    return this.#navigation?.currentEntry?.id;
  }

  #originalOf(id: string | undefined): string | undefined {
    return this.#originals.get(id) ?? id;
  }
}
