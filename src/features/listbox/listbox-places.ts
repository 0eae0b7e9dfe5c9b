import { itemForKey } from '../../common/list-keys.js';
import { clamp } from '../../support/geometry.js';
import { scrollersAround } from '../../support/scroll.js';
import { isDisabled, isRendered } from '../../support/tree.js';

/** An option that a virtual list has not rendered. If it turns out to be disabled, the search goes on in `direction`. */
export interface Unrendered {
  index: number;
  direction?: number;
}

export type Place = HTMLElement | Unrendered;

export const isNode = (place: Place | undefined): place is HTMLElement => !!place && 'nodeType' in place;

/** 0 where the attribute is missing, or says that the number is unknown. */
export const countIn = (option: Element, name: string): number =>
  Math.max(parseInt(option.getAttribute(name) ?? '') || 0, 0);

/** Where each option stands in the whole list at this moment, and where the keys lead. */
export class Places {
  /** The options that are not hidden. */
  declare readonly shown: HTMLElement[];
  declare readonly count: number;
  readonly #indexes: number[];

  constructor(options: HTMLElement[]) {
    this.shown = options.filter(isRendered);
    const given = this.shown.map((option) => countIn(option, 'aria-posinset'));
    const sizes = this.shown.map((option, index) => Math.max(countIn(option, 'aria-setsize'), given[index]!));
    const size = sizes.reduce((largest, next) => Math.max(largest, next), 0);
    const numbered = given.filter(Boolean).length;
    const isPartial = numbered > 0 && size > numbered;
    // An option that is no part of a virtual set, such as "Create…", comes after it.

    let count = size;
    this.#indexes = given.map((position, index) => {
      if (position || !isPartial) return position ? position - 1 : index;
      count++;
      return count - 1;
    });
    this.count = isPartial ? count : this.shown.length;
  }

  /** Some of its options are not in the page. */
  get isVirtual(): boolean {
    return this.count > this.shown.length;
  }

  /** Those in the page that can be chosen. */
  get usable(): HTMLElement[] {
    return this.shown.filter((option) => !isDisabled(option));
  }

  get first(): Place | undefined {
    return this.isVirtual ? this.seek(0, 1) : this.usable[0];
  }

  get last(): Place | undefined {
    return this.isVirtual ? this.seek(this.count - 1, -1) : this.usable.at(-1);
  }

  indexOf(option: HTMLElement | undefined): number {
    return this.#indexes[this.shown.indexOf(option!)] ?? -1;
  }

  at(index: number): Place | undefined {
    const isUnrendered = this.isVirtual && index >= 0 && index < this.count;
    return this.shown[this.#indexes.indexOf(index)] ?? (isUnrendered ? { index } : undefined);
  }

  /** The options in the page from one index to another, in either order. */
  between(one: number, other: number): HTMLElement[] {
    const [low, high] = [Math.min(one, other), Math.max(one, other)];
    return this.shown.filter((_, position) => this.#indexes[position]! >= low && this.#indexes[position]! <= high);
  }

  /** The first place from `index` on that is not known to be disabled. */
  seek(index: number, direction: number): Place | undefined {
    let place = this.at(index);
    while (isNode(place) && isDisabled(place)) {
      index += direction;
      place = this.at(index);
    }
    return !place || isNode(place) ? place : { index, direction };
  }

  /** Where the option is among `usable`. A disabled one lies between two. */
  amongUsable(option: HTMLElement | undefined): number {
    const position = this.shown.indexOf(option!);
    const before = this.shown.slice(0, position).filter((other) => !isDisabled(other)).length;
    return position < 0 ? -1 : before - (isDisabled(option!) ? 0.5 : 0);
  }

  /** Where a key leads from the active option. Absent for a key that does not move. */
  forKey(key: string, active: { node?: HTMLElement; index: number }, body: Element, wraps: boolean): Place | undefined {
    if (!this.isVirtual) return itemForKey(key, this.usable, this.amongUsable(active.node), body, wraps);
    const { index } = active;
    if (key === 'ArrowDown') return this.seek(index + 1, 1) ?? (wraps ? this.first : this.last);
    if (key === 'ArrowUp') return this.seek(index - 1, -1) ?? (wraps || index < 0 ? this.last : this.first);
    if (key === 'Home') return this.first;
    if (key === 'End') return this.last;
    if (key !== 'PageDown' && key !== 'PageUp') return;
    const direction = key === 'PageDown' ? 1 : -1;
    const aim = clamp(Math.max(index, 0) + direction * this.#rowsInPage(body), 0, this.count - 1);
    return this.seek(aim, direction) ?? this.seek(aim, -direction);
  }

  #rowsInPage(body: Element): number {
    const [row] = this.shown;
    const [scroller = body] = scrollersAround(row!, body);
    return Math.max(Math.floor(scroller.clientHeight / row!.offsetHeight) - 1, 1) || 1;
  }
}
