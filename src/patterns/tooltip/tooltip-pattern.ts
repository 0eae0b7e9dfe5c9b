import type { Pattern, PatternPlan, SceneView } from '../../core/plan.js';
import type { TriggerRules } from '../../input/triggers.js';
import { setAttribute, uniqueId } from '../../support/attributes.js';
import { onAbort } from '../../support/listen.js';
import { textOf } from '../../support/text.js';
import { rootOf } from '../../support/tree.js';
import type { Gesture } from '../../support/vocabulary.js';

/** Adds the open tooltip to the trigger's `aria-describedby`, which older screen readers need. */
function linkDescription(trigger: Element, tooltip: Element, signal: AbortSignal): void {
  const hadId = !!tooltip.id;
  tooltip.id ||= uniqueId('tooltip');
  const { id } = tooltip;
  const ids = (): string[] => trigger.getAttribute('aria-describedby')?.match(/\S+/g) ?? [];
  const wasLinked = ids().includes(id);
  if (!wasLinked) setAttribute(trigger, 'aria-describedby', [...ids(), id].join(' '));
  onAbort(signal, () => {
    const rest = ids().filter((other) => other !== id);
    if (!wasLinked) setAttribute(trigger, 'aria-describedby', rest.join(' ') || undefined);
    if (!hadId) tooltip.removeAttribute('id');
  });
}

function start({ host, source }: SceneView, signal: AbortSignal): Pattern {
  if (source && rootOf(source) === rootOf(host)) linkDescription(source, host, signal);
  return {};
}

export const tooltipPattern: PatternPlan = { start, isDescription: true };

/**
 * The text is copied to the trigger, because an id reference reaches neither across a shadow root nor into content
 * that a closed element does not render.
 */
export const tooltipRules = (host: Element, gestures: Gesture[] = ['hover', 'focus']): TriggerRules => ({
  popup: 'tooltip',
  gestures,
  attributes: () => ({ 'aria-description': textOf(host) || undefined }),
});
