import { extentOf } from '../../kernel/index.js';
import type { Scene } from '../../kernel/types.js';
import { sheetControls } from '../../presenters/sheet/sheet-controls.js';
import { listen, onAbort, pathWithin } from '../../support/listen.js';
import { nextFrame, observeSize } from '../../support/observe.js';

/** Enough to hide the lower sheet's shadow and the target of its handle. */
const OVERLAP = 24;

/** Keeps a bottom sheet behind another until `signal` aborts. It comes up while the user's focus or last press is in it. */
export function tuckBehind(lower: Scene, upper: Scene, signal: AbortSignal): void {
  /** It stays down when the upper one grows, so as not to be uncovered by the way back. */
  let ceiling = Infinity;
  let isInUse = false;
  const keepBelow = (extent: number): void => sheetControls.get(lower)?.keepBelow(extent);

  function follow(): void {
    ceiling = Math.min(ceiling, Math.max(0, extentOf(upper.parts, 'bottom') - OVERLAP));
    keepBelow(isInUse ? Infinity : ceiling);
  }

  const noteUse = (event: Event): void => {
    isInUse = pathWithin(event, lower.parts.frame).length > 0;
    follow();
  };
  for (const { parts } of [lower, upper]) listen(parts.frame, { focusin: noteUse, pointerup: noteUse }, signal);
  observeSize([upper.parts.frame], nextFrame(follow, signal), signal);
  onAbort(signal, () => keepBelow(Infinity));
  follow();
}
