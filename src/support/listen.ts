import { holds } from './geometry.js';
import { native } from './native.js';
import { hasLayout, isElement, isLayerRoot, lineage, rootOf } from './tree.js';
import { guarded } from './warn.js';

const cleanups = new WeakMap<AbortSignal, (() => void)[]>();

/** A signal gets one listener for all its cleanups: that is cheaper, and Node warns of more than ten. */
export function onAbort(signal: AbortSignal, cleanup: () => void): void {
  if (!cleanups.has(signal)) {
    cleanups.set(signal, []);
    signal.addEventListener('abort', () => cleanups.get(signal)!.splice(0).forEach(guarded), { once: true });
  }
  cleanups.get(signal)!.push(cleanup);
}

/** Runs `action` after a delay, unless `signal` aborts first. */
export function afterDelay(delay: number, action: () => void, signal: AbortSignal): void {
  const timer = setTimeout(action, delay);
  onAbort(signal, () => clearTimeout(timer));
}

export type Listeners = { [Type in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Type]) => void };

/** Adds listeners until `signal` aborts, or for good. Not the `signal` option, because jsdom refuses Node's signals. */
export function listen(
  target: EventTarget | null | undefined,
  listeners: Listeners,
  signal?: AbortSignal,
  options?: boolean | AddEventListenerOptions,
): void {
  const entries = Object.entries(listeners) as [string, EventListener][];
  for (const [type, listener] of entries) native(target)?.addEventListener(type, listener, options);
  if (signal)
    onAbort(signal, () =>
      entries.forEach(([type, listener]) => native(target)?.removeEventListener(type, listener, options)),
    );
}

/** Like `listen`, for the events of a frame's content. A simulated DOM may not send those through slots. */
export const listenWithin: typeof listen = (frame, ...rest) =>
  listen(hasLayout() ? frame : (rootOf(frame as Node) as ShadowRoot).host, ...rest);

export function pathOf(event: Event): Element[] {
  const path = event.composedPath().filter(isElement);
  return hasLayout() ? path : lineage(path[0]);
}

/** A path as far as `last`, and with it. Empty when that is not on it. */
export const upTo = (path: Element[], last: Element): Element[] => path.slice(0, path.indexOf(last) + 1);

/** The event's path below `frame`. Empty when the event belongs to a layer nested in it. */
export function pathWithin(event: Event, frame: Element): Element[] {
  const inner = upTo(pathOf(event), frame);
  return inner.some(isLayerRoot) ? [] : inner;
}

/** Safari ends a composition before its `keydown`, and only the legacy key code tells. */
export const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229;

/** WebKitGTK does not give Shift+Tab the key's name. */
export const isTab = (event: KeyboardEvent): boolean => event.key === 'Tab' || event.keyCode === 9;

export function cancelEvent(event: Event): void {
  if (event.cancelable) event.preventDefault();
  event.stopImmediatePropagation();
}

/** Whether a mouse press landed on the scrollbar of its target. */
export function isOnScrollbar(event: MouseEvent, target: Element): boolean {
  const isPage = target === native(target).ownerDocument.documentElement;
  const x = isPage ? event.clientX : event.offsetX;
  const y = isPage ? event.clientY : event.offsetY;
  const isPastContent =
    (target.scrollHeight > target.clientHeight && target.clientWidth > 0 && (x >= target.clientWidth || x < 0)) ||
    (target.scrollWidth > target.clientWidth && target.clientHeight > 0 && y >= target.clientHeight);
  // A pseudo-element can reach far beyond its element, where there is no scrollbar.
  return isPastContent && (isPage || holds(target.getBoundingClientRect(), { x: event.clientX, y: event.clientY }));
}

/** Holds something that runs until its signal aborts, and that another may then replace. */
export class Replaceable<T = void> {
  declare current?: T;
  #running?: AbortController;

  /** Whatever runs is stopped when `life` aborts. */
  constructor(life?: AbortSignal) {
    if (life) onAbort(life, () => this.stop());
  }

  /** Starts one, unless one is running. */
  startOnce(start: (signal: AbortSignal) => T): T {
    if (!this.#running) {
      this.#running = new AbortController();
      this.current = start(this.#running.signal);
    }
    return this.current!;
  }

  /** Starts one in place of any that is running. */
  restart(start: (signal: AbortSignal) => T): T {
    this.stop();
    return this.startOnce(start);
  }

  stop(): void {
    this.#running?.abort();
    this.#running = undefined;
    this.current = undefined;
  }
}
