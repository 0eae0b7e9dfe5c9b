import { viewportRect } from '../../anchor/measure.js';
import { isVertical, signOf, type Side } from '../../support/geometry.js';
import { afterDelay } from '../../support/listen.js';
import { setState } from '../lifecycle/states.js';
import type { Parts, Plan, SceneView, Transition } from '../plan.js';
import { extentOf, moverOf } from './extent.js';

export const effectOf = ({ transition = 'auto', presenter }: Plan): Transition =>
  transition === 'auto' ? presenter.transition : transition;

const ANCHORED_SLIDE = 16;
const SHADOW_ROOM = 16;
const EXIT_SHARE = 0.7;
/** The most milliseconds that the author's own motion is waited for: past its planned end, and in all. */
const CUSTOM_SLACK = 500;
const LONGEST_CUSTOM = 4000;

/** How far the frame must move to be beyond that side of the stage, shadow and all. */
const distanceOut = (parts: Parts, side: Side): number => signOf(side) * (extentOf(parts, side) + SHADOW_ROOM);

/** The keyframe in which the frame is out of sight. The other end of each transition is its own style. */
function hiddenKeyframe({ parts, plan, source }: SceneView, from: Side): Keyframe {
  const effect = effectOf(plan);
  const { isAnchored } = plan;
  const faded = (transform: string): Keyframe => ({ opacity: 0, transform });
  if (effect === 'slide') {
    const move = (distance: number): string => `translate${isVertical(from) ? 'Y' : 'X'}(${distance}px)`;
    return isAnchored ? faded(move(signOf(from) * ANCHORED_SLIDE)) : { transform: move(distanceOut(parts, from)) };
  }
  if (effect === 'zoom' && source?.getClientRects()[0]) {
    const start = viewportRect(source);
    const end = viewportRect(parts.frame);
    const scale = `${start.width / end.width},${start.height / end.height}`;
    return faded(`translate(${start.x - end.x}px,${start.y - end.y}px) scale(${scale})`);
  }
  if (effect === 'drop')
    return faded(`translateY(${isAnchored ? -3 * ANCHORED_SLIDE : distanceOut(parts, 'top')}px) scale(.5)`);
  if (effect === 'flip') return faded('perspective(1200px) rotateY(90deg)');
  return effect === 'fade' ? { opacity: 0 } : faded(`scale(${isAnchored || effect === 'zoom' ? 0.5 : 1.12})`);
}

type Track = [element: Element, hidden: Keyframe, shown?: Keyframe, options?: KeyframeAnimationOptions];

/** A diagonal cut sweeps across the frame, and a flap folded back along it looks like the underside of a page. */
function curlTracks(frame: HTMLElement): Track[] {
  const span = frame.offsetWidth + frame.offsetHeight;
  const margin = 100;
  const cut = (at: number): Keyframe => ({
    clipPath: `polygon(${-margin}px ${-margin}px,${at + margin}px ${-margin}px,${-margin}px ${at + margin}px)`,
  });
  const flap = (size: number): Keyframe => ({ backgroundSize: `${size}px ${size}px` });
  return [
    [frame, cut(0), cut(span)],
    [frame, flap(span), flap(0), { pseudoElement: '::after' }],
  ];
}

/** The duration and easing in force. The stylesheet holds them in properties that CSS then parses for us. */
export function timingOf(box: Element): { duration: number; easing: string } {
  const { animationDuration, animationTimingFunction } = getComputedStyle(box);
  const duration =
    box.ownerDocument.hidden || !(box as Partial<Element>).animate ? 0 : parseFloat(animationDuration) * 1000;
  return { duration: duration || 0, easing: animationTimingFunction };
}

/** Unlike `element.animate()`, this also works on a node that has come back from a window which has since closed. */
export function animate(
  element: Element,
  keyframes: Keyframe[] | PropertyIndexedKeyframes,
  options: KeyframeEffectOptions,
): Animation {
  const animation = new Animation(new KeyframeEffect(element, keyframes, options), element.ownerDocument.timeline);
  animation.play();
  return animation;
}

