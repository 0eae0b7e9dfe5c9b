import { onAbort } from './listen.js';
import { observeMutations } from './observe.js';

/** Sets one inline style until `signal` aborts. A value that the page has set since is left alone; a lost one is set again. */
export function overrideStyle(element: HTMLElement, property: string, value: string, signal: AbortSignal): void {
  const { style } = element;
  const isOurs = (): boolean => !!style.getPropertyPriority(property) && style.getPropertyValue(property) === value;
  // A snapshot of the page may have brought the override back with it.
  const before = isOurs()
    ? ([''] as const)
    : ([style.getPropertyValue(property), style.getPropertyPriority(property)] as const);
  const write = (): void => style.setProperty(property, value, 'important');
  write();
  observeMutations(
    [element],
    { attributeFilter: ['style'] },
    () => style.getPropertyValue(property) || write(),
    signal,
  );
  onAbort(signal, () => {
    if (isOurs()) style.setProperty(property, before[0], before[1]);
    if (!element.getAttribute('style')) element.removeAttribute('style');
  });
}
