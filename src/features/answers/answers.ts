import { noteFormClick, repeatsClick } from '../../kernel/input/press.js';
import type { Answer } from '../../kernel/input/triggers.js';
import { valueOf } from '../../support/attributes.js';
import { LentAttributes } from '../../support/lent-attributes.js';
import { asAnswer, asDefaultAction, cancelEvent, listenWithin, onAbort, pathWithin } from '../../support/listen.js';
import { descendants, hasLayout, isDisabled, isDisabledOn, isElement } from '../../support/tree.js';

/** A form around the button holds it back even with `novalidate`, since the page may show the errors itself. */
function submitsInvalidForm(control: Element): boolean {
  const { form } = control as Partial<HTMLButtonElement>;
  const checked = control.closest('form') ?? (form?.noValidate ? null : form);
  return control.matches('[type=submit]:not([formnovalidate])') && !!checked?.matches(':invalid');
}

/** Closes from the content: `data-x-dismiss` on a click, and `<form method="dialog">` on submission. */
export function listenForActions(
  frame: HTMLElement,
  act: (value: unknown, answer: Answer) => void,
  signal: AbortSignal,
): void {
  function click(event: MouseEvent): void {
    const control = pathWithin(event, frame).find((element) => element.hasAttribute('data-x-dismiss'));
    // An alert answers for its actions.
    if (!control || control.matches('[slot=actions]')) return;
    if (isDisabled(control)) return event.preventDefault();
    if (repeatsClick(event, control) || submitsInvalidForm(control)) return;
    const value = control.getAttribute('data-x-dismiss') || (control.getAttribute('value') ?? undefined);
    asAnswer(event, () => act(value, { control, click: event }), control);
  }

  function submit(event: SubmitEvent): void {
    const [form] = pathWithin(event, frame);
    const submitter = event.submitter ?? undefined;
    const method = submitter?.getAttribute('formmethod') ?? form?.getAttribute('method');
    if (!form || method?.trim().toLowerCase() !== 'dialog') return;
    asDefaultAction(event, () => {
      // Left alone, the form would close a native dialog further out.
      event.preventDefault();
      act(submitter && valueOf(submitter), { control: submitter });
    });
  }

  function ignoreWaiting(event: MouseEvent): void {
    if (pathWithin(event, frame).some((element) => waiting.has(element))) cancelEvent(event);
  }

  listenWithin(frame, { click: ignoreWaiting }, signal, true);
  listenWithin(frame, { click, submit }, signal, true);
  listenWithin(frame, { click: noteFormClick }, signal, true);
}

/** A click is not the only way to follow a link: the middle button, the browser's menu and a drag do too. */
export function keepDisabledFromLinking(frame: HTMLElement, controls: () => Element[], signal: AbortSignal): void {
  function refuse(event: Event): void {
    const path = pathWithin(event, frame);
    const isRefused = (control: Element): boolean => path.includes(control) && isDisabledOn(path, control);
    if (path.some(isDisabled) && controls().some(isRefused)) cancelEvent(event);
  }

  listenWithin(frame, { auxclick: refuse, contextmenu: refuse, dragstart: refuse }, signal, true);
}

const waiting = new WeakSet<Element>();

/** The controls in a frame that ask to close it, whatever its pattern. */
export const closersIn = (frame: Element): Element[] =>
  descendants(frame).filter((element) =>
    element.matches(
      '[part=close],[data-x-dismiss],[command="--hide" i],form[method="dialog" i] :is(button:not([type]),[type=submit])',
    ),
  );

/** While a request is decided, shows its control as busy and the others as disabled, and lets none be pressed. */
export function markWaiting(busy: Element | undefined, disabled: Element[], signal: AbortSignal): void {
  const attributes = new LentAttributes(signal);
  for (const control of new Set([busy, ...disabled].filter(isElement))) {
    waiting.add(control);
    attributes.set(control, { [control === busy ? 'aria-busy' : 'aria-disabled']: 'true' });
    // An animation fades a control whatever its author's CSS is, and leaves nothing on it.
    const fade = hasLayout()
      ? control.animate({ opacity: control === busy ? 0.7 : 0.4 }, { fill: 'forwards' })
      : undefined;
    onAbort(signal, () => {
      waiting.delete(control);
      fade?.cancel();
    });
  }
}
