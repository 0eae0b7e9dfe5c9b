import { intersect, rect, WIDEST_SCROLLBAR, type Rect } from '../support/geometry.js';
import { listen, onAbort } from '../support/listen.js';
import { observeSize } from '../support/observe.js';
import { hasPopoverApi } from '../support/popover-api.js';
import { rootOf, viewOf } from '../support/tree.js';
import { innerRect, scaleOf, screenSize, viewportRect, visibleRect } from './measure.js';
import { Pin } from './pin.js';

const SMALLEST_USABLE = 120;

export interface Stage {
  scope?: Element;
  isModal(): boolean;
  /** Whether the scope is the box's implicit CSS anchor. */
  isAnchored?(): boolean;
  /** `covered` is how many of the box's pixels an on-screen keyboard takes. */
  resized?(covered: number): void;
}

/** The pixels of the window that an on-screen keyboard takes: what the visual viewport lacks beyond what a zoom explains. */
function keyboardHeight(box: Element): number {
  const { visualViewport: view, innerWidth, document } = viewOf(box);
  if (!view) return 0;
  // Safari's window shrinks with a zoom, and the others' does not.
  const zoom = view.scale > 1 && innerWidth >= document.documentElement.clientWidth ? view.scale : 1;
  const covered = screenSize(box).height / zoom - view.height;
  return covered > WIDEST_SCROLLBAR ? covered : 0;
}

/** The rectangle to fill, or nothing where CSS alone fills the viewport. */
function stageRect(box: Element, { scope, isModal }: Stage): Rect | undefined {
  const { innerWidth, innerHeight, document } = viewOf(box);
  const visible = keyboardHeight(box) || screenSize(box).width < innerWidth ? visibleRect(box) : undefined;
  const viewport = (): Rect => visible ?? rect(0, 0, document.documentElement.clientWidth, innerHeight);
  // Outside the top layer, an ancestor may be the box's containing block.
  if (!scope) return isModal() || hasPopoverApi() ? visible : viewport();
  if (!isModal() && !visible) return innerRect(scope);
  // The page cannot be scrolled now, so keep to what is in view of the scope, if that is enough.
  const inView = intersect(innerRect(scope), viewport());
  return Math.min(inView.width, inView.height) < SMALLEST_USABLE ? visible : inView;
}

/** Keeps a fixed box over its scope or the viewport, for CSS to place a sheet or an alert in. Returns the update. */
export function fillStage(box: HTMLElement, stage: Stage, signal: AbortSignal): () => void {
  const { scope } = stage;
  const { style } = box;
  const view = viewOf(box);
  const pin = new Pin(box);
  let lastSize: string | undefined;
  let recheck = 0;
  onAbort(signal, () => cancelAnimationFrame(recheck));

  function update(): void {
    const area = stageRect(box, stage);
    const scale = area ? scaleOf(box) : 1;
    style.width = area ? `${area.width / scale}px` : '';
    style.height = area ? `${area.height / scale}px` : '';
    style.borderRadius = area && scope ? getComputedStyle(scope).borderRadius : '';
    cancelAnimationFrame(recheck);
    if (!area) Object.assign(style, { left: '', top: '' });
    else if (!pin.moveTo(area, scale, stage.isAnchored?.() ? viewportRect(scope!) : undefined))
      recheck = requestAnimationFrame(update);

    const size = style.width + style.height + view.innerHeight;
    if (size !== lastSize) stage.resized?.(scope ? 0 : keyboardHeight(box) / scale);
    lastSize = size;
  }

  listen(view.visualViewport, { resize: update, scroll: update }, signal);
  if (scope) {
    for (const root of new Set([view.document, rootOf(scope)])) listen(root, { scroll: update }, signal, true);
    observeSize([scope, view.document.body], update, signal);
  }
  return update;
}
