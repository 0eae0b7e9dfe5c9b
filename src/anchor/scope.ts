import { inset, intersect, rect, type Rect } from '../support/geometry.js';
import { matches, native } from '../support/native.js';
import { pixels, readValue } from '../support/parse.js';
import { lineage, viewOf } from '../support/tree.js';
import { innerRect, layoutOrigin, visibleRect } from './measure.js';

const DEFAULT_PADDING = 8;

export const scopeOf = (element: Element): Element | undefined =>
  lineage(element).find((ancestor) => ancestor !== element && matches(ancestor, '[data-x-scope]'));

export function paddingOf(scope: Element | undefined): number {
  const value = native(scope)?.getAttribute('data-x-scope');
  // JSX writes a bare attribute as "true".
  const padding = scope && value !== 'true' ? readValue(scope, 'data-x-scope', value, pixels) : undefined;
  return padding ?? DEFAULT_PADDING;
}

/** Where a box may go: what is visible of its scope or of the safe area, less the padding. Empty when none of it is. */
export function boundsOf(box: Element, scope: Element | undefined, safeInsets: number[] = []): Rect {
  const visible = visibleRect(box);
  if (scope) return inset(intersect(inset(innerRect(scope), paddingOf(scope)), visible), 0);
  if (!safeInsets.some(Boolean)) return inset(visible, DEFAULT_PADDING);
  const [top = 0, right = 0, bottom = 0, left = 0] = safeInsets;
  const { innerWidth, innerHeight } = viewOf(box);
  const { x, y } = layoutOrigin(box);
  const safe = rect(x + left, y + top, innerWidth - left - right, innerHeight - top - bottom);
  return inset(intersect(visible, safe), DEFAULT_PADDING);
}
