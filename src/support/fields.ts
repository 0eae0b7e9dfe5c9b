import { matches, native } from './native.js';

/** Puts text into a field as if the user had, with the events that frameworks listen for. */
export function fillField(field: HTMLInputElement, text: string, events: string[]): void {
  // React wraps `value` on the node itself, and ignores an event for a value that came in through its wrapper.
  if (field.isContentEditable) field.textContent = text;
  else Reflect.set(Object.getPrototypeOf(field), 'value', text, field);
  for (const type of events) field.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
}

/** The form that a click on this element would submit. */
export function formSubmittedBy(element: Element | undefined): HTMLFormElement | null {
  const { type, form } = (element ?? {}) as Partial<HTMLButtonElement>;
  const submits = matches(element, 'button,input') && /^(submit|image)$/.test(type!);
  return submits ? form! : null;
}

/** Submits a form as by a button, also by one that has left the page, and where `requestSubmit()` is missing. */
export function submitForm(form: HTMLFormElement, submitter?: HTMLElement | null): void {
  // A field named `requestSubmit` would hide the method.
  const { requestSubmit } = HTMLFormElement.prototype as Partial<HTMLFormElement>;
  if (requestSubmit && (!submitter || submitter.isConnected)) return requestSubmit.call(form, submitter);
  const standIn = (submitter?.cloneNode() ?? document.createElement('button')) as HTMLElement;
  standIn.hidden = true;
  standIn.addEventListener('click', (event) => event.stopPropagation());
  native(form).append(standIn);
  standIn.click();
  standIn.remove();
}
