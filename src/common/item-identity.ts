import { uniqueId } from '../support/attributes.js';
import { native } from '../support/native.js';
import { focusQuietly } from '../support/tabbables.js';
import { activeElement, contains } from '../support/tree.js';
import { itemValue, writtenItem } from './list-keys.js';

/** Begins an id that the kit has given to a node, which says nothing of the item in it. */
const GIVEN_ID = 'x-item';

export function ensureId(item: Element): void {
  item.id ||= uniqueId(GIVEN_ID);
}

export const hasGivenId = (node: Element): boolean => native(node).id.startsWith(`${GIVEN_ID}-`);

function idOf(item: Element): string {
  const written = writtenItem(item);
  return hasGivenId(written) ? '' : written.id;
}

const answerOf = (item: Element): string => item.getAttribute('data-x-dismiss') || itemValue(item);

/** Focus that is on a control inside the item stays there. False if it has none and cannot take it. */
export const ensureFocusIn = (item: Element | undefined): boolean =>
  !!item && (contains(item, activeElement(item)) || focusQuietly(item));

/** An item of a list as the user saw it. A new rendering may put it in another node, and another item in this one. */
export class SeenItem {
  declare readonly node: HTMLElement;
  readonly #id: string;
  readonly #value: string;
  /** It tells links with one text apart. */
  readonly #href: string | null;

  constructor(node: HTMLElement) {
    this.node = node;
    this.#id = idOf(node);
    this.#value = answerOf(node);
    this.#href = node.getAttribute('href');
  }

  /** Its node is still in the page, and still holds it. */
  get isInPlace(): boolean {
    return this.node.isConnected && this.isIn(this.node);
  }

  /** Focus is in its node, or has gone with that. `list` is in the page still. */
  hasHadFocus(list: Element): boolean {
    const active = activeElement(list);
    return !active || contains(this.node, active);
  }

  /** An item is known by its id, else by its value. */
  isIn(node: Element): boolean {
    return this.#id ? idOf(node) === this.#id : answerOf(node) === this.#value;
  }

  /** The node that holds it now, if any. `before` is the list in which the user saw it. */
  findIn(items: HTMLElement[], before: HTMLElement[]): HTMLElement | undefined {
    const isExact = (item: HTMLElement | undefined): boolean =>
      !!item && this.isIn(item) && answerOf(item) === this.#value && item.getAttribute('href') === this.#href;
    const unmoved = [this.node, items[before.indexOf(this.node)]].find(
      (item) => items.includes(item!) && isExact(item),
    );
    if (unmoved) return unmoved;
    // Components may all have one id, each in a shadow root of its own.
    const matches = items.filter((item) => this.isIn(item));
    const likeliest = matches.length > 1 ? matches.filter(isExact) : matches;
    return likeliest.length === 1 ? likeliest[0] : undefined;
  }
}
