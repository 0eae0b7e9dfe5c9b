import { html, nothing } from 'lit';
import { rearrangeOnChange } from '../../common/content-changes.js';
import type { Request } from '../../kernel/index.js';
import type { Draft, Feature, Hooks, Scene, Situation } from '../../kernel/types.js';
import { afterEvent, asAnswer } from '../../support/after-event.js';
import { setAttribute, valueOf, type Attributes } from '../../support/attributes.js';
import { isComposing, isTab, listenWithin, pathOf, pathWithin } from '../../support/listen.js';
import { matches } from '../../support/native.js';
import { observeSize } from '../../support/observe.js';
import { oneOf, readValue } from '../../support/parse.js';
import { overflows } from '../../support/scroll.js';
import { stringsFor } from '../../support/strings.js';
import { tabbables } from '../../support/tabbables.js';
import { textOf } from '../../support/text.js';
import { childrenOf, contains, descendants, hasLayout, isDisabled } from '../../support/tree.js';
import { alertCss, alertLook } from './alert-css.js';
import { followFocusedAction, keepFocusOnArrival } from './alert-focus.js';

export type ActionRole = 'default' | 'cancel' | 'destructive';

export const actionRoles = oneOf<ActionRole>('default', 'cancel', 'destructive');

/** Holds the value of an action made by script, which need not be a string. Another copy of the kit may have made it. */
export const ACTION_VALUE = Symbol.for('x-popover-kit.value');

const FIELD = 'input,textarea,select';
const STYLED_FIELD = 'input:not([type=checkbox],[type=radio],[type=range]),textarea,select';

const isOffered = (action: Element): boolean => !action.hasAttribute('hidden');

const roleOf = (action: Element): ActionRole | undefined =>
  readValue(action, 'data-role', action.getAttribute('data-role'), actionRoles);

const actionValue = (action: Element | undefined): unknown =>
  action &&
  (ACTION_VALUE in action
    ? action[ACTION_VALUE]
    : action.getAttribute('data-x-dismiss') || (valueOf(action) ?? action.textContent.trim()));

