import type { Side, Size } from '../support/geometry.js';
import { chooseSide, roomOn, solve, type Problem, type Solution } from './solve.js';

/** How to resize and measure a box, in its own pixels. */
export interface Resizable {
  /** Holds the box within a size, or sets it free. */
  limit(room: Size | undefined): void;
  /** Wraps measuring at a larger size, which would clamp scroll offsets. */
  measuring<T>(measure: () => T): T;
}

const sameSize = (a: Size, b: Size | undefined): boolean =>
  !!b && Math.abs(a.width - b.width) < 0.5 && Math.abs(a.height - b.height) < 0.5;

const exceeds = (size: Size, room: Size): boolean => size.width > room.width || size.height > room.height;

/** Chooses a side for a box and holds it within the room there, with as few layouts as it can. */
export class Fitter {
  declare solution?: Solution;
  declare room?: Size;
  readonly #box: Resizable;
  /** The box's size within the whole bounds, and those bounds. */
  #natural?: Size;
  #bounds?: Size;
  #isOversize = false;
  #limit?: Size;
  #situation = '';

  constructor(box: Resizable) {
    this.#box = box;
  }

  /** The box may have changed in a way that its size does not show. */
  forget(): void {
    this.#natural = undefined;
  }

  /** Whether the box has to be measured free of its limit again. */
  isStale(current: Size, bounds: Size): boolean {
    return !this.#natural || !sameSize(current, this.solution) || !sameSize(bounds, this.#bounds);
  }

  fit(problem: Problem, current: Size, measure: () => Size): Solution {
    const isStale = this.isStale(current, problem.bounds);
    const run = (): Solution => {
      if (isStale) this.#measureNatural(problem.bounds, measure);
      const side = this.#chooseSide(problem);
      const room = roomOn(problem, side);
      this.room = room;
      // The room changes with every scrolled pixel, so it is written only while it holds the box back.
      this.#setLimit(this.#isOversize || exceeds(this.#natural!, room) ? room : undefined);
      return solve(problem, measure(), side);
    };
    this.solution = isStale && this.#limit ? this.#box.measuring(run) : run();
    return this.solution;
  }

  /** While only its own size changes, a box keeps its side for as long as it fits there. */
  #chooseSide(problem: Problem): Side | undefined {
    const current = this.solution?.side;
    const situation = JSON.stringify([problem.anchor, problem.bounds, problem.side, problem.sides, problem.selfPoint]);
    const isSameSituation = situation === this.#situation;
    this.#situation = situation;
    if (current && isSameSituation && !exceeds(this.#natural!, roomOn(problem, current))) return current;
    return chooseSide(problem, this.#natural!, current);
  }

  #measureNatural(bounds: Size, measure: () => Size): void {
    this.#setLimit(undefined);
    this.#natural = measure();
    this.#bounds = bounds;
    this.#isOversize = exceeds(this.#natural, bounds);
    if (!this.#isOversize) return;
    this.#setLimit(bounds);
    this.#natural = measure();
  }

  #setLimit(room: Size | undefined): void {
    if (room ? sameSize(room, this.#limit) : !this.#limit) return;
    this.#limit = room;
    this.#box.limit(room);
  }
}
