import { ensureFocusIn, ensureId, SeenItem } from '../../common/item-identity.js';
import { itemValue } from '../../common/list-keys.js';
import { listLook } from '../../common/list-css.js';
import { dressList } from '../../common/list-look.js';
import { focusPointedItem } from '../../common/list-pointer.js';
import type { Scene } from '../../kernel/types.js';
import { setAttribute, setAttributes, uniqueId } from '../../support/attributes.js';
import { LentAttributes, offered } from '../../support/lent-attributes.js';
import { onAbort } from '../../support/listen.js';
import { matches, native } from '../../support/native.js';
import { reveal } from '../../support/scroll.js';
import { focusQuietly } from '../../support/tabbables.js';
import {
  activeElement,
  descendants,
  findDescendant,
  isDisabled,
  isLayerRoot,
  isRendered,
  isTextField,
  rootOf,
} from '../../support/tree.js';

export const isOption = (element: Element): boolean => native(element).getAttribute('role') === 'option';

/** The values that are chosen in each listbox. They outlast options that are stamped anew or filtered out. */
const chosenValues = new WeakMap<Element, Set<string>>();

/** What `aria-selected` shows: the active option, the one that was chosen, all that were, or what the author says. */
export type Selection = 'active' | 'single' | 'multiple' | 'none';

export const isSelected = (option: Element): boolean => option.getAttribute('aria-selected') === 'true';

const isUsable = (option: Element): boolean => !isDisabled(option) && isRendered(option);

function showSelected(option: Element, isOn: boolean): void {
  setAttributes(option, { 'aria-selected': `${isOn}`, 'data-x-chosen': isOn && '' });
}

/** The options of a listbox, and which of them is active. */
export class Options {
  all: HTMLElement[] = [];
  readonly #scene: Scene;
  /** The control that keeps focus and names the active option. Without one, the option itself has focus. */
  readonly #combobox: () => Element | undefined;
  readonly #selection: () => Selection;
  readonly #lent: LentAttributes;
  #seen?: SeenItem;
  #movedBy: 'key' | 'pointer' = 'key';

