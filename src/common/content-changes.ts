import type { Pattern, PatternPlan, SceneView } from '../kernel/plan.js';
import { onAbort } from '../support/listen.js';
import { observeMutations } from '../support/observe.js';
import { Replaceable } from '../support/replaceable.js';
import { isElement, rootOf } from '../support/tree.js';

const ANY_CHANGE = { attributes: true, childList: true, characterData: true, subtree: true };

/** Runs the pattern that a scene's plan names, and has it arrange the content again after any change, such as a morph. */
export class ScenePattern {
  readonly #scene: SceneView;
  readonly #running = new Replaceable<Pattern>();
  #start?: PatternPlan['start'];
  #source?: Element | null;

  constructor(scene: SceneView, signal: AbortSignal) {
    this.#scene = scene;
    onAbort(signal, () => this.#running.stop());
  }

  get current(): Pattern | undefined {
    return this.#running.current;
  }

  sync(): void {
    const { pattern } = this.#scene.plan;
    const source = pattern?.servesSource ? this.#scene.source : undefined;
    if (pattern?.start !== this.#start || source !== this.#source) this.#running.stop();
    this.#source = source;
    this.#start = pattern?.start;
    if (!pattern) return;
    this.#running.startOnce((signal) => {
      this.#watchContent(signal);
      return pattern.start(this.#scene, signal);
    });
  }

  #watchContent(signal: AbortSignal): void {
    const { host, layer } = this.#scene;
    const rearrange = (records: MutationRecord[]): void => {
      const isOfContent = records.some(({ target, type }) => target !== host || type !== 'attributes');
      if (isOfContent && !layer.closing && host.isConnected) this.current?.arrange?.();
    };
    // A wrapper's forwarded content is in the wrapper.
    const wrapper = host.querySelector('slot') && (rootOf(host) as ShadowRoot).host;
    observeMutations([host, wrapper].filter(isElement), ANY_CHANGE, rearrange, signal);
  }
}
