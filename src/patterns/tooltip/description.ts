import { setAttribute } from '../../support/tree.js';
import { controlOf } from '../../input/trigger-aria.js';

const described = new WeakSet<Element>();

/**
 * Gives a trigger its tooltip's text, or takes it back. The text is copied because an id reference reaches neither
 * across a shadow root nor into content that a closed element does not render.
 */
export function describeTrigger(trigger: Element, text?: string): void {
  const control = controlOf(trigger);
  if (!control.hasAttribute('aria-description')) described.add(control);
  if (described.has(control)) setAttribute(control, 'aria-description', text || undefined);
}

/** Adds the open tooltip to the trigger's `aria-describedby`, which older screen readers need. Returns the undo. */
export function linkDescription(trigger: Element, tooltip: Element): () => void {
  const borrowed = !tooltip.id;
  const id = (tooltip.id ||= `tooltip-${Math.random().toString(36).slice(2)}`);
  const ids = (): string[] => trigger.getAttribute('aria-describedby')?.match(/\S+/g) ?? [];
  const linked = ids().includes(id);
  if (!linked) setAttribute(trigger, 'aria-describedby', [...ids(), id].join(' '));
  return () => {
    const rest = ids().filter((other) => other !== id);
    if (!linked) setAttribute(trigger, 'aria-describedby', rest.join(' ') || undefined);
    if (borrowed) tooltip.removeAttribute('id');
  };
}
