import { indexedLists, noteStartingIndex, takeStartingIndex } from '../../common/active-index.js';
import { rearrangeOnChange } from '../../common/content-changes.js';
import { listStyles } from '../../common/list-css.js';
import { followPointer } from '../../common/list-pointer.js';
import { keepQuiet } from '../../common/list-touch.js';
import { describeList, planList, startList } from '../../common/list.js';
import { isItemTrigger } from '../../common/menu-item.js';
import { planFromItem } from '../../common/submenu.js';
import { Typeahead } from '../../common/typeahead.js';
import {
  blocks,
  descendsFrom,
  isBubble,
  presses,
  sceneAround,
  sourceIn,
  targetOf,
  triggerOf,
} from '../../kernel/index.js';
import type { Draft, Feature, Hooks, Opening, Plan, Scene, Situation } from '../../kernel/types.js';
import { bubbleOptionsOf, bubblePresenter } from '../../presenters/bubble/bubble-presenter.js';
import { afterEvent } from '../../support/after-event.js';
import type { Attributes } from '../../support/attributes.js';
import { fillField } from '../../support/fields.js';
import { LentAttributes } from '../../support/lent-attributes.js';
import { listen, listenWithin, onAbort, pathOf } from '../../support/listen.js';
import { matches, native } from '../../support/native.js';
import { observeMutations } from '../../support/observe.js';
import { findCandidate, focusQuietly } from '../../support/tabbables.js';
import { activeElement, contains, isDisabled, isTextField, viewOf } from '../../support/tree.js';
import { ActiveOption, type Means } from './listbox-active.js';
import { Choices, optionOn } from './listbox-choice.js';
import { Controls } from './listbox-controls.js';
import { heightHolder } from './listbox-height.js';
import { listenForKeys } from './listbox-keys.js';
import { isSelected, Options } from './listbox-options.js';
import { isNode, type Place } from './listbox-places.js';
import { announceResults, isBusy } from './listbox-results.js';
import {
  emptyListboxes,
  fieldOf,
  listboxPlacement,
  listboxRules,
  listboxTriggers,
  typedIn,
  TYPING,
} from './listbox-trigger.js';

const isLetter = (key: string): boolean => [...key.trim()].length === 1;

