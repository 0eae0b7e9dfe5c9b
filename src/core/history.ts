import type { Layer } from '../layer/stack.js';
import { uniqueId } from '../support/attributes.js';
import { formSubmittedBy } from '../support/fields.js';
import { afterDelay, afterHandlers, listen, onAbort, pathOf, type Listeners } from '../support/listen.js';
import { sharedState, type SharedState } from '../support/shared-state.js';
import { EntryCopies } from './entry-copies.js';

/** The member of `history.state` that holds the id of one of the kit's entries. */
const KEY = 'xPopoverKit';
/** Milliseconds after which a traversal has failed, and after which a click is no longer what closes. */
const LONGEST_TRAVERSAL = 1000;
const CLICK_TO_CLOSE = 1000;

interface Entry {
  id: string;
  href: string;
  /** `history.length` just after it was pushed. */
  length: number;
  /** Absent once it has closed, which leaves the entry dead. */
  layer?: Layer;
  /** `passed` when the user has gone back over it to an earlier entry, and can come forward over it to a later one. */
  place: 'behind' | 'passed' | 'left';
  /** The page has pushed entries of its own after it. */
  isBuried?: boolean;
  scrollRestoration: ScrollRestoration;
}

const isPlainState = (state: unknown): boolean => state == null || Object.getPrototypeOf(state) === Object.prototype;

/**
 * The entries that presentations add to the session history. Each has the address and the state of the entry before
 * it, so a router sees the place that it was at already. A dead one is stepped over.
 */
class HistoryEntries {
  readonly #entries: Entry[] = [];
  /** Made for the first entry, so that a page with none pays nothing for it. */
  #copies?: EntryCopies;
  /** Layers whose entry waits for a traversal of the kit's own to end. */
  #waiting: Layer[] = [];
  #leaving?: Entry | true;
  /** What the page has on the entry that the kit is going back from. */
  #carried?: { href: string; state: unknown; scrollRestoration: ScrollRestoration };
  #isAsking = false;

