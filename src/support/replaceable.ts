/** Holds something that runs until its signal aborts, and that another may then replace. */
export class Replaceable<T> {
  current?: T;
  #running?: AbortController;

  /** Starts one, unless one is running. */
  startOnce(start: (signal: AbortSignal) => T): T {
    if (!this.#running) {
      this.#running = new AbortController();
      this.current = start(this.#running.signal);
    }
    return this.current!;
  }

  stop(): void {
    this.#running?.abort();
    this.#running = undefined;
    this.current = undefined;
  }
}
