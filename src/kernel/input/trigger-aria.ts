import { wordsIn, type Attributes, type AttributeValue } from '../../support/attributes.js';
import { lend, offered } from '../../support/lent-attributes.js';
import { matches } from '../../support/native.js';
import type { Gesture } from '../../support/vocabulary.js';
import type { TriggerRules } from './triggers.js';

const EXPANDABLE = 'button,a[href],summary,[role],input:is([type=button],[type=image],[type=submit],[type=reset])';
/** The roles on which ARIA allows `aria-expanded`. */
const EXPANDABLE_ROLE =
  // eslint-disable-next-line kit/kernel-names -- ARIA's own list, of roles that the page's triggers may have
  /^(application|button|checkbox|combobox|gridcell|link|menuitem.*|row|(row|column)header|switch|tab|treeitem)$/i;

/** The node that assistive technology meets: for a custom button, the real one inside it. */
export const controlOf = (trigger: Element): Element =>
  matches(trigger, EXPANDABLE) ? trigger : (trigger.shadowRoot?.querySelector(EXPANDABLE) ?? trigger);

/** Tells what a control opens, and whether that is open. */
export function expandableAttributes(control: Element, popup: string, isOpen: boolean): Attributes {
  const [role] = wordsIn(control.getAttribute('role'));
  const canExpand = role ? EXPANDABLE_ROLE.test(role) : matches(control, EXPANDABLE) || control.localName.includes('-');
  if (!canExpand) return {};
  return { 'aria-haspopup': popup, 'aria-expanded': `${isOpen}` };
}

/** Whether it is open is the kit's to say. The rest gives way to what the author wrote. */
export function writeTriggerAttribute(control: Element, name: string, value: AttributeValue): void {
  lend(control, { [name]: name === 'aria-expanded' ? (value ?? null) : offered(value) });
}

/** The rules of a trigger that opens something with a role of `popup`. One that only hover or focus uses says nothing. */
export function popupRules(popup: string, gestures: Gesture[] = ['click']): TriggerRules {
  const expands = gestures.includes('click') || !gestures.length;
  return {
    popup,
    gestures,
    attributes: (control, isOpen) => (expands ? expandableAttributes(control, popup, isOpen) : {}),
  };
}

/** A button with no type is a submit button, and Enter in a field presses its form's first one. That is never a trigger. */
export function disarmButton(button: Element): void {
  if (matches(button, 'form button:not([type])')) button.setAttribute('type', 'button');
}
