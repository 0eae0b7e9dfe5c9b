import { setAttribute, wordsIn, type Attributes } from '../../support/attributes.js';
import { authored, LentAttributes } from '../../support/lent-attributes.js';
import { matches } from '../../support/native.js';
import { findCandidate, FOCUSABLE } from '../../support/tabbables.js';
import { textOf } from '../../support/text.js';
import { findByIds } from '../../support/tree.js';
import type { Hooks, Host, Scene } from '../types.js';
import { awaitsHydration } from './facts.js';
import { answerOf } from './running-features.js';

/** Lists the attributes that the kit has added to the element, so that a copy of it in a snapshot can drop them. */
const LENT = 'data-x-lent';

/** Takes from a closed element what the kit wrote on the open one that it was cloned from. */
export function clearStaleAria(host: Element): void {
  for (const name of wordsIn(host.getAttribute(LENT))) host.removeAttribute(name);
}

export const referredToBy = (host: Element, name: string): Element[] => findByIds(host, authored(host, name));

export const textOfAll = (elements: Element[]): string =>
  elements
    .map((element) => textOf(element))
    .join(' ')
    .trim();

/**
 * Gives a scene its role, name and description. They go on the element itself, where tools that read only the light
 * DOM find them, with the content below.
 */
export function describeScene(
  scene: Scene & { host: Host; hooks: Hooks[] },
  signal: AbortSignal,
): { update(): void; flush(): void } {
  const { host, parts } = scene;
  const lent = new LentAttributes(signal, (records) => {
    if (records.some(({ attributeName }) => attributeName === LENT)) host.attributesMorphed();
    scene.invalidate('aria');
  });

  function update(): void {
    const { plan, hooks } = scene;
    lent.flush();
    const attributes: Attributes = {
      role: plan.role,
      'aria-label': answerOf(scene, (feature) => feature.name?.()) || undefined,
      // It is copied as text, because a reference to something that a modal has made inert gives none.
      'aria-description': textOfAll(referredToBy(host, 'aria-describedby')) || undefined,
    };
    for (const feature of hooks) feature.describe?.(attributes);
    for (const name of ['role', 'aria-description']) attributes[name] = authored(host, name) ?? attributes[name];
    // A native dialog makes the element inert like the rest of the page, and so needs the role and the name itself.
    for (const name of parts.dialog ? ['role', 'aria-label', 'aria-description'] : [])
      setAttribute(parts.dialog!, name, attributes[name]);
    // A body with no control takes focus itself, and its text would be read again as its name.
    const isText = plan.role === 'dialog' && !findCandidate(parts.body, (node) => matches(node, FOCUSABLE));
    setAttribute(parts.body.querySelector('slot:not([name])')!, 'role', isText && 'group');
    if (!awaitsHydration(scene)) writeOnHost(attributes);
  }

  function writeOnHost(described: Attributes): void {
    const attributes: Attributes = {
      ...described,
      'aria-labelledby': described['aria-label'] ? null : undefined,
      'data-x-childless': host.firstElementChild || host.textContent.trim() ? undefined : '',
    };
    const added = Object.keys(attributes).filter((name) => attributes[name] != null && authored(host, name) === null);
    lent.set(host, { ...attributes, [LENT]: [...added, LENT].join(' ') });
  }

  return { update, flush: () => lent.flush() };
}