  constructor() {
    const pageshow = (event: PageTransitionEvent): unknown => event.persisted && this.stepOverDead();
    listen(window, { popstate: (event: Event) => this.#arrived(event), pageshow } as Listeners, undefined, true);
  }

  add(layer: Layer): void {
    if (this.#leaving || this.#isAsking) {
      this.#waiting.push(layer);
      return;
    }
    // What opens as another closes takes over its entry.
    const current = this.#current();
    if (current && !current.layer) {
      current.layer = layer;
      return;
    }
    const id = uniqueId('entry');
    const { state, scrollRestoration } = history;
    // Coming back must not undo the scrolling that the user did meanwhile.
    history.scrollRestoration = 'manual';
    this.#copies ??= new EntryCopies();
    this.#copies.push(isPlainState(state) ? { ...state, [KEY]: id } : state);
    history.scrollRestoration = scrollRestoration;
    this.#entries.push({ id, layer, scrollRestoration, href: location.href, length: history.length, place: 'behind' });
  }

  remove(layer: Layer): void {
    this.#waiting = this.#waiting.filter((other) => other !== layer);
    for (const entry of this.#entries) if (entry.layer === layer) entry.layer = undefined;
  }

  /** Moves on if the current entry is one of the kit's, and dead. */
  stepOverDead(): void {
    const entry = this.#current();
    const isFromEarlierVisit = history.state?.[KEY] && !this.#entries.some(({ id }) => id === history.state[KEY]);
    if (this.#leaving || (entry ? entry.layer : !isFromEarlierVisit)) return;
    this.#leaving = entry ?? true;
    const { state, scrollRestoration } = history;
    this.#carried = entry?.place === 'passed' ? undefined : { href: location.href, state, scrollRestoration };
    history.go(this.#carried ? -1 : 1);
    // At either end of the history nothing happens.
    const leaving = this.#leaving;
    setTimeout(() => this.#leaving === leaving && this.#endTraversal(), LONGEST_TRAVERSAL);
  }

  /** A router may have replaced the entry's state. It is then known by being the last. */
  #current(): Entry | undefined {
    const here = this.#entries.filter(({ href }) => href === location.href);
    const id = history.state?.[KEY];
    if (id) return here.find((entry) => entry.id === id);
    return here.reverse().find(({ length, place }) => place === 'behind' && length === history.length);
  }

  /** The page is where it was, with the state that it last wrote. A router that heard of it would drop a navigation under way. */
  #cameBack(event: Event): void {
    const { href, state, scrollRestoration } = this.#carried!;
    if (href !== location.href) return;
    event.stopImmediatePropagation();
    history.scrollRestoration = scrollRestoration;
    if (this.#copies?.stayedInPlace) return;
    if (!isPlainState(state)) return history.replaceState(state, '');
    const merged: Record<string, unknown> = { ...(state as object), [KEY]: history.state?.[KEY] };
    if (!merged[KEY]) delete merged[KEY];
    if (Object.keys(merged).length) history.replaceState(merged, '');
  }

  #arrived(event: Event): void {
    // A router would load the page again, and so undo a veto.
    if (event.isTrusted && this.#copies?.stayedInPlace) event.stopImmediatePropagation();
    const left = this.#leaving;
    if (left && this.#carried) this.#cameBack(event);
    if (left && left !== true) this.#noteLeft(left, left.place === 'passed' ? 'behind' : undefined);
    if (!left) this.#userTraversed();
    const here = this.#current();
    if (here?.place === 'behind' && !here.layer) here.isBuried ||= !left || (left !== true && left.isBuried);
    this.#endTraversal();
    this.stepOverDead();
  }

  #endTraversal(): void {
    this.#leaving = undefined;
    for (const layer of this.#waiting.splice(0)) this.add(layer);
  }

  #noteLeft(entry: Entry, place?: Entry['place']): void {
    entry.place = place ?? (entry.isBuried ? 'passed' : 'left');
    if (location.href === entry.href) history.scrollRestoration = entry.scrollRestoration;
  }

  /** Asks each layer that the user has gone back past to close, and gives one that stays a new entry. */
  #userTraversed(): void {
    const here = this.#entries.findIndex(({ id, href }) => id === history.state?.[KEY] && href === location.href);
    const later = this.#entries
      .slice(here + 1)
      .filter(({ layer }) => layer)
      .reverse();
    const [top] = later;
    // Following a link to a fragment is reported in the same way.
    const isFragment = top && history.state === null && location.hash && location.href !== top.href;
    if (isFragment) return;
    const passed = later.filter((entry) => entry === top || here >= 0 || entry.href === location.href);
    const layers = passed.map((entry) => entry.layer!);
    for (const entry of passed) {
      entry.layer = undefined;
      if (entry.href === location.href) this.#noteLeft(entry, 'left');
    }
    // What opens in answer, such as a confirmation, gets its entry after those that stay have theirs back.
    this.#isAsking = true;
    const staying = layers.filter(
      (layer) => !layer.closing && (layer.rules.closedby === 'none' || !layer.ask('escape')),
    );
    this.#isAsking = false;
    this.#waiting.unshift(...staying.reverse().filter((layer) => !layer.closing));
  }
}

function entries(): HistoryEntries {
  const shared = sharedState<SharedState & { history?: HistoryEntries }>();
  shared.history ??= new HistoryEntries();
  return shared.history;
}

/** Starts listening, ahead of the page's router. After a reload, or a way back from another page, the current entry may be one that a presentation left. */
export function watchHistory(): void {
  if (globalThis.history) entries().stepOverDead();
}

/** Whether the event will take the browser to another page, which going back would cancel. */
function leadsAway(event: Event): boolean {
  const leaves = (element: Element): boolean =>
    element.matches('a[href]:not([href^="#"],[target=_blank],[download])') ||
    /get|post/.test(formSubmittedBy(element)?.method ?? '');
  return !event.defaultPrevented && pathOf(event).some(leaves);
}

/** Gives a layer an entry, so that Back asks it to close, and takes that away when `signal` aborts. */
export function addHistoryEntry(layer: Layer, signal: AbortSignal): void {
  let goesAway = false;
  let isUnloading = false;
  const watching = new AbortController();
  const click = (event: Event): void => {
    afterHandlers(event, () => {
      goesAway = leadsAway(event);
    });
    afterDelay(
      CLICK_TO_CLOSE,
      () => {
        goesAway = false;
      },
      watching.signal,
    );
  };
  listen(
    window,
    {
      click,
      beforeunload() {
        isUnloading = true;
      },
    } as Listeners,
    watching.signal,
    true,
  );
  entries().add(layer);
  onAbort(signal, () => {
    entries().remove(layer);
    // The same click may be about to navigate, by a router or by the browser.
    setTimeout(() => {
      watching.abort();
      if (!goesAway && !isUnloading) entries().stepOverDead();
    });
  });
}
