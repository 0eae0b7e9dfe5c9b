import { setAttribute } from '../../support/attributes.js';
import { matches } from '../../support/native.js';
import { overflows } from '../../support/scroll.js';
import { firstTabbable } from '../../support/tabbables.js';
import type { Parts } from '../types.js';

/** A body with `data-bare` steps aside, for a role that counts only its own children. One that scrolls cannot, as it may take focus. */
export function bareIfStill(body: Element): void {
  const isBare = matches(body, '[data-bare]:not([data-scrolls])');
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
