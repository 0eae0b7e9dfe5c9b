import { animate, isActive } from '../../kernel/index.js';
import type { Feature, Page, PageHooks, Scene } from '../../kernel/types.js';
import { channelsOf, dimmings, undimmed } from '../../support/color.js';

import { listen, onAbort, Replaceable } from '../../support/listen.js';
import { nextFrame } from '../../support/observe.js';
import { contains, hasLayout } from '../../support/tree.js';

/** What a gradient or a picture is taken to hide. */
const IMAGE_ALPHA = 0.32;

interface Backdrop {
  scene: Scene;
  /** The share of the light that it takes when it is fully there, and that it takes now. */
  alpha: number;
  strength: number;
  /** A paused animation, whose time is the share of the colour that is taken away. A blur stays. */
  thinning: Animation;
}

const dims = ({ plan }: Scene): boolean => plan.backdrop === 'dim' || plan.backdrop === 'blur';

const covers = ({ plan: { scope } }: Scene, lower: Scene): boolean => !scope || contains(scope, lower.plan.scope);

function alphaOf(element: Element): number {
  const { backgroundColor, backgroundImage } = getComputedStyle(element);
  return backgroundImage === 'none' ? channelsOf(backgroundColor).alpha : IMAGE_ALPHA;
}

function takeBackdrop(scene: Scene, signal: AbortSignal): Backdrop {
  const { backdrop } = scene.parts;
  const alpha = undimmed(() => alphaOf(backdrop));
  const colourless = { backgroundColor: 'transparent', backgroundImage: 'none' };
  const thinning = animate(backdrop, [colourless], { duration: 1, fill: 'both' });
  const effect = thinning.effect as KeyframeEffect;
  thinning.pause();
  dimmings.add(effect);
  onAbort(signal, () => {
    dimmings.delete(effect);
    thinning.cancel();
  });
  return { scene, alpha, strength: 0, thinning };
}

/** Leaves a backdrop only what those above it lack, so that together they are as strong as the strongest. */
function thin({ scene, strength, thinning }: Backdrop, above: Backdrop[]): void {
  const taken = Math.max(0, ...above.filter((other) => covers(other.scene, scene)).map((other) => other.strength));
  const lacking = strength > taken ? (strength - taken) / (1 - taken) : 0;
  thinning.currentTime = strength ? 1 - lacking / strength : 0;
}

/** Keeps the backdrops in step while any of them fades, or is dragged. */
function balance(scenes: Scene[], signal: AbortSignal): void {
  const backdrops = scenes.map((scene) => takeBackdrop(scene, signal));
  const isFading = ({ parts }: Scene): boolean =>
    parts.backdrop.getAnimations().some(({ playState }) => playState === 'running');

  function follow(): void {
    if (signal.aborted) return;
    for (const backdrop of backdrops)
      backdrop.strength = backdrop.alpha * Number(getComputedStyle(backdrop.scene.parts.backdrop).opacity);
    backdrops.forEach((backdrop, index) => thin(backdrop, backdrops.slice(index + 1)));
    if (scenes.some(isFading)) followSoon();
  }

  const followSoon = nextFrame(follow, signal);
  for (const { host } of scenes) listen(host, { 'x-drag': follow }, signal);
  // By then an entry or an exit has begun, and nothing has been painted.
  queueMicrotask(follow);
}

function startPage(page: Page, signal: AbortSignal): PageHooks {
  const balancing = new Replaceable(signal);
  return {
    block() {
      const scenes = page.scenes.filter(dims).filter(isActive);
      balancing.stop();
      if (scenes.length > 1 && hasLayout()) balancing.startOnce((several) => balance(scenes, several));
    },
  };
}

/** Under several modals the page is dimmed once, by the top one, which also dims what lies between. */
export const singleDimming: Feature = { name: 'single-dimming', startPage };
