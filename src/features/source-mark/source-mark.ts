import { awaitsHydration } from '../../kernel/index.js';
import type { Feature, Hooks, Scene } from '../../kernel/types.js';
import { LentAttributes } from '../../support/lent-attributes.js';
import { onAbort, Replaceable } from '../../support/listen.js';

/** One loan for each source, however many elements are open from it. Two would take each other's writes for the page's. */
const loans = new WeakMap<Element, { holders: number; life: AbortController }>();

function mark(source: Element, signal: AbortSignal): void {
  const loan = loans.get(source) ?? { holders: 0, life: new AbortController() };
  if (!loan.holders) new LentAttributes(loan.life.signal).set(source, { 'data-x-open': '' });
  loans.set(source, loan);
  loan.holders++;
  onAbort(signal, () => {
    loan.holders--;
    if (loan.holders) return;
    loans.delete(source);
    loan.life.abort();
  });
}

function start(scene: Scene, signal: AbortSignal): Hooks {
  const marked = new Replaceable<Element>(signal);

  function settle(): void {
    const source = scene.isClosing || awaitsHydration(scene) ? null : scene.source;
    if (source !== marked.current) marked.stop();
    if (!source) return;
    marked.startOnce((open) => {
      mark(source, open);
      return source;
    });
  }

  return { settle };
}

/** The source has `data-x-open` while its element is open. */
export const sourceMark: Feature = { start };
