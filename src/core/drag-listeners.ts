const listenersOf = new WeakMap<EventTarget, Set<unknown>>();

/** Whether the element may have a listener for `x-drag`. Without one, the event is not worth a frame callback. */
export const isDragHeard = (element: Element): boolean => !!listenersOf.get(element)?.size;

export function noteDragListener(element: EventTarget, listener: unknown): void {
  listenersOf.set(element, (listenersOf.get(element) ?? new Set()).add(listener));
}

/** The platform does not tell whether an event has listeners, so the kit's own base class keeps count. */
export function trackDragListeners(prototype: EventTarget): void {
  const inherited = Object.getPrototypeOf(prototype) as EventTarget;
  prototype.addEventListener = function (type, listener, options) {
    if (type === 'x-drag') noteDragListener(this, listener);
    inherited.addEventListener.call(this, type, listener, options);
  };
  prototype.removeEventListener = function (type, listener, options) {
    if (type === 'x-drag') listenersOf.get(this)?.delete(listener);
    inherited.removeEventListener.call(this, type, listener, options);
  };
}
