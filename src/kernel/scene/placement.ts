import { Replaceable } from '../../support/replaceable.js';
import { formClickEnded } from '../input/press.js';
import { setState } from '../lifecycle/states.js';
import type { Presenter, SceneView } from '../plan.js';
import { blocks, isDrawn } from '../stack/stack.js';
import { fitContent } from '../surface/overflow.js';
import { Transitions } from './transitions.js';

/** A number of elements that costs next to nothing to restyle. */
const LITTLE_CONTENT = 100;

/** Runs the presenter that a scene's plan names, and plays its entry and exit. */
export class ScenePresenter {
  readonly transitions: Transitions;
  readonly #scene: SceneView;
  readonly #running = new Replaceable<Presenter>();

  constructor(scene: SceneView) {
    this.#scene = scene;
    this.transitions = new Transitions(scene.host);
  }

  get current(): Presenter | undefined {
    return this.#running.current;
  }

  place(): void {
    const scene = this.#scene;
    const { presenter } = scene.plan;
    this.#running.startOnce((signal) => presenter.start(scene, signal)).update(presenter.options);
    fitContent(scene.parts);
  }

  async play(entering: boolean): Promise<void> {
    const scene = this.#scene;
    const presenter = this.#running.current;
    if (!presenter || !isDrawn(scene.layer)) return;
    const underWay = entering ? undefined : presenter.takeOverExit?.();
    if (underWay) setState(scene.host, 'motion', 'exiting');
    const motion = underWay ?? this.transitions.play(entering, scene, presenter.entrySide ?? 'bottom');
    this.shieldContent(!entering && (!!underWay || this.transitions.isRunning));
    await motion;
    if (!entering) await formClickEnded();
  }

  /** Keeps presses from content that is on its way out. Over a live page they go through, where that restyles little. */
  shieldContent(isLeaving: boolean): void {
    const { host, layer, parts } = this.#scene;
    const letsThrough = isLeaving && !blocks(layer) && !host.getElementsByTagName('*')[LITTLE_CONTENT];
    parts.box.toggleAttribute('data-closing', isLeaving);
    parts.frame.toggleAttribute('inert', letsThrough);
  }

  stop(): void {
    this.transitions.clear();
    this.#running.stop();
  }
}
