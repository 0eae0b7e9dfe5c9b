const stateSets = new WeakMap<HTMLElement, CustomStateSet | undefined>();

/** Sets the element's custom states, for `:state()`, where the engine has them. */
export function reflectStates(element: HTMLElement, states: (string | null | undefined)[]): void {
  try {
    if (!stateSets.has(element)) stateSets.set(element, element.attachInternals().states);
    const set = stateSets.get(element);
    set?.clear();
    for (const state of states) if (state) set?.add(state);
  } catch {
    // Older engines lack internals or refuse undashed names, and a subclass may have attached them itself.
    stateSets.set(element, undefined);
  }
}
