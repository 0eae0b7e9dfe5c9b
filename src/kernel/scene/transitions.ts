import { isVertical, signOf, type Side } from '../../support/geometry.js';
import { setState } from '../lifecycle/states.js';
import type { Parts, Plan, Scene, Track, Transition } from '../types.js';
import { isBubble } from './facts.js';

/** What to translate in order to move the frame: the box around it, where a presenter's CSS has given that a size. */
export const moverOf = ({ frame }: Parts): HTMLElement =>
  frame.parentElement!.offsetWidth ? frame.parentElement! : frame;

/** How far the frame reaches into the stage from that side, as laid out, whatever moves it. */
export function extentOf({ box, frame }: Parts, side: Side): number {
  const [start, length, stage] = isVertical(side)
    ? [frame.offsetTop, frame.offsetHeight, box.offsetHeight]
    : [frame.offsetLeft, frame.offsetWidth, box.offsetWidth];
  return signOf(side) > 0 ? stage - start : start + length;
}

export const effectOf = ({ transition = 'auto', presenter }: Plan): Transition =>
  transition === 'auto' ? presenter.transition : transition;

export const EXIT_SHARE = 0.7;
const SHADOW_ROOM = 16;
export const ANCHORED_SLIDE = 16;

/** How far the frame must move to be beyond that side of the stage, shadow and all. */
export const distanceOut = (parts: Parts, side: Side): number => signOf(side) * (extentOf(parts, side) + SHADOW_ROOM);

export const faded = (transform: string): Keyframe => ({ opacity: 0, transform });

/** The transitions that a presenter may mean by `auto`. `from` is the side that it slides in from. */
export function usualTrack(scene: Scene, from: Side): Track {
  const { parts } = scene;
  const effect = effectOf(scene.plan);
  const move = (distance: number): string => `translate${isVertical(from) ? 'Y' : 'X'}(${distance}px)`;
  if (effect === 'fade') return [parts.frame, { opacity: 0 }];
  if (effect !== 'slide') return [parts.frame, faded(`scale(${isBubble(scene) ? 0.5 : 1.12})`)];
  const hidden = isBubble(scene)
    ? faded(move(signOf(from) * ANCHORED_SLIDE))
    : { transform: move(distanceOut(parts, from)) };
  return [moverOf(parts), hidden];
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
export async function ended(animations: Animation[], { ownerDocument: page }: Element): Promise<void> {
  if (!animations.length) return;
  const finishIfHidden = (): void =>
    animations.forEach((animation) => animation.playState === 'running' && animation.finish());
  page.addEventListener('visibilitychange', finishIfHidden);
  await Promise.allSettled(animations.map((animation) => animation.finished));
  page.removeEventListener('visibilitychange', finishIfHidden);
}

export const showMotion = ({ host }: Scene, entering: boolean): void =>
  setState(host, 'motion', entering ? 'entering' : 'exiting');

/** Plays the tracks, and the backdrop's with them. They are asked for only if there is to be any motion. */
export function playTracks(scene: Scene, entering: boolean, tracks: () => Track[]): Animation[] {
  showMotion(scene, entering);
  const backdrop: Track = [scene.parts.backdrop, { opacity: 0 }, undefined, { easing: 'ease' }];
  return animateTracks(scene, entering, () => [...tracks(), backdrop]);
}

export function animateTracks({ parts }: Scene, entering: boolean, tracks: () => Track[]): Animation[] {
  const { duration, easing } = timingOf(parts.box);
  return (duration ? tracks() : []).map(([element, hidden, shown, options]) => {
    const keyframes = [
      { ...hidden, offset: entering ? 0 : 1 },
      ...(shown ? [{ ...shown, offset: entering ? 1 : 0 }] : []),
    ];
    const timing = { duration: duration * (entering ? 1 : EXIT_SHARE), easing, fill: 'both' as const, ...options };
    return animate(element, entering ? keyframes : keyframes.reverse(), timing);
  });
}
