import { setAttribute } from '../support/attributes.js';
import { inset } from '../support/geometry.js';
import { listen } from '../support/listen.js';
import { contains, rootOf } from '../support/tree.js';
import type { LayerRules, Level } from './stack.js';

const CORNER_INSET = 16;
const FALLBACK_Z_INDEX = 2e9;

export const hasPopoverApi = (): boolean => !!(HTMLElement.prototype as Partial<HTMLElement>).showPopover;

/** An engine that anchors but lacks `position-visibility` hides a box for good once its anchor has been invisible. */
export const hasAnchoring = (): boolean => hasPopoverApi() && CSS.supports('position-visibility:always');

/** Keeps a box above the page: as a manual popover while the page stays live, inside a modal dialog otherwise. */
export class TopLayer {
  level?: Level;
  /** The element that CSS anchors the box to. */
  implicitAnchor?: Element;
  readonly #box: HTMLElement;
  readonly #closeRequest: () => void;
  readonly #forcedOut: () => void;
  #dialog?: HTMLDialogElement;
  #watching?: AbortController;

  /** `closeRequest` is for Android's back gesture. `forcedOut` is for a dialog that the browser closed regardless. */
  constructor(box: HTMLElement, closeRequest: () => void, forcedOut: () => void) {
    this.#box = box;
    this.#closeRequest = closeRequest;
    this.#forcedOut = forcedOut;
  }

  /** The node that carries the role and the name. */
  get outer(): HTMLElement {
    return this.#dialog ?? this.#box;
  }

  enter(level: Level, order: number, source?: HTMLElement): void {
    this.leave();
    const box = this.#box;
    this.level = level;
    setAttribute(box, 'data-x-layer', level);

    if (level === 'floating') {
      if (hasPopoverApi()) {
        box.setAttribute('popover', 'manual');
        this.implicitAnchor = source;
        (box.showPopover as (options: object) => void)({ source });
      } else box.style.zIndex = `${FALLBACK_Z_INDEX + order}`;
    } else {
      const dialog = document.createElement('dialog');
      this.#dialog = dialog;
      const cancel = (event: Event): void => {
        // A file input's `cancel` bubbles up to here.
        if (event.target !== dialog) return;
        event.preventDefault();
        this.#closeRequest();
      };
      const close = (event: Event): void => {
        if (event.target === dialog) this.#forcedOut();
      };
      // A press on the backdrop neither takes focus from the content nor starts a selection.
      const mousedown = (event: MouseEvent): void => {
        if (event.target === dialog || event.target === box.firstElementChild) event.preventDefault();
      };
      listen(dialog, { cancel, close, mousedown }, this.#startWatching());
      box.replaceWith(dialog);
      dialog.append(box);
      // Hidden, the dialog finds nothing to focus and scrolls nothing into view.
      dialog.hidden = true;
      dialog.showModal?.();
      dialog.hidden = false;
    }
  }

  /** Hears the back gesture, or leaves it to the browser. */
  watchBack({ closedby, isHint }: LayerRules): void {
    if (this.#dialog) setAttribute(this.#dialog, 'closedby', closedby === 'none' && closedby);
    else if (closedby === 'none' || isHint) this.#stopWatching();
    // Where there is no touch screen, the only close request is Escape, which is heard as a key.
    else if (navigator.maxTouchPoints && !this.#watching) this.#addCloseWatcher(this.#startWatching());
  }

  leave(): void {
    const box = this.#box;
    this.#stopWatching();
    // Dropping the attribute hides the popover, also when a move has already taken it out of the top layer.
    box.removeAttribute('popover');
    setAttribute(box, 'data-x-layer', '');
    // Removing the dialog ends its modality, but unlike `close()` moves no focus.
    this.#dialog?.replaceWith(box);
    this.#dialog = undefined;
    this.level = undefined;
    this.implicitAnchor = undefined;
  }

  #startWatching(): AbortSignal {
    this.#watching = new AbortController();
    return this.#watching.signal;
  }

  #stopWatching(): void {
    this.#watching?.abort();
    this.#watching = undefined;
  }

  #addCloseWatcher(signal: AbortSignal): void {
    const Watcher = (window as { CloseWatcher?: new (options: object) => EventTarget }).CloseWatcher;
    const close = (): void => {
      this.#closeRequest();
      if (!signal.aborted) this.#addCloseWatcher(signal);
    };
    if (Watcher) new Watcher({ signal }).addEventListener('close', close);
  }
}

/** Whether a press would reach the frame at each corner. It would not where it is clipped, covered or inert. */
export function isReachable(host: Element, frame: Element): boolean {
  const outer = frame.getBoundingClientRect();
  const { x, y, width, height } = inset(outer, Math.min(CORNER_INSET, outer.width / 2, outer.height / 2));
  return [0, 1, 2, 3].every((corner) => {
    const hit = rootOf(host).elementFromPoint(x + width * (corner & 1), y + height * (corner >> 1));
    // A hit on slotted text is reported as the element that the text was written in.
    return (
      !hit || contains(host, hit) || [...hit.childNodes].some((node) => node.nodeType === 3 && contains(host, node))
    );
  });
}
