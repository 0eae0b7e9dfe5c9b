import { listen, onAbort } from '../../support/listen.js';
import { observeMutations } from '../../support/observe.js';
import { afterHydration } from '../../support/page-load.js';

/** While an open element has this, its `display` is the page's to set. */
const HIDEABLE = 'data-x-hideable';

/** The `display` that the page's rules give an open element. They then stay in force if it is one of `allowed`. */
export function pageDisplayOf(host: Element, allowed: string[] = []): string {
  host.setAttribute(HIDEABLE, '');
  const { display } = getComputedStyle(host);
  if (!allowed.includes(display)) host.removeAttribute(HIDEABLE);
  return display;
}

/** Lets the page hide an open element, in any way, but not give it a box. Calls back when it may have been hidden. */
export function letPageHide(host: Element, awaitsHydration: boolean, changed: () => void, signal: AbortSignal): void {
  // One that is opened while hidden has only been kept out of sight until the script had loaded.
  if (pageDisplayOf(host, awaitsHydration ? [] : ['contents']) === 'none') return;
  const follow = (): void => {
    if (!signal.aborted && pageDisplayOf(host, ['contents', 'none']) === 'none') changed();
  };
  if (awaitsHydration) afterHydration(follow);
  observeMutations([host], { attributeFilter: ['class', 'style', 'hidden'] }, follow, signal);
  listen(window, { resize: follow }, signal);
  onAbort(signal, () => host.removeAttribute(HIDEABLE));
}
