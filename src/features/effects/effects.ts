import { css } from 'lit';
import { viewportRect } from '../../anchor/measure.js';
import { ANCHORED_SLIDE, distanceOut, ended, faded, isBubble, playTracks, showMotion } from '../../kernel/index.js';
import type { Feature, Scene, Track } from '../../kernel/types.js';

const effectsCss = css`
  [data-transition='drop'] {
    --_duration: 0.55s !important;
    --_easing: cubic-bezier(0.3, 1.45, 0.45, 1);
  }

  [data-transition='curl'],
  [data-transition='flip'] {
    --_duration: 0.6s !important;
    --_easing: ease-in-out;
  }

  [data-transition='zoom'] .frame {
    transform-origin: 0 0 !important;
  }

  [data-transition='curl'] .frame::after {
    content: '';
    position: absolute;
    inset: 0;
    border-radius: var(--_radius);
    background: linear-gradient(135deg, #b4b4ba, #fafafc 38%, #c8c8cd 50%) 100% 100% / 0 0 no-repeat;
    pointer-events: none;
  }

  @media (prefers-reduced-motion: reduce) {
    [data-transition='custom'] :is(.frame, [part='backdrop']) {
      animation-duration: 0s !important;
      animation-delay: 0s !important;
      transition: none !important;
    }
  }
`;

/** The most milliseconds that the author's own motion is waited for: past its planned end, and in all. */
const CUSTOM_SLACK = 500;
const LONGEST_CUSTOM = 4000;

/** The frame's style when it is out of sight. */
function hiddenKeyframe(scene: Scene): Keyframe {
  const { parts, plan, source } = scene;
  if (plan.transition === 'flip') return faded('perspective(1200px) rotateY(90deg)');
  if (plan.transition === 'drop')
    return faded(`translateY(${isBubble(scene) ? -3 * ANCHORED_SLIDE : distanceOut(parts, 'top')}px) scale(.5)`);
  if (!source?.getClientRects()[0]) return faded('scale(.5)');
  const start = viewportRect(source);
  const end = viewportRect(parts.frame);
  const scale = `${start.width / end.width},${start.height / end.height}`;
  return faded(`translate(${start.x - end.x}px,${start.y - end.y}px) scale(${scale})`);
}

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

/**
 * Sets the state, and gives an empty animation that lasts as long as what the author's CSS makes of it. The author's
 * own are not the kit's to cancel, and what would never end is not waited for.
 */
function followCustom(scene: Scene, entering: boolean): Animation[] {
  const { host, parts } = scene;
  const inContent = (): Animation[] => host.getAnimations({ subtree: true });
  // Reading them also applies the styles, so that an animation which both states name starts afresh.
  const before = inContent();
  showMotion(scene, entering);
  const started = [
    ...parts.box.getAnimations({ subtree: true }),
    ...inContent().filter((one) => !before.includes(one)),
  ];
  const timeLeft = ({ effect, currentTime }: Animation): number =>
    Number(effect!.getComputedTiming().endTime) - Number(currentTime);
  const finite = started.filter((one) => one.playState === 'running' && Number.isFinite(timeLeft(one)));
  if (!finite.length || host.ownerDocument.hidden) return [];
  // One may yet be paused.
  const patience = Math.min(Math.max(...finite.map(timeLeft)) + CUSTOM_SLACK, LONGEST_CUSTOM);
  const wait = new Animation(new KeyframeEffect(null, [], patience), host.ownerDocument.timeline);
  wait.play();
  void ended(finite, host).then(() => wait.cancel());
  return [wait];
}

function play(scene: Scene, entering: boolean): Animation[] {
  const { plan, parts } = scene;
  if (plan.transition === 'custom') return followCustom(scene, entering);
  const tracks = (): Track[] =>
    plan.transition === 'curl' ? curlTracks(parts.frame) : [[parts.frame, hiddenKeyframe(scene)]];
  return playTracks(scene, entering, tracks);
}

/** The transitions that no presenter uses by itself. */
export const effects: Feature = {
  name: 'effects',
  styles: effectsCss,
  when: ({ plan }) => /drop|flip|curl|zoom|custom/.test(plan.transition!),
  start: (scene) => ({ animate: (entering) => play(scene, entering) }),
};
