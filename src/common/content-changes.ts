import type { Scene } from '../kernel/types.js';
import { listen } from '../support/listen.js';
import { native } from '../support/native.js';
import { ANY_CHANGE, observeMutations } from '../support/observe.js';
import { findDescendant, rootOf } from '../support/tree.js';

/** The element, and each wrapper whose content it shows through a slot. */
export function holdersOfContent(host: Element): Element[] {
  const wrapper = host.querySelector('slot') && (rootOf(host) as Partial<ShadowRoot>).host;
  return wrapper ? [host, ...holdersOfContent(wrapper)] : [host];
}

/** Makes the `arrange` step due after any change of the content, such as a morph. */
export function rearrangeOnChange(scene: Scene, signal: AbortSignal): void {
  const { host, parts } = scene;
  const rearrange = (records: MutationRecord[]): void => {
    if (records.some(({ target, type }) => target !== host || type !== 'attributes')) scene.invalidate('arrange');
  };
  observeMutations(holdersOfContent(host), ANY_CHANGE, rearrange, signal);
  // A custom element among the items may have rendered only since the slots were drawn.
  const rendersLate = (element: Element): boolean => native(element).localName.includes('-');
  listen(parts.box, { slotchange: () => findDescendant(parts.frame, rendersLate) && scene.invalidate('plan') }, signal);
}
