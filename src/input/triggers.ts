import type { Point } from '../support/geometry.js';
import { pathOf } from '../support/listen.js';
import type { Gesture, UserReason } from '../support/vocabulary.js';

/** How the user asked for an element. */
export interface Invocation {
  source?: Element | null;
  item?: unknown;
  via?: Gesture;
  /** Where the pointer was. */
  point?: Point;
  /** A menu opened with the up arrow starts at its last item. */
  fromEnd?: boolean;
}

/** What a trigger can do with the element it belongs to. */
export interface Driver {
  /** How it was opened, while it is open. */
  readonly invocation: Invocation | undefined;
  /** True while it hands focus back, which must not count as a request to open. */
  readonly leaving: boolean;
  show(invocation: Invocation): unknown;
  ask(reason: UserReason, value?: unknown): unknown;
}

export interface TriggerRules {
  gestures: Gesture[];
  popup: 'dialog' | 'menu' | 'tooltip';
  showDelay?: number;
  hideDelay?: number;
}

export const driver = Symbol();
export const triggerRules = Symbol();
export const markTrigger = Symbol();

export interface Triggered extends HTMLElement {
  readonly [driver]: Driver;
  [triggerRules](): TriggerRules;
  /** Brings the ARIA of its trigger, or of this command button, up to date. */
  [markTrigger](button?: Element): void;
}

/** Calls back for each element whose trigger is on the event's path and answers to `gesture`. */
export type EachTriggered = (
  event: Event,
  gesture: Gesture | undefined,
  visit: (element: Triggered, trigger: Element, rules: TriggerRules) => void,
) => void;

type Root = Document | ShadowRoot;

/** Adds one family of listeners to a root. */
export type Delegate = (root: Root, each: EachTriggered, signal: AbortSignal) => void;

/** A trigger's id, or the trigger itself. */
export type TriggerKey = string | Element;

interface Registry {
  byTrigger: Map<TriggerKey, Triggered[]>;
  delegates: Set<Delegate>;
  members: number;
  listening: AbortController;
}

const registries = new WeakMap<Node, Registry>();

function eachTriggered(root: Node, { byTrigger }: Registry): EachTriggered {
  return (event, gesture, visit) => {
    for (const trigger of pathOf(event)) {
      const byId = trigger.id && trigger.getRootNode() === root ? byTrigger.get(trigger.id) : undefined;
      for (const element of [...(byId ?? []), ...(byTrigger.get(trigger) ?? [])]) {
        // An element declared inside its own trigger must not react to its content's events.
        if (trigger.contains(element) && event.composedPath().includes(element)) continue;
        const rules = element[triggerRules]();
        if (!gesture || rules.gestures.includes(gesture)) visit(element, trigger, rules);
      }
    }
  };
}

/** A trigger given as an element may be outside the element's root, but its events reach the document. */
const rootsFor = (root: Root, key: TriggerKey): Root[] =>
  typeof key === 'string' || root === key.ownerDocument ? [root] : [root, key.ownerDocument];

/** Enrols an element with its root, whose one set of listeners serves all the elements in it. */
export function enrol(home: Root, key: TriggerKey, element: Triggered, delegates: Delegate[]): void {
  const roots = rootsFor(home, key);
  for (const root of roots) {
    let registry = registries.get(root);
    if (!registry) {
      registry = { byTrigger: new Map(), delegates: new Set(), members: 0, listening: new AbortController() };
      registries.set(root, registry);
    }
    const { byTrigger } = registry;
    registry.members++;
    if (key && root === roots.at(-1)) byTrigger.set(key, byTrigger.get(key)?.concat(element) ?? [element]);
    for (const delegate of delegates) {
      if (registry.delegates.has(delegate)) continue;
      registry.delegates.add(delegate);
      delegate(root, eachTriggered(root, registry), registry.listening.signal);
    }
  }
}

export function withdraw(home: Root, key: TriggerKey, element: Triggered): void {
  for (const root of rootsFor(home, key)) {
    const registry = registries.get(root)!;
    const others = registry.byTrigger.get(key)?.filter((other) => other !== element);
    if (others?.length) registry.byTrigger.set(key, others);
    else registry.byTrigger.delete(key);
    if (--registry.members) continue;
    registry.listening.abort();
    registries.delete(root);
  }
}

/** A click made with the keyboard has no place. */
export const pointOf = (event: MouseEvent): Point | undefined =>
  event.type === 'click' && !event.detail ? undefined : { x: event.clientX, y: event.clientY };
