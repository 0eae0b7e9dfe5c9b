import { animate, ended, timingOf } from '../../kernel/index.js';
import type { Parts } from '../../kernel/types.js';
import { onAbort } from '../../support/listen.js';
import { overflows } from '../../support/scroll.js';
import { viewOf } from '../../support/tree.js';

const isResizing = ({ playState, effect }: Animation): boolean =>
  playState !== 'finished' && (effect as KeyframeEffect).getKeyframes().some((keyframe) => 'height' in keyframe);

/** Has a sheet that is as high as its content glide when that changes. Height is not inherited, so nothing is restyled. */
export function glideWithContent(
  parts: Parts,
  followsContent: () => boolean,
  signal: AbortSignal,
): { restart(from?: number): void; stop(): void } {
  let height: number | undefined;
  let animations: Animation[] = [];

  const observer = new (viewOf(parts.frame).ResizeObserver)(resized);
  onAbort(signal, stop);

  /** Takes this height, or else the one that it next has, as the one to glide from. */
  function restart(from?: number): void {
    stop();
    height = from;
    observer.observe(parts.frame);
  }

  function restartAfter(others: Animation[]): void {
    stop();
    void ended(others, parts.box).then(() => signal.aborted || restart());
  }

  function stop(): void {
    observer.disconnect();
    height = undefined;
    for (const animation of animations.splice(0)) animation.cancel();
  }

  function resized(): void {
    const { box, frame, body } = parts;
    // The size that another animation leaves is the next to glide from.
    const others = frame.getAnimations().filter(isResizing);
    if (others.length) return restartAfter(others);
    const from = height;
    const to = frame.offsetHeight;
    height = to;
    if (!from || !to || Math.abs(to - from) < 2 || !followsContent()) return;

    const timing = timingOf(box);
    if (!timing.duration) return;
    // The glide's own frames are no change of the content.
    observer.disconnect();
    const scrollsAtEnd = overflows(body);
    const glide = animate(frame, { height: [`${from}px`, `${to}px`] }, timing);
    animations = scrollsAtEnd ? [glide] : [glide, animate(body, { overflow: ['hidden', 'hidden'] }, timing)];
    glide.onfinish = () => animations[0] === glide && observer.observe(frame);
  }

  return { restart, stop };
}