/** Ties a listbox's parts together, and decides which option is active while the user has not moved. */
function start(scene: Scene, signal: AbortSignal): Hooks {
  const { parts } = scene;
  const host: HTMLElement & { autoActivate?: boolean } = scene.host;
  /** The first option is active, whichever that comes to be, until the user moves. */
  let followsFirst = false;
  /** The user has neither moved nor typed since it opened. */
  let isAtStart = true;
  let startedFor: Opening | undefined;
  /** What the app has set `activeIndex` to, until there are options to apply it to. */
  let wantedIndex: number | undefined;

  const noteArranged = rearrangeOnChange(scene, signal, (record) => options.isSettled(record));
  startList(scene, signal);
  const lent = new LentAttributes(signal);
  const typeahead = new Typeahead(host);
  const controls = new Controls(scene);
  const options = new Options(scene, controls);
  const active = new ActiveOption(scene, controls, options, signal);
  const choices = new Choices(scene, controls, options, signal);
  const tellResults = announceResults(scene, () => options.places().count, signal);
  const holdHeight = heightHolder(scene, signal);
  const { field, isFromItem } = controls;

  /** Enter must not take an option that the user has not moved to, from a list that is about to be replaced. */
  const activateUnasked = (place: Place | undefined, by: Means): void =>
    active.replace(isBusy(host) ? undefined : place, by);
  /** A submenu that the mouse has only passed leaves focus and the highlight with its menu. */
  const isOnlyShown = (): boolean => isFromItem && scene.opening.via === 'hover' && isBubble(scene);
  const leaveOptions = (): unknown => followsFirst || moveTo(undefined);
  const mousedown = (event: MouseEvent): void => {
    const [target] = pathOf(event);
    // A sheet takes a press that is prevented for another's drag.
    if (controls.combobox && !isTextField(target) && !matches(target, '[part=handle]')) event.preventDefault();
  };
  const focusout = (event: Event): void => afterEvent(event, () => signal.aborted || closeIfFocusLeft(), 'default');

  listenForKeys(scene, { controls, options, active, choices, typeahead, moveTo, leaveOptions }, signal);
  listen(viewOf(host), { input }, signal, true);
  if (!isFromItem) listen(field ?? scene.source, { focusout }, signal);
  listenWithin(parts.frame, { mousedown }, signal, true);
  followPointer(scene, { itemOf: (event) => optionOn(event, scene), point }, signal);
  observeMutations([host], { attributeFilter: ['aria-busy'] }, busyChanged, signal);
  indexedLists.set(host, { readIndex: () => active.index, moveToIndex });
  onAbort(signal, () => {
    indexedLists.delete(host);
    emptyListboxes.delete(host);
    parts.box.removeAttribute('data-empty');
    scene.adjust({ focus: undefined });
  });

  /** A list whose control keeps focus has only options, and counts only its own children. */
  function describe(attributes: Attributes): void {
    describeList(scene, attributes, !!scene.source && !isFromItem && !findCandidate(parts.body, isTextField));
  }

  function focusPolicy(): Plan['focus'] | undefined {
    if (controls.search && !isOnlyShown()) return 'enter';
    return scene.source && isBubble(scene) && !isFromItem ? 'stay' : undefined;
  }

  /** Before their first layout, which would otherwise be made twice. */
  function content(): void {
    if (!scene.level) options.dress();
  }

  function arrange(): void {
    controls.adoptSearch(lent);
    scene.adjust({ focus: focusPolicy() });
    for (const node of [host, parts.body]) {
      const isList = native(node).getAttribute('role') === 'listbox';
      lent.set(node, { 'aria-multiselectable': isList && controls.isMultiple ? 'true' : undefined });
    }
    const before = options.all;
    options.update();
    noteArranged();
    active.follow(before);
    if (controls.textField) tellResults(controls.textField);
    if (followsFirst) followFirst();
    hideIfEmpty();
    if (startedFor !== scene.opening) begin();
    if (wantedIndex !== undefined && options.all.length) activateWanted();
  }

  function hideIfEmpty(): void {
    const isEmpty = !blocks(scene) && !controls.search && options.isEmpty;
    parts.box.toggleAttribute('data-empty', isEmpty);
    if (isEmpty) emptyListboxes.add(host);
    else emptyListboxes.delete(host);
    targetOf(host)?.markTrigger();
  }

  /** A virtual list that has been scrolled cannot say which option is its first that is enabled. */
  function followFirst(): void {
    const { first } = options.places();
    if (isNode(first) || !active.isAwaited) activateUnasked(first, 'key');
  }

  /** For each request to open. */
  function begin(): void {
    const { opening } = scene;
    startedFor = opening;
    isAtStart = true;
    wantedIndex = takeStartingIndex(host);
    activateStart();
    // Safari does not focus a button that is clicked.
    if (opening.via === 'click' && !controls.search) focusQuietly(controls.combobox);
    queueMicrotask(() => startSearch(opening.key));
  }

  function firstFocus(): Element | undefined {
    if (!controls.search) return active.node;
    return presses().isAfterTouch ? parts.body : controls.search;
  }

  function activateStart(): void {
    activateUnasked(isOnlyShown() ? undefined : firstActive(), scene.opening.point ? 'pointer' : 'key');
    if (!field) keepQuiet(scene, active.node);
    // It has its size only once it has been placed.
    queueMicrotask(() => active.reveal());
  }

  function busyChanged(): void {
    if (scene.isClosing || !host.isConnected) return;
    scene.invalidate('arrange');
    if (isAtStart) activateStart();
  }

  function firstActive(): Place | undefined {
    const { key = '', via } = scene.opening;
    const { search } = controls;
    const places = options.places();
    const { usable } = places;
    const selected = usable.find(isSelected);
    // An app that opens it by itself does so for what has been typed.
    const isForText = key === TYPING || (!via && typedIn.has(field!));
    const startsAtFirst = field ? isForText || key === 'ArrowDown' : search && !selected;
    followsFirst = !!host.autoActivate && !!startsAtFirst;
    if (followsFirst) return places.first;
    if (field) return key === 'ArrowUp' ? places.last : undefined;
    if (search) return selected;
    if (key === 'Home' || key === 'End') return key === 'End' ? places.last : places.first;
    const typed = isLetter(key) ? typeahead.find(key, usable, usable.indexOf(selected!)) : undefined;
    return typed ?? selected ?? places.first;
  }

  /** The letter that opened it is the first of the search. Otherwise typing replaces the last one. */
  function startSearch(key = ''): void {
    const { search } = controls;
    if (!search || search !== activeElement(search)) return;
    if (isLetter(key)) fillField(search, key, ['input']);
    else search.select?.();
  }

  function input(event: Event): void {
    const { textField } = controls;
    if (!pathOf(event).includes(textField!)) return;
    holdHeight();
    leaveStart();
    followsFirst = !!host.autoActivate;
    activateUnasked(followsFirst ? options.places().first : undefined, 'key');
    parts.body.scrollTop = 0;
    active.reveal();
    tellResults(textField!);
  }

  function leaveStart(): void {
    isAtStart = false;
    followsFirst = false;
    wantedIndex = undefined;
  }

  function moveTo(place: Place | undefined, by?: Means): void {
    leaveStart();
    active.moveTo(place, by);
  }

  function point(option: HTMLElement | undefined): void {
    if (option && isFromItem) focusQuietly(controls.search);
    if (option || !followsFirst) moveTo(option && !isDisabled(option) ? option : undefined, 'pointer');
  }

  /** The app may have changed the options in this very script. */
  function moveToIndex(index: number): void {
    if (scene.isClosing) return noteStartingIndex(scene.host, index);
    wantedIndex = index;
    scene.invalidate('arrange');
    active.tell();
  }

  function activateWanted(): void {
    const place = options.places().at(wantedIndex!);
    leaveStart();
    active.replace(place, 'key');
    keepQuiet(scene, undefined);
    active.reveal();
    queueMicrotask(() => active.reveal());
  }

  function closeIfFocusLeft(): void {
    const { source, plan } = scene;
    const focused = activeElement(host);
    const hasLeft = focused !== field && !contains(source!, focused) && !descendsFrom(sceneAround(focused), scene);
    if (controls.combobox && hasLeft && plan.closedby !== 'none' && (focused || options.isEmpty))
      scene.request('outside');
  }

  return { content, describe, arrange, firstFocus };
}

function plan(draft: Draft, situation: Situation): void {
  const { host, opening } = situation;
  const suggestsFor = [triggerOf(host), opening.source ?? null].find(fieldOf);
  const options = bubbleOptionsOf(situation);
  planList(draft, 'listbox', '[role=option]');
  if (!suggestsFor && isItemTrigger(sourceIn(situation))) return planFromItem(draft, situation);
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
