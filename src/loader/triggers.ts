import { matches, native } from '../support/native.js';

type Waiting = Element & { for?: unknown; each?: string };

/** Whether `trigger`, which is on the event's path, opens the element that is not yet defined. */
export function isTriggerOf(element: Waiting, trigger: Element, path: Element[]): unknown {
  const named = element.for ?? element.getAttribute('for');
  const each = element.each ?? element.getAttribute('each');
  const id = `${named ?? ''}`.replace('#', '').trim();
  const isNamed = (node: Element): unknown => node === named || (id && native(node).id === id);
  if (element.id === native(trigger).getAttribute('commandfor')) return true;
  // `:is()` forgives a wrong selector, which the element will report.
  return each ? matches(trigger, `:is(${each})`) && path.some(isNamed) : isNamed(trigger);
}

/** Whether the element would keep the browser from scrolling, showing its own menu or submitting a form. */
export function takesDefault({ type }: Event, element: Element, trigger: Element): boolean {
  const kind = `${element.getAttribute('kind')}`;
  if (type === 'keydown') return /menu|listbox/i.test(kind);
  const gestures = element.getAttribute('trigger') ?? (/tooltip/i.test(kind) ? '' : 'click');
  if (type !== 'click') return type === 'contextmenu' && /contextmenu/i.test(gestures);
  return matches(trigger, 'form button:not([type])') && (/click/i.test(gestures) || matches(trigger, '[commandfor]'));
}
