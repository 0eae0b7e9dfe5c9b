import { controlOf } from '../kernel/index.js';
import { native } from '../support/native.js';
import { FOCUSABLE } from '../support/tabbables.js';
import { textOf } from '../support/text.js';
import { findByIds, rootOf, type Root } from '../support/tree.js';

const ownLabels = (control: Element): Element[] => [...(native(control as HTMLButtonElement).labels ?? [])];

const labelIndexes = new WeakMap<Root, Map<Element, Element[]>>();

/** For many controls in a row. Each reading of `labels` searches the whole root, and this searches it once for them all. */
export function indexedLabels(control: Element): Element[] {
  const root = rootOf(control);
  if (!labelIndexes.has(root)) {
    const index = new Map<Element, Element[]>();
    for (const label of native(root).querySelectorAll('label')) {
      const labelled = label.control;
      if (labelled) index.set(labelled, [...(index.get(labelled) ?? []), label]);
    }
    labelIndexes.set(root, index);
    queueMicrotask(() => labelIndexes.delete(root));
  }
  return labelIndexes.get(root)!.get(control) ?? [];
}

/** What names a trigger's control ahead of its own text, which for a select is the value. */
export function controlLabel(trigger: Element, labelsOf = ownLabels): string {
  const control = controlOf(trigger);
  const ids = native(control).getAttribute('aria-labelledby');
  const labels = native(control).hasAttribute('aria-label') ? [] : labelsOf(control);
  const texts = (ids ? findByIds(control, ids) : labels)
    .filter((label) => label !== control)
    .map((label) => textOf(label, { skip: FOCUSABLE }));
  return texts.join(' ').trim();
}
