import { afterEvent } from '../../support/after-event.js';
import { setAttributes } from '../../support/attributes.js';
import { isTab, listen } from '../../support/listen.js';
import { native } from '../../support/native.js';
import { focusQuietly } from '../../support/tabbables.js';
import { activeElement, isPresentation, viewOf, withHosts } from '../../support/tree.js';

/** Remembers where elements stand, so that keys can go on from there when they have gone. */
export class Places {
  /** A range keeps its place when what is around it is removed, but only within one tree. */
  readonly #ranges = new WeakMap<Element, Range>();
  #elements: Element[] = [];

  /** `elements` are in the order of preference. */
  note(elements: Element[]): void {
    this.#elements = elements.flatMap(withHosts);
    for (const element of this.#elements.filter((other) => native(other).isConnected)) {
      const range = this.#ranges.get(element) ?? native(element).ownerDocument.createRange();
      range.setStartBefore(element);
      range.collapse(true);
      this.#ranges.set(element, range);
    }
  }

  /** Has keys go on from the first place that is still there. */
  resumeKeys(near: Node): void {
    const holder = activeElement(near);
    // The browser goes on from where the focused element was when it was removed.
    if (!holder) return this.#focusMarker(near).remove();
    // A presentation keeps the focus that it has been given, and only its next Tab starts from the place.
    const holding = new AbortController();
    const forget = (): void => holding.abort();
    const keydown = (event: KeyboardEvent): void => {
      if (!isTab(event)) return;
      const marker = this.#focusMarker(holder);
      afterEvent(event, () => marker.remove(), 'default');
    };
    listen(holder, { keydown, blur: forget, pointerdown: forget }, holding.signal);
  }

  #focusMarker(near: Node): HTMLElement {
    const marker = viewOf(near).document.createElement('span');
    marker.style.cssText = 'position:absolute;outline:none';
    this.#elements.some((element) => this.#focusPlaceOf(element, marker));
    return marker;
  }

  #focusPlaceOf(element: Element, marker: HTMLElement): boolean {
    const range = this.#ranges.get(element);
    if (!range?.startContainer.isConnected) return false;
    setAttributes(marker, { tabindex: -1, slot: native(element).getAttribute('slot') });
    range.insertNode(marker);
    // What has been hidden is still there, around the place.
    while (!focusQuietly(marker)) {
      const parent = marker.parentElement;
      if (!parent || parent === marker.ownerDocument.body || isPresentation(parent)) return false;
      native(parent).before(marker);
    }
    return true;
  }
}
