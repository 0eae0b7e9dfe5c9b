import { XDragEvent } from './events.js';

/** Stands for listeners that were added before the element was upgraded, which nothing reports. */
const UNSEEN = Symbol();

const listenersOf = new WeakMap<EventTarget, Set<unknown>>();
const onProbation = new WeakSet<EventTarget>();

/** Whether the element may have a listener for `x-drag`. Without one, the event is not worth a frame callback. */
export const isDragHeard = (element: Element): boolean => !!listenersOf.get(element)?.size || onProbation.has(element);

function noteListener(element: EventTarget, listener: unknown): void {
  listenersOf.set(element, (listenersOf.get(element) ?? new Set()).add(listener));
}

/** An element that was in the page before its class may have listeners already. Its first event will tell. */
export function noteUpgrade(element: Element): void {
  onProbation.add(element);
}

export function dispatchDrag(element: Element, size: number): void {
  if (!isDragHeard(element)) return;
  const event = new XDragEvent(size);
  const noteReader = (): number => {
    noteListener(element, UNSEEN);
    return size;
  };
  if (onProbation.delete(element) && !listenersOf.get(element)?.size)
    Object.defineProperty(event, 'size', { get: noteReader });
  element.dispatchEvent(event);
}

/** The platform does not tell whether an event has listeners, so the kit's own base class keeps count. */
export function trackDragListeners(prototype: EventTarget): void {
  const inherited = Object.getPrototypeOf(prototype) as EventTarget;
  prototype.addEventListener = function (type, listener, options) {
    if (type === 'x-drag') noteListener(this, listener);
    inherited.addEventListener.call(this, type, listener, options);
  };
  prototype.removeEventListener = function (type, listener, options) {
    if (type === 'x-drag') listenersOf.get(this)?.delete(listener);
    inherited.removeEventListener.call(this, type, listener, options);
  };
}
