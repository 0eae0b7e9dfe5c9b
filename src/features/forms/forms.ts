import { disarmButton, targetOf, type TriggerListeners } from '../../kernel/index.js';
import type { Feature } from '../../kernel/types.js';
import { afterEvent, asDefaultAction } from '../../support/after-event.js';
import { formSubmittedBy, submitForm } from '../../support/fields.js';
import { cancelEvent, listen, pathOf } from '../../support/listen.js';
import { matches, native } from '../../support/native.js';
import { contains, isInClosedPresentation, lineage, rootOf } from '../../support/tree.js';

const OURS = ':scope>[slot=actions],[data-x-dismiss],[kind="menu" i] *';

/** Enter in a field must not press the Delete of a closed alert either. */
function disarmButtonsIn(host: Element): void {
  if (host.closest('form')) host.querySelectorAll(OURS).forEach(disarmButton);
}

const IMPLICITLY_SUBMITS = /^(text|search|url|tel|email|password|date|month|week|time|datetime-local|number)$/;

const submitButtonsOf = (form: HTMLFormElement): HTMLElement[] =>
  [...rootOf(form).querySelectorAll<HTMLElement>('button,input')].filter((button) => formSubmittedBy(button) === form);

/** The button that Enter in a field should press: the first in the presentation around the field, else the first on show. */
function defaultButtonFor(field: HTMLInputElement): HTMLElement | undefined {
  const buttons = submitButtonsOf(field.form!).filter((button) => !isInClosedPresentation(button));
  const around = lineage(field).find((ancestor) => targetOf(ancestor));
  return buttons.find((button) => around && contains(around, button)) ?? buttons[0];
}

/** The standard's steps for Enter in a field, with that button. */
function submitImplicitly(field: HTMLInputElement): void {
  const button = defaultButtonFor(field);
  if (button) return button.click();
  const fields = [...native(field.form!).elements].filter(
    (other) => IMPLICITLY_SUBMITS.test((other as HTMLInputElement).type) && !isInClosedPresentation(other),
  );
  if (fields.length < 2) submitForm(field.form!);
}

let enteredIn: HTMLInputElement | undefined;

/** From a capturing listener, takes the click that Enter in a field sends to the wrong button. True if it did. */
export function redirectsDefaultButton(event: Event): boolean {
  const [button] = pathOf(event);
  const field = enteredIn;
  if (!field?.form || button !== submitButtonsOf(field.form)[0] || button === defaultButtonFor(field)) return false;
  enteredIn = undefined;
  cancelEvent(event);
  submitImplicitly(field);
  return true;
}

/** Keeps a submit button in a closed presentation from being its form's default button. */
const defaultButtons: TriggerListeners = (root, _each, signal) => {
  const keypress = (event: KeyboardEvent): void => {
    const [field] = pathOf(event) as HTMLInputElement[];
    const form = event.key === 'Enter' && matches(field, 'input,select') && field!.form;
    if (!form || formSubmittedBy(field) || matches(field, '[type=button],[type=reset],[type=file]')) return;
    enteredIn = field;
    const forget = (): void => {
      enteredIn = undefined;
    };
    afterEvent(event, forget, 'default');
    // A disabled default button gets no click to redirect: it only blocks the form.
    const [first] = submitButtonsOf(form);
    if (!matches(first, ':disabled') || first === defaultButtonFor(field!)) return;
    asDefaultAction(event, () => {
      event.preventDefault();
      submitImplicitly(field!);
    });
  };
  for (const target of new Set([root, document])) listen(target, { keypress }, signal, true);
  listen(root, { click: redirectsDefaultButton }, signal, true);
};

export const forms: Feature = { link: disarmButtonsIn, triggers: defaultButtons };
