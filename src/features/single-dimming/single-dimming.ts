import { animate, isActive } from '../../kernel/index.js';
import type { Feature, Page, PageHooks, Scene } from '../../kernel/types.js';
import { channelsOf, dimmings } from '../../support/color.js';
import { listen, onAbort, Replaceable } from '../../support/listen.js';
import { nextFrame } from '../../support/observe.js';
import { contains, hasLayout } from '../../support/tree.js';

/** Only for fading between two equal gradients or pictures. */
const IMAGE_ALPHA = 0.32;

/** What a backdrop would do to the page by itself, at this moment. */
interface Veil {
  scope?: Element;
  image: string;
  /** The share of the light that it takes. */
  strength: number;
}

const dims = ({ plan }: Scene): boolean => plan.backdrop === 'dim' || plan.backdrop === 'blur';

function veilOf({ plan: { scope }, parts }: Scene): Veil {
  const { backgroundColor, backgroundImage: image, opacity } = getComputedStyle(parts.backdrop);
  const alpha = image === 'none' ? channelsOf(backgroundColor).alpha : IMAGE_ALPHA;
  return { scope, image, strength: alpha * Number(opacity) };
}

/** How much a gradient hides is not known, so only the same one can stand in for it. */
const standsIn = (upper: Veil, lower: Veil): boolean =>
  upper.image === lower.image && (!upper.scope || contains(upper.scope, lower.scope));

/** The share of a veil that those above make needless. Together they are then as strong as the strongest. */
function needlessShare(veil: Veil, above: Veil[]): number {
  const taken = Math.max(0, ...above.filter((upper) => standsIn(upper, veil)).map(({ strength }) => strength));
  const lacking = veil.strength > taken ? (veil.strength - taken) / (1 - taken) : 0;
  return veil.strength ? 1 - lacking / veil.strength : 0;
}

/** A paused animation, whose time is the share of the backdrop's colour that is taken away. A blur stays. */
function thinningOf({ parts }: Scene, signal: AbortSignal): Animation {
  const colourless = { backgroundColor: 'transparent', backgroundImage: 'none' };
  const thinning = animate(parts.backdrop, [colourless], { duration: 1, fill: 'both' });
  const effect = thinning.effect as KeyframeEffect;
  thinning.pause();
  dimmings.add(effect);
  onAbort(signal, () => {
    dimmings.delete(effect);
    thinning.cancel();
  });
  return thinning;
}

const isFading = ({ parts }: Scene): boolean =>
  parts.backdrop.getAnimations().some(({ playState }) => playState === 'running');

/** Keeps the backdrops in step while any of them fades, or is dragged. */
function balance(scenes: Scene[], signal: AbortSignal): void {
  const thinnings = scenes.slice(0, -1).map((scene) => thinningOf(scene, signal));

  function follow(): void {
    if (signal.aborted) return;
    for (const thinning of thinnings) thinning.currentTime = 0;
    const veils = scenes.map(veilOf);
    for (const [index, thinning] of thinnings.entries())
      thinning.currentTime = needlessShare(veils[index]!, veils.slice(index + 1));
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
