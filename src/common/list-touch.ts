import { presses } from '../kernel/index.js';
import type { Scene } from '../kernel/types.js';
import { listen, listenWithin, onAbort, pathOf, pathWithin, Replaceable } from '../support/listen.js';
import { matches } from '../support/native.js';
import { isKitFocusing } from '../support/tabbables.js';
import { isTextField, viewOf } from '../support/tree.js';

/** For each open list, the item that goes without its highlight. */
const quietItems = new WeakMap<Scene, Replaceable>();

/** After a touch, an item that the kit has moved to does not look chosen, until the user acts on it or presses a key. */
export function keepQuiet(list: Scene, item: Element | undefined): void {
  const quiet = quietItems.get(list)!;
  const stop = (): void => quiet.stop();
  const pointermove = ({ pointerType }: PointerEvent): unknown => pointerType === 'touch' || stop();
  // In a text field, Enter takes what is highlighted.
  const focusin = (event: Event): unknown => isTextField(pathOf(event)[0]) && stop();
  stop();
  if (!item || !presses().isAfterTouch) return;
  quiet.startOnce((signal) => {
    item.setAttribute('data-x-quiet', '');
    onAbort(signal, () => item.removeAttribute('data-x-quiet'));
    listen(viewOf(item), { keydown: stop, focusin }, signal, true);
    listen(item, { click: stop, pointermove }, signal);
  });
}

/** Focus still goes to an item, for a screen reader or a keyboard to go on from. */
export function quietAfterTouch(list: Scene, signal: AbortSignal): void {
  const { frame } = list.parts;
  const focusin = (event: Event): void => {
    const item = pathWithin(event, frame).find((node) => matches(node, '[data-x-look=item]'));
    if (item && isKitFocusing()) keepQuiet(list, item);
  };
  quietItems.set(list, new Replaceable(signal));
  listenWithin(frame, { focusin }, signal, true);
}
