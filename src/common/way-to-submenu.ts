import { isBubble } from '../kernel/index.js';
import type { Scene } from '../kernel/types.js';
import { afterDelay, listen, onAbort, Replaceable } from '../support/listen.js';
import { matches } from '../support/native.js';
import { hasLayout, viewOf } from '../support/tree.js';
import { listAround } from './menu-item.js';
import { locatePointer, noteDeparture, REST } from './travel.js';

/** For each list that the mouse is crossing to reach a submenu: what is to happen if it stops there or turns away. */
const crossings = new WeakMap<Element, Map<unknown, () => void>>();

/**
 * Runs `action` now, unless the mouse is only crossing the node's list. It then runs when that is over, if the mouse
 * is still on the node. A later action for the same `owner` takes its place.
 */
export function unlessCrossed(node: Element, owner: object, action: () => void): void {
  const waiting = crossings.get(listAround(node)!);
  if (waiting) waiting.set(owner, () => matches(node, ':hover') && action());
  else action();
}

/** Keeps the other items of its menu from answering a mouse that is on its way to the submenu. */
export function guardTheWay(submenu: Scene, signal: AbortSignal): void {
  if (!hasLayout()) return;
  const crossing = new Replaceable(signal);
  const moving = new Replaceable(signal);

  function cross(over: AbortSignal): void {
    const list = listAround(submenu.source!);
    if (!list) return;
    const waiting = new Map<unknown, () => void>();
    crossings.set(list, waiting);
    onAbort(over, () => {
      crossings.delete(list);
      // The submenu may be in the middle of closing.
      queueMicrotask(() => waiting.forEach((action) => action()));
    });
  }

  function pointermove(event: PointerEvent): void {
    if (event.pointerType === 'touch') return;
    const isShown = isBubble(submenu) && !submenu.isClosing;
    if (!isShown || locatePointer(submenu, event) !== 'travelling') return crossing.stop();
    crossing.startOnce(cross);
    moving.restart((moved) => afterDelay(REST, () => crossing.stop(), moved));
  }

  noteDeparture(submenu);
  listen(viewOf(submenu.host), { pointermove, pointerover: pointermove }, signal, true);
}
