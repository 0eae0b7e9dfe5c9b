import { holdClick, isBeingReplayed } from '../common/replay.js';
import { actionRoles } from '../features/alert/alert.js';
import { redirectsDefaultButton } from '../features/forms/forms.js';
import { listenInEveryRoot } from '../support/every-root.js';
import { formSubmittedBy, submitForm } from '../support/fields.js';
import { cancelEvent, pathOf } from '../support/listen.js';
import { matches, native } from '../support/native.js';
import { isBlank } from '../support/parse.js';
import { claimPageFor } from '../support/shared-state.js';
import { activeElement, isDisabled, isLayerRoot, isTextField } from '../support/tree.js';
import { guarded, report, warn } from '../support/warn.js';
import { givenTag, noteTag, type AttributeOptions } from './attribute-tags.js';
import { formOfCustom, ConfirmSubject } from './confirm-subject.js';
import { confirmFor } from './present-alert.js';

const asking = new WeakSet<Element>();
let confirmedForm: HTMLFormElement | undefined;

const asks = (element: Element | null | undefined): element is Element =>
  !isBlank(native(element)?.getAttribute('data-x-confirm'));

/** Runs what the user has agreed to. The form is not asked about again, however that submits it. */
function confirmed(form: HTMLFormElement | null, action: () => void): void {
  confirmedForm = form ?? undefined;
  guarded(action);
  confirmedForm = undefined;
}

/** Whether a click on `target` would still do what was asked about. */
type Check = (target: Element) => boolean;

/** Notes what the question of `marked` is about. */
function checkFor(marked: Element, pressed: Element): Check {
  const subject = new ConfirmSubject(pressed);
  return (target) => {
    const change = subject.changeIn(target);
    if (change) warn(marked, `did nothing, because ${change} changed while data-x-confirm was asking.`);
    return !change;
  };
}

/** Submits the form, if that is still what was asked about. */
function submitIf(isUnchanged: Check, form: HTMLFormElement, submitter: HTMLElement | null): void {
  if (isUnchanged(submitter?.isConnected ? submitter : form)) submitForm(form, submitter);
}

/** Asks the question of `marked`, and goes ahead only for OK. */
async function ask(marked: Element, source: Element | null, goAhead: () => void): Promise<void> {
  if (asking.has(marked)) return;
  asking.add(marked);
  const isDestructive = (element: Element | null): boolean =>
    actionRoles.parse(native(element)?.getAttribute('data-role') ?? '') === 'destructive';
  const isConfirmed = await confirmFor(marked, {
    tag: givenTag('alert', marked),
    heading: native(marked).getAttribute('data-x-confirm')!,
    confirmLabel: native(marked).getAttribute('data-x-confirm-label') || undefined,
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
    (element) => native(element).localName !== 'form' && asks(element),
  );
  const marked = control ?? (asks(form) && !opensOrAnswers(submitter!) ? form : undefined);
  if (!marked || form === confirmedForm || isBeingReplayed(control ?? submitter) || redirectsDefaultButton(event))
    return;

  event.stopImmediatePropagation();
  const replay = holdClick(event, false);
  const validates = form && !native(form).noValidate && !submitter!.hasAttribute('formnovalidate');
  if (isDisabled(control ?? submitter!) || (validates && !native(form).reportValidity())) return;
  // A custom button submits by clicking a real one, which it adds for that moment alone.
  let isTemporary = false;
  queueMicrotask(() => {
    isTemporary = !!form && !event.isTrusted && !submitter!.isConnected;
  });
  const isUnchanged = checkFor(marked, path[0]!);
  const goAhead = (): void =>
    isTemporary ? submitIf(isUnchanged, form!, submitter as HTMLElement) : replay(isUnchanged);
  ask(marked, control ?? submitter!, () => confirmed(form ?? formOfCustom(marked), goAhead)).catch(report);
}

/** A button with no type that the kit itself answers for submits nothing. */
const opensOrAnswers = (button: Element): boolean =>
  matches(button, ':not([type]):is([commandfor],[data-x-dismiss],[slot=actions],[role^=menuitem])');

/** A submission with no click: Enter in a form that has no button, or `requestSubmit()`. */
function submit(event: SubmitEvent): void {
  const form = pathOf(event)[0] as HTMLFormElement;
  const { submitter } = event;
  const marked = [submitter, form].find(asks);
  if (!marked || form === confirmedForm || isBeingReplayed(submitter)) return;
  cancelEvent(event);
  const isUnchanged = checkFor(marked, submitter ?? form);
  ask(marked, submitter, () => confirmed(form, () => submitIf(isUnchanged, form, submitter))).catch(report);
}

/** Makes `data-x-confirm` work on any button, link or form, present now or added later. */
export function enableConfirmAttribute(options?: AttributeOptions): void {
  noteTag('enableConfirmAttribute', 'alert', options);
  if (claimPageFor('confirm')) listenInEveryRoot({ click, submit });
}
