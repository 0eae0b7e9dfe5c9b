import { onAbort } from './listen.js';
import { native } from './native.js';
import { contains, viewOf } from './tree.js';

export const ANY_CHANGE = { attributes: true, childList: true, characterData: true, subtree: true };

export function observeSize(elements: (Element | undefined)[], changed: () => void, signal: AbortSignal): void {
  const observer = new (viewOf(elements[0] ?? document).ResizeObserver)(changed);
  for (const element of elements) if (element) observer.observe(element);
  onAbort(signal, () => observer.disconnect());
}

/** Calls back in the frame after one of the elements has been hidden or removed. */
export function whenGone(elements: Element[], gone: () => void, signal: AbortSignal): void {
  const shown = elements.filter((element) => element.clientHeight);
  const check = (): void => {
    if (!signal.aborted && shown.some((element) => !element.clientHeight)) gone();
  };
  observeSize(shown, () => requestAnimationFrame(check), signal);
}

/** What the callback itself changes is not reported. */
export function observeMutations(
  nodes: Node[],
  options: MutationObserverInit,
  changed: (records: MutationRecord[]) => void,
  signal: AbortSignal,
): MutationObserver {
  const observer = new MutationObserver((records) => {
    changed(records);
    observer.takeRecords();
  });
  for (const node of nodes) observer.observe(node, { attributes: !!options.attributeFilter, ...options });
  onAbort(signal, () => observer.disconnect());
  return observer;
}

/** Calls back once, when the first element of a path is no longer shown in the last: removed, moved or unslotted. */
export function whenPathBreaks(path: Element[], broken: () => void, signal: AbortSignal): void {
  const check = (): void => {
    if (contains(path.at(-1)!, path[0])) return;
    observer.disconnect();
    broken();
  };
  const nodes = path.flatMap((element) => [element, native(element).parentNode ?? element]);
  const observer = observeMutations(nodes, { childList: true, attributeFilter: ['slot', 'name'] }, check, signal);
  check();
}

/** Gives a function that has `action` run in the next frame, once however often it is called, unless `signal` aborts. */
export function nextFrame(action: () => void, signal: AbortSignal): () => void {
  let frame = 0;
  onAbort(signal, () => frame && cancelAnimationFrame(frame));
  return () => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(action);
  };
}
