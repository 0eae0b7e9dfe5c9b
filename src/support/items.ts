const idOf = (item: unknown): unknown => (item as { id?: unknown } | null | undefined)?.id;

/** An app that updates a record makes a copy of it, so two that have one `id` are the same item. */
export function isSameItem(item: unknown, other: unknown): boolean {
  const id = idOf(item);
  // The `id` of an element that has none is empty.
  return Object.is(item, other) || (id != null && id !== '' && id === idOf(other));
}
