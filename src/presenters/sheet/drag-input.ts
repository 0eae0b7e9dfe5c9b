import { spendGesture } from '../../kernel/index.js';
import type { Point } from '../../support/geometry.js';
import { afterDelay, listen, onAbort, pathOf, upTo } from '../../support/listen.js';
import { native } from '../../support/native.js';
import { whenPathBreaks } from '../../support/observe.js';
import { isOnSelection } from '../../support/selected-text.js';
import { viewOf } from '../../support/tree.js';
import { keepsOwnGesture } from './drag-exemptions.js';

const SLOP = 4;
const VELOCITY_WINDOW = 100;
/** The most milliseconds from a finger's `pointerup` to its `touchend`. */
const LOST_TOUCH = 100;

export interface Draggable {
  /** From what a press landed on up to the element that can be dragged on. Empty for a press elsewhere. */
  pathOf(press: Event, point: Point): Element[];
  isVertical(): boolean;
  /** Whether a mouse drags from there. Elsewhere it selects, sorts and draws. */
  takesMouse(path: Element[]): boolean;
  /** A pointer came down where a drag could start. */
  press?(): void;
  /**
   * Asked for each move along the axis until it answers true. `step` is the movement since the last one, `path` is
   * where the press landed (empty for a mouse, which scrolls nothing), `scrolling` that the browser has begun to.
   */
  claim(step: number, path: Element[], scrolling: boolean): boolean;
  /** `distance` is measured from where the drag was claimed. */
  move(distance: number): void;
  /** `velocity` is in pixels a millisecond. It is absent when the press was cancelled, or never became a drag. */
  release(velocity?: number): void;
}

interface Contact {
  clientX: number;
  clientY: number;
}

/**
 * Turns touch, pen and mouse input under `holder` into one drag. Touch uses touch events: pointer events stop once the
 * browser scrolls, and the drag must be able to take over from a scroll.
 */
export function listenForDrag(holder: Node, target: Draggable, signal: AbortSignal): void {
  let gesture: AbortController | undefined;
  onAbort(signal, () => gesture?.abort());

  function begin(down: Event, start: Contact, kind: string) {
    const startPoint = { x: start.clientX, y: start.clientY };
    const path = target.pathOf(down, startPoint);
    const isTouch = kind === 'touch';
    if (!path.length || (!isTouch && kind !== 'pen' && !target.takesMouse(path))) return;
    const vertical = target.isVertical();
    if (keepsOwnGesture(down, path, vertical, isTouch)) return;
    gesture?.abort();
    const current = new AbortController();
    gesture = current;
    const along = (contact: Contact): number => (vertical ? contact.clientY : contact.clientX);
    const across = (contact: Contact): number => (vertical ? contact.clientX : contact.clientY);
    let samples = [{ at: along(start), time: down.timeStamp }];
    let last = along(start);
    let aligned = false;
    let origin: number | undefined;
    target.press?.();

    function end(event?: Event): void {
      current.abort();
      if (origin === undefined || !event || (event as Partial<TouchEvent>).touches?.[0]) return target.release();
      const first = samples.find(({ time }) => event.timeStamp - time < VELOCITY_WINDOW);
      const elapsed = first ? samples.at(-1)!.time - first.time : 0;
      spendGesture();
      target.release(elapsed && (last - first!.at) / elapsed);
    }

    function move(event: Event, contact: Contact): void {
      // A pinch is never a drag, and nor is moving a selection, which a long press may have made since the touch began.
      if ((event as Partial<TouchEvent>).touches?.[1]) return end();
      if (isTouch && origin === undefined && isOnSelection(startPoint, path.at(-1)!)) return end();
      const at = along(contact);
      if (!aligned) {
        const sideways = Math.abs(across(contact) - across(start));
        if (Math.max(sideways, Math.abs(at - last)) < SLOP) return;
        if (sideways > Math.abs(at - last) || (isTouch && event.defaultPrevented)) return end();
        aligned = true;
      }
      if (origin === undefined && at !== last && target.claim(at - last, isTouch ? path : [], !event.cancelable)) {
        origin = last;
        if (!isTouch) viewOf(path[0]!).getSelection()?.removeAllRanges();
      }
      last = at;
      samples = [...samples.slice(-20), { at, time: event.timeStamp }];
      if (origin === undefined) return;
      if (event.cancelable) event.preventDefault();
      target.move(at - origin);
    }

    return { path, move, end, signal: current.signal, isDragging: () => origin !== undefined };
  }

  function pointerdown(down: PointerEvent): void {
    const drag = down.pointerType !== 'touch' && !down.button && begin(down, down, down.pointerType);
    if (!drag) return;
    const own = (handle: (event: PointerEvent) => void) => (event: PointerEvent) => {
      if (event.pointerId === down.pointerId) handle(event);
    };
    let press: Event = down;
    const pointermove = own((event) => {
      if (drag.isDragging()) return event.buttons ? drag.move(event, event) : drag.end();
      // A control that took the press or captured the pointer is running a drag of its own.
      const isCaptured = drag.path.some((element) => native(element).hasPointerCapture(down.pointerId));
      if (isCaptured || press.defaultPrevented) return drag.end();
      drag.move(event, event);
      const grip = native(drag.path.at(-1)!);
      if (drag.isDragging() && event.isTrusted && grip.isConnected) grip.setPointerCapture(down.pointerId);
    });
    const prevent = (event: Event): void => event.preventDefault();
    listen(
      viewOf(holder),
      {
        mousedown(event) {
          press = event;
        },
        pointermove,
        pointerup: own(drag.end),
        pointercancel: own(() => drag.end()),
      },
      drag.signal,
      true,
    );
    listen(holder, { selectstart: prevent, dragstart: prevent }, drag.signal);
  }

  function touchstart(down: TouchEvent): void {
    const finger = down.changedTouches[0]!;
    const drag = down.touches.length === 1 && begin(down, finger, 'touch');
    if (!drag) return;
    const own = (handle: (event: TouchEvent, touch: Touch) => void) => (event: TouchEvent) => {
      const touch = [...event.changedTouches].find(({ identifier }) => identifier === finger.identifier);
      if (touch) handle(event, touch);
    };
    const followOn = (node: Node): void => {
      listen(node, { touchmove: own(drag.move), touchcancel: own(() => drag.end()) }, drag.signal, { passive: false });
      listen(node, { touchend: own(drag.end) }, drag.signal, true);
    };
    const touched = pathOf(down);
    // Of two that can be dragged, one inside the other, the inner one hears first.
    const toGrip = upTo(touched, drag.path.at(-1)!);
    followOn(toGrip.at(-1) ?? holder);
    // A node that is removed keeps its touch, but the events no longer bubble up. To listen on it sooner would repaint it.
    whenPathBreaks(toGrip.length ? toGrip : touched, () => followOn(touched[0]!), drag.signal);
    // One in a closed shadow root is out of reach, and only its pointer tells that the finger has gone.
    const pointerup = ({ isPrimary }: PointerEvent): void => {
      if (isPrimary) afterDelay(LOST_TOUCH, () => drag.end(), drag.signal);
    };
    listen(viewOf(holder), { pointerup }, drag.signal, true);
  }

  // Safari lets a scroll be prevented only if a `touchmove` listener was there before the touch began.
  listen(holder, { pointerdown, touchstart, touchmove() {} }, signal, { passive: false });
}
