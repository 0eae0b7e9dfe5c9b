import type { Feature, Scene } from '../../kernel/types.js';
import { listenWithin, pathWithin } from '../../support/listen.js';
import { matches } from '../../support/native.js';
import { scrollRoom } from '../../support/scroll.js';

const LINE = 40;
const PAGE_SHARE = 0.85;

function start({ parts: { frame, body } }: Scene, signal: AbortSignal): void {
  const keydown = (event: KeyboardEvent): void => {
    const path = pathWithin(event, frame);
    const [target] = path;
    if (!matches(target, 'button,a[href]') || path.includes(body) || event.defaultPrevented) return;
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

/** The browser scrolls what has focus around it. From a header, a footer or an action, this scrolls the body. */
export const scrollKeys: Feature = { start };
