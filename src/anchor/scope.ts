import { inset, intersect, type Rect } from '../support/geometry.js';
import { pixels, readValue } from '../support/parse.js';
import { lineage } from '../support/tree.js';
import { innerRect, visibleRect } from './measure.js';

const DEFAULT_PADDING = 8;

export const scopeOf = (element: Element): Element | undefined =>
  lineage(element).find((ancestor) => ancestor !== element && ancestor.hasAttribute('data-x-scope'));

export function paddingOf(scope: Element | undefined): number {
  const value = scope?.getAttribute('data-x-scope');
  // JSX writes a bare attribute as "true".
  const padding = scope && value !== 'true' ? readValue(scope, 'data-x-scope', value, pixels) : undefined;
  return padding ?? DEFAULT_PADDING;
}

/** Where a bubble may go: what is visible of its scope, less the padding. Empty when none of it is. */
export function boundsOf(scope: Element | undefined): Rect {
  const visible = visibleRect();
  return scope
    ? inset(intersect(inset(innerRect(scope), paddingOf(scope)), visible), 0)
    : inset(visible, DEFAULT_PADDING);
}
