import { indexedLists } from '../../common/active-index.js';
import { ensureFocusIn, ensureId, SeenItem } from '../../common/item-identity.js';
import { focusPointedItem } from '../../common/list-pointer.js';
import { keepQuiet } from '../../common/list-touch.js';
import type { Scene } from '../../kernel/types.js';
import { setAttribute } from '../../support/attributes.js';
import { XActivateEvent } from '../../support/events.js';
import { LentAttributes } from '../../support/lent-attributes.js';
import { onAbort } from '../../support/listen.js';
import { reveal } from '../../support/scroll.js';
import { focusQuietly } from '../../support/tabbables.js';
import { activeElement, isDisabled, isRendered, rootOf } from '../../support/tree.js';
import type { Controls } from './listbox-controls.js';
import type { Options } from './listbox-options.js';
import { countIn, isNode, type Place, type Unrendered } from './listbox-places.js';

export type Means = 'key' | 'pointer';

/** An option as it was when it was last in the page. */
interface Sighting {
  item: SeenItem;
  /** Its `aria-posinset`, or 0, and its `aria-setsize`. */
  position: number;
  setSize: string | null;
  /** Only the app can have made such a one active. */
  wasDisabled: boolean;
}

const sightingOf = (option: HTMLElement): Sighting => ({
  item: new SeenItem(option),
  position: countIn(option, 'aria-posinset'),
  setSize: option.getAttribute('aria-setsize'),
  wasDisabled: isDisabled(option),
});

/** What `x-activate` last said of each element. */
const told = new WeakMap<Element, { index: number; item?: SeenItem }>();

/** The option that Enter would choose. In a virtual list it may be one that is not in the page. */
export class ActiveOption {
  readonly #scene: Scene;
  readonly #controls: Controls;
  readonly #options: Options;
  readonly #lent: LentAttributes;
  readonly #signal: AbortSignal;
  #last?: Sighting;
  #awaited?: Unrendered;
  #movedBy: Means = 'key';

  constructor(scene: Scene, controls: Controls, options: Options, signal: AbortSignal) {
    this.#scene = scene;
    this.#controls = controls;
    this.#options = options;
    this.#lent = new LentAttributes(signal);
    this.#signal = signal;
    onAbort(signal, () => {
      this.#mark(this.node, false);
      this.#last = undefined;
      this.#awaited = undefined;
      this.#tellSoon();
    });
  }

  get node(): HTMLElement | undefined {
    return this.#awaited ? undefined : this.#last?.item.node;
  }

  get index(): number {
    return this.#awaited?.index ?? (this.node ? this.#options.indexOf(this.node) : -1);
  }

  get isAwaited(): boolean {
    return !!this.#awaited;
  }

  /** The active node holds another option now. */
  get isStale(): boolean {
    return !!this.node && !this.#last!.item.isInPlace;
  }

  /** The user has moved. An option that is not rendered is asked for anew, since the list may have been scrolled. */
  moveTo(place: Place | undefined, by: Means = 'key'): void {
    const hadFocus = this.#hasFocus;
    this.#take(place, by);
    const { node } = this;
    const takesFocus = !this.#controls.combobox;
    keepQuiet(this.#scene, undefined);
    if (takesFocus && node) (by === 'key' ? focusQuietly : focusPointedItem)(node);
    else if (takesFocus && hadFocus) focusQuietly(this.#scene.parts.body);
    if (by === 'key') this.reveal();
    this.tell(this.isAwaited);
  }

  /** The user has not moved. Nothing scrolls, and focus follows only if it was with the list. */
  replace(place: Place | undefined, by = this.#movedBy): void {
    const hadFocus = this.#hasFocus;
    this.#take(place, by);
    if (hadFocus && !this.#controls.combobox && !ensureFocusIn(this.node)) focusQuietly(this.#scene.parts.body);
    this.#tellSoon();
  }

  reveal(): void {
    if (this.node) reveal(this.node, this.#scene.parts.surface);
  }

  /** Finds it again among options that have changed. */
  follow(before: HTMLElement[]): void {
    const last = this.#last;
    const isNewToUser = this.isAwaited && !last;
    const place = this.#findAgain(before);
    const isKept = !isNode(place) || (isRendered(place) && (!isDisabled(place) || (last?.wasDisabled ?? true)));
    this.replace(isKept ? place : undefined);
    // It is known by what it was, when it comes back.
    if (this.isAwaited) this.#last = last;
    if (isNewToUser) this.reveal();
  }

  #findAgain(before: HTMLElement[]): Place | undefined {
    const { item, position = 0 } = this.#last ?? {};
    const { index = position - 1, direction } = this.#awaited ?? {};
    if (index < 0) return item?.findIn(this.#options.all, before);
    const places = this.#options.places();
    const there = places.at(index);
    if (!item && direction) return places.seek(index, direction) ?? places.usable.at(direction > 0 ? -1 : 0);
    if (!item) return there;
    if (isNode(there) && item.isIn(there)) return there;
    // What has only been scrolled out of the page is not to be mistaken for another option with the same text.
    const isInSameSet = places.shown[0]?.getAttribute('aria-setsize') === this.#last!.setSize;
    const moved = isNode(there) || !isInSameSet ? item.findIn(this.#options.all, before) : undefined;
    return moved ?? (isNode(there) ? undefined : there);
  }

  get #hasFocus(): boolean {
    const { host, parts } = this.#scene;
    return this.node ? this.#last!.item.hasHadFocus(host) : activeElement(host) === parts.body;
  }

  #take(place: Place | undefined, by: Means): void {
    const { combobox } = this.#controls;
    const option = isNode(place) ? place : undefined;
    if (option !== this.node) this.#mark(this.node, false);
    this.#awaited = isNode(place) ? undefined : place;
    this.#last = option && sightingOf(option);
    this.#movedBy = by;
    this.#mark(option, true);
    if (!combobox) return;
    const isSameRoot = !option || rootOf(option) === rootOf(combobox);
    this.#lent.set(combobox, { 'aria-activedescendant': isSameRoot ? option?.id : '' });
    if (!isSameRoot) combobox.ariaActiveDescendantElement = option;
  }

  #mark(option: HTMLElement | undefined, isActive: boolean): void {
    if (!option) return;
    const { combobox, selection } = this.#controls;
    ensureId(option);
    setAttribute(option, 'data-x-active', isActive && !!combobox && this.#movedBy);
    // Among suggestions, selection follows the active option.
    if (selection === 'active') setAttribute(option, 'aria-selected', isActive && 'true');
  }

  /** Not from within a pass, and not of a state that lasts no longer than a script. */
  #tellSoon(): void {
    queueMicrotask(() => this.tell());
  }

  /**
   * Fires `x-activate` for a change, or to ask again for an awaited option. One that leaves the page or comes back is no
   * change, or the app would scroll against the user.
   */
  tell(isAskedAgain = false): void {
    const { host } = this.#scene;
    // The list has started again, for another source or a new opening.
    if (this.#signal.aborted && indexedLists.has(host)) return;
    const { index, node } = this;
    const before = told.get(host) ?? { index: -1 };
    const isSame = index === before.index && (!node || (before.item?.isIn(node) ?? true));
    if (index < 0) told.delete(host);
    else told.set(host, { index, item: this.#last?.item });
    if (!isSame || isAskedAgain) host.dispatchEvent(new XActivateEvent(index, (index >= 0 && node) || null));
  }
}