/** Finds, orders and runs the actions of an open alert. */
function start(scene: Scene, signal: AbortSignal): Hooks {
  const { parts } = scene;

  const bar = parts.frame.querySelector<HTMLElement>('[part=actions]')!;

  const withRole = (role: ActionRole | undefined): HTMLElement | undefined =>
    allActions().find((action) => roleOf(action) === role);
  /** What Enter in a field runs. Never a destructive action. */
  const primary = (): HTMLElement | undefined => withRole('default') ?? withRole(undefined);
  const fields = (): HTMLInputElement[] =>
    descendants(parts.body).filter((element) => matches(element, FIELD)) as HTMLInputElement[];

  const keepFocus = followFocusedAction(scene, signal);
  rearrangeOnChange(scene, signal);
  listenToActions(signal);
  keepFocusOnArrival(scene, signal);
  const markOverflow = (): void => {
    bar.toggleAttribute('data-overflows', overflows(bar));
  };
  if (hasLayout()) observeSize([bar], markOverflow, signal);

  /** In tree order: the author's, then a built-in one. */
  function allActions(): HTMLElement[] {
    const [slot, ...builtIn] = bar.children;
    return [...childrenOf(slot!), ...builtIn].filter(isOffered) as HTMLElement[];
  }

  /** Offers a way out where the author gave none, and lays the actions out. */
  function arrange(): void {
    const isChoice = scene.plan.presentation !== 'alert';
    const [ok, cancel] = bar.querySelectorAll('button');
    const own = childrenOf(bar.firstElementChild!).filter(isOffered) as HTMLElement[];
    for (const action of own) {
      // The stylesheet matches the plain spelling.
      const role = roleOf(action);
      if (role && action.dataset.role !== role) action.dataset.role = role;
    }
    cancel!.hidden = !isChoice || own.some((action) => roleOf(action) === 'cancel');
    ok!.hidden = isChoice || own.length > 0;
    bar.toggleAttribute('data-choices', isChoice);
    const content = childrenOf(parts.body.querySelector('slot:not([name])')!);
    alertLook.apply('action', own);
    const matching = (selector: string): Element[] => content.filter((node) => matches(node, selector));
    alertLook.apply('field', matching(STYLED_FIELD));
    alertLook.apply('problem', matching('[role=alert]'));

    const all = allActions();
    keepFocus(all);
    setAttribute(bar, 'data-row', !isChoice && all.length === 2 && 'natural');
    if (!bar.dataset.row) return;
    const natural = all.map((action) => action.offsetWidth);
    bar.dataset.row = 'shared';
    if (all.some((action, index) => action.offsetWidth < natural[index]!)) delete bar.dataset.row;
  }

  function firstFocus(): Element | undefined {
    const field = tabbables(parts.body).find((element) => matches(element, FIELD));
    const safest = withRole('destructive') && (withRole('cancel') ?? primary() ?? parts.body);
    return field ?? safest ?? primary();
  }

  /** The tab stops, with the actions in the order that they are seen in. */
  function tabStops(): HTMLElement[] {
    const all = allActions();
    const stops = tabbables(parts.frame);
    const orderOf = (stop: Element): number =>
      Number(getComputedStyle(all.find((action) => contains(action, stop))!).order);
    const inBar = stops.filter((stop) => all.some((action) => contains(action, stop)));
    stops.splice(stops.indexOf(inBar[0]!), inBar.length, ...inBar.sort((a, b) => orderOf(a) - orderOf(b)));
    return stops;
  }

  /** The message describes it, and names it if nothing else does. */
  function describe(attributes: Attributes): void {
    const message = textOf(parts.body.querySelector('[part=message]')) || undefined;
    attributes['aria-label'] ??= message;
    attributes['aria-description'] ??= message;
  }

  /** Any way out but an action has the value of Cancel. */
  function request({ wish: { details, answer } }: Request): void {
    const isWayOut = details.reason !== 'action' || matches(answer?.control, '[part=close]');
    if (isWayOut) details.value ??= actionValue(withRole('cancel'));
  }

  function listenToActions(signal: AbortSignal): void {
    const { frame } = parts;
    const actionIn = (path: Element[]): HTMLElement | undefined => allActions().find((action) => path.includes(action));

    const click = (event: MouseEvent): void => {
      const action = actionIn(pathWithin(event, frame));
      if (!action) return;
      if (isDisabled(action)) return event.preventDefault();
      const answer = (): void => {
        const validates = action === (primary() ?? withRole('destructive')) && !action.hasAttribute('formnovalidate');
        if (validates && !fields().every((field) => field.reportValidity())) event.preventDefault();
        else scene.request('action', actionValue(action), { control: action, click: event });
      };
      asAnswer(event, answer, action);
    };

    let tabbing: [from: Element, step: number] | undefined;
    const endTabbing = (): void => {
      tabbing = undefined;
    };
    const stepFrom = (from: Element, step: number): HTMLElement | undefined => {
      const stops = tabStops();
      const index = stops.indexOf(from as HTMLElement);
      return index < 0 ? stops.at(step < 0 ? -1 : 0) : stops.at((index + step) % stops.length);
    };

    const keydown = (event: KeyboardEvent): void => {
      const path = pathWithin(event, frame);
      const [target] = path;
      if (!target || event.defaultPrevented || isComposing(event)) return;
      if (isTab(event)) {
        const step = event.shiftKey ? -1 : 1;
        // From anything else the browser moves, as that may have stops of its own; `focusin` corrects the landing.
        tabbing = actionIn(path) ? undefined : [target, step];
        afterEvent(event, endTabbing, 'default');
        if (tabbing) return;
        event.preventDefault();
        stepFrom(target, step)?.focus();
      } else if (event.key === 'Enter' && matches(target, 'input:not([type=button],[type=submit],[type=file])')) {
        // With no action to run, only a form of the alert's own may take the key.
        if (primary() || !contains(frame, (target as HTMLInputElement).form)) event.preventDefault();
        primary()?.click();
      }
    };

    const focusin = (event: FocusEvent): void => {
      const move = tabbing;
      endTabbing();
      if (move && actionIn(pathOf(event))) stepFrom(...move)?.focus();
    };

    listenWithin(frame, { click }, signal, true);
    listenWithin(frame, { keydown, focusin }, signal);
  }

  return { arrange, firstFocus, tabStops, describe, request };
}

function plan(draft: Draft, { host }: Situation): void {
  const { heading, message } = host as { heading?: string; message?: string };
  const strings = stringsFor(host);
  draft.role = 'alertdialog';
  draft.answers = '[data-x-look=action]:not([hidden])';
  draft.closedby ??= 'closerequest';
  draft.intro = html`
    <slot name="icon" part="icon"></slot>
    ${heading ? html`<h2 part="heading">${heading}</h2>` : nothing}
    ${message ? html`<p part="message">${message}</p>` : nothing}
  `;
  draft.outro = html`
    <div part="actions">
      <slot name="actions"></slot>
      <button part="action" type="button" value="ok" data-role="default" data-x-look="action">${strings.ok}</button>
      <button part="action" type="button" value="cancel" data-role="cancel" data-x-look="action">
        ${strings.cancel}
      </button>
    </div>
  `;
}

export const alerting: Feature = {
  styles: [alertCss, alertLook.shadowCss],
  plan,
  start,
};
