import { ensureFocusIn, SeenItem } from '../../common/item-identity.js';
import { focusPointedItem } from '../../common/list-pointer.js';
import { isMenuItem } from '../../common/menu-item.js';
import { menuAbove, SUBMENU_DELAY } from '../../common/submenu.js';
import { unlessCrossed } from '../../common/way-to-submenu.js';
import { openScenes } from '../../kernel/index.js';
import type { Scene } from '../../kernel/types.js';
import { afterDelay, listen, listenWithin, pathOf, pathWithin } from '../../support/listen.js';
import { reveal } from '../../support/scroll.js';
import { focusQuietly } from '../../support/tabbables.js';
import { activeElement, contains, isDisabled, isTextField, viewOf } from '../../support/tree.js';

/** Keeps focus on a menu's items, and its place among them when they change. */
export class MenuFocus {
  readonly #scene: Scene;
  /** The item that has focus, or had it when it went, with the items as they then were. */
  #seen?: SeenItem;
  #items: HTMLElement[] = [];
  /** The checkbox that the user has just pressed, whose text may change with its state. */
  #toggled?: Element;
  /** The place of an item that has gone: between two indexes. */
  #gap = -1;

  constructor(scene: Scene, signal: AbortSignal) {
    this.#scene = scene;
    const { frame } = scene.parts;
    const focusin = (event: Event): void => {
      const current = pathWithin(event, frame).find(isMenuItem) as HTMLElement | undefined;
      this.#seen = current && new SeenItem(current);
      this.#toggled = undefined;
      this.#gap = -1;
      if (current && this.#submenus.length)
        afterDelay(SUBMENU_DELAY, () => current === this.current && this.#closeOtherSubmenus(), signal);
    };
    const pointerdown = (event: Event): void => {
      if (!pathOf(event).includes(frame)) this.#seen = undefined;
    };
    listen(viewOf(frame), { focusin, pointerdown }, signal, true);
    listenWithin(frame, { focusin }, signal, true);
  }

  get current(): HTMLElement | undefined {
    return this.#seen?.node;
  }

  /** The node that has focus holds another item now. */
  get isStale(): boolean {
    return this.#seen?.isInPlace === false;
  }

  /** Where the keys go on from. */
  indexIn(items: HTMLElement[]): number {
    return this.current ? items.indexOf(this.current) : this.#gap;
  }

  moveTo(item: HTMLElement | undefined): void {
    if (!item) return;
    item.focus({ preventScroll: true });
    reveal(item, this.#scene.parts.surface);
    this.#closeOtherSubmenus();
  }

  noteToggle(checkbox: Element): void {
    this.#toggled = checkbox;
  }

  get #submenus(): Scene[] {
    return openScenes().filter((other) => menuAbove(other) === this.#scene);
  }

  #closeOtherSubmenus(): void {
    const current = this.current;
    for (const submenu of this.#submenus)
      if (current && !contains(submenu.source!, current)) submenu.request('trigger');
  }

  /** The highlight follows the mouse, and leaves with it. An item whose submenu is open keeps it. */
  point(item: HTMLElement | undefined): void {
    if (this.#keepsField(item)) return;
    if (item && !isDisabled(item)) unlessCrossed(item, this, () => focusPointedItem(item));
    else if (this.current && this.current.getAttribute('aria-expanded') !== 'true')
      focusQuietly(this.#scene.parts.body);
  }

  /** A text field keeps focus from the mouse, but a submenu's loses it to another item. */
  #keepsField(item: HTMLElement | undefined): boolean {
    const active = activeElement(this.#scene.host);
    if (!isTextField(active)) return false;
    const submenu = this.#submenus.find(({ host }) => contains(host, active));
    return !submenu || contains(submenu.source!, item);
  }

  itemsChanged(items: HTMLElement[]): void {
    const seen = this.#seen;
    const before = this.#items;
    this.#items = items;
    if (!seen?.hasHadFocus(this.#scene.host)) return;

    const found = seen.findIn(items, before) ?? items.find((item) => item === seen.node && item === this.#toggled);
    if (ensureFocusIn(found)) {
      this.#seen = new SeenItem(found!);
      return;
    }
    // Focus waits on the menu itself, so that Enter cannot choose an item that the user has not moved to.
    focusQuietly(this.#scene.parts.body);
    const index = before.indexOf(seen.node);
    const previous = before
      .slice(0, index)
      .reverse()
      .find((item) => items.includes(item));
    this.#seen = undefined;
    this.#gap = (previous ? items.indexOf(previous) : Math.min(index, items.length) - 1) + 0.5;
  }
}
