import { setAttribute } from '../../support/attributes.js';
import { listenWithin, pathWithin } from '../../support/listen.js';
import { overflows, scrollRoom } from '../../support/scroll.js';
import { firstTabbable } from '../../support/tabbables.js';
import type { Parts } from '../plan.js';

const LINE = 40;
const PAGE_SHARE = 0.85;

/** A listbox counts only its own children, so its body steps aside. One that scrolls cannot, as it may take focus. */
export function bareIfStill(body: Element): void {
  const isBare = body.matches('[data-bare]:not([data-scrolls])');
  if (body.hasAttribute('data-bare')) setAttribute(body, 'role', isBare ? 'none' : 'group');
  setAttribute(body, 'tabindex', !isBare && (body.getAttribute('tabindex') ?? -1));
}

/** Prepares the surface for content that is larger than it. */
export function fitContent({ surface, body }: Parts): void {
  const scrolls = overflows(body);
  // A body that scrolls and holds no control needs a tab stop of its own.
  setAttribute(body, 'tabindex', scrolls && !firstTabbable(body) ? 0 : -1);
  body.toggleAttribute('data-scrolls', scrolls);
  bareIfStill(body);
  // A header or footer that would push the other out of sight scrolls too.
  if (scrolls && surface.scrollHeight > surface.clientHeight + 1) surface.toggleAttribute('data-cramped', true);
}

/** The browser scrolls what has focus around it. From a header, a footer or an action, this scrolls the body. */
export function scrollBodyByKeys({ frame, body }: Parts, signal: AbortSignal): void {
  const keydown = (event: KeyboardEvent): void => {
    const path = pathWithin(event, frame);
    const [target] = path;
    if (!target?.matches('button,a[href]') || path.includes(body) || event.defaultPrevented) return;
    const page = body.clientHeight * PAGE_SHARE;
    const all = body.scrollHeight;
    const steps: Record<string, number> = {
      ArrowUp: -LINE,
      ArrowDown: LINE,
      PageUp: -page,
      PageDown: page,
      Home: -all,
      End: all,
    };
    const step = steps[event.key];
    if (!step || !scrollRoom([body], true, -step)) return;
    event.preventDefault();
    body.scrollBy({ top: step, behavior: 'instant' });
  };
  listenWithin(frame, { keydown }, signal);
}
