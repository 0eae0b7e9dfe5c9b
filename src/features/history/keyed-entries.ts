import { skipsUnaskedEntries, wouldCount } from './counted-entries.js';
import type { BackRequests } from './marked-entries.js';

type Entry = NavigationHistoryEntry;
type NavigateEvent = Event & { navigationType: string; destination: Entry; intercept?(options: object): void };

/** What the kit uses of the Navigation API, which TypeScript does not describe yet. */
export interface Navigation extends EventTarget {
  currentEntry: Entry;
  transition: { finished: Promise<void> } | null;
  entries(): Entry[];
  traverseTo(key: string): { committed: Promise<unknown> };
  updateCurrentEntry(options: { state: unknown }): void;
}

const STORED = 'x-popover-kit.history';
const MOST_STORED = 100;
/** A router may rewrite an entry's state and address, but not its key. Storage carries the keys over a reload. */
let pairs: string[] | undefined;

function isPair(own?: Entry, spare?: Entry): boolean {
  try {
    pairs ??= sessionStorage.getItem(STORED)?.split(' ') ?? [];
  } catch {
    pairs = [];
  }
  return !!own?.sameDocument && pairs.includes(`${own.key}/${spare?.key}`);
}

/** The entry before the page's own, from that one or from a spare one that has another on top. */
function entryBefore(entries: Entry[], index: number): Entry | undefined {
  return isPair(entries[index - 1], entries[index]) ? entryBefore(entries, index - 1) : entries[index - 1];
}

/** With the Navigation API, the page's own entry and the spare one after it act as one. Returns what adds a spare one. */
export function watchKeyedEntries(navigation: Navigation, back: BackRequests): () => unknown {
  let isPushing = false;
  /** The last spare entry that Back is known to stop for. */
  let countingKey: string | undefined;
  /** What is left to do after a traversal that was not cancelled. */
  let arrival: { key: string; act?: false | (() => unknown); leftSpare: boolean } | undefined;

  function navigate(event: NavigateEvent): unknown {
    const [from, to] = [navigation.currentEntry, event.destination];
    const leftSpare = isPair(to, from);
    const isInPlace = to.url === from.url && (isPushing || leftSpare || isPair(from, to));
    if (event.navigationType === 'traverse') {
      const { request } = back;
      const entries = navigation.entries();
      const onward = leftSpare ? entryBefore(entries, to.index) : entries[to.index + 1];
      const stepsOver = onward && (leftSpare || isInPlace || isPair(to, onward));
      const goOn = stepsOver && (() => navigation.traverseTo(onward.key).committed.catch(() => {}));
      const instead = request ? leftSpare && request : !event.defaultPrevented && goOn;
      if (event.cancelable && instead) {
        event.preventDefault();
        return instead();
      }
      arrival = { key: to.key, leftSpare, act: request ?? (leftSpare ? () => history.back() : isInPlace && goOn) };
    }
    // A router that intercepts everything would move scroll and focus.
    if (isInPlace && !event.defaultPrevented) event.intercept?.({ scroll: 'manual', focusReset: 'manual' });
  }

  /** A router that comes to intercept a cancelled event gets an exception, so it must hear first. */
  function listenLast(): void {
    navigation.removeEventListener('navigate', navigate as (event: Event) => void);
    navigation.addEventListener('navigate', navigate as (event: Event) => void);
  }

  listenLast();
  window.addEventListener('pageshow', listenLast);
  window.addEventListener('popstate', () => {
    const { act, leftSpare } = arrival?.key === navigation.currentEntry.key ? arrival : {};
    arrival = undefined;
    if (act) act();
    if (leftSpare) back.ensureSpare();
  });

  return () => {
    listenLast();
    // A push would abort the navigation that is under way.
    if (navigation.transition) return navigation.transition.finished.then(back.ensureSpare, back.ensureSpare);
    const own = navigation.currentEntry;
    const counts = wouldCount();
    const canDoBetter = skipsUnaskedEntries() && counts && own.key !== countingKey;
    if (isPair(navigation.entries()[own.index - 1], own) && !canDoBetter) return;
    try {
      isPushing = true;
      history.pushState(history.state, '');
    } finally {
      isPushing = false;
    }
    if (navigation.currentEntry === own) return;
    if (counts) countingKey = navigation.currentEntry.key;
    if (own.getState() !== undefined) navigation.updateCurrentEntry({ state: own.getState() });
    pairs = [...pairs!, `${own.key}/${navigation.currentEntry.key}`].slice(-MOST_STORED);
    sessionStorage.setItem(STORED, pairs.join(' '));
  };
}
