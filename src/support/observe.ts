import { onAbort } from './listen.js';

export function observeSize(elements: (Element | undefined)[], changed: () => void, signal: AbortSignal): void {
  const observer = new ResizeObserver(changed);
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
