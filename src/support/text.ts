/** The text in an element, through a slot too. */
export function textOf(element: Element | null | undefined): string {
  const nodes = (element as Partial<HTMLSlotElement> | undefined)?.assignedNodes?.({ flatten: true }) ?? [element];
  return nodes
    .map((node) =>
      node?.nodeType === 8 ? '' : ((node as Element | undefined)?.getAttribute?.('aria-label') ?? node?.textContent),
    )
    .join(' ')
    .replace(/\s+/g, ' ')
    .trim();
}
