import { animate, timingOf } from '../../kernel/index.js';
import type { Parts } from '../../kernel/types.js';
import { onAbort } from '../../support/listen.js';
import { overflows } from '../../support/scroll.js';
import { viewOf } from '../../support/tree.js';

/** Has a sheet that is as high as its content glide when that changes. Height is not inherited, so nothing is restyled. */
export class ContentGlide {
  readonly #parts: Parts;
  readonly #followsContent: () => boolean;
  readonly #observer: ResizeObserver;
  #height?: number;
  #animations: Animation[] = [];

  constructor(parts: Parts, followsContent: () => boolean, signal: AbortSignal) {
    this.#parts = parts;
    this.#followsContent = followsContent;
    this.#observer = new (viewOf(parts.frame).ResizeObserver)(() => this.#resized());
    onAbort(signal, () => this.stop());
  }

  /** Takes the height that it next has as the one to glide from. */
  restart(): void {
    this.stop();
    this.#observer.observe(this.#parts.frame);
  }

  stop(): void {
    this.#observer.disconnect();
    this.#height = undefined;
    for (const animation of this.#animations.splice(0)) animation.cancel();
  }

  #resized(): void {
    const { box, frame, body } = this.#parts;
    const from = this.#height;
    const to = frame.offsetHeight;
    this.#height = to;
    if (!from || !to || Math.abs(to - from) < 2 || !this.#followsContent()) return;
    const timing = timingOf(box);
    if (!timing.duration) return;
    // The glide's own frames are no change of the content.
    this.#observer.disconnect();
    const scrollsAtEnd = overflows(body);
    const glide = animate(frame, { height: [`${from}px`, `${to}px`] }, timing);
    this.#animations = scrollsAtEnd ? [glide] : [glide, animate(body, { overflow: ['hidden', 'hidden'] }, timing)];
    glide.onfinish = () => this.#animations[0] === glide && this.#observer.observe(frame);
  }
}
