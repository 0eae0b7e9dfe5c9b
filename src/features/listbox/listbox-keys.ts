import { isPrintable, isShortcut, useKey } from '../../common/list-keys.js';
import { closeUpwards, isSubmenu, sideKeys } from '../../common/submenu.js';
import type { Typeahead } from '../../common/typeahead.js';
import { blocks, controlOf, targetOf } from '../../kernel/index.js';
import type { Scene } from '../../kernel/types.js';
import { isComposing, isTab, listen, pathOf } from '../../support/listen.js';
import { focusQuietly, tabbables } from '../../support/tabbables.js';
import { viewOf } from '../../support/tree.js';
import type { ActiveOption } from './listbox-active.js';
import { optionOn, type Choices } from './listbox-choice.js';
import type { Controls } from './listbox-controls.js';
import type { Options } from './listbox-options.js';
import type { Place } from './listbox-places.js';
import { emptyListboxes } from './listbox-trigger.js';

const ONCE_FIRST = { capture: true, once: true };

export interface KeyedList {
  controls: Controls;
  options: Options;
  active: ActiveOption;
  choices: Choices;
  typeahead: Typeahead;
  moveTo(place: Place | undefined): void;
  /** The user has gone back to the text. */
  leaveOptions(): void;
}

/** On a layout without Latin letters, the key is known by its place. */
const isKeyA = ({ key, code }: KeyboardEvent): boolean =>
  /^a$/i.test(key) || (code === 'KeyA' && /^[^ -~]+$/.test(key));

/** The keys of the ARIA combobox pattern, with a text field or select-only. */
export function listenForKeys(scene: Scene, list: KeyedList, signal: AbortSignal): void {
  const { host, parts } = scene;
  const { controls, options, active, typeahead } = list;

  function keydown(event: KeyboardEvent): void {
    const { key } = event;
    const path = pathOf(event);
    const isForList = path.includes(controls.combobox!) || !!optionOn(event, scene) || path[0] === parts.body;
    if (scene.isClosing || isComposing(event)) return;
    if (!isForList) return takeTyping(event);
    if (isShortcut(event)) return shortcut(event);
    // After a touch the search field has no focus, but a hardware keyboard may still type.
    if (path[0] === parts.body && isPrintable(event)) focusQuietly(controls.search);
    // No observer sees what a component renders in its own shadow root.
    if (active.isStale) scene.invalidate('arrange');
    if (key === 'Escape' && emptyListboxes.has(host)) scene.request('escape');
    if (isTab(event)) return tab();
    if (leavesSubmenu(event)) {
      useKey(event);
      scene.request('escape');
    } else if (controls.textField && /^(Home|End|ArrowLeft|ArrowRight)$/.test(key)) list.leaveOptions();
    else moveOrChoose(event);
  }

  /** A hover leaves focus on the item, but the search field is there to be typed in. */
  function takeTyping(event: KeyboardEvent): void {
    const { source, opening } = scene;
    const isOnItem = controls.isFromItem && pathOf(event)[0] === controlOf(source!);
    if (!isOnItem || !controls.search || !isPrintable(event) || event.key === ' ') return;
    useKey(event);
    targetOf(host)!.show({ source, item: opening.item, via: 'click', key: event.key });
  }

  /** In a search field the key first moves the caret, as far as it can. */
  function leavesSubmenu({ key, shiftKey }: KeyboardEvent): boolean {
    const { search } = controls;
    const isAtStart = !search || !(search.selectionEnd ?? (search.value ?? search.textContent).length);
    return controls.isFromItem && key === sideKeys(parts.body)[1] && !shiftKey && isAtStart && isSubmenu(scene);
  }

  function moveOrChoose(event: KeyboardEvent): void {
    const { key } = event;
    const { field, search, textField, isMultiple } = controls;
    const { node, isAwaited } = active;
    const next = event.altKey ? undefined : options.placeForKey(key, active, !!textField);
    const isSpace = key === ' ' && !textField && !typeahead.isMidWord;
    const collapses = key === 'ArrowUp' && event.altKey;
    const chooses = key === 'Enter' || isSpace || (collapses && !isMultiple);
    if (next) step(next, event.shiftKey && key.startsWith('Arrow'));
    else if (chooses && node) node.click();
    else if (chooses && isAwaited && !collapses) active.tell(true);
    else if (collapses || (chooses && !search)) scene.request('trigger');
    else if (!textField && isPrintable(event)) {
      const places = options.places();
      const found = typeahead.find(key, places.usable, Math.floor(places.amongUsable(node)));
      if (found) list.moveTo(found);
    } else if (!chooses) return;
    // With no suggestion active, Enter is the field's, and may submit its form.
    if (node || isAwaited || !field || key !== 'Enter') useKey(event);
    // Firefox clicks a button at the release of Space, whatever became of its `keydown`.
    if (key === ' ') listen(viewOf(host), { keyup: (release) => release.preventDefault() }, undefined, ONCE_FIRST);
  }

  function step(place: Place, toggles: boolean): void {
    const isNew = place !== active.node;
    list.moveTo(place);
    if (toggles && isNew && controls.isMultiple) active.node?.click();
  }

  function shortcut(event: KeyboardEvent): void {
    if (!isKeyA(event) || event.shiftKey || !controls.isMultiple || controls.textField) return;
    list.choices.toggleAll();
    useKey(event);
  }

  /** In a select, moving on takes the active option. Text that was typed stays as it is. */
  function tab(): void {
    const { search, combobox, textField, isMultiple, isFromItem } = controls;
    const hasOtherStops = search && tabbables(parts.frame).some((stop) => stop !== search && stop !== parts.body);
    if (blocks(scene) || hasOtherStops || scene.plan.closedby === 'none') return;
    if (isFromItem) return closeUpwards(scene);
    if (!combobox) return;
    if (active.node && !textField && !isMultiple) active.node.click();
    else scene.request('outside');
  }

  listen(viewOf(host), { keydown }, signal, true);
}
