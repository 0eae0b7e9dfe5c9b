const waiting: (() => void)[] = [];
let lastArrival: unknown;

/**
 * Each box that CSS anchors makes every later layout slower, so boxes that open together would take quadratic time.
 * The first in a frame goes ahead. For the others this is true, and `attach` is called for all at once, before the paint.
 */
export function joinsAnchoringBatch(attach: () => void): boolean {
  const isFirst = lastArrival !== document.timeline.currentTime;
  lastArrival = document.timeline.currentTime;
  if (isFirst) return false;
  if (!waiting.length) requestAnimationFrame(() => waiting.splice(0).forEach((run) => run()));
  waiting.push(attach);
  return true;
}
