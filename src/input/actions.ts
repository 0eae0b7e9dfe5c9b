import { asDefaultAction, cancelEvent, listen, onAbort, pathWithin } from '../support/listen.js';
import { isDisabled } from '../support/tree.js';
import { noteFormClick, repeatsClick } from './press.js';

/** A form around the button holds it back even with `novalidate`, since the page may show the errors itself. */
function submitsInvalidForm(control: Element): boolean {
  const { form } = control as Partial<HTMLButtonElement>;
  const checked = control.closest('form') ?? (form?.noValidate ? null : form);
  return control.matches('[type=submit]:not([formnovalidate])') && !!checked?.matches(':invalid');
}

/** Closes from the content: `data-x-dismiss` on a click, and `<form method="dialog">` on submission. */
export function listenForActions(
  frame: HTMLElement,
  act: (value: unknown, control?: Element) => void,
  signal: AbortSignal,
): void {
  function click(event: MouseEvent): void {
    const control = pathWithin(event, frame).find((element) => element.hasAttribute('data-x-dismiss'));
    // An alert answers for its actions.
    if (!control || isDisabled(control) || control.matches('[slot=actions]') || repeatsClick(event, control)) return;
    if (submitsInvalidForm(control)) return;
    const value = control.getAttribute('data-x-dismiss') || (control.getAttribute('value') ?? undefined);
    asDefaultAction(event, () => act(value, control), control);
  }

  function submit(event: SubmitEvent): void {
    const [form] = pathWithin(event, frame);
    const submitter = event.submitter ?? undefined;
    const method = submitter?.getAttribute('formmethod') ?? form?.getAttribute('method');
    if (!form || method?.trim().toLowerCase() !== 'dialog') return;
    asDefaultAction(event, () => {
      // Left alone, the form would close a native dialog further out.
      event.preventDefault();
      act(submitter?.getAttribute('value') ?? undefined, submitter);
    });
  }

  // A key still held from opening must not answer, nor may an action run again while it is decided or has closed it.
  let keyIsFresh = false;
  function keydown(event: KeyboardEvent): void {
    keyIsFresh ||= !event.repeat;
    if ((!keyIsFresh || frame.inert) && (event.key === 'Enter' || event.key === ' ')) cancelEvent(event);
  }
  function ignoreBusy(event: MouseEvent): void {
    if (pathWithin(event, frame).some((element) => busy.has(element))) cancelEvent(event);
  }

  listen(frame, { click: ignoreBusy, keydown }, signal, true);
  listen(frame, { click, submit }, signal, true);
  listen(frame, { click: noteFormClick }, signal, true);
}

const busy = new WeakSet<Element>();

/** Shows that the control's request is being decided, and keeps it from being pressed meanwhile. */
export function markBusy(control: Element, signal: AbortSignal): void {
  busy.add(control);
  control.setAttribute('aria-busy', 'true');
  onAbort(signal, () => {
    busy.delete(control);
    control.removeAttribute('aria-busy');
  });
}
