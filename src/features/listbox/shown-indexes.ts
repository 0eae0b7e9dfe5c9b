import { hasLayout, isRendered } from '../../support/tree.js';

/** Changes when CSS hides or shows an option before this one, which no observer reports. */
const layoutAt = (option: HTMLElement, list: Element): string =>
  [option.offsetTop, option.offsetLeft, list.scrollHeight].join();

/** Finds an option's place among those that are not hidden. It counts on from the last, so a step costs the same anywhere. */
export class ShownIndexes {
  readonly #options: HTMLElement[];
  #last?: { at: number; index: number; layout: string };

  constructor(options: HTMLElement[]) {
    this.#options = options;
  }

  of(option: HTMLElement, list: Element): number {
    const at = this.#options.indexOf(option);
    if (at < 0) return -1;
    const last = this.#last;
    const holds = last && hasLayout() && last.layout === layoutAt(this.#options[last.at]!, list);
    const from = holds ? last : { at: 0, index: 0 };
    const between = this.#options.slice(Math.min(at, from.at), Math.max(at, from.at)).filter(isRendered).length;
    const index = from.index + (at < from.at ? -between : between);
    this.#last = { at, index, layout: layoutAt(option, list) };
    return index;
  }
}
