import { isBubble } from '../../kernel/index.js';
import type { Feature, Scene } from '../../kernel/types.js';
import { afterDelay, listen, Replaceable } from '../../support/listen.js';
import { hasLayout, viewOf } from '../../support/tree.js';
import { noteLandmark } from './landmark.js';

/** The page is looked at once it has been still for this many milliseconds, and so never before the first frame. */
const STILL = 100;

function start({ host }: Scene, signal: AbortSignal): void {
  const view = viewOf(host);
  const { documentElement: root } = view.document;
  const waiting = new Replaceable(signal);
  let noted: { width: number; offset: number; offsetNow: () => number | undefined } | undefined;

  function note(): void {
    noted = { width: root.clientWidth, offset: view.scrollY, offsetNow: noteLandmark(root) };
  }

  function noteSoon(): void {
    noted = undefined;
    waiting.restart((waited) => afterDelay(STILL, note, waited));
  }

  /** The browser's own correction may be heard of before the turn is. */
  function keepPlace(): void {
    const top = noted && noted.width !== root.clientWidth ? noted.offsetNow() : undefined;
    if (top !== undefined) {
      view.scrollTo({ top, behavior: 'instant' });
      Object.assign(noted!, { width: root.clientWidth, offset: view.scrollY });
    }
    if (noted?.offset !== view.scrollY) noteSoon();
  }

  noteSoon();
  listen(view, { resize: keepPlace, scroll: keepPlace }, signal);
}

/**
 * When a phone is turned, the browser keeps in place what a hit test finds at the top of the window (Chromium,
 * `RotationViewportAnchor`). Under a backdrop that is never the page, so the kit keeps the page's place for it.
 */
export const pagePlace: Feature = {
  when: (scene) => hasLayout() && (scene.level === 'modal' || !isBubble(scene)),
  start,
};
