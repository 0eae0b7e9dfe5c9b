import type { Layer } from '../../kernel/stack/stack.js';
import type { XHideEvent } from '../../support/events.js';
import { listen } from '../../support/listen.js';

const ONCE = { once: true };

/** Calls back if what an item has opened closes with an answer. Its close button and Cancel are none. */
export function whenLayerIsAnswered(layer: Layer, answered: () => void, signal: AbortSignal): void {
  const hide = ({ reason }: XHideEvent): unknown => reason === 'action' && !layer.declined && answered();
  listen(layer.host, { 'x-hide': hide }, signal, ONCE);
}

/** The same for a native dialog, which tells only whether a close request, such as Escape, has ended it. */
export function whenDialogIsAnswered(dialog: HTMLDialogElement, answered: () => void, signal: AbortSignal): void {
  let request: Event | undefined;
  const cancel = (event: Event): void => {
    if (event.target === dialog) request = event;
  };
  const close = (): unknown => (!request || request.defaultPrevented) && answered();
  listen(dialog, { cancel }, signal);
  listen(dialog, { close }, signal, ONCE);
}