/** Resolves when the animations have finished or been cancelled, also in a tab that has stopped painting. */
export async function ended(animations: Animation[]): Promise<void> {
  if (!animations.length) return;
  const finishIfHidden = (): void =>
    animations.forEach((animation) => animation.playState === 'running' && animation.finish());
  document.addEventListener('visibilitychange', finishIfHidden);
  await Promise.allSettled(animations.map((animation) => animation.finished));
  document.removeEventListener('visibilitychange', finishIfHidden);
}

/** Plays entries and exits. One that interrupts the other turns it round from where it is. */
export class Transitions {
  readonly #host: HTMLElement;
  #running: Animation[] = [];
  /** The running animations are the author's, and so not the kit's to turn round or cancel. */
  #isCustom = false;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  get isRunning(): boolean {
    return this.#running.some((animation) => animation.playState === 'running');
  }

  /** `from` is the side that it slides in from. */
  play(entering: boolean, scene: SceneView, from: Side): Promise<void> {
    const state = entering ? 'entering' : 'exiting';
    if (effectOf(scene.plan) === 'custom') return this.#playCustom(state, scene.parts.box);
    if (this.isRunning && !this.#isCustom) {
      setState(this.#host, 'motion', state);
      for (const animation of this.#running) animation.playbackRate *= -1;
      return ended(this.#running);
    }
    this.clear();
    setState(this.#host, 'motion', state);
    const { box, frame, backdrop } = scene.parts;
    const { duration, easing } = timingOf(box);
    if (duration) {
      const tracks: Track[] =
        effectOf(scene.plan) === 'curl'
          ? curlTracks(frame)
          : [[effectOf(scene.plan) === 'slide' ? moverOf(scene.parts) : frame, hiddenKeyframe(scene, from)]];
      tracks.push([backdrop, { opacity: 0 }, undefined, { easing: 'ease' }]);
      this.#running = tracks.map(([element, hidden, shown, options]) => {
        const keyframes = [
          { ...hidden, offset: entering ? 0 : 1 },
          ...(shown ? [{ ...shown, offset: entering ? 1 : 0 }] : []),
        ];
        return animate(
          element,
          keyframes.sort((a, b) => a.offset - b.offset),
          { duration: duration * (entering ? 1 : EXIT_SHARE), easing, fill: 'both', ...options },
        );
      });
    }
    return ended(this.#running);
  }

  /** Drops the animations, which ends the wait for them. */
  clear(): void {
    if (!this.#isCustom) for (const animation of this.#running) animation.cancel();
    this.#running = [];
    this.#isCustom = false;
    setState(this.#host, 'motion', undefined);
  }

  /** Sets the state, and waits for what the author's CSS makes of it. What would never end is not waited for. */
  async #playCustom(state: string, box: Element): Promise<void> {
    const host = this.#host;
    this.clear();
    const inContent = (): Animation[] => host.getAnimations({ subtree: true });
    // Reading them also applies the styles, so that an animation which both states name starts afresh.
    const before = inContent();
    setState(host, 'motion', state);
    const started = [
      ...box.getAnimations({ subtree: true }),
      ...inContent().filter((animation) => !before.includes(animation)),
    ];
    const timeLeft = ({ effect, currentTime }: Animation): number =>
      Number(effect!.getComputedTiming().endTime) - Number(currentTime);
    const finite = started.filter(
      (animation) => animation.playState === 'running' && Number.isFinite(timeLeft(animation)),
    );
    if (!finite.length || box.ownerDocument.hidden) return;
    this.#isCustom = true;
    this.#running = finite;
    // One may yet be paused.
    const patience = Math.min(Math.max(...finite.map(timeLeft)) + CUSTOM_SLACK, LONGEST_CUSTOM);
    const waiting = new AbortController();
    await Promise.race([ended(finite), new Promise<void>((giveUp) => afterDelay(patience, giveUp, waiting.signal))]);
    waiting.abort();
  }
}
