import { lineage } from './tree.js';

interface Presenting extends Element {
  readonly open: boolean;
  readonly presentation: string | null;
}

/** True for an element of any copy of the kit. */
export const isPresentation = (node: Element): node is Presenting => 'presentation' in node && 'present' in node;

const isClosed = (node: Element): boolean => isPresentation(node) && !(node.open && node.presentation);

export const isInClosedPresentation = (node: Element): boolean => lineage(node).slice(1).some(isClosed);
