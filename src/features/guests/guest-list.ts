import { annexesOf, blocks } from '../../kernel/index.js';
import type { Page, Scene } from '../../kernel/types.js';
import { isSameList, uniqueId } from '../../support/attributes.js';
import { LentAttributes } from '../../support/lent-attributes.js';
import { matches, native, selectIn } from '../../support/native.js';
import { hasPopoverApi } from '../../support/popover-api.js';
import { activeElement, contains } from '../../support/tree.js';
import { hangsFrom, isNamedBy, type Controls } from './controls.js';
import { claimsTop, isOverlay, isPopup, isToaster, solidRects } from './evidence.js';
import { raise } from './raise.js';

/** A box that is back within this many milliseconds, this many times, is undone by being raised. It stays behind. */
const RETURN = 100;
const MOST_RETURNS = 4;

interface Guest {
  scene: Scene;
  /** It belongs to a control of the scene, as a picker does. */
  isAttached: boolean;
  /** A toaster belongs to whichever scene is on top. */
  followsTop: boolean;
  /** No request to close is meant for it, or one has been left to it and it is still there. */
  hasHadRequest: boolean;
  stay: AbortController;
  restack?(toFront?: boolean): void;
}

function admitOne(box: Element, scene: Scene, isAttached: boolean, isSealed: boolean): Guest {
  const stay = new AbortController();
  const followsTop = isToaster(box) && !matches(box, '[data-x-guest]');
  const hasHadRequest = followsTop || matches(box, '[popover],[role=tooltip]');
  // The scene's `aria-owns` needs an id.
  if (!native(box).id) new LentAttributes(stay.signal).set(box, { id: uniqueId('guest') });
  const canRise = box instanceof HTMLElement && hasPopoverApi() && !matches(box, '[popover]');
  const restack = canRise ? raise(box, isSealed, stay.signal) : undefined;
  return { scene, isAttached, followsTop, hasHadRequest, stay, restack };
}

const zIndexOf = (box: Element): number => Number(getComputedStyle(box).zIndex) || 0;
const inPaintOrder = (a: Element, b: Element): number =>
  zIndexOf(a) - zIndexOf(b) || (native(a).compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1);

/** The guests of all the scenes: which boxes are admitted, whose they are, and in what order they lie. */
export class GuestList extends Map<Element, Guest> {
  /** Strangers in their first frame, in which they may yet take focus. */
  newcomers: Element[] = [];
  /** The scene whose focus has gone with a guest, or to a stranger. */
  owedFocus?: Scene;
  /** Boxes that have shown with no sign of being a guest, and where each was. */
  #strangers = new Map<Element, string>();
  readonly #exits = new WeakMap<Element, { at: number; count: number }>();

  /** Makes guests of those boxes for which there is evidence, and lets go of any other. True if anything has changed. */
  admit(boxes: Element[], top: Scene, controls: Controls, sealed: Element[]): boolean {
    const before = this.#strangers;
    const leaving = [...this.keys()].filter((guest) => !boxes.includes(guest));
    const others = boxes.filter((box) => !this.has(box));
    const overlays = others.length ? boxes.filter(isOverlay) : [];
    const hadNewcomers = this.newcomers.length;
    leaving.forEach((guest) => this.release(guest));
    this.forEach((guest) => guest.restack?.());
    this.#strangers = new Map();
    for (const box of others) {
      const place = JSON.stringify(solidRects(box));
      const isSealed = sealed.includes(box);
      // A picker comes to its control. Focus that comes near a stranger makes no picker of it.
      const isAttached =
        isSealed || isNamedBy(box, controls.around) || (place !== before.get(box) && hangsFrom(box, controls));
      const isGuest = isAttached || overlays.includes(box) || claimsTop(box, overlays.length > 0);
      if (!before.has(box) && performance.now() - (this.#exits.get(box)?.at ?? 0) > RETURN) this.#exits.delete(box);
      const isRestless = this.#exits.get(box)?.count === MOST_RETURNS;
      if (isGuest && !isRestless) this.set(box, admitOne(box, top, isAttached, isSealed));
      else this.#strangers.set(box, place);
      if (!this.has(box) && blocks(top) && contains(box, activeElement(box))) this.owedFocus = top;
    }
    this.newcomers = [...this.#strangers.keys()].filter((box) => !before.has(box));
    const hasNewGuests = others.length > this.#strangers.size;
    // The top layer ignores `z-index`, which is how a library puts its dialog over its backdrop.
    if (hasNewGuests && this.size > 1) this.restack(top);
    return hasNewGuests || leaving.length + hadNewcomers + this.newcomers.length > 0;
  }

  release(box: Element): void {
    const { scene, stay, isAttached } = this.get(box)!;
    stay.abort();
    this.delete(box);
    this.#exits.set(box, { at: performance.now(), count: (this.#exits.get(box)?.count ?? 0) + 1 });
    // A picker's library sees to focus, and may open again if its field gets it.
    if (!isAttached || selectIn(box, 'iframe')[0]) this.owedFocus = scene;
  }

  /** Gives toasters, and the guests of a scene that has gone, to the scene on top. Tells each whose guests have changed. */
  shareOut({ scenes }: Page, top: Scene | undefined): void {
    for (const guest of this.values()) {
      if (!top || guest.scene === top || (!guest.followsTop && scenes.includes(guest.scene))) continue;
      guest.scene = top;
      guest.restack?.(true);
    }
    for (const scene of scenes) {
      const annexes = this.#guestsOf(scene);
      if (!isSameList(annexes, annexesOf(scene))) scene.adjust({ annexes }, 'aria');
    }
  }

  /** Brings a scene's guests to the front, in their own order. */
  restack(scene: Scene): void {
    for (const box of this.#guestsOf(scene)) this.get(box)!.restack?.(true);
  }

  /** A request to close is for the scene's topmost popup. One that ignores it gets no second. */
  claimFor(scene: Scene): (() => void) | undefined {
    const waiting = this.#guestsOf(scene).filter((box) => !this.get(box)!.hasHadRequest);
    const guest = this.get(waiting.reverse().find((box) => isPopup(box, this.get(box)!.isAttached))!);
    return guest && (() => Object.assign(guest, { hasHadRequest: true }));
  }

  #guestsOf(scene: Scene): Element[] {
    return [...this.keys()].filter((box) => this.get(box)!.scene === scene).sort(inPaintOrder);
  }
}
