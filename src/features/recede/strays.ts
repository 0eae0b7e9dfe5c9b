import { viewportRect } from '../../anchor/measure.js';
import { holdStyles } from '../../support/hold-styles.js';
import { distance, type Rect } from '../../support/geometry.js';
import { native } from '../../support/native.js';
import { contains, descendants, isLayerRoot, isPresentation, viewOf } from '../../support/tree.js';

const isApart = (node: Element): boolean => isLayerRoot(node) || isPresentation(node);

/** The boxes in a part of the page that are placed against something outside it. Its transform would take them along. */
export function findStrays(page: Element, part = page): Element[] {
  if (part !== page && isApart(part)) return [];
  return [part, ...descendants(part, isApart)].filter((node) => {
    const { position } = getComputedStyle(node);
    if (node === page || position !== 'absolute') return node !== page && position === 'fixed';
    const parent = native(node as HTMLElement).offsetParent;
    return !!parent && (parent === native(node).ownerDocument.body || !contains(page, parent));
  });
}

interface Stray {
  node: Element;
  was: Rect;
  size: Keyframe;
  isFixed: boolean;
}

function note(node: Element): Stray {
  const { width, height, position } = getComputedStyle(node);
  return { node, was: viewportRect(node), size: { width, height }, isFixed: position === 'fixed' };
}

function hasMoved({ node, was }: Stray): boolean {
  const now = viewportRect(node);
  return distance(was, now) + Math.abs(was.width - now.width) + Math.abs(was.height - now.height) > 0.5;
}

/** How far each edge of the window is inside the page's. */
function marginsToWindow(page: Element): Keyframe {
  const { x, y, width, height } = viewportRect(page);
  const { ownerDocument, clientLeft, clientTop } = native(page);
  const [top, left] = [-y - clientTop, -x - clientLeft];
  return {
    marginTop: `${top}px`,
    marginRight: `${x + width - clientLeft - ownerDocument.documentElement.clientWidth}px`,
    marginBottom: `${y + height - clientTop - viewOf(page).innerHeight}px`,
    marginLeft: `${left}px`,
  };
}

function freeze(strays: Stray[], signal: AbortSignal): void {
  const atCorner = { top: '0px', left: '0px', right: 'auto', bottom: 'auto', margin: '0px' };
  const unbound = { minWidth: '0px', minHeight: '0px', maxWidth: 'none', maxHeight: 'none' };
  for (const { node, size } of strays) holdStyles(node, { ...size, ...atCorner, ...unbound }, signal);
  const corners = strays.map(({ node }) => viewportRect(node));
  for (const [index, { node, was }] of strays.entries()) {
    const corner = corners[index]!;
    holdStyles(node, { top: `${was.y - corner.y}px`, left: `${was.x - corner.x}px` }, signal);
  }
}

/**
 * Runs what makes the page their containing block, and holds them where they were until `signal` aborts. Margins do that
 * and leave a box free to change. One that they do not put right, such as one placed by percentages, is frozen.
 */
export function holdInPlace(page: Element, nodes: Element[], contain: () => void, signal: AbortSignal): void {
  const strays = nodes.map(note);
  const margins = marginsToWindow(page);
  contain();
  const isHidden = ({ was }: Stray): boolean => !was.width && !was.height;
  const displaced = strays.filter((stray) => stray.isFixed && (isHidden(stray) || hasMoved(stray)));
  for (const { node } of displaced) holdStyles(node, margins, signal, 'add');
  freeze(strays.filter(hasMoved), signal);
}
