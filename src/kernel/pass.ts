import { guarded } from '../support/warn.js';

/** The only order in which a scene is brought up to date. */
export const STEPS = [
  'plan', // The attributes and the space make a plan.
  'content', // The shadow root is drawn, and features start.
  'layer', // It gets its level.
  'top', // It enters the top layer anew, and those above follow.
  'aria',
  'arrange', // Features adjust the content.
  'place',
  'painted', // Due only once, after the first frame.
  'page', // The steps below, for its document.
  'arrive', // For a request to open: what cannot stay beside it closes.
  'reach', // Whether it can be used where it is.
  'tell', // Its states and its triggers.
  'focus',
  'settle',
] as const;

/** `survey` finds what else is showing, `block` applies what scenes owe to others, and `recover` deals with the outcome. */
export const PAGE_STEPS = ['survey', 'block', 'recover'] as const;

/** What a change of level makes due. */
export const AFTER_LEVEL: Step[] = ['aria', 'page', 'focus', 'settle'];

export type Step = (typeof STEPS)[number];
export type PageStep = (typeof PAGE_STEPS)[number];

/** Runs the steps that are due, always the earliest first. A step that makes others due never re-enters it. */
export class Pass<Name> {
  readonly #order: readonly Name[];
  readonly #run: (step: Name) => void;
  readonly #due = new Set<Name>();
  #isRunning = false;

  constructor(order: readonly Name[], run: (step: Name) => void) {
    this.#order = order;
    this.#run = run;
  }

  readonly isDue = (step: Name): boolean => this.#due.has(step);

  invalidate(steps: readonly Name[]): void {
    for (const step of steps) this.#due.add(step);
    if (this.#isRunning) return;
    this.#isRunning = true;
    while (this.#due.size) {
      const step = this.#order.find(this.isDue)!;
      this.#due.delete(step);
      // An author's virtual anchor may throw, and what is on screen must still get focus and be able to close.
      guarded(() => this.#run(step));
    }
    this.#isRunning = false;
  }
}
