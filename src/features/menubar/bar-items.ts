import { barAround, isManual, isMenuItem, listOpenedBy } from '../../common/menu-item.js';
import { authored, lend } from '../../support/lent-attributes.js';
import { Replaceable } from '../../support/listen.js';
import { matches } from '../../support/native.js';
import { nextFrame, observeMutations, observeSize } from '../../support/observe.js';
import { descendants, hasLayout, isPresentation, isRendered } from '../../support/tree.js';

const itemsOf = (bar: Element): HTMLElement[] =>
  descendants(bar, (node) => isPresentation(node) || matches(node, '[role=menu]')).filter(isMenuItem) as HTMLElement[];

const isEnabled = (item: Element): boolean => !matches(item, ':disabled,[disabled]');

/** An item with `aria-disabled` is among them, so that it can be read. */
export const reachableItems = (bar: Element): HTMLElement[] => itemsOf(bar).filter(isEnabled).filter(isRendered);

/** False for a bar that has none of the kit's menus, or only ones that the app opens itself. */
export const isOurs = (bar: Element): boolean =>
  itemsOf(bar).some((item) => {
    const list = listOpenedBy(item);
    return !!list && !isManual(list.target.host);
  });

const ITEM_CHANGES = { childList: true, subtree: true, attributeFilter: ['disabled', 'tabindex', 'role'] };

/** The one tab stop of a bar. Nothing but the bar holds it, so it goes when that does. */
class TabStop {
  readonly #bar: Element;
  readonly #life = new AbortController();
  /** Follows the item that has it, which CSS may hide. */
  readonly #watching = new Replaceable(this.#life.signal);
  #item?: Element;

  constructor(bar: Element) {
    this.#bar = bar;
    // A menu that is declared in the bar changes all the time.
    const changed = (records: MutationRecord[]): unknown =>
      records.some(({ target }) => barAround(target) === bar) && keepOneTabStop(bar);
    observeMutations([bar], ITEM_CHANGES, changed, this.#life.signal);
  }

  moveTo(wanted = this.#item): void {
    const bar = this.#bar;
    const items = itemsOf(bar);
    // The whole bar may be in something that is closed.
    const usable = isRendered(bar) ? reachableItems(bar) : items.filter(isEnabled);
    const stop =
      usable.find((item) => item === wanted) ?? usable.find((item) => authored(item, 'tabindex') === '0') ?? usable[0];
    for (const item of items) lend(item, { tabindex: item === stop ? 0 : -1 });
    if (stop !== this.#item) this.#watching.stop();
    this.#item = stop;
    if (!hasLayout()) return;
    // To observe anew within an observer's callback is reported as a loop.
    this.#watching.startOnce((signal) =>
      observeSize(
        [bar, stop],
        nextFrame(() => keepOneTabStop(bar), signal),
        signal,
      ),
    );
  }

  giveBack(): void {
    this.#life.abort();
    for (const item of itemsOf(this.#bar)) lend(item, { tabindex: undefined });
  }
}

const tabStops = new WeakMap<Element, TabStop>();

export function giveBackTabStops(bar: Element): void {
  tabStops.get(bar)?.giveBack();
  tabStops.delete(bar);
}

/** Leaves the bar one tab stop: `wanted`, or else the one that it has, the author's, or the first. */
export function keepOneTabStop(bar: Element, wanted?: Element): void {
  if (!isOurs(bar)) return giveBackTabStops(bar);
  if (!tabStops.has(bar)) tabStops.set(bar, new TabStop(bar));
  tabStops.get(bar)!.moveTo(wanted);
}
