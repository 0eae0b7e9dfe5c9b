import { repeatsClick } from '../../common/label-clicks.js';
import { isPrintable, isShortcut, itemForKey, itemValue, labelOf, Typeahead, useKey } from '../../common/list-keys.js';
import { listStyles } from '../../common/list-css.js';
import { followPointer } from '../../common/list-pointer.js';
import { describeList, planList, startList } from '../../common/list.js';
import {
  blocks,
  controlOf,
  descendsFrom,
  isBubble,
  presses,
  sceneAround,
  targetOf,
  triggerOf,
} from '../../kernel/index.js';
import type { Draft, Feature, Hooks, Opening, Scene, Situation } from '../../kernel/types.js';
import { bubbleOptionsOf, bubblePresenter } from '../../presenters/bubble/bubble-presenter.js';
import { afterEvent, asDefaultAction } from '../../support/after-event.js';
import type { Attributes } from '../../support/attributes.js';
import { XSelectEvent } from '../../support/events.js';
import { fillField } from '../../support/fields.js';
import { LentAttributes } from '../../support/lent-attributes.js';
import {
  cancelEvent,
  isComposing,
  isTab,
  listen,
  listenWithin,
  onAbort,
  pathOf,
  pathWithin,
} from '../../support/listen.js';
import { matches, native } from '../../support/native.js';
import { observeMutations } from '../../support/observe.js';
import { reveal } from '../../support/scroll.js';
import { findCandidate, focusQuietly, tabbables } from '../../support/tabbables.js';
import { activeElement, contains, isDisabled, isDisabledOn, isTextField, viewOf } from '../../support/tree.js';
import { adoptSearchField, isOption, isSelected, Options, type Selection } from './listbox-options.js';
import { announceResults, isBusy } from './listbox-results.js';
import {
  emptyListboxes,
  fieldOf,
  fillWithChoice,
  listboxPlacement,
  listboxRules,
  listboxTriggers,
  TYPING,
} from './listbox-trigger.js';

const ONCE_FIRST = { capture: true, once: true };

type Listbox = HTMLElement & { multiple?: boolean; autoActivate?: boolean };

