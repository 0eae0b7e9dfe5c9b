import { languageOf } from '../support/language.js';
import { textOf } from '../support/text.js';
import { labelOf } from './list-keys.js';

const PAUSE = 600;

type Comparison = (text: string, other: string) => boolean;

/**
 * Case, width and what the language takes for an accent make no difference. Its rules for searching and for sorting
 * each know of likenesses that the other does not: only the second finds "Äpfel" by "a" in German.
 */
function comparisonFor(language: string): Comparison {
  try {
    const usages = ['search', 'sort'] as const;
    const collators = usages.map((usage) => new Intl.Collator([language, 'en'], { usage, sensitivity: 'base' }));
    return (text, other) => collators.some((collator) => !collator.compare(text, other));
  } catch {
    // The page's `lang` is no language tag.
    return comparisonFor('en');
  }
}

function startsWith(item: Element, typed: string, isAlike: Comparison): boolean {
  const names = [labelOf(item), textOf(item)].flatMap((name) => [name, name.replace(/^[^\p{L}\p{N}]+/u, '')]);
  return names.some((name) => isAlike(name.normalize().slice(0, typed.length), typed));
}

/** Finds the item whose name starts with what is typed. */
export class Typeahead {
  #typed = '';
  #typedAt = -Infinity;
  readonly #list: Element;

  constructor(list: Element) {
    this.#list = list;
  }

  /** A space now would be part of a name. */
  get isMidWord(): boolean {
    return performance.now() - this.#typedAt < PAUSE;
  }

  find(key: string, items: HTMLElement[], index: number): HTMLElement | undefined {
    const isAlike = comparisonFor(languageOf(this.#list)?.replace('_', '-') ?? 'en');
    this.#typed = (this.isMidWord ? this.#typed : '') + key;
    this.#typedAt = performance.now();
    // One letter, however often, steps through the items that start with it.
    const [first, ...later] = this.#typed;
    const isCycling = later.every((letter) => isAlike(letter, first!));
    const start = Math.max(0, index + (isCycling ? 1 : 0));
    const inTurn = [...items.slice(start), ...items.slice(0, start)];
    const found = inTurn.find((item) => startsWith(item, isCycling ? first! : this.#typed, isAlike));
    if (!found) this.#typed = '';
    return found;
  }
}
