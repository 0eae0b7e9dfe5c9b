import { setAttribute } from '../../support/attributes.js';
import { inset } from '../../support/geometry.js';
import { listen } from '../../support/listen.js';
import { contains, rootOf, viewOf } from '../../support/tree.js';
import type { LayerRules, Level } from '../stack/stack.js';

const CORNER_INSET = 16;
const FALLBACK_Z_INDEX = 2e9;

export const hasPopoverApi = (): boolean => !!(HTMLElement.prototype as Partial<HTMLElement>).showPopover;

/** An engine that anchors but lacks `position-visibility` hides a box for good once its anchor has been invisible. */
export const hasAnchoring = (): boolean => hasPopoverApi() && CSS.supports('position-visibility:always');

/** False while another popover is being shown or hidden, when the browser refuses. */
export function tryShowPopover(element: HTMLElement, source?: HTMLElement): boolean {
  try {
    (element.showPopover as (options: object) => void)({ source });
    return true;
  } catch (error) {
    if ((error as Error).name !== 'InvalidStateError') throw error;
    return false;
  }
}

/** Chromium 117 crashes later if an open popover loses its attribute, so this comes before that. */
export function hideIfShown(element: HTMLElement): void {
  if (element.popover && hasPopoverApi() && element.matches(':popover-open')) element.hidePopover();
}

/** Watchers that were made with no click between them all hear one close request, in one task. */
let hasHeardRequest = false;

/** Keeps a box above the page: as a manual popover, or inside a modal dialog where only that will do. */
export class TopLayer {
  level?: Level;
  /** The element that CSS anchors the box to. */
  implicitAnchor?: Element;
  dialog?: HTMLDialogElement;
  readonly #box: HTMLElement;
  readonly #closeRequest: () => void;
  readonly #forcedOut: () => void;
  #watching?: AbortController;
  #retry?: number;

  /** `closeRequest` is for Android's back gesture. `forcedOut` is for a box that the browser has closed or refused. */
  constructor(box: HTMLElement, closeRequest: () => void, forcedOut: () => void) {
    this.#box = box;
    this.#closeRequest = closeRequest;
    this.#forcedOut = forcedOut;
  }

  /** `order` is its place in the stack, for engines without the Popover API. */
  enter(level: Level, order: number, source?: HTMLElement): void {
    const box = this.#box;
    this.#start(level);
    if (!hasPopoverApi()) {
      box.style.zIndex = `${FALLBACK_Z_INDEX + order}`;
      return;
    }
    this.implicitAnchor = source;
    box.setAttribute('popover', 'manual');
    if (tryShowPopover(box, source)) return;
    this.implicitAnchor = undefined;
    this.#retry = requestAnimationFrame(this.#forcedOut);
  }

  enterInDialog(level: Level): void {
    this.#start(level);
    const dialog = document.createElement('dialog');
    const cancel = (event: Event): void => {
      // A file input's `cancel` bubbles up to here.
      if (event.target !== dialog) return;
      event.preventDefault();
      this.#closeRequest();
    };
    const close = (event: Event): void => {
      if (event.target === dialog) this.#forcedOut();
    };
    listen(dialog, { cancel, close }, this.#startWatching());
    this.dialog = dialog;
    this.#box.replaceWith(dialog);
    dialog.append(this.#box);
    // Hidden, the dialog finds nothing to focus and scrolls nothing into view.
    dialog.hidden = true;
    dialog.showModal?.();
    dialog.hidden = false;
  }

  /** Hears the back gesture, or leaves it to the browser. */
  watchBack({ closedby, isHint }: LayerRules): void {
    // Without a touch screen the close request is Escape, which is heard as a key unless the page stops it.
    const isNeeded = navigator.maxTouchPoints > 0 || this.level === 'modal';
    if (this.dialog) setAttribute(this.dialog, 'closedby', closedby === 'none' && closedby);
    else if (closedby === 'none' || isHint || !isNeeded) this.#stopWatching();
    else if (!this.#watching) this.#addCloseWatcher(this.#startWatching());
  }

  leave(): void {
    const box = this.#box;
    this.#stopWatching();
    if (this.#retry) cancelAnimationFrame(this.#retry);
    hideIfShown(box);
    box.removeAttribute('popover');
    setAttribute(box, 'data-x-layer', '');
    // Removing the dialog ends its modality, but unlike `close()` moves no focus.
    this.dialog?.replaceWith(box);
    this.dialog = undefined;
    this.level = undefined;
    this.implicitAnchor = undefined;
  }

  /** Changes the level of a popover where it is. Leaving and entering would lay out all its content again. */
  setLevel(level: Level): void {
    this.level = level;
    setAttribute(this.#box, 'data-x-layer', level);
  }

  #start(level: Level): void {
    this.leave();
    this.setLevel(level);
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
    const Watcher = (viewOf(this.#box) as { CloseWatcher?: new (options: object) => EventTarget }).CloseWatcher;
    const close = (): void => {
      const isFirst = !hasHeardRequest;
      hasHeardRequest = true;
      if (isFirst) this.#closeRequest();
      setTimeout(() => {
        hasHeardRequest = false;
        if (!signal.aborted) this.#addCloseWatcher(signal);
      });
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
