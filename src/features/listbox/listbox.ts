import { isPrintable, isShortcut, itemForKey, itemValue, labelOf, Typeahead, useKey } from '../../common/list-keys.js';
import { followPointer } from '../../common/list-pointer.js';
import { triggerOf } from '../../kernel/host.js';
import { isAfterTouch, repeatsClick } from '../../kernel/input/press.js';
import { controlOf } from '../../kernel/input/trigger-aria.js';
import { targetOf } from '../../kernel/input/triggers.js';
import type { Opening, Pattern, PatternPlan, SceneView } from '../../kernel/plan.js';
import { blocks, descendsFrom, layerAround } from '../../kernel/stack/stack.js';
import { XSelectEvent } from '../../support/events.js';
import { fillField } from '../../support/fields.js';
import { LentAttributes } from '../../support/lent-attributes.js';
import {
  afterDelay,
  asDefaultAction,
  cancelEvent,
  isComposing,
  isTab,
  listen,
  listenWithin,
  onAbort,
  pathOf,
  pathWithin,
} from '../../support/listen.js';
import { observeMutations } from '../../support/observe.js';
import { reveal } from '../../support/scroll.js';
import { focusQuietly, tabbables } from '../../support/tabbables.js';
import { activeElement, contains, isDisabled, isDisabledOn, isTextField, viewOf } from '../../support/tree.js';
import { isOption, isSelected, Options, type Selection } from './listbox-options.js';
import { announceResults, isBusy } from './listbox-results.js';
import { adoptSearchField } from './listbox-search.js';
import { emptyListboxes, fieldOf, fillWithChoice, TYPING } from './listbox-trigger.js';

const ONCE_FIRST = { capture: true, once: true };

type Listbox = HTMLElement & { multiple?: boolean; autoActivate?: boolean };

/** The keys and the pointer behaviour of the ARIA combobox pattern, with a text field or select-only. */
class ListboxPattern implements Pattern {
  readonly #scene: SceneView;
  readonly #host: Listbox;
  /** The text field that is its trigger, and else the one inside it. */
  readonly #field?: HTMLInputElement;
  #search?: HTMLInputElement;
  readonly #lent: LentAttributes;
  /** The first option is active, whichever that comes to be, until the user moves. */
  #followsFirst = false;
  /** The user has neither moved nor typed since it opened. */
  #isAtStart = true;
  readonly #options: Options;
  readonly #typeahead = new Typeahead();
  readonly #tellResults: ReturnType<typeof announceResults>;
  #startedFor?: Opening;

  constructor(scene: SceneView, signal: AbortSignal) {
    const { host, parts } = scene;
    this.#scene = scene;
    this.#host = host;
    this.#lent = new LentAttributes(signal);
    this.#tellResults = announceResults(scene, () => this.#options.all, signal);
    this.#field = fieldOf(triggerOf(host)) ?? fieldOf(scene.source);
    this.#options = new Options(
      scene,
      () => this.#combobox,
      () => this.#selection,
      signal,
    );

