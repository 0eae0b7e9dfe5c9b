import { formSubmittedBy } from '../support/fields.js';
import { asDefaultAction, cancelEvent, listen, pathOf } from '../support/listen.js';
import { lineage, rootOf } from '../support/tree.js';
import { targetOf, type TriggerListeners } from './triggers.js';

const OURS = '[slot=actions],[data-x-dismiss],[kind="menu" i] *';

/**
 * A button with no type is a submit button, and Enter in a field presses its form's first one. So that this is never
 * a trigger, or the Delete of a closed alert, those get `type="button"` where they belong to a form around the host.
 */
export function disarmButton(button: Element): void {
  if (button.matches('form button:not([type])')) button.setAttribute('type', 'button');
}

export function disarmButtonsIn(host: Element): void {
  if (host.closest('form')) host.querySelectorAll(OURS).forEach(disarmButton);
}

const IMPLICITLY_SUBMITS = /^(text|search|url|tel|email|password|date|month|week|time|datetime-local|number)$/;

const isInClosedPresentation = (element: Element): boolean =>
  lineage(element).some((ancestor) => targetOf(ancestor) && !targetOf(ancestor)!.invocation);

const submitButtonsOf = (form: HTMLFormElement): HTMLElement[] =>
  [...rootOf(form).querySelectorAll<HTMLElement>('button,input')].filter((button) => formSubmittedBy(button) === form);

/** The standard's steps for Enter in a field, as if the closed presentations were not in the form. */
function submitImplicitly(form: HTMLFormElement): void {
  const button = submitButtonsOf(form).find((button) => !isInClosedPresentation(button));
  if (button) return button.click();
  const fields = [...form.elements].filter(
    (field) => IMPLICITLY_SUBMITS.test((field as HTMLInputElement).type) && !isInClosedPresentation(field),
  );
  if (fields.length < 2) form.requestSubmit();
}

let enteredIn: HTMLFormElement | null | undefined;

/** From a capturing listener, takes the click that Enter in a field sends to a closed presentation. True if it did. */
export function redirectsDefaultButton(event: Event): boolean {
  const [button] = pathOf(event);
  const form = formSubmittedBy(button);
  if (!form || form !== enteredIn || !isInClosedPresentation(button!)) return false;
  enteredIn = undefined;
  cancelEvent(event);
  submitImplicitly(form);
  return true;
}

/** Keeps a submit button in a closed presentation from being its form's default button. */
export const defaultButtons: TriggerListeners = (root, _each, signal) => {
  const keypress = (event: KeyboardEvent): void => {
    const [field] = pathOf(event);
    const form = event.key === 'Enter' && field?.matches('input,select') && (field as HTMLInputElement).form;
    if (!form || formSubmittedBy(field) || field!.matches('[type=button],[type=reset],[type=file]')) return;
    enteredIn = form;
    setTimeout(() => {
      enteredIn = undefined;
    });
    // A disabled default button gets no click to redirect: it only blocks the form.
    const [first] = submitButtonsOf(form);
    if (!first?.matches(':disabled') || !isInClosedPresentation(first)) return;
    asDefaultAction(event, () => {
      event.preventDefault();
      submitImplicitly(form);
    });
  };
  for (const target of new Set([root, document])) listen(target, { keypress }, signal, true);
  listen(root, { click: redirectsDefaultButton }, signal, true);
};
