/** An element has at most one state of each group. */
type Group = 'open' | 'presentation' | 'motion' | 'side';

interface States {
  current: Partial<Record<Group, string>>;
  set?: CustomStateSet;
}

const statesOf = new WeakMap<Element, States>();

/** Older engines lack internals or refuse undashed names, and a subclass may have attached the internals itself. */
function stateSetOf(element: HTMLElement): CustomStateSet | undefined {
  try {
    const { states } = element.attachInternals();
    states.add('open');
    states.clear();
    return states;
  } catch {
    return undefined;
  }
}

/** Sets one of the element's custom states, for `:state()`, where the engine has them. */
export function setState(element: HTMLElement, group: Group, state: string | undefined): void {
  const states = statesOf.get(element) ?? { current: {}, set: stateSetOf(element) };
  const before = states.current[group];
  statesOf.set(element, states);
  if (before === state) return;
  states.current[group] = state;
  if (before) states.set?.delete(before);
  if (state) states.set?.add(state);
}

export const getState = (element: Element, group: Group): string | undefined => statesOf.get(element)?.current[group];
