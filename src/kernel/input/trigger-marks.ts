import { lookFor } from '../../support/attribute-index.js';
import { wordsIn, type Attributes } from '../../support/attributes.js';
import { lend, offered } from '../../support/lent-attributes.js';
import { listen } from '../../support/listen.js';
import { matches, native } from '../../support/native.js';
import { observeMutations } from '../../support/observe.js';
import { FOCUSABLE, standsFor } from '../../support/tabbables.js';
import type { Scene, Subject } from '../types.js';
import {
  commandButtonOf,
  commanded,
  commandTarget,
  isMatch,
  namedBy,
  opensByCommand,
  triggerOf,
} from './named-triggers.js';
import { controlOf, disarmButton, expandableAttributes, writeTriggerAttribute } from './trigger-aria.js';
import type { TriggerListeners, TriggerRules, TriggerTarget } from './triggers.js';

interface Marked extends TriggerTarget {
  readonly host: Subject;
  /** Its scene, while it is open. */
  readonly openScene: (Scene & { readonly blocking?: Promise<void> }) | undefined;
}

/** The control of a trigger, and the names of the attributes that were written there. */
interface Marks {
  control: Element;
  names: string;
}

/** Takes the marks off their control, but for those in `kept`. */
function clear(marks: Marks | undefined, kept: Attributes = {}): void {
  for (const name of wordsIn(marks?.names ?? null)) {
    if (!(name in kept)) writeTriggerAttribute(marks!.control, name, undefined);
  }
}

function write(control: Element, attributes: Attributes): void {
  for (const name in attributes) writeTriggerAttribute(control, name, attributes[name]);
}

/** Marks a trigger, and clears what is left of the marks that were written before. */
function replace(before: Marks | undefined, trigger: Element, rules: TriggerRules, isExpanded: boolean): Marks {
  const control = rules.control ?? controlOf(trigger);
  const attributes = rules.attributes(control, isExpanded);
  clear(before, control === before?.control ? attributes : {});
  write(control, attributes);
  if ('aria-expanded' in attributes) disarmButton(trigger);
  return { control, names: Object.keys(attributes).join(' ') };
}

/** Tells assistive technology, on an element's triggers, what they open and whether that is open. */
export class TriggerMarks {
  readonly #element: Marked;
  #own?: Marks;
  /** The matches of `each` that the user has come near. The container finds them again, so none is held. */
  #matches?: { container: Element; each: string; marked: WeakMap<Element, Marks> };
  #lastSource?: Element | null;

  constructor(element: Marked) {
    this.#element = element;
  }

  get hasMarked(): boolean {
    return !!(this.#own ?? this.#matches);
  }

  /**
   * A key has opened a modal, and the page is not inert yet. A screen reader that heard now that the trigger has
   * expanded would go back to it, so that waits until the trigger is inert.
   */
  get #expandsLater(): Promise<void> | undefined {
    const scene = this.#element.openScene;
    return scene?.opening.via && !scene.opening.point ? scene.blocking : undefined;
  }

  /** It opened, closed or moved to another source. */
  followSource(): void {
    const source = this.#element.openScene?.source;
    for (const trigger of new Set([this.#lastSource, source])) {
      if (trigger) this.markOneOfMany(trigger);
    }
    this.#lastSource = source;
    void this.#expandsLater?.then(() => this.#element.openScene && this.followSource());
    this.markOwn();
  }

  /** Marks the trigger that `for` names, and clears what is a trigger no longer. */
  markOwn(): void {
    const element = this.#element;
    this.#followContainer();
    if (element.each && this.#lastSource) this.markOneOfMany(this.#lastSource);
    const trigger = element.host.isConnected ? triggerOf(element.host) : null;
    if (!trigger) clear(this.#own);
    const isExpanded = !!element.openScene && !this.#expandsLater;
    this.#own = trigger ? replace(this.#own, trigger, element.host.readTriggerRules(), isExpanded) : undefined;
  }

  /** Marks a command button, or a match of `each`. */
  markOneOfMany(trigger: Element): void {
    const element = this.#element;
    const scene = element.openScene;
    const isOpen = scene?.source === trigger;
    const isExpanded = isOpen && !this.#expandsLater;
    this.#followContainer();
    const marked = this.#matches?.marked;
    if (marked && isMatch(element.host, trigger)) {
      const marks = replace(marked.get(trigger), trigger, element.host.readTriggerRules(trigger), isExpanded);
      marked.set(trigger, marks);
      // Focus comes back to it, also if it is a plain row.
      const getsFocusBack = isOpen && scene.plan.focus !== 'stay' && !standsFor(scene.opening.openers[0], trigger);
      const needsFocus = getsFocusBack && !matches(marks.control, FOCUSABLE);
      if (needsFocus) lend(marks.control, { tabindex: offered(-1) });
      return;
    }
    clear(marked?.get(trigger));
    marked?.delete(trigger);
    if (!trigger.hasAttribute('commandfor') || !opensByCommand(trigger)) return;
    const control = controlOf(trigger);
    const { popup, outerRole } = element.host.readTriggerRules();
    write(control, expandableAttributes(control, outerRole?.() ?? popup, isExpanded));
  }

  /** Clears the matches when `for` or `each` has changed, or the element has left the page. */
  #followContainer(): void {
    const { host, each } = this.#element;
    const container = each && host.isConnected ? namedBy(host) : null;
    const before = this.#matches;
    if (before?.container === container && before.each === each) return;
    for (const node of native(before?.container)?.querySelectorAll('*') ?? []) clear(before!.marked.get(node));
    this.#matches = container ? { container, each: each!, marked: new WeakMap() } : undefined;
  }
}

export const markCommandButtonsSoon = /* @__PURE__ */ lookFor(['commandfor'], ({ fresh, withValue }, hosts) => {
  const arrived = new Set<Element | null>(hosts);
  const byId = hosts.flatMap(({ id }) => (id ? withValue(id) : []));
  // A button that was given the element itself has an empty attribute.
  const byElement = withValue('').filter((button) => arrived.has(commandTarget(button)));
  for (const button of new Set([...fresh, ...byId, ...byElement])) commanded(button)?.markTrigger(button);
});

/** Gives their ARIA to triggers that have come late, or have lost it. */
export const keepTriggersMarked: TriggerListeners = (root, each, signal) => {
  const mark = (place: Event | Element, button: Element | undefined): void => {
    if (button) commanded(button)?.markTrigger(button);
    each(place, undefined, (element, trigger) => element.markTrigger(element.each ? trigger : undefined));
  };

  // Nothing watches for new nodes, so a trigger that arrived late gets its ARIA when the user comes near.
  const approach = (event: Event): void => mark(event, commandButtonOf(event, root));

  // A morph takes away whatever the server's markup does not have.
  const restore = (records: MutationRecord[]): void => {
    for (const { target, attributeName } of records) {
      const trigger = target as Element;
      if (!trigger.hasAttribute(attributeName!)) mark(trigger, trigger);
    }
  };
  observeMutations([root], { subtree: true, attributeFilter: ['aria-expanded', 'aria-description'] }, restore, signal);
  listen(root, { focusin: approach, pointerover: approach }, signal, true);
};