/** The keys and the pointer behaviour of the ARIA combobox pattern, with a text field or select-only. */
function start(scene: Scene, signal: AbortSignal): Hooks {
  const { parts } = scene;
  const host: Listbox = scene.host;
  let search: HTMLInputElement | undefined;
  /** The first option is active, whichever that comes to be, until the user moves. */
  let followsFirst = false;
  /** The user has neither moved nor typed since it opened. */
  let isAtStart = true;
  const typeahead = new Typeahead();
  let startedFor: Opening | undefined;

  /** The field that the user types in. */
  const textField = (): HTMLInputElement | undefined => field ?? search;
  /** Enter must not take an option that the user has not moved to, from a list that is about to be replaced. */
  const activateUnasked = (option: HTMLElement | undefined, by: 'key' | 'pointer'): void =>
    options.replaceActive(isBusy(host) ? undefined : option, by);
  const optionOf = (event: Event): HTMLElement | undefined =>
    pathWithin(event, parts.frame).find(isOption) as HTMLElement | undefined;
  const offer = (option: HTMLElement, selected: boolean): boolean =>
    host.dispatchEvent(new XSelectEvent(itemValue(option), selected, option));
  const toggle = (chosen: HTMLElement[]): boolean => options.toggle(chosen, offer);

  const lent = new LentAttributes(signal);
  const tellResults = announceResults(scene, () => options.all, signal);
  /** The text field that is its trigger, and else the one inside it. */
  const field = fieldOf(triggerOf(host)) ?? fieldOf(scene.source);
  const options = new Options(scene, findCombobox, selection, signal);

  startList(scene, signal);
  const input = (event: Event): void => {
    if (!pathOf(event).includes(textField()!)) return;
    isAtStart = false;
    followsFirst = !!host.autoActivate;
    options.activate(followsFirst && !isBusy(host) ? options.usable[0] : undefined);
    parts.body.scrollTop = 0;
    tellResults(textField()!);
  };
  const mousedown = (event: MouseEvent): void => {
    const [target] = pathOf(event);
    // A sheet takes a press that is prevented for another's drag.
    if (findCombobox() && !isTextField(target) && !matches(target, '[part=handle]')) event.preventDefault();
  };
  const focusout = (event: Event): void => afterEvent(event, () => signal.aborted || closeIfFocusLeft(), 'default');
  const point = (option: HTMLElement | undefined): void => {
    if (option || !followsFirst) moveTo(option && !isDisabled(option) ? option : undefined, 'pointer');
  };
  listen(viewOf(host), { keydown, input }, signal, true);
  listen(field ?? scene.source, { focusout }, signal);
  listenWithin(parts.frame, { mousedown, click }, signal, true);
  followPointer(scene, { itemOf: optionOf, point }, signal);
  observeMutations([host], { attributeFilter: ['aria-busy'] }, busyChanged, signal);
  onAbort(signal, () => {
    emptyListboxes.delete(host);
    parts.box.removeAttribute('data-empty');
    scene.adjust({ focus: undefined });
  });

  /** The control that keeps focus. In a sheet the page is out of reach, and the options take focus themselves. */
  function findCombobox(): Element | undefined {
    const { source } = scene;
    return search ?? (source && !blocks(scene) ? (field ?? controlOf(source)) : undefined);
  }

  function selection(): Selection {
    if (host.multiple) return 'multiple';
    if (field) return 'active';
    // A palette has no control whose value it would show.
    return search && !scene.source ? 'none' : 'single';
  }

  /** A list whose control keeps focus has only options, and counts only its own children. */
  function describe(attributes: Attributes): void {
    const { source } = scene;
    describeList(scene, attributes, !!source && !findCandidate(parts.body, isTextField));
  }

  function arrange(): void {
    const { opening, source } = scene;
    if (!field) search = adoptSearchField(scene, lent);
    const isBesideControl = !!source && isBubble(scene);
    scene.adjust({ focus: search ? 'enter' : isBesideControl ? 'stay' : undefined });
    for (const node of [host, parts.body]) {
      const isList = native(node).getAttribute('role') === 'listbox';
      lent.set(node, { 'aria-multiselectable': isList && host.multiple ? 'true' : undefined });
    }
    options.update();
    const typedIn = textField();
    if (typedIn) tellResults(typedIn);
    if (followsFirst) activateUnasked(options.usable[0], 'key');
    const isEmpty = !blocks(scene) && !search && options.isEmpty;
    parts.box.toggleAttribute('data-empty', isEmpty);
    if (isEmpty) emptyListboxes.add(host);
    else emptyListboxes.delete(host);
    targetOf(host)?.markTrigger();
    if (startedFor === opening) return;
    startedFor = opening;
    isAtStart = true;
    activateStart();
    // Safari does not focus a button that is clicked.
    if (opening.via === 'click' && !search) focusQuietly(findCombobox());
    queueMicrotask(() => startSearch(opening.key));
  }

  function firstFocus(): Element | undefined {
    if (!search) return options.active;
    return presses().isAfterTouch ? parts.body : search;
  }

  function activateStart(): void {
    const { opening } = scene;
    activateUnasked(firstActive(opening.key), opening.point ? 'pointer' : 'key');
    // It has its size only once it has been placed.
    queueMicrotask(() => options.active && reveal(options.active, parts.surface));
  }

  function busyChanged(): void {
    if (scene.isClosing || !host.isConnected) return;
    arrange();
    if (isAtStart) activateStart();
  }

  function firstActive(key = ''): HTMLElement | undefined {
    const { usable, selected } = options;
    const startsAtFirst = field ? key === TYPING || key === 'ArrowDown' : search && !selected;
    followsFirst = !!host.autoActivate && !!startsAtFirst;
    if (followsFirst) return usable[0];
    if (field) return key === 'ArrowUp' ? usable.at(-1) : undefined;
    if (search) return selected;
    if (key === 'Home' || key === 'End') return usable.at(key === 'End' ? -1 : 0);
    const typed = [...key.trim()].length === 1 ? typeahead.find(key, usable, usable.indexOf(selected!)) : undefined;
    return typed ?? selected ?? usable[0];
  }

  /** The letter that opened it is the first of the search. Otherwise typing replaces the last one. */
  function startSearch(key = ''): void {
    if (!search || search !== activeElement(search)) return;
    if ([...key.trim()].length === 1) fillField(search, key, ['input']);
    else search.select?.();
  }

  function moveTo(option: HTMLElement | undefined, by?: 'pointer'): void {
    isAtStart = false;
    followsFirst = false;
    options.activate(option, by);
  }

  function closeIfFocusLeft(): void {
    const { source, plan } = scene;
    const active = activeElement(host);
    const hasLeft = active !== field && !contains(source!, active) && !descendsFrom(sceneAround(active), scene);
    if (findCombobox() && hasLeft && plan.closedby !== 'none' && (active || options.isEmpty)) scene.request('outside');
  }

  function keydown(event: KeyboardEvent): void {
    const { key } = event;
    const path = pathOf(event);
    const isForList = path.includes(findCombobox()!) || !!optionOf(event) || path[0] === parts.body;
    if (!isForList || scene.isClosing || isComposing(event)) return;
    if (isShortcut(event)) return shortcut(event);
    // No observer sees what a component renders in its own shadow root.
    if (options.isStale) arrange();
    const { usable, active } = options;
    const text = textField();
    if (key === 'Escape' && emptyListboxes.has(host)) scene.request('escape');
    if (isTab(event)) return tab();
    // These move the caret, and the user is then back in the text.
    if (text && /^(Home|End|ArrowLeft|ArrowRight)$/.test(key)) return followsFirst ? undefined : moveTo(undefined);

    const index = usable.indexOf(active!);
    const next = event.altKey ? undefined : itemForKey(key, usable, index, parts.body, !!text);
    const isSpace = key === ' ' && !text && !typeahead.isMidWord;
    const collapses = key === 'ArrowUp' && event.altKey;
    const chooses = key === 'Enter' || isSpace || (collapses && !host.multiple);
    if (next) step(next, event.shiftKey && key.startsWith('Arrow'));
    else if (chooses && active) active.click();
    else if (collapses || (chooses && !search)) scene.request('trigger');
    else if (!text && isPrintable(event)) moveTo(typeahead.find(key, usable, index) ?? active);
    else if (!chooses) return;
    // With no suggestion active, Enter is the field's, and may submit its form.
    if (active || !field || key !== 'Enter') useKey(event);
    // Firefox clicks a button at the release of Space, whatever became of its `keydown`.
    if (key === ' ') listen(viewOf(host), { keyup: (release) => release.preventDefault() }, undefined, ONCE_FIRST);
  }

  function step(option: HTMLElement, toggles: boolean): void {
    const isNew = option !== options.active;
    moveTo(option);
    if (toggles && isNew && host.multiple) option.click();
  }

  /** Control and A selects all the options, or none if all are. */
  function shortcut(event: KeyboardEvent): void {
    if (event.key !== 'a' || !host.multiple || textField()) return;
    const { usable } = options;
    const unselected = usable.filter((option) => !isSelected(option));
    toggle(unselected.length ? unselected : usable);
    useKey(event);
  }

  /** In a select, moving on takes the active option. Text that was typed stays as it is. */
  function tab(): void {
    const { plan } = scene;
    const hasOtherStops = search && tabbables(parts.frame).some((stop) => stop !== search && stop !== parts.body);
    if (!findCombobox() || blocks(scene) || hasOtherStops || plan.closedby === 'none') return;
    const { active } = options;
    if (active && !textField() && !host.multiple) active.click();
    else scene.request('outside');
  }

  function click(event: MouseEvent): void {
    const option = optionOf(event);
    if (!option) return;
    if (isDisabledOn(pathWithin(event, parts.frame), option)) return cancelEvent(event);
    if (repeatsClick(event, option)) return;
    if (!option.hasAttribute('data-x-dismiss')) return asDefaultAction(event, () => choose(option, event), option);
    // That attribute answers by itself.
    if (!offer(option, true)) event.preventDefault();
  }

  function choose(option: HTMLElement, click: MouseEvent): void {
    // A label around the list would pass the click on to its field, which would open the list again.
    if (option.closest('label')?.contains(host)) click.preventDefault();
    const { multiple } = host;
    const isAllowed = multiple ? toggle([option]) : offer(option, true);
    if (!isAllowed) return click.preventDefault();
    if (multiple) return;
    const label = option.getAttribute('label') ?? option.getAttribute('aria-label') ?? labelOf(option);
    const accepted = (): void => (field ? fillWithChoice(field, label) : options.select(option));
    scene.request('action', itemValue(option), { control: option, click, accepted });
  }

  return { describe, arrange, firstFocus };
}

function plan(draft: Draft, situation: Situation): void {
  const { host, opening } = situation;
  const suggestsFor = [triggerOf(host), opening.source ?? null].find(fieldOf);
  const options = bubbleOptionsOf(situation);
  planList(draft, 'listbox', '[role=option]');
  draft.presenter = bubblePresenter({
    ...listboxPlacement(options),
    anchor: options.anchor ?? suggestsFor,
    goesWithAnchor: !suggestsFor || !!fieldOf(suggestsFor)!.readOnly,
  });
  if (!suggestsFor) return;
  // Suggestions may never block the field that they are for.
  draft.adapts = 'never';
  draft.backdrop = 'none';
}

export const listbox: Feature = {
  kind: 'listbox',
  styles: listStyles,
  triggers: listboxTriggers,
  rules: listboxRules,
  plan,
  // It is tied to its source, and starts again for another.
  when: ({ source }) => source ?? true,
  start,
};
