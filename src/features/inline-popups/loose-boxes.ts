import { native } from '../../support/native.js';
import { isFixed } from '../../support/tree.js';

/** Whether it shows out of the flow, with no containing block that a library can find. A focus guard is too small to count. */
function isLoose(element: Element): boolean {
  if (!/absolute|fixed/.test(getComputedStyle(element).position)) return false;
  const box = native(element as HTMLElement);
  return box.offsetParent === null && box.offsetWidth > 1;
}

function placeOf(element: Element): string {
  const { left, top, right, bottom, transform, translate } = native(element as HTMLElement).style;
  return [left, top, right, bottom, transform, translate].join();
}

const isVisible = (element: Element): boolean => getComputedStyle(element).visibility === 'visible';

/** The boxes in some content that could be a library's popup. A badge or a progress bar looks the same until one moves. */
export class LooseBoxes {
  /** Each as it was last seen. The latest to come, to move or to become visible is last. */
  readonly #seen = new Map<Element, { place: string; wasVisible: boolean }>();
  readonly #moved = new WeakSet<Element>();

  /** A fixed box that a script has placed is surely a popup. Otherwise the latest box is taken for one. */
  get isPopupAbsolute(): boolean {
    const boxes = [...this.#seen.keys()];
    const isFixedPopup = (box: Element): boolean => this.#moved.has(box) && isFixed(box) && isVisible(box);
    return boxes.length > 0 && !isFixed(boxes.at(-1)!) && !boxes.some(isFixedPopup);
  }

  /** `changed` are elements that may have begun to show. */
  update(changed: Element[], isContent: (element: Element) => boolean): void {
    for (const [box, seen] of [...this.#seen]) {
      const hasMoved = placeOf(box) !== seen.place;
      if (hasMoved) this.#moved.add(box);
      if (!isLoose(box)) this.#seen.delete(box);
      else if (hasMoved || (isVisible(box) && !seen.wasVisible)) this.#putLast(box);
      else seen.wasVisible = isVisible(box);
    }
    const fresh = changed.filter((element) => !this.#seen.has(element) && isLoose(element) && isContent(element));
    // Of those that come together, a visible one is served, and of those a fixed one.
    const visible = fresh.filter(isVisible);
    for (const box of [...fresh, ...visible, ...visible.filter(isFixed)]) this.#putLast(box);
  }

  #putLast(box: Element): void {
    this.#seen.delete(box);
    this.#seen.set(box, { place: placeOf(box), wasVisible: isVisible(box) });
  }
}
