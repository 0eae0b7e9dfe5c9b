import { targetOf } from '../../kernel/input/triggers.js';
import { isModal } from '../../kernel/stack/foreign.js';
import { layerAround, openLayers, stack, type Layer } from '../../kernel/stack/stack.js';
import { rect, type Rect } from '../../support/geometry.js';
import { listen, pathOf } from '../../support/listen.js';
import { activeElement, lineage, rootOf } from '../../support/tree.js';
import { claimsTop, hangsFrom, isNamedBy, isOverlay, isPopup, solidRects, type Controls } from './evidence.js';
import { Guest } from './guest.js';

/** The layer that a guest which shows now belongs to. */
export const hostingLayer = (): Layer | undefined => openLayers().find((layer) => layer.rules.role !== 'tooltip');

const inTreeOrder = (a: Node, b: Node): number =>
  a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

/** The guests of all the layers: which boxes are admitted, whose they are, and in what order they lie. */
export class GuestList {
  /** Strangers in their first frame, in which they may yet take focus. */
  newcomers: Element[] = [];

  readonly #guests = new Map<Element, Guest>();
  /** Boxes that have shown with no sign of being a guest, and where each was. */
  #strangers = new Map<Element, string>();
  /** Layers whose guest has gone, perhaps with focus in it. */
  readonly #oweFocus = new Set<Layer>();
  #pressed?: { element: Element; x: number; y: number };

  constructor(signal: AbortSignal) {
    const pointerdown = (event: PointerEvent): void => {
      this.#pressed = { element: pathOf(event)[0]!, x: event.clientX, y: event.clientY };
    };
    listen(window, { pointerdown }, signal, true);
  }

  get elements(): Element[] {
    return [...this.#guests.keys()];
  }

  /** The content that has focus, and the content that was pressed last. */
  get controls(): Controls {
    const pressed = this.#pressed;
    const isContent = (element: Element | null | undefined): element is Element =>
      !!layerAround(element) && !targetOf((rootOf(element!) as ShadowRoot).host);
    const { host } = hostingLayer()!;
    const elements = [activeElement(host), pressed?.element].filter(isContent);
    const places: Rect[] = elements.map((element) => element.getBoundingClientRect());
    if (isContent(pressed?.element)) places.push(rect(pressed.x, pressed.y, 0, 0));
    return { elements, places, fields: [...host.querySelectorAll('input')] };
  }

  has(box: Element): boolean {
    return this.#guests.has(box);
  }

  /** Admits those of the new boxes for which there is evidence. */
  admit(boxes: Element[], controls: Controls): void {
    const top = hostingLayer()!;
    const before = this.#strangers;
    const count = this.#guests.size;
    const overlays = boxes.length ? [...boxes, ...this.elements].filter(isOverlay) : [];
    this.#strangers = new Map();
    for (const box of boxes) {
      const place = JSON.stringify(solidRects(box));
      // A picker comes to its control. Focus that comes near a stranger makes no picker of it.
      const isAttached =
        isNamedBy(box, controls.elements.flatMap(lineage)) || (place !== before.get(box) && hangsFrom(box, controls));
      const isGuest = isAttached || overlays.includes(box) || claimsTop(box, overlays.length > 0);
      if (isGuest) this.#guests.set(box, new Guest(box as HTMLElement, top, isAttached));
      else this.#strangers.set(box, place);
    }
    this.newcomers = [...this.#strangers.keys()].filter((box) => !before.has(box));
    // The top layer ignores `z-index`, which is how a library puts its dialog over its backdrop.
    if (this.#guests.size > Math.max(count, 1)) this.restack(top);
  }

  /** Lets go of every guest that is not among these boxes. */
  keepOnly(showing: Set<Element>): void {
    for (const [element, guest] of this.#guests) {
      if (showing.has(element) && !isModal(element)) continue;
      guest.release();
      this.#guests.delete(element);
      // A picker's library sees to focus, and may open again if its field gets it.
      if (!guest.isAttached || element.matches('iframe') || element.querySelector('iframe'))
        this.#oweFocus.add(guest.layer);
    }
  }

  /** Gives toasters, and the guests of a layer that has gone, to the layer on top. */
  handOver(top: Layer): void {
    for (const guest of this.#guests.values()) {
      const isOrphan = !stack().layers.includes(guest.layer);
      if (guest.layer === top || !(guest.isToaster || isOrphan)) continue;
      guest.layer = top;
      guest.restack(true);
    }
  }

  /** Tells each layer whose guests have changed. */
  tellLayers(): void {
    for (const layer of stack().layers) {
      const guests = this.elements.filter((element) => this.#guests.get(element)!.layer === layer);
      const isSame =
        guests.length === (layer.guests?.length ?? 0) && guests.every((guest) => layer.guests!.includes(guest));
      if (!isSame) layer.setGuests?.(guests);
    }
  }

  /** Has the layer on top take back the focus that one of its guests has left with. */
  repayFocus(top: Layer | undefined): void {
    const isOwed = this.#oweFocus.has(top!);
    this.#oweFocus.clear();
    if (isOwed) top!.recoverFocus?.();
  }

  /** Puts back into the top layer any that a move has taken out. */
  keepRaised(): void {
    for (const guest of this.#guests.values()) guest.restack();
  }

  /** Brings a layer's guests to the front, in their own order. */
  restack(layer: Layer): void {
    for (const guest of this.#guestsOf(layer)) guest.restack(true);
  }

  /** Whether a request to close is for a guest of the layer. One that ignores it gets no second. */
  takesRequest(layer: Layer, isMade: boolean): boolean {
    const popups = this.#guestsOf(layer).filter(
      (guest) => !guest.hasHadRequest && isPopup(guest.element, guest.isAttached),
    );
    if (isMade) for (const guest of popups) guest.hasHadRequest = true;
    return popups.length > 0;
  }

  #guestsOf(layer: Layer): Guest[] {
    const guests = [...this.#guests.values()].filter((guest) => guest.layer === layer);
    return guests.sort((a, b) => a.zIndex - b.zIndex || inTreeOrder(a.element, b.element));
  }
}
