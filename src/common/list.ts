import type { SceneView } from '../kernel/plan.js';
import { itemOf } from '../support/attributes.js';
import { observeMutations } from '../support/observe.js';
import { isTextField, rootOf } from '../support/tree.js';

/** A list that reuses its rows gives the source to another record, and a menu would then act on the wrong one. */
export function closeIfSourceIsReused(scene: SceneView, signal: AbortSignal): void {
  if (!scene.plan.pattern?.isList || !scene.source) return;
  const check = (records: MutationRecord[]): void => {
    const { source, item } = scene.opening;
    if (item == null || !scene.plan.isAnchored || !records.some(({ target }) => target === source)) return;
    if (itemOf(source!) !== item && !isTextField(source) && !scene.layer.closing) scene.layer.close('anchor-lost');
  };
  observeMutations([rootOf(scene.source)], { subtree: true, attributeFilter: ['data-x-item', 'value'] }, check, signal);
}
