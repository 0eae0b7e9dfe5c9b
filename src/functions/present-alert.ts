import { announce } from '../common/announce.js';
import { alertKinds, XAlert } from '../elements/alert-element.js';
import type { PresentationElement } from '../elements/presentation-element.js';
import { ACTION_VALUE, actionRoles, type ActionRole } from '../features/alert/alert.js';
import { respondUnlessCancelled } from '../kernel/index.js';
import type { Result } from '../kernel/lifecycle/calls.js';
import { setAttribute, uniqueId } from '../support/attributes.js';
import { takeLanguage } from '../support/language.js';
import { Replaceable } from '../support/listen.js';
import { reveal } from '../support/scroll.js';
import { stringsFor, type Strings } from '../support/strings.js';
import { activeElement, isElement } from '../support/tree.js';
import { report } from '../support/warn.js';
import { takeTurn } from './alert-queue.js';
import { anchorCheck, createElement, isFunction, isText, presentOnce, type Checks, type OptionsOf } from './present.js';

export interface AlertAction<Value = unknown> {
  label: string;
  /** What choosing it resolves with. By default its label. */
  value?: Value;
  role?: ActionRole;
}

type BaseOptions = OptionsOf<XAlert, 'heading' | 'message' | 'kind' | 'anchor' | 'placement' | 'compactWidth'>;

export interface AlertOptions<Actions extends readonly AlertAction[] = readonly AlertAction[]> extends BaseOptions {
  actions?: Actions;
}

export interface ConfirmOptions extends BaseOptions {
  confirmLabel?: string;
  cancelLabel?: string;
  /** Makes the confirming action destructive, so that focus starts on cancel. */
  destructive?: boolean;
}

export interface PromptOptions extends Omit<ConfirmOptions, 'destructive'> {
  /** The field's text at opening. */
  value?: string;
  placeholder?: string;
  /** The field's `type`, such as `email` or `password`. */
  type?: string;
  /** Gives a message to refuse the text with, or nothing to accept it. `signal` aborts if the user cancels meanwhile. */
  validate?(
    text: string,
    signal: AbortSignal,
  ): string | null | undefined | void | PromiseLike<string | null | undefined | void>;
}

type ValueOf<Action> = Action extends { value: infer Value }
  ? Value
  : Action extends { label: infer Label }
    ? Label
    : never;

/** A confirmation dialog with no cancel action of its own answers `cancel` through its built-in one. */
type BuiltIn<Kind> = Kind extends 'actions' ? 'cancel' : never;

const isAction = (action: Partial<AlertAction> | undefined): boolean =>
  typeof action?.label === 'string' && (action.role == null || !!actionRoles.parse(String(action.role)));

/** A string is the heading. */
const optionsOf = <Options extends BaseOptions>(given: Options | string): Options =>
  typeof given === 'string' ? ({ heading: given } as Options) : given;

const baseChecks: Checks = { ...anchorCheck, heading: isText, message: isText };
const labelChecks: Checks = { ...baseChecks, confirmLabel: isText, cancelLabel: isText };

function ask<Value>(
  alert: PresentationElement,
  options: BaseOptions,
  actions: readonly AlertAction[],
): Promise<Result<Value>> {
  for (const action of actions) {
    // With no `type`, it is out of reach of the resets that select by that attribute.
    const button = Object.assign(document.createElement('button'), { slot: 'actions' });
    button.textContent = action.label;
    if (action.role) button.dataset.role = action.role;
    Object.assign(button, { [ACTION_VALUE]: 'value' in action ? action.value : action.label });
    alert.append(button);
  }
  return takeTurn(alert, options.signal, () => presentOnce<Value>(alert, options));
}

/** It is not in the page yet. Without a language from its source, it will have its container's. */
function stringsOf(alert: Element, { container = document.body }: BaseOptions): Strings {
  return stringsFor(alert.hasAttribute('lang') ? alert : isElement(container) ? container : container.host);
}

/** Adds what the element would build in, as a real button that an app's tests can find. */
function withWayOut(actions: readonly AlertAction[], kind: string, strings: Strings): readonly AlertAction[] {
  if (alertKinds.parse(kind) !== 'actions')
    return actions.length ? actions : [{ label: strings.ok, value: 'ok', role: 'default' }];
  const hasCancel = actions.some(({ role }) => role && actionRoles.parse(role) === 'cancel');
  return hasCancel ? actions : [...actions, { label: strings.cancel, value: 'cancel', role: 'cancel' }];
}