  constructor(scene: Scene, combobox: () => Element | undefined, selection: () => Selection, signal: AbortSignal) {
    this.#scene = scene;
    this.#combobox = combobox;
    this.#selection = selection;
    this.#lent = new LentAttributes(signal);
    onAbort(signal, () => this.#mark(this.active, false));
  }

  get active(): HTMLElement | undefined {
    return this.#seen?.node;
  }

  /** The active node holds another option now. */
  get isStale(): boolean {
    return this.#seen?.isInPlace === false;
  }

  /** Those that can be chosen. */
  get usable(): HTMLElement[] {
    return this.all.filter(isUsable);
  }

  get selected(): HTMLElement | undefined {
    return this.usable.find(isSelected);
  }

  /** It shows no option, and no message such as "No results". A group's label is none. */
  get isEmpty(): boolean {
    const { body } = this.#scene.parts;
    const hasText = (node: Element): boolean =>
      [
        ...(native(node as Partial<HTMLSlotElement>).assignedNodes?.({ flatten: true }) ?? native(node).childNodes),
      ].some((child) => child.nodeType === 3 && !!child.nodeValue!.trim());
    const others = descendants(body, (node) => matches(node, '[role=group],[role=option],[data-x-layer]'));
    const isMessage = (node: Element): boolean => hasText(node) && (node.localName === 'slot' || isRendered(node));
    return !this.all.some(isRendered) && !others.some(isMessage);
  }

  /** Finds the options afresh, and writes on them. */
  update(): void {
    const content = descendants(this.#scene.parts.body);
    for (const node of content) if (matches(node, 'ul:not([role])')) node.setAttribute('role', 'none');
    const before = this.all;
    this.all = content.filter(isOption) as HTMLElement[];
    dressList(this.#scene, this.all);
    if (this.#selection() !== 'active') this.#showSelection(this.#findSelection());
    const found = this.#seen?.findIn(this.all, before);
    this.replaceActive(found && isUsable(found) ? found : undefined, this.#movedBy);
  }

  /** Activates an option when the user has not moved. Nothing scrolls, and focus follows only if it was with the list. */
  replaceActive(option: HTMLElement | undefined, by: 'key' | 'pointer'): void {
    const { host, parts } = this.#scene;
    const hadFocus = this.#seen?.hasHadFocus(host) ?? activeElement(host) === parts.body;
    this.activate(option, by, false);
    if (hadFocus && !this.#combobox() && !ensureFocusIn(option)) focusQuietly(parts.body);
  }

  activate(option: HTMLElement | undefined, by: 'key' | 'pointer' = 'key', isUsersMove = true): void {
    const combobox = this.#combobox();
    if (option !== this.active) this.#mark(this.active, false);
    this.#seen = option && new SeenItem(option);
    this.#movedBy = by;
    this.#mark(option, true);
    if (combobox) {
      const isSameRoot = !option || rootOf(option) === rootOf(combobox);
      this.#lent.set(combobox, { 'aria-activedescendant': isSameRoot ? option?.id : '' });
      if (!isSameRoot) combobox.ariaActiveDescendantElement = option;
    } else if (isUsersMove && by === 'key') focusQuietly(option);
    else if (isUsersMove) focusPointedItem(option);
    if (option && isUsersMove && by === 'key') reveal(option, this.#scene.parts.surface);
  }

  /** Makes it the only one that is selected. */
  select(option: HTMLElement): void {
    if (this.#selection() === 'none') return;
    this.#chosen.clear();
    this.#remember(option, true);
    this.#showSelection([option]);
  }

  /** Turns on or off each option for which `allows` agrees. False if it agrees for none. */
  toggle(options: HTMLElement[], allows: (option: HTMLElement, isOn: boolean) => boolean): boolean {
    let hasToggled = false;
    for (const option of options) {
      const isOn = !isSelected(option);
      if (!allows(option, isOn)) continue;
      this.#remember(option, isOn);
      showSelected(option, isOn);
      hasToggled = true;
    }
    // A listener may have changed the others.
    if (hasToggled) this.#showSelection(this.all.filter(isSelected));
    return hasToggled;
  }

  get #chosen(): Set<string> {
    const { host } = this.#scene;
    if (!chosenValues.has(host)) chosenValues.set(host, new Set());
    return chosenValues.get(host)!;
  }

  #remember(option: Element, isOn: boolean): void {
    if (isOn) this.#chosen.add(itemValue(option));
    else if (this.#chosen.size) this.#chosen.delete(itemValue(option));
  }

  /** An option's own `aria-selected` holds. One that has come without it is as it was last chosen. */
  #findSelection(): HTMLElement[] {
    const marked = this.all.filter(isSelected);
    const chosen = this.#chosen;
    const isUnmarked = (option: Element): boolean => !option.hasAttribute('aria-selected');
    for (const option of this.all) if (!isUnmarked(option) && !isSelected(option)) this.#remember(option, false);
    const remembered = chosen.size
      ? this.all.filter((option) => isUnmarked(option) && chosen.has(itemValue(option)))
      : [];
    return [...marked, ...remembered].slice(0, this.#selection() === 'multiple' ? Infinity : 1);
  }

  #showSelection(options: Element[]): void {
    const selected = new Set(options);
    for (const option of this.all) {
      showSelected(option, selected.has(option));
      if (!this.#combobox()) setAttribute(option, 'tabindex', -1);
    }
  }

  #mark(option: HTMLElement | undefined, isActive: boolean): void {
    if (!option) return;
    ensureId(option);
    setAttribute(option, 'data-x-active', isActive && !!this.#combobox() && this.#movedBy);
    // Among suggestions, selection follows the active option.
    if (this.#selection() === 'active') setAttribute(option, 'aria-selected', isActive && 'true');
  }
}

/** Finds the text field inside a listbox, and makes it the combobox of the options beside it. */
export function adoptSearchField({ host, parts }: Scene, lent: LentAttributes): HTMLInputElement | undefined {
  const field = findDescendant(parts.surface, isTextField, (node) => isOption(node) || isLayerRoot(node));
  parts.surface.querySelector('[part=header]')!.toggleAttribute('data-search', !!matches(field, '[slot=header]'));
  if (!field) return;
  host.id ||= uniqueId('listbox');
  const isBeside = rootOf(field) === rootOf(host);
  lent.set(field, {
    role: 'combobox',
    'aria-expanded': 'true',
    'aria-autocomplete': 'list',
    'aria-controls': isBeside ? host.id : undefined,
    autocomplete: offered('off'),
  });
  if (isBeside) listLook.apply('search', [field]);
  return field as HTMLInputElement;
}
