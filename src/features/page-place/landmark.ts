import { native } from '../../support/native.js';
import { childrenOf, isPresentation, viewOf } from '../../support/tree.js';

/** The innermost box in the flow of `parent` that is at the middle of the window's top edge, or the next one below. */
function boxAtTop(parent: Element, view: Window): HTMLElement | undefined {
  const middle = view.innerWidth / 2;
  for (const child of childrenOf(parent) as HTMLElement[]) {
    const { top, left, right, height } = native(child).getBoundingClientRect();
    // A box as high as the window may have the whole page hanging out of it.
    const isElsewhere = height > 0 && (top + native(child).scrollHeight <= 0 || left > middle || right < middle);
    if (isElsewhere || isPresentation(child) || !('offsetTop' in child)) continue;
    const { display, position, overflowY } = getComputedStyle(child);
    if (display === 'none' || !/static|relative/.test(position)) continue;
    if (top > view.innerHeight) return;
    const inner = top <= 0 && /visible|clip/.test(overflowY) ? boxAtTop(child, view) : undefined;
    if (inner || height) return inner ?? child;
  }
}

/** From the top of the document, whatever transforms there are. */
const layoutTop = (box: HTMLElement | null): number =>
  box ? native(box).offsetTop + layoutTop(native(box).offsetParent as HTMLElement | null) : 0;

/** Notes what is at the top of the window. Gives the function that tells the scroll offset which has it there again. */
export function noteLandmark(body: Element): () => number | undefined {
  const view = viewOf(body);
  const box = view.scrollY > 0 ? boxAtTop(body, view) : undefined;
  if (!box) return () => undefined;
  const depth = view.scrollY - layoutTop(box);
  const share = Math.max(0, depth) / native(box).offsetHeight;
  return () => {
    const { offsetHeight } = native(box);
    return offsetHeight ? layoutTop(box) + share * offsetHeight + Math.min(0, depth) : undefined;
  };
}
