import { setAttribute } from '../../support/attributes.js';
import { isVertical, signOf, type Side } from '../../support/geometry.js';
import { listen, onAbort } from '../../support/listen.js';
import { stringsFor } from '../../support/strings.js';
import type { Detent } from './detents.js';

/** The grabber of a sheet. With several detents it is a slider. */
export class Handle {
  readonly #element: HTMLElement;
  #side: Side = 'bottom';

  /** `step` moves by a number of detents. With `wraps` it goes on from the largest to the smallest. */
  constructor(frame: Element, step: (by: number, wraps?: boolean) => void, signal: AbortSignal) {
    this.#element = frame.querySelector('[part=handle]')!;
    const keydown = (event: KeyboardEvent): void => {
      const by = this.#stepFor(event.key);
      if (!by && event.key !== 'Enter' && event.key !== ' ') return;
      event.preventDefault();
      step(by ?? 1, !by);
    };
    listen(this.#element, { click: () => step(1, true), keydown }, signal);
    onAbort(signal, () => this.show(false));
  }

  show(isShown: boolean): void {
    this.#element.toggleAttribute('hidden', !isShown);
  }

  /** `ascending` is all the detents, smallest first. */
  describe(side: Side, detent: Detent, ascending: Detent[]): void {
    this.#side = side;
    const strings = stringsFor(this.#element);
    const index = ascending.indexOf(detent) + 1;
    const position = strings.detent.replace('{index}', `${index}`).replace('{count}', `${ascending.length}`);
    const slider = {
      role: 'slider',
      tabindex: 0,
      'aria-label': strings.resize,
      'aria-orientation': isVertical(side) ? 'vertical' : 'horizontal',
      'aria-valuemin': 1,
      'aria-valuemax': ascending.length,
      'aria-valuenow': index,
      'aria-valuetext': detent.name === 'medium' || detent.name === 'large' ? strings[detent.name] : position,
    };
    for (const [name, value] of Object.entries(slider))
      setAttribute(this.#element, name, ascending.length > 1 && value);
  }

  #stepFor(key: string): number | undefined {
    // Along the sheet's axis an arrow moves it that way. Across it, right and up are more, as on any slider.
    const inward = -signOf(this.#side);
    const [down, right] = isVertical(this.#side) ? [inward, 1] : [-1, inward];
    const steps: Record<string, number> = {
      ArrowUp: -down,
      ArrowDown: down,
      ArrowLeft: -right,
      ArrowRight: right,
      PageUp: 1,
      PageDown: -1,
      Home: -Infinity,
      End: Infinity,
    };
    return steps[key];
  }
}
