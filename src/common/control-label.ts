import { controlOf } from '../kernel/index.js';
import { native } from '../support/native.js';
import { FOCUSABLE } from '../support/tabbables.js';
import { textOf } from '../support/text.js';
import { findByIds } from '../support/tree.js';

/** What names a trigger's control ahead of its own text, which for a select is the value. */
export function controlLabel(trigger: Element): string {
  const control = controlOf(trigger) as HTMLButtonElement;
  const ids = native(control).getAttribute('aria-labelledby');
  const labels = native(control).hasAttribute('aria-label') ? [] : [...(native(control).labels ?? [])];
  const texts = (ids ? findByIds(control, ids) : labels)
    .filter((label) => label !== control)
    .map((label) => textOf(label, { skip: FOCUSABLE }));
  return texts.join(' ').trim();
}
