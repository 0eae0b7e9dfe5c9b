import { centreOf, distance, intersect, type Point, type Rect } from '../support/geometry.js';
import { onAbort } from '../support/listen.js';
import { focusedFieldIn } from '../support/tree.js';
import { visibleRect } from './measure.js';
import { inTurn, isUnderBar } from './sticky-bars.js';

/** Tells whether the user can see an anchor. */
export class AnchorVisibility {
  /** The element that moves when the anchor does. */
  declare element?: Element;
  /** A scroller around it has cut it off. */
  isClipped = false;
  readonly #observer: IntersectionObserver;
  /** The viewport's height when the anchor was last in view. */
  #viewHeight = 0;
  #point?: Point;
  #isUnderBar = false;
  readonly #changed: () => void;

  constructor(box: Element, changed: () => void, signal: AbortSignal) {
    this.#changed = changed;
    const root = box.ownerDocument === document ? null : box.ownerDocument;
    const noteClipping: IntersectionObserverCallback = (entries) => {
      const isClipped = !entries.at(-1)!.isIntersecting;
      if (isClipped === this.isClipped) return;
      this.isClipped = isClipped;
      changed();
    };
    this.#observer = new IntersectionObserver(noteClipping, { root });
    onAbort(signal, () => this.#observer.disconnect());
  }

  watch(element: Element | undefined): void {
    if (element === this.element) return;
    this.#observer.disconnect();
    this.element = element;
    this.isClipped = false;
    this.#isUnderBar = false;
    if (element) this.#observer.observe(element);
  }

  /** Whether `box` should hide, because the part of the anchor that it points at is out of view. */
  hides(box: Element, target: Rect): boolean {
    const view = visibleRect(box);
    const inView = intersect(target, view);
    if (this.element) this.#noteMove(centreOf(inView));
    const isOutOfView =
      this.isClipped || (!!this.element && (Math.min(inView.width, inView.height) < 0 || this.#isUnderBar));
    if (!isOutOfView) this.#viewHeight = view.height;
    // The keyboard that covers the anchor may be there for a field in the box.
    const isTypedIn = view.height < this.#viewHeight && !!focusedFieldIn(box);
    return isOutOfView && !isTypedIn;
  }

  /** An anchor that is where it was at the opening is taken to be in sight. */
  #noteMove(point: Point): void {
    const hasMoved = !!this.#point && distance(point, this.#point) > 0;
    this.#point = point;
    if (hasMoved) inTurn(this.#checkBar);
  }

  readonly #checkBar = (): void => {
    const isCovered = !!this.element && isUnderBar(this.element, this.#point!);
    if (isCovered === this.#isUnderBar) return;
    this.#isUnderBar = isCovered;
    this.#changed();
  };
}
