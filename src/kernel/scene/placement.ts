import { Replaceable } from '../../support/listen.js';
import { formClickEnded } from '../input/press.js';
import { setState } from '../lifecycle/states.js';
import { fitContent } from '../surface/overflow.js';
import type { Motion, Presenter, Scene, Track } from '../types.js';
import { isDrawn } from './facts.js';
import { answerOf } from './running-features.js';
import { animateTracks, effectOf, ended, playTracks, showMotion, usualTrack } from './transitions.js';

/** A number of elements that costs next to nothing to restyle. */
const LITTLE_CONTENT = 100;

/** Runs the presenter that a scene's plan names, and plays its entry and exit. */
export class Placement implements Motion {
  readonly presenter = new Replaceable<Presenter>();
  readonly #scene: Scene;
  #animations: Animation[] = [];

  constructor(scene: Scene) {
    this.#scene = scene;
  }

  get isRunning(): boolean {
    return this.#animations.some((animation) => animation.playState === 'running');
  }

  clear(): void {
    for (const animation of this.#animations.splice(0)) animation.cancel();
    setState(this.#scene.host, 'motion', undefined);
  }

  place(): void {
    const { plan, parts } = this.#scene;
    this.presenter
      .startOnce((signal) => plan.presenter.start(this.#scene, signal, this))
      .update(plan.presenter.options);
    fitContent(parts);
  }

  async play(entering: boolean): Promise<void> {
    const presenter = this.presenter.current;
    if (!presenter || !isDrawn(this.#scene)) return;
    const underWay = presenter.takeOver?.(entering);
    if (!underWay) this.#animate(entering, presenter);
    // The author's own entry would fight the hand that brings it in.
    if (!underWay || !entering) showMotion(this.#scene, entering);
    this.shieldContent(!entering && (!!underWay || this.isRunning));
    await (underWay ?? ended([...this.#animations], this.#scene.host));
    if (!entering) await formClickEnded();
  }

  /** Keeps presses from content that is on its way out. Over a live page they go through, where that restyles little. */
  shieldContent(isLeaving: boolean): void {
    const { host, parts, level } = this.#scene;
    const letsThrough = isLeaving && level === 'floating' && !host.getElementsByTagName('*')[LITTLE_CONTENT];
    parts.box.toggleAttribute('data-closing', isLeaving);
    parts.frame.toggleAttribute('inert', letsThrough);
  }

  stop(): void {
    this.clear();
    this.presenter.stop();
  }

  /** A transition that interrupts the other turns it round from where it is, unless it is the author's. */
  #animate(entering: boolean, presenter: Presenter): void {
    const scene = this.#scene;
    if (this.isRunning && effectOf(scene.plan) !== 'custom') {
      for (const animation of this.#animations) animation.playbackRate *= -1;
      return;
    }
    this.clear();
    const own = answerOf(scene, (hooks) => hooks.animate?.(entering));
    const usual = (): Track[] => [usualTrack(scene, presenter.entrySide?.() ?? 'bottom')];
    const companions = presenter.companions?.(entering) ?? [];
    this.#animations = [...(own ?? playTracks(scene, entering, usual))];
    if (companions.length) this.#animations.push(...animateTracks(scene, entering, () => companions));
  }
}
