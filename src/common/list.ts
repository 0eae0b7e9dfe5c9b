import { bareIfStill, blocks, isBubble } from '../kernel/index.js';
import type { Draft, Scene } from '../kernel/types.js';
import { itemOf, setAttributes, VALUE_ATTRIBUTES, type Attributes } from '../support/attributes.js';
import { onAbort } from '../support/listen.js';
import { matches } from '../support/native.js';
import { observeMutations } from '../support/observe.js';
import { findCandidate, FOCUSABLE } from '../support/tabbables.js';
import { textOf } from '../support/text.js';
import { isTextField, rootOf } from '../support/tree.js';
import { makeRoomForTicks } from './list-look.js';
import { quietAfterTouch } from './list-touch.js';
import { behaveAsSubmenu } from './submenu.js';

/** What a menu and a listbox have in common in their plans. `item` is a selector. */
export function planList(draft: Draft, role: string, item: string): void {
  draft.role = role;
  draft.answers = item;
  // Tab closes a list, so that has no place in the tab order to be steered to.
  draft.skipsTabOrder = true;
  // A list's `action` is a choice.
  draft.closeReason = 'escape';
}

export function startList(scene: Scene, signal: AbortSignal): void {
  closeIfSourceIsReused(scene, signal);
  makeRoomForTicks(scene);
  behaveAsSubmenu(scene, signal);
  quietAfterTouch(scene, signal);
  onAbort(signal, () => setAttributes(scene.parts.body, { role: null, 'aria-label': null, 'data-bare': null }));
}

/** A list may hold only items, so beside other controls it is inside a dialog. `mayBeBare` lets its body step aside. */
export function describeList(scene: Scene, attributes: Attributes, mayBeBare = false): void {
  const { plan, parts } = scene;
  const rows = [...parts.surface.querySelectorAll('slot[part]')];
  const hasControl = (row: Element): unknown => findCandidate(row, (node) => matches(node, FOCUSABLE));
  const isInDialog = blocks(scene) || plan.closeButton || !!plan.lead || rows.some(hasControl);
  const name = (isInDialog || !!textOf(parts.surface.querySelector('[part=header]'))) && attributes['aria-label'];
  if (isInDialog) attributes.role = 'dialog';
  setAttributes(parts.body, {
    role: isInDialog ? plan.role : 'group',
    'aria-label': name,
    'data-bare': mayBeBare && !isInDialog && !name && '',
  });
  bareIfStill(parts.body);
}

/** A list that reuses its rows gives the source to another record, and a menu would then act on the wrong one. */
function closeIfSourceIsReused(scene: Scene, signal: AbortSignal): void {
  if (!scene.source) return;
  const check = (records: MutationRecord[]): void => {
    const { source, item } = scene.opening;
    if (item == null || !isBubble(scene) || !records.some(({ target }) => target === source)) return;
    if (itemOf(source!) !== item && !isTextField(source) && !scene.isClosing) scene.close('anchor-lost');
  };
  const attributeFilter = ['data-x-item', ...VALUE_ATTRIBUTES];
  observeMutations([rootOf(scene.source)], { subtree: true, attributeFilter }, check, signal);
}
