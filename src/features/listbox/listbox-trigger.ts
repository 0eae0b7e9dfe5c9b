import { isForInnerControl, isPrintable, useKey } from '../../common/list-keys.js';
import { pressAndDrag } from '../../common/list-pointer.js';
import { isItemTrigger, isManual } from '../../common/menu-item.js';
import { itemRules, openOnArrow } from '../../common/submenu.js';
import {
  controlOf,
  expandableAttributes,
  isServing,
  targetOf,
  type TriggerListeners,
  type TriggerRules,
  type TriggerTarget,
} from '../../kernel/index.js';
import type { BubbleOptions } from '../../presenters/bubble/bubble-presenter.js';
import { afterEvent } from '../../support/after-event.js';
import { uniqueId } from '../../support/attributes.js';
import { fillField } from '../../support/fields.js';
import { authored } from '../../support/lent-attributes.js';
import { isComposing, listen, pathOf } from '../../support/listen.js';
import { textOf } from '../../support/text.js';
import { activeElement, descendants, isDisabled, isTextField, rootOf } from '../../support/tree.js';
import type { Gesture } from '../../support/vocabulary.js';
import { countChangesFrom } from './listbox-change.js';
import { roleOfListbox } from './listbox-role.js';

/** The open listboxes that have nothing to show. */
export const emptyListboxes = new WeakSet<Element>();

/** Stands for the key of an opening by text that the user has entered. */
export const TYPING = 'Typing';

/** The field that a choice is being written into, whose `input` event is no typing. */
let filling: Element | undefined;

/** Escape empties a search field, which is no typing either. */
let isEscaping = false;

/** The fields in which the user has typed since they took focus, or a choice. */
export const typedIn = new WeakSet<Element>();

/** The text field that a trigger is, or holds. */
export const fieldOf = (trigger: Element | null): HTMLInputElement | undefined =>
  trigger
    ? ([trigger, ...descendants(trigger, (node) => !!targetOf(node))].find(isTextField) as HTMLInputElement | undefined)
    : undefined;

export function fillWithChoice(field: HTMLInputElement, text: string): void {
  countChangesFrom(field, text);
  filling = field;
  fillField(field, text, ['input', 'change']);
  filling = undefined;
}

/** A combobox takes no name from its content, so a button that has only its text needs that as a label. */
function nameFor(control: Element, host: Element & { label?: string }): string | undefined {
  const isLabelled = control.hasAttribute('aria-labelledby') || (control as HTMLButtonElement).labels?.length;
  return isLabelled ? undefined : host.label || textOf(control, { seenOnly: true }) || undefined;
}

/** ARIA gives a text area no other role, and a role that the author has given a field stays. */
const mayBeCombobox = (field: Element): boolean =>
  field.localName !== 'textarea' && (authored(field, 'role') ?? 'combobox') === 'combobox';

/** With a text field as its trigger it is the combobox pattern, and with anything else but a menu item the select-only one. */
export function listboxRules(host: Element, trigger: Element | null, gestures?: Gesture[]): TriggerRules {
  const field = fieldOf(trigger);
  const outerRole = (): string => roleOfListbox(host);
  if (!field && isItemTrigger(trigger)) {
    const rules = itemRules('listbox', host, trigger, gestures);
    const attributes: TriggerRules['attributes'] = (control, isOpen) =>
      expandableAttributes(control, outerRole(), isOpen);
    return { ...rules, outerRole, attributes };
  }
  return {
    popup: 'listbox',
    outerRole,
    control: field,
    gestures: gestures ?? (field && !field.readOnly ? [] : ['click']),
    attributes(control, isOpen) {
      host.id ||= uniqueId('listbox');
      const isExpanded = isOpen && !emptyListboxes.has(host);
      return {
        ...((!field || mayBeCombobox(field)) && { role: 'combobox', 'aria-expanded': `${isExpanded}` }),
        'aria-haspopup': outerRole(),
        'aria-controls': rootOf(control) === rootOf(host) && host.id,
        ...(field
          ? { 'aria-autocomplete': 'list', autocomplete: 'off' }
          : { 'aria-label': nameFor(control, host), tabindex: control.localName !== 'button' && 0 }),
      };
    },
  };
}

function endEscape(): void {
  isEscaping = false;
}

/** Typing, the arrow keys and a press that is held open a closed listbox. */
export const listboxTriggers: TriggerListeners = (root, each, signal) => {
  const eachClosed = (event: Event, visit: (target: TriggerTarget, source: Element, field?: Element) => void): void =>
    each(event, undefined, (target, source, { popup, control }) => {
      if (popup === 'listbox' && !isManual(target.host) && !isServing(target, source) && !isDisabled(source))
        visit(target, source, control);
    });

  const keydown = (event: KeyboardEvent): void =>
    eachClosed(event, (target, source, field) => {
      const { key } = event;
      // In a text area they move the caret.
      const isArrow = (key === 'ArrowDown' || key === 'ArrowUp') && field?.localName !== 'textarea';
      const isNativeClick = (key === 'Enter' || key === ' ') && controlOf(source).localName === 'button';
      const opensSelect = !field && !isNativeClick && (isPrintable(event) || /^(Home|End|Enter)$/.test(key));
      if ((!isArrow && !opensSelect) || isComposing(event) || event.defaultPrevented) return;
      if (!field && (isItemTrigger(source) || isForInnerControl(event, source))) return;
      useKey(event);
      target.show({ source, via: 'click', key });
    });

  const input = (event: Event): void =>
    eachClosed(event, (target, source, field) => {
      if (!field || field === filling || isEscaping || field !== activeElement(field)) return;
      // A framework that rendered before its own handler had heard of the text would put the old text back.
      afterEvent(event, () => isServing(target, source) || target.show({ source, via: 'click', key: TYPING }));
    });

  const noteTyping = (event: Event): void => {
    const [field] = pathOf(event);
    if (event.type === 'input' && field !== filling) typedIn.add(field!);
    else typedIn.delete(field!);
  };

  const noteEscape = (event: KeyboardEvent): void => {
    isEscaping = event.key === 'Escape';
    if (isEscaping) afterEvent(event, endEscape, 'default');
  };

  listen(root, { keydown: noteEscape }, signal, true);
  listen(root, { keydown, input, pointerdown: pressAndDrag('listbox', each) }, signal, true);
  listen(
    root,
    { keydown: openOnArrow('listbox', each, isItemTrigger), input: noteTyping, focusout: noteTyping },
    signal,
    true,
  );
};

/** A list hangs from its control like a select's, and is at least as wide. */
export const listboxPlacement = (options: BubbleOptions): BubbleOptions => ({
  ...options,
  noArrow: true,
  placement: options.placement === 'auto' ? 'bottom-start' : options.placement,
  offset: options.offset ?? [4],
  matchWidth: options.matchWidth ?? 'min',
});
