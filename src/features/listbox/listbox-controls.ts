import { listLook } from '../../common/list-css.js';
import { isItemTrigger } from '../../common/menu-item.js';
import { blocks, controlOf, triggerOf } from '../../kernel/index.js';
import type { Scene } from '../../kernel/types.js';
import { uniqueId } from '../../support/attributes.js';
import { offered, type LentAttributes } from '../../support/lent-attributes.js';
import { matches } from '../../support/native.js';
import { findDescendant, isLayerRoot, isTextField, rootOf } from '../../support/tree.js';
import { isOption, type Selection } from './listbox-options.js';
import { fieldOf } from './listbox-trigger.js';

/** What an open listbox is operated from. */
export class Controls {
  /** The text field that is its trigger. */
  declare readonly field?: HTMLInputElement;
  /** Without that, the one inside it. */
  declare search?: HTMLInputElement;
  /** Its trigger is a menu item, which stays one. */
  declare readonly isFromItem: boolean;
  readonly #scene: Scene;

  constructor(scene: Scene) {
    this.#scene = scene;
    this.field = fieldOf(triggerOf(scene.host)) ?? fieldOf(scene.source);
    this.isFromItem = !this.field && isItemTrigger(scene.source);
  }

  /** The field that the user types in. */
  get textField(): HTMLInputElement | undefined {
    return this.field ?? this.search;
  }

  /** The control that keeps focus. In a sheet or a submenu there may be none, and the options take focus themselves. */
  get combobox(): Element | undefined {
    const { source } = this.#scene;
    const keepsFocus = source && !this.isFromItem && !blocks(this.#scene);
    return this.search ?? (keepsFocus ? (this.field ?? controlOf(source)) : undefined);
  }

  get isMultiple(): boolean {
    return !!(this.#scene.host as { multiple?: boolean }).multiple;
  }

  get selection(): Selection {
    if (this.isMultiple) return 'multiple';
    if (this.field) return 'active';
    // A palette has no control whose value it would show.
    return this.search && !this.#scene.source ? 'none' : 'single';
  }

  /** Finds the text field inside the list, and makes it the combobox of the options beside it. */
  adoptSearch(lent: LentAttributes): void {
    if (this.field) return;
    const { host, parts } = this.#scene;
    const search = findDescendant(parts.surface, isTextField, (node) => isOption(node) || isLayerRoot(node));
    this.search = search as HTMLInputElement | undefined;
    parts.surface.querySelector('[part=header]')!.toggleAttribute('data-search', !!matches(search, '[slot=header]'));
    if (!search) return;
    host.id ||= uniqueId('listbox');
    const isBeside = rootOf(search) === rootOf(host);
    lent.set(search, {
      ...(search.localName !== 'textarea' && { role: 'combobox', 'aria-expanded': 'true' }),
      'aria-autocomplete': 'list',
      'aria-controls': isBeside ? host.id : undefined,
      autocomplete: offered('off'),
    });
    if (isBeside) listLook.apply('search', [search]);
  }
}
