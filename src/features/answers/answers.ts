import { announce } from '../../common/announce.js';
import { CLOSERS } from '../../common/closers.js';
import { repeatsClick } from '../../common/label-clicks.js';
import { holdClick } from '../../common/replay.js';
import { actsOnControl, noteFormClick, spendGesture, type Answer, type Request } from '../../kernel/index.js';
import type { Feature, Hooks, Scene } from '../../kernel/types.js';
import { asAnswer, asDefaultAction } from '../../support/after-event.js';
import { valueOf } from '../../support/attributes.js';
import { formSubmittedBy } from '../../support/fields.js';
import { LentAttributes } from '../../support/lent-attributes.js';
import { cancelEvent, listenWithin, onAbort, pathOf, pathWithin } from '../../support/listen.js';
import { matches, native } from '../../support/native.js';
import { stringsFor } from '../../support/strings.js';
import { descendants, hasLayout, isDisabled, isDisabledOn, isElement } from '../../support/tree.js';
import { closeButtonCss } from './close-button-css.js';

/** The controls that wait for an answer. */
const waitingControls = new WeakSet<Element>();

/** While a request is decided, shows its control as busy and the others as disabled, and lets none be pressed. */
function markWaiting(busy: Element | undefined, disabled: Element[], signal: AbortSignal): void {
  const attributes = new LentAttributes(signal);
  for (const control of new Set([busy, ...disabled].filter(isElement))) {
    waitingControls.add(control);
    attributes.set(control, { [control === busy ? 'aria-busy' : 'aria-disabled']: 'true' });
    // An animation fades a control whatever its author's CSS is, and leaves nothing on it.
    const fade = hasLayout()
      ? control.animate({ opacity: control === busy ? 0.7 : 0.4 }, { fill: 'forwards' })
      : undefined;
    onAbort(signal, () => {
      waitingControls.delete(control);
      fade?.cancel();
    });
  }
}

/** A form around the button holds it back even with `novalidate`, since the page may show the errors itself. */
function submitsInvalidForm(control: Element): boolean {
  const { form } = control as Partial<HTMLButtonElement>;
  const checked = control.closest('form') ?? (form?.noValidate ? null : form);
  return matches(control, '[type=submit]:not([formnovalidate])') && !!matches(checked, ':invalid');
}

/** All that the user could ask it to close with. */
const controlsOf = ({ parts, plan }: Scene): Element[] =>
  descendants(parts.frame).filter((element) => matches(element, plan.answers ? `${CLOSERS},${plan.answers}` : CLOSERS));

/** Holds back what a click would submit, reset or follow. Returns the function that lets it go ahead. */
function holdDefault(click: MouseEvent | undefined): (() => void) | undefined {
  if (!click?.eventPhase || click.defaultPrevented) return;
  const acts = pathOf(click).some((element) => formSubmittedBy(element) || matches(element, 'a[href],[type=reset]'));
  return acts ? holdClick(click, true) : undefined;
}

/** Keeps what the control would do until the request has been accepted, and shows a wait. */
function followRequest(scene: Scene, request: Request): void {
  const { host } = scene;
  const { control, click } = request.wish.answer ?? {};
  let goAhead: (() => void) | undefined;
  request.watch((stage) => {
    // An owner replies before a real click acts, but not before a script's does.
    const holds = stage === 'waiting' || stage === 'refused' || (stage === 'deciding' && !click?.isTrusted);
    if (holds) goAhead ??= holdDefault(click);
    if (stage === 'accepted' && control) spendGesture();
    if (stage === 'done') goAhead?.();
    if (stage !== 'waiting') return;
    const wait = new AbortController();
    request.afterStage(() => wait.abort());
    markWaiting(control, request.isWithdrawable ? [] : controlsOf(scene), wait.signal);
    announce(stringsFor(host).busy, host, wait.signal);
  });
}

/** Closes from the content: `data-x-dismiss` on a click, and `<form method="dialog">` on submission. */
function start(scene: Scene, signal: AbortSignal): Hooks {
  const { frame } = scene.parts;
  const act = (value: unknown, answer: Answer): unknown => scene.request('action', value, answer);

  function click(event: MouseEvent): void {
    const control = pathWithin(event, frame).find((element) => matches(element, '[data-x-dismiss]'));
    // An alert answers for its actions.
    if (!control || matches(control, '[data-x-look=action]')) return;
    if (isDisabled(control)) return event.preventDefault();
    if (repeatsClick(event, control) || submitsInvalidForm(control)) return;
    const value = control.getAttribute('data-x-dismiss') || valueOf(control);
    asAnswer(event, () => act(value, { control, click: event }), control);
  }

  function submit(event: SubmitEvent): void {
    const [form] = pathWithin(event, frame);
    const submitter = event.submitter ?? undefined;
    const method = submitter?.getAttribute('formmethod') ?? native(form)?.getAttribute('method');
    if (!form || method?.trim().toLowerCase() !== 'dialog') return;
    asDefaultAction(event, () => {
      // Left alone, the form would close a native dialog further out.
      event.preventDefault();
      act(submitter && valueOf(submitter), { control: submitter });
    });
  }

  function ignoreWaiting(event: Event): void {
    if (pathWithin(event, frame).some((element) => waitingControls.has(element))) cancelEvent(event);
  }

  /** A click is not the only way to follow a disabled link: the middle button, the browser's menu and a drag do too. */
  function ignoreDisabled(event: Event): void {
    const path = pathWithin(event, frame);
    const isRefused = (control: Element): boolean => path.includes(control) && isDisabledOn(path, control);
    if (path.some(isDisabled) && controlsOf(scene).some(isRefused)) cancelEvent(event);
  }

  const keydown = (event: KeyboardEvent): unknown => scene.isClosing && actsOnControl(event) && cancelEvent(event);
  // On the box, so that they come before any listener on the frame.
  listenWithin(scene.parts.box, { click: ignoreWaiting, keydown }, signal, true);
  listenWithin(frame, { click, submit }, signal, true);
  listenWithin(frame, { click: noteFormClick }, signal, true);
  listenWithin(
    frame,
    { auxclick: ignoreDisabled, contextmenu: ignoreDisabled, dragstart: ignoreDisabled },
    signal,
    true,
  );
  return { request: (request) => followRequest(scene, request) };
}

/** The content's own ways to close it, and what their controls do while the answer is decided. */
export const answers: Feature = { styles: closeButtonCss, start };
