import { setAttribute } from '../support/tree.js';

const expandable = 'button,a[href],summary,[role],input:is([type=button],[type=image])';

/** Controls whose `aria-haspopup` the kit wrote, and so may remove. */
const announced = new WeakSet<Element>();

/** The node that assistive technology meets: for a custom button, the real one inside it. */
export const controlOf = (trigger: Element): Element =>
  trigger.matches(expandable) ? trigger : (trigger.shadowRoot?.querySelector(expandable) ?? trigger);

/** Tells what the trigger opens and whether that is open. Without `popup`, takes that back. */
export function markExpandable(trigger: Element, popup?: string, expanded = false): void {
  const control = controlOf(trigger);
  // These attributes are not allowed on an element with no role.
  if (!control.matches(expandable) && !control.localName.includes('-')) return;
  if (!control.hasAttribute('aria-haspopup')) announced.add(control);
  if (announced.has(control)) setAttribute(control, 'aria-haspopup', popup);
  setAttribute(control, 'aria-expanded', popup && `${expanded}`);
}
