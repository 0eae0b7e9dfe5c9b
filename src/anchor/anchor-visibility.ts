import { targetOf } from '../input/triggers.js';
import { centreOf, distance, intersect, type Point, type Rect } from '../support/geometry.js';
import { onAbort } from '../support/listen.js';
import { contains, focusedFieldIn, lineage, rootOf } from '../support/tree.js';
import { visibleRect } from './measure.js';

/** Tells whether the user can see an anchor. */
export class AnchorVisibility {
  /** The element that moves when the anchor does. */
  element?: Element;
  /** A scroller around it has cut it off. */
  isClipped = false;
  readonly #observer: IntersectionObserver;
  /** The viewport's height when the anchor was last in view. */
  #viewHeight = 0;
  /** An anchor that is where it was at the opening is taken to be in sight, which saves a hit test. */
  #firstSeenAt?: Point;
  #hasMoved = false;

  constructor(changed: () => void, signal: AbortSignal) {
    this.#observer = new IntersectionObserver((entries) => {
      const isClipped = !entries.at(-1)!.isIntersecting;
      if (isClipped === this.isClipped) return;
      this.isClipped = isClipped;
      changed();
    });
    onAbort(signal, () => this.#observer.disconnect());
  }

  watch(element: Element | undefined): void {
    if (element === this.element) return;
    this.#observer.disconnect();
    this.element = element;
    this.isClipped = false;
    if (element) this.#observer.observe(element);
  }

  /** Whether `box` should hide, because the part of the anchor that it points at is out of view. */
  hides(box: Element, target: Rect): boolean {
    const view = visibleRect();
    const inView = intersect(target, view);
    const isOutOfView =
      this.isClipped ||
      (!!this.element && (Math.min(inView.width, inView.height) < 0 || this.#isUnderBar(centreOf(inView))));
    if (!isOutOfView) this.#viewHeight = view.height;
    // The keyboard that covers the anchor may be there for a field in the box.
    const isTypedIn = view.height < this.#viewHeight && !!focusedFieldIn(box);
    return isOutOfView && !isTypedIn;
  }

  /** Whether it has scrolled under a sticky or fixed bar of the page. */
  #isUnderBar(point: Point): boolean {
    const anchor = this.element!;
    this.#firstSeenAt ??= point;
    this.#hasMoved ||= distance(point, this.#firstSeenAt) > 0;
    if (!this.#hasMoved || anchor.ownerDocument !== document) return false;
    const hit = rootOf(anchor).elementFromPoint(point.x, point.y);
    if (!hit || contains(anchor, hit)) return false;
    const around = lineage(anchor);
    const over = lineage(hit).filter((element) => !around.includes(element));
    if (over.some((element) => targetOf(element) || element.matches('[popover],dialog,[data-x-layer]'))) return false;
    // What covers most of the window is a veil, as over a product tour, and the anchor shows through it.
    const isBar = (element: Element): boolean =>
      /sticky|fixed/.test(getComputedStyle(element).position) &&
      element.clientWidth * element.clientHeight < (innerWidth * innerHeight) / 2;
    return over.some(isBar);
  }
}
