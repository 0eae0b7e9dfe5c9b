import { readValue, selector } from '../support/parse.js';
import { findById, isElement, lineage } from '../support/tree.js';
import { matchOn, type TriggerRules } from './input/triggers.js';
import type { StateOwner } from './lifecycle/request.js';
import type { Opening, Plan, SceneView } from './plan.js';
import type { Space } from './scene/space.js';

/** All that the core asks of an element. The other direction is the `Controller`. */
export interface Presentable extends HTMLElement {
  open: boolean;
  item: unknown;
  returnValue: unknown;
  readonly for?: string | Element | null;
  readonly each?: string | null;
  readonly label?: string;
  readonly renderItem?: (item: unknown) => unknown;
  readonly stateOwner?: StateOwner;
  readonly renderRoot: ParentNode;
  /** What its attributes come to in a space. */
  planPresentation(space: Space, opening: Opening): Plan;
  readTriggerRules(trigger?: Element | null): TriggerRules;
  /** Something has rewritten its attributes to match markup that knows nothing of the kit's. */
  attributesMorphed(): void;
  /** It is about to come on screen. `signal` aborts when it has gone. */
  presentationStarted?(scene: SceneView, signal: AbortSignal): void;
  /** Its exit has finished. */
  presentationEnded(): void;
}

type WithTrigger = Element & Pick<Presentable, 'for' | 'each'>;

/** The element that `for` names. */
export function namedBy(host: WithTrigger): Element | null {
  if (isElement(host.for)) return host.for;
  return host.for ? findById(host, String(host.for)) : null;
}

export const eachOf = (host: WithTrigger): string | undefined => readValue(host, 'each', host.each, selector);

/** Its one trigger. With `each` it has many, and none until one is used. */
export const triggerOf = (host: WithTrigger): Element | null => (eachOf(host) ? null : namedBy(host));

/** The innermost of its many triggers on the path. */
export function matchIn(host: WithTrigger, path: Element[]): Element | undefined {
  const each = eachOf(host);
  const container = each && namedBy(host);
  return container ? matchOn(path, container, each) : undefined;
}

/** Whether the element is one of its many triggers. */
export const isMatch = (host: WithTrigger, element: Element): boolean => matchIn(host, lineage(element)) === element;