const yesOrNo = ({ confirmLabel, cancelLabel, destructive }: ConfirmOptions, strings: Strings): AlertAction[] => [
  { label: cancelLabel ?? strings.cancel, value: false, role: 'cancel' },
  { label: confirmLabel ?? strings.ok, value: true, role: destructive ? 'destructive' : 'default' },
];

/** Creates an alert, presents it in its turn, and removes it when it has closed. */
export async function presentAlert<
  const Actions extends readonly AlertAction[] = [AlertAction & { value: 'ok' }],
  Kind extends XAlert['kind'] = 'alert',
>(
  given: (AlertOptions<Actions> & { kind?: Kind }) | string,
): Promise<Result<ValueOf<Actions[number]> | BuiltIn<Kind>>> {
  const options = optionsOf(given);
  const alert = createElement('presentAlert', XAlert, options, {
    ...baseChecks,
    actions: [
      `a list of {label, value, role}, with a string label and a role of ${actionRoles.accepts}`,
      (actions: unknown) => Array.isArray(actions) && actions.every(isAction),
    ],
  });
  return ask(alert, options, withWayOut(options.actions ?? [], (alert as XAlert).kind, stringsOf(alert, options)));
}

/** Asks a yes-or-no question. Resolves true only if the user confirms. */
export async function confirmAlert(given: ConfirmOptions | string): Promise<boolean> {
  return confirmFor(undefined, optionsOf(given));
}

/** Like `confirmAlert`, in the language of `asker`, which need not be the source. */
export async function confirmFor(asker: Element | undefined, options: ConfirmOptions): Promise<boolean> {
  const destructive: Checks[string] = ['true, false', (value) => typeof value === 'boolean'];
  const alert = createElement('confirmAlert', XAlert, options, { ...labelChecks, destructive });
  if (asker) takeLanguage(alert, asker);
  return (await ask(alert, options, yesOrNo(options, stringsOf(alert, options)))).value === true;
}

async function problemWith(
  text: string,
  validate: NonNullable<PromptOptions['validate']>,
  signal: AbortSignal,
): Promise<string> {
  try {
    const message = await validate(text, signal);
    return typeof message === 'string' ? message : '';
  } catch (error) {
    if (!signal.aborted) report(error);
    return (error as Partial<Error> | undefined)?.message || String(error);
  }
}

/** Asks for a line of text. Resolves with it, or with `null` if the user cancels. */
export async function promptAlert(given: PromptOptions | string): Promise<string | null> {
  const options = optionsOf(given);
  const checks = { ...labelChecks, value: isText, placeholder: isText, type: isText, validate: isFunction };
  const alert = createElement('promptAlert', XAlert, options, checks);
  const { value = '', placeholder = '', type, validate } = options;
  const field = Object.assign(document.createElement('input'), type && { type }, { value, placeholder });
  const problem = document.createElement('p');
  problem.id = uniqueId('problem');
  problem.setAttribute('role', 'alert');
  // It is announced instead, since a message that is the same again changes nothing here.
  problem.setAttribute('aria-live', 'off');
  const announcement = new Replaceable();
  field.setAttribute('aria-label', options.label || options.heading || options.message || placeholder);
  field.setAttribute('aria-describedby', problem.id);
  alert.append(field, problem);

  function complain(message: string): void {
    announcement.stop();
    problem.textContent = message;
    setAttribute(field, 'aria-invalid', !!message && 'true');
  }

  // Text typed during the wait has not been validated, so the alert stays for another try.
  async function accept(signal: AbortSignal): Promise<boolean> {
    const answer = field.value;
    const message = await problemWith(answer, validate!, signal);
    if (signal.aborted) return false;
    complain(message);
    if (!message) return answer === field.value;
    // A field that gets focus is read with its description.
    if (activeElement(alert) === field) announcement.startOnce((said) => announce(message, alert, said));
    field.focus({ preventScroll: true });
    for (const told of [field, problem]) reveal(told, alert);
    return false;
  }

  field.addEventListener('input', () => complain(''));
  field.addEventListener('focus', () => field.select(), { once: true });
  alert.addEventListener('x-dismiss', (event) => {
    if (event.value === true && validate) respondUnlessCancelled(event, accept);
  });
  return (await ask(alert, options, yesOrNo(options, stringsOf(alert, options)))).value === true ? field.value : null;
}
