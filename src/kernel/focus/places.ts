import { afterEvent } from '../../support/after-event.js';
import { setAttributes } from '../../support/attributes.js';
import { isTab, listen } from '../../support/listen.js';
import { native } from '../../support/native.js';
import { focusQuietly } from '../../support/tabbables.js';
import { activeElement, isPresentation, rootOf, viewOf } from '../../support/tree.js';

const SCROLLS = /^(Arrow|Page|Home|End| )/;

/** The element, and the host of each shadow root around it. */
function withHosts(element: Element): Element[] {
  const root = rootOf(element);
  return root.nodeType === 11 && 'host' in root ? [element, ...withHosts(root.host)] : [element];
}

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

  /** Until focus or a press goes elsewhere, Tab starts from the place. So do the keys that scroll, if nothing has focus. */
  keepKeysAtPlace(near: Node): void {
    const { document: page } = viewOf(near);
    const marker = page.createElement('span');
    const waiting = new AbortController();
    const keydown = (event: KeyboardEvent): void => {
      const isForPlace = isTab(event) || (!activeElement(page) && SCROLLS.test(event.key));
      if (!isForPlace) return;
      if (this.#elements.some((element) => this.#focusPlaceOf(element, marker)))
        afterEvent(event, () => marker.remove(), 'default');
      else marker.remove();
    };
    const focusin = (): unknown => native(rootOf(marker) as Document).activeElement === marker || waiting.abort();
    marker.style.cssText = 'position:absolute;outline:none';
    listen(page.defaultView, { keydown, focusin, pointerdown: () => waiting.abort() }, waiting.signal, true);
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
