import type { SceneView } from '../../core/plan.js';
import { focusQuietly } from '../../layer/tabbables.js';
import { setAttribute, setAttributes, uniqueId } from '../../support/attributes.js';
import { LentAttributes } from '../../support/lent-attributes.js';
import { onAbort } from '../../support/listen.js';
import { reveal } from '../../support/scroll.js';
import { descendants, isDisabled, isRendered, rootOf } from '../../support/tree.js';
import { itemValue } from '../list-keys.js';
import { dressList } from '../list-look.js';

export const isOption = (element: Element): boolean => element.getAttribute('role') === 'option';

/** The value that was last chosen in each listbox. It outlasts options that are stamped anew at each opening. */
const chosenValues = new WeakMap<Element, string>();

/** The options of a listbox, and which of them is active. */
export class Options {
  all: HTMLElement[] = [];
  active?: HTMLElement;
  readonly #scene: SceneView;
  /** The control that keeps focus and names the active option. Without one, the option itself has focus. */
  readonly #combobox: () => Element | undefined;
  readonly #isEditable: boolean;
  readonly #lent: LentAttributes;
  #movedBy: 'key' | 'pointer' = 'key';

  constructor(scene: SceneView, combobox: () => Element | undefined, isEditable: boolean, signal: AbortSignal) {
    this.#scene = scene;
    this.#combobox = combobox;
    this.#isEditable = isEditable;
    this.#lent = new LentAttributes(signal);
    onAbort(signal, () => this.#mark(this.active, false));
  }

  /** Those that can be chosen. */
  get usable(): HTMLElement[] {
    return this.all.filter((option) => !isDisabled(option) && isRendered(option));
  }

  get selected(): HTMLElement | undefined {
    return this.usable.find((option) => option.getAttribute('aria-selected') === 'true');
  }

  /** It shows no option, and no message such as "No results". A group's label is none. */
  get isEmpty(): boolean {
    const { body } = this.#scene.parts;
    const hasText = (node: Element): boolean =>
      [...((node as Partial<HTMLSlotElement>).assignedNodes?.({ flatten: true }) ?? node.childNodes)].some(
        (child) => child.nodeType === 3 && !!child.nodeValue!.trim(),
      );
    const others = descendants(body, (node) => node.matches('[role=group],[role=option],[data-x-layer]'));
    const isMessage = (node: Element): boolean => hasText(node) && (node.localName === 'slot' || isRendered(node));
    return !this.all.some(isRendered) && !others.some(isMessage);
  }

  /** Finds the options afresh, and writes on them. */
  update(): void {
    const { host, parts } = this.#scene;
    const content = descendants(parts.body);
    for (const node of content) if (node.matches('ul:not([role])')) node.setAttribute('role', 'none');
    this.all = content.filter(isOption) as HTMLElement[];
    dressList(this.#scene, this.all);
    if (!this.#isEditable) this.#showSelection(this.selected ?? this.#lastChosenIn(host));
    const { active, usable } = this;
    const isRenderedAnew = (option: Element): boolean =>
      !!active && !active.isConnected && itemValue(option) === itemValue(active);
    this.activate(usable.includes(active!) ? active : usable.find(isRenderedAnew), this.#movedBy, false);
  }

  activate(option: HTMLElement | undefined, by: 'key' | 'pointer' = 'key', scrolls = by === 'key'): void {
    const combobox = this.#combobox();
    if (option !== this.active) this.#mark(this.active, false);
    this.active = option;
    this.#movedBy = by;
    this.#mark(option, true);
    if (combobox) {
      const isSameRoot = !option || rootOf(option) === rootOf(combobox);
      this.#lent.set(combobox, { 'aria-activedescendant': isSameRoot ? option?.id : '' });
      if (!isSameRoot) combobox.ariaActiveDescendantElement = option;
    } else if (option && scrolls) focusQuietly(option);
    if (option && scrolls) reveal(option, this.#scene.parts.surface);
  }

  select(option: HTMLElement): void {
    chosenValues.set(this.#scene.host, itemValue(option));
    this.#showSelection(option);
  }

  #lastChosenIn(host: Element): HTMLElement | undefined {
    const isUnmarked = !this.all.some((option) => option.hasAttribute('aria-selected'));
    return isUnmarked ? this.all.find((option) => itemValue(option) === chosenValues.get(host)) : undefined;
  }

  #showSelection(selected: Element | undefined): void {
    for (const option of this.all) {
      setAttributes(option, { 'aria-selected': `${option === selected}`, 'data-x-chosen': option === selected && '' });
      if (!this.#combobox()) setAttribute(option, 'tabindex', -1);
    }
  }

  #mark(option: HTMLElement | undefined, isActive: boolean): void {
    if (!option) return;
    option.id ||= uniqueId('option');
    setAttribute(option, 'data-x-active', isActive && !!this.#combobox() && this.#movedBy);
    // Among suggestions, selection follows the active option.
    if (this.#isEditable) setAttribute(option, 'aria-selected', isActive && 'true');
  }
}
