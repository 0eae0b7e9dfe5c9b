import { shareStackWithEarlierReleases, watchPresses } from '../kernel/index.js';
import { expectHydration } from '../support/page-load.js';
import { featuresOf } from './feature-list.js';

const family = Symbol.for('x-popover-kit.family');

/** For each kind of element, the tags that it has been given in the global registry, in order. */
export const definedTags: Record<string, string[]> = {};

const NO_REGISTRY =
  "x-popover-kit needs custom elements, but customElements is null here, as it is in an extension's content script. " +
  'Run the script in the page\'s own world ("world": "MAIN"), or in a frame.';

/** The global registry. Throws where there is none. */
export function globalRegistry(): CustomElementRegistry {
  if (!globalThis.customElements) throw new Error(NO_REGISTRY);
  return customElements;
}

let hasWarned = false;

/** The rest of a script that only imports the kit can still run. */
function warnOfNoRegistry(): void {
  if (!hasWarned) console.error(NO_REGISTRY);
  hasWarned = true;
}

/** Registers a class. A tag that a copy of the kit has taken is left to it; any other clash is an error. */
export function defineElement(
  element: CustomElementConstructor,
  kind: string,
  tag = `x-${kind}`,
  registry: CustomElementRegistry | undefined = globalThis.customElements,
): void {
  if (!registry && globalThis.document) return warnOfNoRegistry();
  // A registry takes each class once, so a second tag needs a subclass.
  const fresh = Object.hasOwn(element, family) ? class extends element {} : element;
  if (familyOf(registry?.get(tag)) !== kind) {
    expectHydration(tag.replaceAll('.', '\\.'));
    if (globalThis.document) {
      watchPresses(window);
      shareStackWithEarlierReleases();
      featuresOf(kind).install();
    }
    registry?.define(tag, Object.defineProperty(fresh, family, { value: kind }));
  }
  if (registry === globalThis.customElements) definedTags[kind] = [...(definedTags[kind] ?? []), tag];
}

/** Which kind of element a registered class is, whichever copy of the kit it came from. */
export const familyOf = (element: unknown): string | undefined =>
  (element as { [family]?: string } | undefined)?.[family];
