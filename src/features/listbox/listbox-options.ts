import { itemValue, neighbourForKey } from '../../common/list-keys.js';
import { dressList } from '../../common/list-look.js';
import type { Scene } from '../../kernel/types.js';
import { setAttribute, setAttributes } from '../../support/attributes.js';
import { matches, native } from '../../support/native.js';
import { childNodesOf, descendants, isDisabled, isLayerRoot, isRendered } from '../../support/tree.js';
import { countIn, Places, type Place } from './listbox-places.js';
import { ShownIndexes } from './shown-indexes.js';

export const isOption = (element: Element): boolean => native(element).getAttribute('role') === 'option';

/** The values that are chosen in each listbox. They outlast options that are stamped anew or filtered out. */
const chosenValues = new WeakMap<Element, Set<string>>();

/** What `aria-selected` shows: the active option, the one that was chosen, all that were, or what the author says. */
export type Selection = 'active' | 'single' | 'multiple' | 'none';

export const isSelected = (option: Element): boolean => option.getAttribute('aria-selected') === 'true';

interface SelectionControls {
  readonly selection: Selection;
  /** Without one, the options take focus. */
  readonly combobox: Element | undefined;
}

function showSelected(option: Element, isOn: boolean): void {
  setAttributes(option, { 'aria-selected': `${isOn}`, 'data-x-chosen': isOn && '' });
}

const isShownRightly = (option: Element): boolean =>
  option.getAttribute('aria-selected') === `${option.hasAttribute('data-x-chosen')}`;

function usableIn(node: Element): HTMLElement[] {
  const nodes = isLayerRoot(node) ? [] : [node, ...descendants(node)];
  return nodes.filter((other) => isOption(other) && isRendered(other) && !isDisabled(other)) as HTMLElement[];
}

/** The options of a listbox, and which of them are selected. */
export class Options {
  all: HTMLElement[] = [];
  /** Some say where they stand, as those of a virtual list do. */
  #isNumbered = false;
  /** None is inside another. */
  #isFlat = true;
  #indexes = new ShownIndexes([]);
  readonly #scene: Scene;
  readonly #controls: SelectionControls;

  constructor(scene: Scene, controls: SelectionControls) {
    this.#scene = scene;
    this.#controls = controls;
  }

  /** CSS may have hidden some since they were found. */
  places(): Places {
    return new Places(this.all);
  }

  /** The index of one option, without placing all the others where that can be avoided. */
  indexOf(option: HTMLElement): number {
    if (!isRendered(option)) return -1;
    const position = countIn(option, 'aria-posinset');
    if (position) return position - 1;
    if (this.#isNumbered) return this.places().indexOf(option);
    return this.#indexes.of(option, this.#scene.parts.body);
  }

  /** Where a key leads from the active option. Absent for a key that does not move. */
  placeForKey(key: string, active: { node?: HTMLElement; index: number }, wraps: boolean): Place | undefined {
    const { body } = this.#scene.parts;
    const isPlain = this.#isFlat && !this.#isNumbered;
    const from = isPlain && active.node && isRendered(active.node) ? active.node : undefined;
    const neighbour = neighbourForKey(key, from, body, usableIn);
    return this.all.includes(neighbour!) ? neighbour : this.places().forKey(key, active, body, wraps);
  }

  /** It shows no option, and no message such as "No results". A group's label is none. */
  get isEmpty(): boolean {
    const { body } = this.#scene.parts;
    const hasText = (node: Element): boolean =>
      childNodesOf(node).some((child) => child.nodeType === 3 && !!child.nodeValue!.trim());
    const others = descendants(body, (node) => matches(node, '[role=group],[role=option],[data-x-layer]'));
    const isMessage = (node: Element): boolean => hasText(node) && (node.localName === 'slot' || isRendered(node));
    return !this.all.some(isRendered) && !others.some(isMessage);
  }

  /** Finds the options afresh, and gives them their look. */
  dress(): void {
    const content = descendants(this.#scene.parts.body);
    for (const node of content) if (matches(node, 'ul:not([role])')) node.setAttribute('role', 'none');

    this.all = content.filter(isOption) as HTMLElement[];
    this.#isNumbered = this.all.some((option) => option.hasAttribute('aria-posinset'));
    this.#isFlat = !this.all.some((option, index) => this.all[index - 1]?.contains(option));
    this.#indexes = new ShownIndexes(this.all);
    dressList(this.#scene, this.all);
  }

  /** The same, and shows which are selected. */
  update(): void {
    this.dress();
    if (this.#controls.selection !== 'active') this.#showSelection(this.#findSelection());
  }

  /** Whether a change is one of the selection that shows already. Among suggestions that only follows the highlight. */
  isSettled({ attributeName, target }: MutationRecord): boolean {
    if (attributeName !== 'aria-selected' && attributeName !== 'data-x-chosen') return false;
    const { selection } = this.#controls;
    return selection === 'active' || (selection === 'multiple' && isShownRightly(target as Element));
  }

  /** Makes it the only one that is selected. */
  select(option: HTMLElement): void {
    if (this.#controls.selection === 'none') return;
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
    const changed = hasToggled ? this.all.filter((option) => !isShownRightly(option)) : [];
    for (const option of changed) showSelected(option, isSelected(option));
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
    return [...marked, ...remembered].slice(0, this.#controls.selection === 'multiple' ? Infinity : 1);
  }

  #showSelection(options: Element[]): void {
    const selected = new Set(options);
    const takeFocus = !this.#controls.combobox;
    for (const option of this.all) {
      showSelected(option, selected.has(option));
      if (takeFocus) setAttribute(option, 'tabindex', -1);
    }
  }
}
