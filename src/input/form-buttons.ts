const OURS = '[slot=actions],[data-x-dismiss],[kind=menu i] *';

/**
 * A button with no type is a submit button, and Enter in a field presses its form's first one. So that this is never
 * a trigger, or the Delete of a closed alert, those get `type="button"` where they belong to a form around the host.
 */
export function disarmButtons(host: Element, trigger?: Element | null): void {
  const inside = host.closest('form') ? [...host.querySelectorAll(OURS)] : [];
  for (const button of [trigger, ...inside]) {
    if (button?.matches('form button:not([type])')) button.setAttribute('type', 'button');
  }
}
