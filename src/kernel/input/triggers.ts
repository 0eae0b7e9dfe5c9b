import type { Attributes } from '../../support/attributes.js';
import type { Point } from '../../support/geometry.js';
import { pathOf } from '../../support/listen.js';
import { matches, native } from '../../support/native.js';
import { isElement, lineage, rootOf, type Root } from '../../support/tree.js';
import type { Gesture, UserReason } from '../../support/vocabulary.js';

/** How the user asked for an element. */
export interface Invocation {
  source?: Element | null;
  item?: unknown;
  via?: Gesture;
  /** What a framework's state is told, where the source does not say. */
  reason?: UserReason;
  /** Where the pointer was. */
  point?: Point;
  /** The key that opened it, which may say where in a list to start. */
  key?: string;
  /** A finger stood in for the hover. */
  isTouch?: boolean;
  /** The press during or after which it opened. */
  press?: number;
  /** It was opened from nothing in particular. */
  isFromCode?: boolean;
}

/** How the user gave an answer. */
export interface Answer {
  control?: Element;
  /** What this would submit or follow waits for the answer to be accepted. */
  click?: MouseEvent;
  /** Runs once it has been accepted, just before the element closes. */
  accepted?(): void;
}

/** How an element and its trigger belong together. */
export interface TriggerRules {
  gestures: Gesture[];
  /** The role of what opens. */
  popup: string;
  /** The role of the element itself, where what opens is inside a dialog. */
  outerRole?(): string;
  showDelay?: number;
  hideDelay?: number;
  /** The wait for a hover, when there is no `showDelay`. */
  hoverDelay?: number;
  /** A second click on the trigger does not close it. */
  staysOnClick?: boolean;
  /** Its kind has listeners of its own for hover and focus. */
  hasOwnHover?: boolean;
  /** The node in the trigger that assistive technology meets, if not a button. */
  control?: Element;
  /** What to tell assistive technology on the trigger. */
  attributes(control: Element, isOpen: boolean): Attributes;
}

/** An element, as the listeners for its triggers see it. */
export interface TriggerTarget {
  readonly host: HTMLElement & { readTriggerRules(trigger?: Element): TriggerRules };
  /** A selector for its triggers within the `for` element. */
  readonly each?: string;
  /** How it was opened, while it is open. */
  readonly invocation: Invocation | undefined;
  /** True while it hands focus back, which must not count as a request to open. */
  readonly isReturningFocus: boolean;
  show(invocation: Invocation): unknown;
  request(reason: UserReason, value?: unknown, answer?: Answer): void;
  /** Brings the ARIA of its trigger, or of this one among its many, up to date. */
  markTrigger(button?: Element): void;
}

/** Calls back for each element whose trigger is on the event's path, or is that element, and answers to `gesture`, innermost first. */
export type EachTriggered = (
  event: Event | Element,
  gesture: Gesture | undefined,
  visit: (target: TriggerTarget, trigger: Element, rules: TriggerRules) => void,
) => void;

/** Adds one family of listeners to a root, for all the elements in it. */
export type TriggerListeners = (root: Root, each: EachTriggered, signal: AbortSignal) => void;

/** A trigger's id, or the trigger itself. */
export type TriggerKey = string | Element;

interface Registry {
  byTrigger: Map<TriggerKey, TriggerTarget[]>;
  families: Set<TriggerListeners>;
  members: number;
  listening: AbortController;
}

const registries = new WeakMap<Node, Registry>();
const targets = new WeakMap<Element, TriggerTarget>();

/** Absent for anything but an element of this copy of the kit. */
export const targetOf = (element: Element | null | undefined): TriggerTarget | undefined => targets.get(element!);

/** Whether it is open, and has no need to move to this trigger. */
export const isServing = ({ invocation, each }: TriggerTarget, trigger: Element): boolean =>
  !!invocation && (!each || invocation.source === trigger);

/** The innermost match on a path that leads down from the container, and not into a shadow root there. */
export function matchOn(path: Element[], container: Element, selector: string): Element | undefined {
  const within = path.slice(0, Math.max(path.indexOf(container), 0));
  // To `matches()`, `:scope` is the element itself.
  const scoped = selector.includes(':scope') && [...native(container).querySelectorAll(selector)];
  return within.find((element) =>
    scoped ? scoped.includes(element) : native(container).contains(element) && matches(element, selector),
  );
}

function eachTriggered(root: Node, { byTrigger }: Registry): EachTriggered {
  return (event, gesture, visit) => {
    const path = isElement(event) ? lineage(event) : pathOf(event);
    const found: [TriggerTarget, Element][] = [];
    for (const named of path) {
      const byId = rootOf(named) === root ? byTrigger.get(native(named).id) : undefined;
      for (const target of [...(byId ?? []), ...(byTrigger.get(named) ?? [])]) {
        // An element declared inside its own trigger must not react to its content's events.
        if (native(named).contains(target.host) && path.includes(target.host)) continue;
        const { each } = target;
        const trigger = each ? matchOn(path, named, each) : named;
        if (trigger && (!isElement(event) || trigger === event)) found.push([target, trigger]);
      }
    }
    for (const [target, trigger] of found.sort(([, a], [, b]) => path.indexOf(a) - path.indexOf(b))) {
      const rules = target.host.readTriggerRules(trigger);
      if (!gesture || rules.gestures.includes(gesture)) visit(target, trigger, rules);
    }
  };
}

/** The elements that name this one as their trigger, by `for` or `each`. */
export function targetsOf(trigger: Element): TriggerTarget[] {
  const root = rootOf(trigger);
  const registry = registries.get(root);
  const found: TriggerTarget[] = [];
  if (registry) eachTriggered(root, registry)(trigger, undefined, (target) => found.push(target));
  return found;
}

/** The roots that an element listens in. A trigger given as an element may be in another, which comes last. */
export function rootsFor(home: Root, key: TriggerKey): Root[] {
  const triggerRoot = typeof key === 'string' ? home : key.isConnected ? rootOf(key) : key.ownerDocument;
  return triggerRoot === home ? [home] : [home, triggerRoot];
}

/** Registers an element with its root, whose one set of listeners serves all the elements in it. */
export function register(
  roots: Root[],
  key: TriggerKey,
  target: TriggerTarget,
  families: (TriggerListeners | undefined)[],
): void {
  targets.set(target.host, target);
  for (const root of roots) {
    let registry = registries.get(root);
    if (!registry) {
      registry = { byTrigger: new Map(), families: new Set(), members: 0, listening: new AbortController() };
      registries.set(root, registry);
    }
    const { byTrigger } = registry;
    registry.members++;
    if (key && root === roots.at(-1)) byTrigger.set(key, byTrigger.get(key)?.concat(target) ?? [target]);
    for (const addListeners of families) {
      if (!addListeners || registry.families.has(addListeners)) continue;
      registry.families.add(addListeners);
      addListeners(root, eachTriggered(root, registry), registry.listening.signal);
    }
  }
}

export function unregister(roots: Root[], key: TriggerKey, target: TriggerTarget): void {
  for (const root of roots) {
    const registry = registries.get(root)!;
    const triggered = root === roots.at(-1) ? registry.byTrigger.get(key) : undefined;
    triggered?.splice(triggered.indexOf(target), 1);
    if (triggered?.length === 0) registry.byTrigger.delete(key);
    registry.members--;
    if (registry.members) continue;
    registry.listening.abort();
    registries.delete(root);
  }
}

/** A click made with the keyboard has no place. */
export const pointOf = (event: MouseEvent): Point | undefined =>
  event.type === 'click' && !event.detail ? undefined : { x: event.clientX, y: event.clientY };
