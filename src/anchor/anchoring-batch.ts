const waiting: (() => void)[] = [];
let lastArrival: unknown;

/**
 * Each box that CSS anchors makes every later layout slower, so boxes that open together would take quadratic time.
 * The first of them goes ahead. For the others this is true, and `attach` is called for all at once, before the paint.
 */
export function waitsForCrowd(attach: () => void): boolean {
  const isCrowd = lastArrival === (lastArrival = document.timeline.currentTime);
  if (isCrowd && waiting.push(attach) === 1) requestAnimationFrame(() => waiting.splice(0).forEach((run) => run()));
  return isCrowd;
}
