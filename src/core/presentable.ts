import type { TriggerRules } from '../input/triggers.js';
import { findById, isElement } from '../support/tree.js';
import type { Opening, Plan, SceneView } from './plan.js';
import type { Space } from './space.js';

/** All that the core asks of an element. The other direction is the `Controller`. */
export interface Presentable extends HTMLElement {
  open: boolean;
  item: unknown;
  returnValue: unknown;
  readonly for?: string | Element | null;
  readonly label?: string;
  readonly renderItem?: (item: unknown) => unknown;
  readonly renderRoot: ParentNode;
  /** What its attributes come to in a space. */
  planPresentation(space: Space, opening: Opening): Plan;
  readTriggerRules(): TriggerRules;
  /** Something has rewritten its attributes to match markup that knows nothing of the kit's. */
  attributesMorphed(): void;
  /** It is about to come on screen. `signal` aborts when it has gone. */
  presentationStarted?(scene: SceneView, signal: AbortSignal): void;
  /** Its exit has finished. */
  presentationEnded(): void;
}

export function triggerOf(host: Element & Pick<Presentable, 'for'>): Element | null {
  if (isElement(host.for)) return host.for;
  return host.for ? findById(host, String(host.for)) : null;
}
