import { Replaceable } from '../../support/listen.js';
import { guarded } from '../../support/warn.js';
import type { Feature, Hooks, Scene } from '../types.js';

/** Gives the function that stops the features which no longer apply, starts those that do, and returns their hooks. */
export function runFeatures(scene: Scene, signal: AbortSignal): (features: Feature[]) => Hooks[] {
  const running = new Map<Feature, { key: unknown; life: Replaceable<Hooks | void> }>();
  return (features) => {
    const keyOf = (feature: Feature): unknown => features.includes(feature) && (!feature.when || feature.when(scene));
    for (const [feature, { key, life }] of running) if (keyOf(feature) !== key) life.stop();
    return features.flatMap((feature) => {
      const key = feature.start && keyOf(feature);
      if (!key) return [];
      const life = running.get(feature)?.life ?? new Replaceable(signal);
      running.set(feature, { key, life });
      guarded(() => life.startOnce((started) => feature.start!(scene, started)));
      return life.current ?? [];
    });
  };
}

/** The first answer that any of a scene's features gives. For the kernel's own use. */
export function answerOf<Answer>(scene: Scene, question: (hooks: Hooks) => Answer | undefined): Answer | undefined {
  for (const hooks of (scene as Scene & { hooks: Hooks[] }).hooks) {
    const answer = question(hooks);
    if (answer) return answer;
  }
}
