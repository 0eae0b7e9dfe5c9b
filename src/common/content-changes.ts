import type { Scene } from '../kernel/types.js';
import { listen } from '../support/listen.js';
import { native } from '../support/native.js';
import { ANY_CHANGE, observeMutations } from '../support/observe.js';
import { findDescendant, rootOf } from '../support/tree.js';
import { hasGivenId } from './item-identity.js';

/** The element, and each wrapper whose content it shows through a slot. */
export function holdersOfContent(host: Element): Element[] {
  const wrapper = host.querySelector('slot') && (rootOf(host) as Partial<ShadowRoot>).host;
  return wrapper ? [host, ...holdersOfContent(wrapper)] : [host];
}

/** What the kit itself writes for each key and hover. */
const movesHighlight = ({ attributeName, target }: MutationRecord): boolean =>
  /^(data-x-active|data-x-quiet|aria-activedescendant)$/.test(attributeName ?? '') ||
  (attributeName === 'id' && hasGivenId(target as Element));

type RecordTest = (record: MutationRecord) => boolean;

/**
 * Makes the `arrange` step due after any change of the content, such as a morph. `isSettled` tells of more that needs none.
 * Gives the function by which that step says that it has dealt with the changes so far, which include its own.
 */
export function rearrangeOnChange(scene: Scene, signal: AbortSignal, isSettled?: RecordTest): () => unknown {
  const { host, parts } = scene;
  const rearrange = (records: MutationRecord[]): void => {
    const isOfContent = ({ target, type }: MutationRecord): boolean => target !== host || type !== 'attributes';
    const counts = (record: MutationRecord): boolean =>
      isOfContent(record) && !movesHighlight(record) && !isSettled?.(record);
    if (records.some(counts)) scene.invalidate('arrange');
  };
  const observer = observeMutations(holdersOfContent(host), ANY_CHANGE, rearrange, signal);
  // A custom element among the items may have rendered only since the slots were drawn.
  const rendersLate = (element: Element): boolean => native(element).localName.includes('-');
  listen(parts.box, { slotchange: () => findDescendant(parts.frame, rendersLate) && scene.invalidate('plan') }, signal);
  return () => observer.takeRecords();
}