    const keydown = (event: KeyboardEvent): void => this.#keydown(event);
    const input = (event: Event): void => {
      if (!pathOf(event).includes(this.#text!)) return;
      this.#isAtStart = false;
      this.#followsFirst = !!this.#host.autoActivate;
      this.#options.activate(this.#followsFirst && !isBusy(host) ? this.#options.usable[0] : undefined);
      parts.body.scrollTop = 0;
      this.#tellResults(this.#text!);
    };
    const mousedown = (event: MouseEvent): void => {
      const [target] = pathOf(event);
      // A sheet takes a press that is prevented for another's drag.
      if (this.#combobox && !isTextField(target) && !target!.matches('[part=handle]')) event.preventDefault();
    };
    const focusout = (): void => afterDelay(0, () => this.#closeIfFocusLeft(), signal);
    const point = (option: HTMLElement | undefined): void => {
      if (option || !this.#followsFirst) this.#moveTo(option && !isDisabled(option) ? option : undefined, 'pointer');
    };
    listen(viewOf(host), { keydown, input }, signal, true);
    listen(this.#field ?? scene.source, { focusout }, signal);
    listenWithin(parts.frame, { mousedown, click: (event) => this.#click(event) }, signal, true);
    followPointer(scene, { itemOf: (event) => this.#optionOf(event), point }, signal);
    observeMutations([host], { attributeFilter: ['aria-busy'] }, () => this.#busyChanged(), signal);
    onAbort(signal, () => {
      emptyListboxes.delete(host);
      parts.box.removeAttribute('data-empty');
    });
  }

  /** The control that keeps focus. In a sheet the page is out of reach, and the options take focus themselves. */
  get #combobox(): Element | undefined {
    const { source, layer } = this.#scene;
    return this.#search ?? (source && !blocks(layer) ? (this.#field ?? controlOf(source)) : undefined);
  }

  /** The field that the user types in. */
  get #text(): HTMLInputElement | undefined {
    return this.#field ?? this.#search;
  }

  get #selection(): Selection {
    if (this.#host.multiple) return 'multiple';
    if (this.#field) return 'active';
    // A palette has no control whose value it would show.
    return this.#search && !this.#scene.source ? 'none' : 'single';
  }

  get needsFocus(): boolean {
    return !!this.#search;
  }

  arrange(): void {
    const { host, parts, opening, layer } = this.#scene;
    if (!this.#field) this.#search = adoptSearchField(this.#scene, this.#lent);
    for (const node of [host, parts.body]) {
      const isList = node.getAttribute('role') === 'listbox';
      this.#lent.set(node, { 'aria-multiselectable': isList && this.#host.multiple ? 'true' : undefined });
    }
    this.#options.update();
    if (this.#text) this.#tellResults(this.#text);
    if (this.#followsFirst) this.#activateUnasked(this.#options.usable[0], 'key');
    const isEmpty = !blocks(layer) && !this.#search && this.#options.isEmpty;
    parts.box.toggleAttribute('data-empty', isEmpty);
    if (isEmpty) emptyListboxes.add(host);
    else emptyListboxes.delete(host);
    targetOf(host)?.markTrigger();
    if (this.#startedFor === opening) return;
    this.#startedFor = opening;
    this.#isAtStart = true;
    this.#activateStart();
    // Safari does not focus a button that is clicked.
    if (opening.via === 'click' && !this.#search) focusQuietly(this.#combobox);
    queueMicrotask(() => this.#startSearch(opening.key));
  }

  firstFocus(): Element | undefined {
    if (!this.#search) return this.#options.active;
    return isAfterTouch() ? this.#scene.parts.body : this.#search;
  }

  answers(): Element[] {
    return this.#options.all;
  }

  /** Enter must not take an option that the user has not moved to, from a list that is about to be replaced. */
  #activateUnasked(option: HTMLElement | undefined, by: 'key' | 'pointer'): void {
    this.#options.replaceActive(isBusy(this.#host) ? undefined : option, by);
  }

  #activateStart(): void {
    const { opening, parts } = this.#scene;
    this.#activateUnasked(this.#firstActive(opening.key), opening.point ? 'pointer' : 'key');
    // It has its size only once it has been placed.
    queueMicrotask(() => this.#options.active && reveal(this.#options.active, parts.surface));
  }

  #busyChanged(): void {
    if (this.#scene.layer.closing || !this.#host.isConnected) return;
    this.arrange();
    if (this.#isAtStart) this.#activateStart();
  }

  #firstActive(key = ''): HTMLElement | undefined {
    const { usable, selected } = this.#options;
    const startsAtFirst = this.#field ? key === TYPING || key === 'ArrowDown' : this.#search && !selected;
    this.#followsFirst = !!this.#host.autoActivate && !!startsAtFirst;
    if (this.#followsFirst) return usable[0];
    if (this.#field) return key === 'ArrowUp' ? usable.at(-1) : undefined;
    if (this.#search) return selected;
    if (key === 'Home' || key === 'End') return usable.at(key === 'End' ? -1 : 0);
    const typed =
      [...key.trim()].length === 1 ? this.#typeahead.find(key, usable, usable.indexOf(selected!)) : undefined;
    return typed ?? selected ?? usable[0];
  }

  /** The letter that opened it is the first of the search. Otherwise typing replaces the last one. */
  #startSearch(key = ''): void {
    const search = this.#search;
    if (!search || search !== activeElement(search)) return;
    if ([...key.trim()].length === 1) fillField(search, key, ['input']);
    else search.select?.();
  }

  #moveTo(option: HTMLElement | undefined, by?: 'pointer'): void {
    this.#isAtStart = false;
    this.#followsFirst = false;
    this.#options.activate(option, by);
  }

  #optionOf(event: Event): HTMLElement | undefined {
    return pathWithin(event, this.#scene.parts.frame).find(isOption) as HTMLElement | undefined;
  }

  #closeIfFocusLeft(): void {
    const { host, source, plan } = this.#scene;
    const active = activeElement(host);
    const hasLeft =
      active !== this.#field && !contains(source!, active) && !descendsFrom(layerAround(active), this.#scene.layer);
    if (this.#combobox && hasLeft && plan.closedby !== 'none' && (active || this.#options.isEmpty))
      this.#scene.ask('outside');
  }

  #keydown(event: KeyboardEvent): void {
    const scene = this.#scene;
    const { key } = event;
    const path = pathOf(event);
    const isForList = path.includes(this.#combobox!) || !!this.#optionOf(event) || path[0] === scene.parts.body;
    if (!isForList || scene.layer.closing || isComposing(event)) return;
    if (isShortcut(event)) return this.#shortcut(event);
    // No observer sees what a component renders in its own shadow root.
    if (this.#options.isStale) this.arrange();
    const { usable, active } = this.#options;
    const text = this.#text;
    if (key === 'Escape' && emptyListboxes.has(scene.host)) scene.ask('escape');
    if (isTab(event)) return this.#tab();
    // These move the caret, and the user is then back in the text.
    if (text && /^(Home|End|ArrowLeft|ArrowRight)$/.test(key))
      return this.#followsFirst ? undefined : this.#moveTo(undefined);

    const index = usable.indexOf(active!);
    const next = event.altKey ? undefined : itemForKey(key, usable, index, scene.parts.body, !!text);
    const isSpace = key === ' ' && !text && !this.#typeahead.isMidWord;
    const collapses = key === 'ArrowUp' && event.altKey;
    const chooses = key === 'Enter' || isSpace || (collapses && !this.#host.multiple);
    if (next) this.#step(next, event.shiftKey && key.startsWith('Arrow'));
    else if (chooses && active) active.click();
    else if (collapses || (chooses && !this.#search)) scene.ask('trigger');
    else if (!text && isPrintable(event)) this.#moveTo(this.#typeahead.find(key, usable, index) ?? active);
    else if (!chooses) return;
    // With no suggestion active, Enter is the field's, and may submit its form.
    if (active || !this.#field || key !== 'Enter') useKey(event);
    // Firefox clicks a button at the release of Space, whatever became of its `keydown`.
    if (key === ' ')
      listen(viewOf(scene.host), { keyup: (release) => release.preventDefault() }, undefined, ONCE_FIRST);
  }

  #step(option: HTMLElement, toggles: boolean): void {
    const isNew = option !== this.#options.active;
    this.#moveTo(option);
    if (toggles && isNew && this.#host.multiple) option.click();
  }

  /** Control and A selects all the options, or none if all are. */
  #shortcut(event: KeyboardEvent): void {
    if (event.key !== 'a' || !this.#host.multiple || this.#text) return;
    const { usable } = this.#options;
    const unselected = usable.filter((option) => !isSelected(option));
    this.#toggle(unselected.length ? unselected : usable);
    useKey(event);
  }

  /** In a select, moving on takes the active option. Text that was typed stays as it is. */
  #tab(): void {
    const { plan, layer, parts } = this.#scene;
    const hasOtherStops =
      this.#search && tabbables(parts.frame).some((stop) => stop !== this.#search && stop !== parts.body);
    if (!this.#combobox || blocks(layer) || hasOtherStops || plan.closedby === 'none') return;
    const { active } = this.#options;
    if (active && !this.#text && !this.#host.multiple) active.click();
    else this.#scene.ask('outside');
  }

  #click(event: MouseEvent): void {
    const option = this.#optionOf(event);
    if (!option) return;
    if (isDisabledOn(pathWithin(event, this.#scene.parts.frame), option)) return cancelEvent(event);
    if (repeatsClick(event, option)) return;
    if (!option.hasAttribute('data-x-dismiss'))
      return asDefaultAction(event, () => this.#choose(option, event), option);
    // That attribute answers by itself.
    if (!this.#offer(option, true)) event.preventDefault();
  }

  #offer(option: HTMLElement, selected: boolean): boolean {
    return this.#host.dispatchEvent(new XSelectEvent(itemValue(option), selected, option));
  }

  #toggle(options: HTMLElement[]): boolean {
    return this.#options.toggle(options, (option, isOn) => this.#offer(option, isOn));
  }

  #choose(option: HTMLElement, click: MouseEvent): void {
    // A label around the list would pass the click on to its field, which would open the list again.
    if (option.closest('label')?.contains(this.#host)) click.preventDefault();
    const { multiple } = this.#host;
    const isAllowed = multiple ? this.#toggle([option]) : this.#offer(option, true);
    if (!isAllowed) return click.preventDefault();
    if (multiple) return;
    const label = option.getAttribute('label') ?? option.getAttribute('aria-label') ?? labelOf(option);
    const accepted = (): void => (this.#field ? fillWithChoice(this.#field, label) : this.#options.select(option));
    this.#scene.ask('action', itemValue(option), { control: option, click, accepted });
  }
}

export const listboxPattern: PatternPlan = {
  start: (scene, signal) => new ListboxPattern(scene, signal),
  isList: true,
  servesSource: true,
};
