import { html, nothing } from 'lit';
import type { Pattern, PatternPlan, SceneView } from '../../kernel/plan.js';
import { setAttribute, valueOf } from '../../support/attributes.js';
import { asAnswer, isComposing, isTab, listenWithin, pathOf, pathWithin } from '../../support/listen.js';
import { observeSize } from '../../support/observe.js';
import { oneOf, readValue } from '../../support/parse.js';
import { overflows } from '../../support/scroll.js';
import type { Strings } from '../../support/strings.js';
import { tabbables } from '../../support/tabbables.js';
import { childrenOf, contains, descendants, hasLayout, isDisabled } from '../../support/tree.js';
import { keepFocusOnArrival } from './alert-arrival.js';
import { alertLook } from './alert-css.js';
import { followFocusedAction } from './alert-focus.js';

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
class AlertPattern implements Pattern {
  readonly #scene: SceneView;
  readonly #bar: HTMLElement;
  readonly #keepFocus: ReturnType<typeof followFocusedAction>;

  constructor(scene: SceneView, signal: AbortSignal) {
    this.#scene = scene;
    this.#bar = scene.parts.frame.querySelector('[part=actions]')!;
    this.#keepFocus = followFocusedAction(scene, signal);
    this.#listen(signal);
    keepFocusOnArrival(scene, signal);
    const markOverflow = (): void => {
      this.#bar.toggleAttribute('data-overflows', overflows(this.#bar));
    };
    if (hasLayout()) observeSize([this.#bar], markOverflow, signal);
  }

  /** In tree order: the author's, then a built-in one. */
  get all(): HTMLElement[] {
    const [slot, ...builtIn] = this.#bar.children;
    return [...childrenOf(slot!), ...builtIn].filter(isOffered) as HTMLElement[];
  }

  withRole(role: ActionRole | undefined): HTMLElement | undefined {
    return this.all.find((action) => roleOf(action) === role);
  }

  /** What Enter in a field runs. Never a destructive action. */
  get primary(): HTMLElement | undefined {
    return this.withRole('default') ?? this.withRole(undefined);
  }

  get fields(): HTMLInputElement[] {
    return descendants(this.#scene.parts.body).filter((element) => element.matches(FIELD)) as HTMLInputElement[];
  }

  /** Offers a way out where the author gave none, and lays the actions out. */
  arrange(): void {
    const isChoice = this.#scene.plan.presentation !== 'alert';
    const bar = this.#bar;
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
    const content = childrenOf(this.#scene.parts.body.querySelector('slot:not([name])')!);
    alertLook.apply('action', own);
    alertLook.apply(
      'field',
      content.filter((node) => node.matches(STYLED_FIELD)),
    );
    alertLook.apply(
      'problem',
      content.filter((node) => node.matches('[role=alert]')),
    );

    const { all } = this;
    this.#keepFocus(all);
    setAttribute(bar, 'data-row', !isChoice && all.length === 2 && 'natural');
    if (!bar.dataset.row) return;
    const natural = all.map((action) => action.offsetWidth);
    bar.dataset.row = 'shared';
    if (all.some((action, index) => action.offsetWidth < natural[index]!)) delete bar.dataset.row;
  }

  firstFocus(): Element | undefined {
    const field = tabbables(this.#scene.parts.body).find((element) => element.matches(FIELD));
    const safest = this.withRole('destructive') && (this.withRole('cancel') ?? this.primary ?? this.#scene.parts.body);
    return field ?? safest ?? this.primary;
  }

  /** The tab stops, with the actions in the order that they are seen in. */
  tabStops(): HTMLElement[] {
    const { all } = this;
    const stops = tabbables(this.#scene.parts.frame);
    const orderOf = (stop: Element): number =>
      Number(getComputedStyle(all.find((action) => contains(action, stop))!).order);
    const inBar = stops.filter((stop) => all.some((action) => contains(action, stop)));
    stops.splice(stops.indexOf(inBar[0]!), inBar.length, ...inBar.sort((a, b) => orderOf(a) - orderOf(b)));
    return stops;
  }

  answers(): Element[] {
    return this.all;
  }

  cancelValue(): unknown {
    return actionValue(this.withRole('cancel'));
  }

  #listen(signal: AbortSignal): void {
    const { frame } = this.#scene.parts;
    const actionIn = (path: Element[]): HTMLElement | undefined => this.all.find((action) => path.includes(action));

    const click = (event: MouseEvent): void => {
      const action = actionIn(pathWithin(event, frame));
      if (!action) return;
      if (isDisabled(action)) return event.preventDefault();
      const answer = (): void => {
        const validates =
          action === (this.primary ?? this.withRole('destructive')) && !action.hasAttribute('formnovalidate');
        if (validates && !this.fields.every((field) => field.reportValidity())) event.preventDefault();
        else this.#scene.ask('action', actionValue(action), { control: action, click: event });
      };
      asAnswer(event, answer, action);
    };

    let tabbing: [from: Element, step: number] | undefined;
    const stepFrom = (from: Element, step: number): HTMLElement | undefined => {
      const stops = this.tabStops();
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
        setTimeout(() => {
          tabbing = undefined;
        });
        if (tabbing) return;
        event.preventDefault();
        stepFrom(target, step)?.focus();
      } else if (event.key === 'Enter' && target.matches('input:not([type=button],[type=submit],[type=file])')) {
        // With no action to run, only a form of the alert's own may take the key.
        if (this.primary || !contains(frame, (target as HTMLInputElement).form)) event.preventDefault();
        this.primary?.click();
      }
    };

    const focusin = (event: FocusEvent): void => {
      const move = tabbing;
      tabbing = undefined;
      if (move && actionIn(pathOf(event))) stepFrom(...move)?.focus();
    };

    listenWithin(frame, { click }, signal, true);
    listenWithin(frame, { keydown, focusin }, signal);
  }
}

const start: PatternPlan['start'] = (scene, signal) => new AlertPattern(scene, signal);

export const alertPattern = (strings: Strings, heading?: string, message?: string): PatternPlan => ({
  start,
  intro: html`
    <slot name="icon" part="icon"></slot>
    ${heading ? html`<h2 part="heading">${heading}</h2>` : nothing}
    ${message ? html`<p part="message">${message}</p>` : nothing}
  `,
  actions: html`
    <div part="actions">
      <slot name="actions"></slot>
      <button part="action" type="button" value="ok" data-role="default" data-x-look="action">${strings.ok}</button>
      <button part="action" type="button" value="cancel" data-role="cancel" data-x-look="action">
        ${strings.cancel}
      </button>
    </div>
  `,
});
