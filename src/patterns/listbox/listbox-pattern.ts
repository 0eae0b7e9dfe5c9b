import type { Opening, Pattern, PatternPlan, SceneView } from '../../core/plan.js';
import { triggerOf } from '../../core/presentable.js';
import { repeatsClick } from '../../input/press.js';
import { controlOf } from '../../input/trigger-aria.js';
import { targetOf } from '../../input/triggers.js';
import { blocks, descendsFrom, layerAround } from '../../layer/stack.js';
import { focusQuietly } from '../../layer/tabbables.js';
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
import { reveal } from '../../support/scroll.js';
import { activeElement, contains, isDisabled, isTextField } from '../../support/tree.js';
import { isPrintable, itemForKey, itemValue, labelOf, Typeahead, useKey } from '../list-keys.js';
import { followPointer } from '../list-pointer.js';
import { isOption, Options } from './listbox-options.js';
import { emptyListboxes, fieldOf, fillWithChoice } from './listbox-trigger.js';

/** The keys and the pointer behaviour of the ARIA combobox pattern, with a text field or select-only. */
class ListboxPattern implements Pattern {
  readonly #scene: SceneView;
  readonly #field?: HTMLInputElement;
  readonly #options: Options;
  readonly #typeahead = new Typeahead();
  #startedFor?: Opening;

  constructor(scene: SceneView, signal: AbortSignal) {
    const { host, parts } = scene;
    this.#scene = scene;
    this.#field = fieldOf(triggerOf(host)) ?? fieldOf(scene.source);
    this.#options = new Options(scene, () => this.#combobox, !!this.#field, signal);

    const keydown = (event: KeyboardEvent): void => this.#keydown(event);
    const input = (event: Event): void => {
      if (!pathOf(event).includes(this.#field!)) return;
      this.#options.activate(undefined);
      parts.body.scrollTop = 0;
    };
    const mousedown = (event: MouseEvent): void => {
      if (this.#combobox && !isTextField(pathOf(event)[0])) event.preventDefault();
    };
    const focusout = (): void => afterDelay(0, () => this.#closeIfFocusLeft(), signal);
    const point = (option: HTMLElement | undefined): void =>
      this.#options.activate(option && !isDisabled(option) ? option : undefined, 'pointer');
    listen(window, { keydown, input }, signal, true);
    listen(this.#field ?? scene.source, { focusout }, signal);
    listenWithin(parts.frame, { mousedown, click: (event) => this.#click(event) }, signal, true);
    followPointer(scene, { itemOf: (event) => this.#optionOf(event), point }, signal);
    onAbort(signal, () => {
      emptyListboxes.delete(host);
      parts.box.removeAttribute('data-empty');
    });
  }

  /** The control that keeps focus. In a sheet the page is out of reach, and the options take focus themselves. */
  get #combobox(): Element | undefined {
    const { source, layer } = this.#scene;
    return source && !blocks(layer) ? (this.#field ?? controlOf(source)) : undefined;
  }

  arrange(): void {
    const { host, parts, opening, layer } = this.#scene;
    this.#options.update();
    const isEmpty = !blocks(layer) && this.#options.isEmpty;
    parts.box.toggleAttribute('data-empty', isEmpty);
    if (isEmpty) emptyListboxes.add(host);
    else emptyListboxes.delete(host);
    targetOf(host)?.markTrigger();
    if (this.#startedFor === opening) return;
    this.#startedFor = opening;
    this.#options.activate(this.#firstActive(opening.key), opening.point ? 'pointer' : 'key', false);
    // Safari does not focus a button that is clicked.
    if (opening.via === 'click') focusQuietly(this.#combobox);
    // It has its size only once it has been placed.
    queueMicrotask(() => this.#options.active && reveal(this.#options.active, parts.surface));
  }

  firstFocus(): Element | undefined {
    return this.#options.active;
  }

  answers(): Element[] {
    return this.#options.all;
  }

  #firstActive(key = ''): HTMLElement | undefined {
    const { usable, selected } = this.#options;
    if (this.#field) return key === 'ArrowUp' ? usable.at(-1) : undefined;
    if (key === 'Home' || key === 'End') return usable.at(key === 'End' ? -1 : 0);
    const typed =
      [...key.trim()].length === 1 ? this.#typeahead.find(key, usable, usable.indexOf(selected!)) : undefined;
    return typed ?? selected ?? usable[0];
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
    const isForList = this.#combobox
      ? pathOf(event).includes(this.#combobox)
      : !!this.#optionOf(event) || pathOf(event)[0] === scene.parts.body;
    if (!isForList || scene.layer.closing || isComposing(event) || event.metaKey || (event.ctrlKey && !event.altKey))
      return;
    const { usable, active } = this.#options;
    if (key === 'Escape' && emptyListboxes.has(scene.host)) scene.ask('escape');
    if (isTab(event)) return this.#tab();
    // These move the caret, and the user is then back in the text.
    if (this.#field && /^(Home|End|ArrowLeft|ArrowRight)$/.test(key)) return this.#options.activate(undefined);

    const index = usable.indexOf(active!);
    const next = event.altKey ? undefined : itemForKey(key, usable, index, scene.parts.body, !!this.#field);
    const isSpace = key === ' ' && !this.#field && !this.#typeahead.isMidWord;
    const chooses = key === 'Enter' || isSpace || (key === 'ArrowUp' && event.altKey);
    if (next) this.#options.activate(next);
    else if (chooses && active) active.click();
    else if (chooses) scene.ask('trigger');
    else if (!this.#field && isPrintable(event))
      this.#options.activate(this.#typeahead.find(key, usable, index) ?? active);
    else return;
    // With no suggestion active, Enter is the field's, and may submit its form.
    if (active || !this.#field || key !== 'Enter') useKey(event);
    // Firefox clicks a button at the release of Space, whatever became of its `keydown`.
    if (key === ' ')
      window.addEventListener('keyup', (release) => release.preventDefault(), { capture: true, once: true });
  }

  /** In a select, moving on takes the active option. Text that was typed stays as it is. */
  #tab(): void {
    if (!this.#combobox || this.#scene.plan.closedby === 'none') return;
    const { active } = this.#options;
    if (active && !this.#field) active.click();
    else this.#scene.ask('outside');
  }

  #click(event: MouseEvent): void {
    const option = this.#optionOf(event);
    if (!option) return;
    if (isDisabled(option)) return cancelEvent(event);
    if (repeatsClick(event, option) || option.hasAttribute('data-x-dismiss')) return;
    const accepted = (): void => {
      if (this.#field)
        fillWithChoice(
          this.#field,
          option.getAttribute('label') ?? option.getAttribute('aria-label') ?? labelOf(option),
        );
      else this.#options.select(option);
    };
    const choose = (): void => {
      // A label around the list would pass the click on to its field, which would open the list again.
      if (option.closest('label')?.contains(this.#scene.host)) event.preventDefault();
      this.#scene.ask('action', itemValue(option), { control: option, click: event, accepted });
    };
    asDefaultAction(event, choose, option);
  }
}

export const listboxPattern: PatternPlan = {
  start: (scene, signal) => new ListboxPattern(scene, signal),
  isList: true,
};
