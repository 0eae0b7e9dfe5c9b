import { redirectsDefaultButton } from '../input/form-buttons.js';
import { holdClick, isBeingReplayed } from '../input/replay.js';
import { actionRoles } from '../patterns/alert/alert-pattern.js';
import { listenInEveryRoot } from '../support/every-root.js';
import { formSubmittedBy } from '../support/fields.js';
import { cancelEvent, pathOf } from '../support/listen.js';
import { isBlank } from '../support/parse.js';
import { claimPageFor } from '../support/shared-state.js';
import { activeElement, isDisabled, isLayerRoot, isTextField } from '../support/tree.js';
import { guarded, report } from '../support/warn.js';
import { confirmAlert } from './present-alert.js';

const asking = new WeakSet<Element>();
let confirmedForm: HTMLFormElement | undefined;

const asks = (element: Element | null | undefined): element is Element =>
  !isBlank(element?.getAttribute('data-x-confirm'));

/** Asks the question of `marked`, and goes ahead only for OK. */
async function ask(marked: Element, source: Element | null, goAhead: () => void): Promise<void> {
  if (asking.has(marked)) return;
  asking.add(marked);
  const isDestructive = (element: Element | null): boolean =>
    actionRoles.parse(element?.getAttribute('data-role') ?? '') === 'destructive';
  const isConfirmed = await confirmAlert({
    heading: marked.getAttribute('data-x-confirm')!,
    confirmLabel: marked.getAttribute('data-x-confirm-label') || undefined,
    destructive: isDestructive(marked) || isDestructive(source),
    // After Enter in a field, focus goes back to the field.
    source: isTextField(activeElement()) ? undefined : source,
  }).finally(() => asking.delete(marked));
  if (isConfirmed) goAhead();
}

function click(event: MouseEvent): void {
  const path = pathOf(event);
  const submitter = path.find((element) => formSubmittedBy(element));
  const form = formSubmittedBy(submitter);
  // A click in a presentation that is declared inside a marked element is not for that element.
  const end = path.findIndex(isLayerRoot);
  const control = (end < 0 ? path : path.slice(0, end)).find(
    (element) => element.localName !== 'form' && asks(element),
  );
  const marked = control ?? (asks(form) && !opensOrAnswers(submitter!) ? form : undefined);
  if (!marked || isBeingReplayed(control ?? submitter) || redirectsDefaultButton(event)) return;

  event.stopImmediatePropagation();
  const replay = holdClick(event, false);
  const validates = form && !form.noValidate && !submitter!.hasAttribute('formnovalidate');
  if (isDisabled(control ?? submitter!) || (validates && !form.reportValidity())) return;
  ask(marked, control ?? submitter!, replay).catch(report);
}

/** A button with no type that the kit itself answers for submits nothing. */
const opensOrAnswers = (button: Element): boolean =>
  button.matches(':not([type]):is([commandfor],[data-x-dismiss],[slot=actions],[role^=menuitem])');

/** A submission with no click: Enter in a form that has no button, or `requestSubmit()`. */
function submit(event: SubmitEvent): void {
  const form = pathOf(event)[0] as HTMLFormElement;
  const { submitter } = event;
  const marked = [submitter, form].find(asks);
  if (!marked || form === confirmedForm || isBeingReplayed(submitter)) return;
  cancelEvent(event);
  const replay = (): void => {
    confirmedForm = form;
    // A field named `requestSubmit` would hide the method.
    guarded(() => HTMLFormElement.prototype.requestSubmit.call(form, submitter));
    confirmedForm = undefined;
  };
  ask(marked, submitter, replay).catch(report);
}

/** Makes `data-x-confirm` work on any button, link or form, present now or added later. */
export function enableConfirmAttribute(): void {
  if (claimPageFor('confirm')) listenInEveryRoot({ click, submit });
}
