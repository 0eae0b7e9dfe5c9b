import { annexesOf, continuesGesture, isModal, pressId, sceneAround, targetOf } from '../../kernel/index.js';
import type { Page, Scene } from '../../kernel/types.js';
import { rect, type Rect } from '../../support/geometry.js';
import { cancelEvent, listen, pathOf } from '../../support/listen.js';
import { activeElement, lineage, rootOf } from '../../support/tree.js';
import { claimsTop, hangsFrom, isNamedBy, isOverlay, isPopup, solidRects, type Controls } from './evidence.js';
import { Guest } from './guest.js';

/** The scene that a guest which shows now belongs to. */
export const hostingScene = ({ open }: Page): Scene | undefined => open.find(({ plan }) => !plan.onlyDescribes);

const inTreeOrder = (a: Node, b: Node): number =>
  a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

/** The guests of all the scenes: which boxes are admitted, whose they are, and in what order they lie. */
export class GuestList {
  /** Strangers in their first frame, in which they may yet take focus. */
  newcomers: Element[] = [];

  readonly #page: Page;
  readonly #guests = new Map<Element, Guest>();
  /** Boxes that have shown with no sign of being a guest, and where each was. */
  #strangers = new Map<Element, string>();
  /** Scenes whose guest has gone, perhaps with focus in it. */
  readonly #oweFocus = new Set<Scene>();
  #pressed?: { element: Element; x: number; y: number };

  constructor(page: Page, signal: AbortSignal) {
    this.#page = page;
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
      !!sceneAround(element) && !targetOf((rootOf(element!) as ShadowRoot).host);
    const { host } = hostingScene(this.#page)!;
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
    const top = hostingScene(this.#page)!;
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
        this.#oweFocus.add(guest.scene);
    }
  }

  /** Gives toasters, and the guests of a scene that has gone, to the scene on top. */
  handOver(top: Scene): void {
    for (const guest of this.#guests.values()) {
      const isOrphan = !this.#page.scenes.includes(guest.scene);
      if (guest.scene === top || !(guest.isToaster || isOrphan)) continue;
      guest.scene = top;
      guest.restack(true);
    }
  }

  /** Tells each scene whose guests have changed. */
  tellScenes(): void {
    for (const scene of this.#page.scenes) {
      const before = annexesOf(scene);
      const annexes = this.elements.filter((element) => this.#guests.get(element)!.scene === scene);
      const isSame = annexes.length === before.length && annexes.every((guest) => before.includes(guest));
      if (!isSame) scene.adjust({ annexes }, 'aria');
    }
  }

  /** Has the scene on top take back the focus that one of its guests has left with. */
  repayFocus(top: Scene | undefined): void {
    const isOwed = this.#oweFocus.has(top!);
    this.#oweFocus.clear();
    if (isOwed) top!.invalidate('focus');
  }

  /** Puts back into the top layer any that a move has taken out. */
  keepRaised(): void {
    for (const guest of this.#guests.values()) guest.restack();
  }

  /** Brings a scene's guests to the front, in their own order. */
  restack(scene: Scene): void {
    for (const guest of this.#guestsOf(scene)) guest.restack(true);
  }

  /** Whether a request to close is for a guest of the scene. One that ignores it gets no second. */
  takesRequest(scene: Scene, isMade: boolean): boolean {
    const popups = this.#guestsOf(scene).filter(
      (guest) => !guest.hasHadRequest && isPopup(guest.element, guest.isAttached),
    );
    if (isMade) for (const guest of popups) guest.hasHadRequest = true;
    return popups.length > 0;
  }

  #guestsOf(scene: Scene): Guest[] {
    const guests = [...this.#guests.values()].filter((guest) => guest.scene === scene);
    return guests.sort((a, b) => a.zIndex - b.zIndex || inTreeOrder(a.element, b.element));
  }
}

/** A picker goes at the first tap of a double tap. The second is not for what that uncovers. */
export function keepGesturesInGuests(isGuest: (element: Element) => boolean, signal: AbortSignal): void {
  let began: { guest: Element; press: number } | undefined;

  const pointerdown = (event: PointerEvent): void => {
    const guest = pathOf(event).find(isGuest);
    if (guest) began = { guest, press: pressId() };
  };
  const keepIn = (event: MouseEvent): void => {
    if (!began || began.press === pressId() || !continuesGesture(event, began.press)) return;
    if (!pathOf(event).includes(began.guest)) cancelEvent(event);
  };
  listen(window, { pointerdown, mousedown: keepIn, click: keepIn, dblclick: keepIn }, signal, true);
}
