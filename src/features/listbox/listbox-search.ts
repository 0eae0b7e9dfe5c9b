import { listLook } from '../../common/list-look.js';
import type { SceneView } from '../../kernel/plan.js';
import { uniqueId } from '../../support/attributes.js';
import type { LentAttributes } from '../../support/lent-attributes.js';
import { findDescendant, isLayerRoot, isTextField, rootOf } from '../../support/tree.js';
import { isOption } from './listbox-options.js';

/** Finds the text field inside a listbox, and makes it the combobox of the options beside it. */
export function adoptSearchField({ host, parts }: SceneView, lent: LentAttributes): HTMLInputElement | undefined {
  const field = findDescendant(parts.surface, isTextField, (node) => isOption(node) || isLayerRoot(node));
  parts.surface.querySelector('[part=header]')!.toggleAttribute('data-search', !!field?.matches('[slot=header]'));
  if (!field) return;
  host.id ||= uniqueId('listbox');
  const isBeside = rootOf(field) === rootOf(host);
  lent.set(field, {
    role: 'combobox',
    'aria-expanded': 'true',
    'aria-autocomplete': 'list',
    'aria-controls': isBeside ? host.id : undefined,
    autocomplete: (authored) => authored ?? 'off',
  });
  if (isBeside) listLook.apply('search', [field]);
  return field as HTMLInputElement;
}
