import type { ComponentInternalInstance } from 'vue';

/** The flag that Vue 3.5 sets on an effect while it runs. */
const RUNNING = 2;

const isRunning = ({ effect }: ComponentInternalInstance): boolean => !!(Reflect.get(effect, 'flags') & RUNNING);

/**
 * Vue has no way to flush its queue. So this renders the component's ancestors that are due, outermost first, which
 * brings it its new props. Their queued jobs then find nothing to do. False if one of them is being rendered.
 */
export function renderNow(instance: ComponentInternalInstance): boolean {
  const line: ComponentInternalInstance[] = [];
  for (let next: ComponentInternalInstance | null = instance; next; next = next.parent) line.unshift(next);
  if (line.some(isRunning)) return false;
  for (const member of line) {
    if (!member.isUnmounted && member.effect.dirty) member.update();
  }
  return true;
}
