import { matches } from '../../support/native.js';
import { hasLayout } from '../../support/tree.js';

/** An element has at most one state of each group. */
type Group = 'open' | 'presentation' | 'motion' | 'side';

interface States {
  current: Partial<Record<Group, string>>;
  internals?: ElementInternals;
  set?: CustomStateSet;
}

const statesOf = new WeakMap<Element, States>();

/** Older engines lack internals or refuse undashed names, and a subclass may have attached the internals itself. */
function statesFor(element: HTMLElement): States {
  if (statesOf.has(element)) return statesOf.get(element)!;
  const states: States = { current: {} };
  statesOf.set(element, states);
  try {
    states.internals = element.attachInternals();
    states.internals.states.add('open');
    states.internals.states.clear();
    states.set = states.internals.states;
  } catch {
    // It does without.
  }
  return states;
}

/** Chromium shows screen readers a closed element that has an id or a name, and they then miss its change of role. */
export function setConcealed(element: HTMLElement, isConcealed: boolean): void {
  // jsdom has the property, and throws when it is set.
  if (!hasLayout()) return;
  if (!statesOf.has(element) && !matches(element, '[id],[role],[aria-label],[aria-labelledby]')) return;
  const { internals } = statesFor(element);
  if (internals) internals.ariaHidden = isConcealed ? 'true' : null;
}

/** Sets one of the element's custom states, for `:state()`, where the engine has them. */
export function setState(element: HTMLElement, group: Group, state: string | undefined): void {
  const states = statesFor(element);
  const before = states.current[group];
  if (before === state) return;
  states.current[group] = state;
  if (before) states.set?.delete(before);
  if (state) states.set?.add(state);
}

export const getState = (element: Element, group: Group): string | undefined => statesOf.get(element)?.current[group];
