// The kit's `inert` has a value of its own, by which it is known in a copy of a node and under another library's writes.
import { stack } from '../../kernel/index.js';
import { lookFor } from '../../support/attribute-index.js';
import { setAttribute } from '../../support/attributes.js';
import { authored } from '../../support/lent-attributes.js';
import { matches, selectIn } from '../../support/native.js';
import { isElement, type Root } from '../../support/tree.js';

export const MARK = 'x-popover-kit';
export const INERT_BY_PAGE = `[inert]:not([inert=${MARK}])`;
export const INERT_BY_KIT = `[inert=${MARK}]`;

/** Takes the mark off whatever has come by it without the kit: a clone, or a page restored from a snapshot. */
function freeCopies(marked: Iterable<Element>): void {
  for (const element of marked)
    if (authored(element, 'inert') === MARK && !stack().earlier.length) setAttribute(element, 'inert', null);
}

export const freeCopiesSoon = /* @__PURE__ */ lookFor(['inert', MARK], ({ fresh }) => freeCopies(fresh));

function freeAdded(records: MutationRecord[]): void {
  for (const { addedNodes } of records)
    for (const node of addedNodes) if (isElement(node)) freeCopies(selectIn(node, INERT_BY_KIT));
}

let arrivals: MutationObserver | undefined;

/** A copy may be put into the page long after the modal has closed, so a root that has had marks is watched for good. */
export function watchForCopies(root: Root): void {
  arrivals ??= new MutationObserver(freeAdded);
  arrivals.observe(root, { childList: true, subtree: true });
}

export const freeNewCopies = (): void => freeAdded(arrivals?.takeRecords() ?? []);

/**
 * A library that writes `inert` over the kit's has saved what it found, and its next write puts that back, perhaps
 * after the kit has let go. So its writes come in pairs, and each pair leaves the element without the attribute.
 */
function awaitRestoring(element: Element, writes: number): void {
  const observer = new MutationObserver((records) => count(records.length));
  function count(more: number): void {
    writes += more;
    if (writes % 2 && matches(element, '[inert]')) return;
    observer.disconnect();
    setAttribute(element, 'inert', null);
  }
  observer.observe(element, { attributeFilter: ['inert'] });
  count(0);
}

export function noteOverwrites(records: MutationRecord[]): void {
  const writes = new Map<Element, number>();
  for (const { target, oldValue } of records) {
    const before = writes.get(target as Element) ?? 0;
    if (before || oldValue === MARK) writes.set(target as Element, before + 1);
  }
  for (const [element, count] of writes) if (matches(element, INERT_BY_PAGE)) awaitRestoring(element, count);
}
