import { VALUE_ATTRIBUTES } from '../support/attributes.js';
import { listen, pathOf } from '../support/listen.js';
import { matches } from '../support/native.js';
import { lineage, rootOf, viewOf, type Root } from '../support/tree.js';
import { warn } from '../support/warn.js';

let replaying: Element[] = [];

/** Whether the element's click is being replayed, and so has been asked about already. */
export const isBeingReplayed = (element: Element | null | undefined): boolean => replaying.includes(element!);

/** The same control, after the page has rendered it anew. */
function successorOf(control: Element, root: Root): Element | undefined {
  const found = control.id ? root.getElementById(control.id) : null;
  const isSame = (name: string): boolean => found!.getAttribute(name) === control.getAttribute(name);
  return found && ['href', ...VALUE_ATTRIBUTES, 'formaction', 'data-x-confirm'].every(isSame) ? found : undefined;
}

/**
 * Stops a click from acting, and returns a function that sends it again as it was, unless `allows` refuses its target.
 * With `isHeard`, the page's listeners have had it already, and only the browser's own action is replayed.
 */
export function holdClick(event: MouseEvent, isHeard: boolean): (allows?: (target: Element) => boolean) => void {
  const path = pathOf(event);
  const control = path.find((element) => matches(element, 'a,button,input,[data-x-confirm]')) ?? path[0]!;
  const root = rootOf(control);
  event.preventDefault();
  return (allows = () => true) => {
    const target = [path[0], control, successorOf(control, root)].find((element) => element?.isConnected);
    if (!target)
      return warn(control, 'was removed before its click could go ahead. With an id, its replacement would get it.');
    if (!allows(target)) return;
    const copy = new (event.constructor as typeof MouseEvent)('click', event);
    const silencing = new AbortController();
    const silence = (seen: Event): void => {
      if (seen === copy) seen.stopImmediatePropagation();
    };
    if (isHeard) listen(viewOf(control), { click: silence }, silencing.signal, true);
    replaying = lineage(target);
    target.dispatchEvent(copy);
    replaying = [];
    silencing.abort();
  };
}
