const IDLE_TIMEOUT = 500;

let parsing: Promise<unknown> | undefined;
let hydrating: Promise<void> | undefined;

/** Resolves when the document has been parsed. Absent when it has been. */
export function pageParsed(): Promise<unknown> | undefined {
  if (document.readyState !== 'loading') return;
  parsing ??= new Promise((parsed) => document.addEventListener('readystatechange', parsed, { once: true }));
  return parsing;
}

function whenIdle(action: () => void): void {
  if (window.requestIdleCallback as unknown) requestIdleCallback(action, { timeout: IDLE_TIMEOUT });
  else setTimeout(action, IDLE_TIMEOUT);
}

/** Before a tag is defined, notes whether the page comes with it in markup that a framework may be about to hydrate. */
export function expectHydration(selector: string): void {
  const page = globalThis.document as Document | undefined;
  if (page?.readyState !== 'loading' && !page?.querySelector(selector)) return;
  hydrating ??= new Promise<void>(whenIdle).then(() => {
    hydrating = undefined;
  });
}

/** Changes the page's own nodes now, or when it is next idle: React reports attributes that its server did not write. */
export function afterHydration(change: () => void): void {
  if (hydrating) void hydrating.then(change);
  else change();
}

export const isHydrating = (): boolean => !!hydrating;
