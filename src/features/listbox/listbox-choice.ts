import { SeenItem } from '../../common/item-identity.js';
import { repeatsClick } from '../../common/label-clicks.js';
import { itemValue, labelOf } from '../../common/list-keys.js';
import type { Scene } from '../../kernel/types.js';
import { asDefaultAction } from '../../support/after-event.js';
import { XSelectEvent } from '../../support/events.js';
import { cancelEvent, listenWithin, pathWithin } from '../../support/listen.js';
import { isDisabledOn } from '../../support/tree.js';
import type { Controls } from './listbox-controls.js';
import { isOption, isSelected, type Options } from './listbox-options.js';
import type { Places } from './listbox-places.js';
import { fillWithChoice } from './listbox-trigger.js';

export const optionOn = (event: Event, { parts }: Scene): HTMLElement | undefined =>
  pathWithin(event, parts.frame).find(isOption) as HTMLElement | undefined;

/** What a click on an option does. The keys choose by clicking too. */
export class Choices {
  readonly #scene: Scene;
  readonly #controls: Controls;
  readonly #options: Options;
  /** The option that was last turned on or off by itself, and the values that a range from there has turned on. */
  #range?: { start: SeenItem; index: number; added: Set<string> };

  constructor(scene: Scene, controls: Controls, options: Options, signal: AbortSignal) {
    this.#scene = scene;
    this.#controls = controls;
    this.#options = options;
    listenWithin(scene.parts.frame, { click: (event) => this.#click(event) }, signal, true);
  }

  /** Selects all the options, or none if all are. */
  toggleAll(): void {
    const { usable } = this.#options.places();
    const unselected = usable.filter((option) => !isSelected(option));
    this.#range = undefined;
    this.#options.toggle(unselected.length ? unselected : usable, this.#offer);
  }

  readonly #offer = (option: HTMLElement, selected: boolean): boolean =>
    this.#scene.host.dispatchEvent(new XSelectEvent(itemValue(option), selected, option));

  #click(event: MouseEvent): void {
    const option = optionOn(event, this.#scene);
    if (!option) return;
    if (isDisabledOn(pathWithin(event, this.#scene.parts.frame), option)) return cancelEvent(event);
    if (repeatsClick(event, option)) return;
    if (!option.hasAttribute('data-x-dismiss'))
      return asDefaultAction(event, () => this.#choose(option, event), option);
    // That attribute answers by itself.
    if (!this.#offer(option, true)) event.preventDefault();
  }

  #choose(option: HTMLElement, click: MouseEvent): void {
    const { field, isMultiple } = this.#controls;
    // A label around the list would pass the click on to its field, which would open the list again.
    if (option.closest('label')?.contains(this.#scene.host)) click.preventDefault();
    const isAllowed = isMultiple ? this.#toggle(option, click.shiftKey) : this.#offer(option, true);
    if (!isAllowed) return click.preventDefault();
    if (isMultiple) return;
    const label = option.getAttribute('label') ?? option.getAttribute('aria-label') ?? labelOf(option);
    const accepted = (): void => (field ? fillWithChoice(field, label) : this.#options.select(option));
    this.#scene.request('action', itemValue(option), { control: option, click, accepted });
  }

  /** False if nothing has changed. */
  #toggle(option: HTMLElement, extendsRange: boolean): boolean {
    const places = extendsRange ? this.#options.places() : undefined;
    const start = places ? this.#startOfRange(places) : -1;
    if (!places || start < 0) {
      this.#range = { start: new SeenItem(option), index: this.#options.indexOf(option), added: new Set() };
      return this.#options.toggle([option], this.#offer);
    }
    const { added } = this.#range!;
    const range = new Set(places.between(start, places.indexOf(option)));
    // A second range from the same start takes the place of the first.
    const changes = places.usable.filter((other) =>
      range.has(other) ? !isSelected(other) : isSelected(other) && added.has(itemValue(other)),
    );
    for (const other of changes) if (range.has(other)) added.add(itemValue(other));
    return this.#options.toggle(changes, this.#offer);
  }

  /** Before the user has chosen any, a range starts at the first that is selected. -1 if there is no start. */
  #startOfRange(places: Places): number {
    const selected = places.usable.find(isSelected);
    if (selected) this.#range ??= { start: new SeenItem(selected), index: places.indexOf(selected), added: new Set() };
    if (!this.#range) return -1;
    const { start, index } = this.#range;
    const node = start.findIn(places.shown, []);
    return node ? places.indexOf(node) : places.isVirtual ? index : -1;
  }
}
