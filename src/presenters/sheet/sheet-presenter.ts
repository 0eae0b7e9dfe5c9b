import type { Presenter, PresenterPlan, SceneView } from '../../kernel/plan.js';
import { setAttribute } from '../../support/attributes.js';
import { XDetentChangeEvent, XDragEvent } from '../../support/events.js';
import { isVertical, physicalSide, type Side } from '../../support/geometry.js';
import { onAbort } from '../../support/listen.js';
import { complaint } from '../../support/parse.js';
import { isRtl } from '../../support/tree.js';
import { warn } from '../../support/warn.js';
import { takeStage } from '../stage.js';
import { ContentGlide } from './content-glide.js';
import { findDetent, type Detent } from './detents.js';
import { listenForDrag } from './drag-input.js';
import { Handle } from './handle.js';
import { nearest, project } from './physics.js';
import { SheetDrag } from './sheet-drag.js';
import { SheetMotion } from './sheet-motion.js';
import type { SheetSettings } from './sheet-settings.js';

const MANY_ROWS = 100;
const CONTENT: Detent[] = [{ text: 'content', size: '' }];

/** A sheet on an edge of the stage, or a form sheet, which is one that floats in the middle. */
class SheetPresenter implements Presenter<SheetSettings> {
  readonly #scene: SceneView;
  readonly #signal: AbortSignal;
  readonly #motion: SheetMotion;
  readonly #handle: Handle;
  readonly #glide: ContentGlide;
  readonly #updateStage: () => void;
  #settings: SheetSettings = {};
  #detents = CONTENT;
  /** The detent that it is at or heading for, and the one where it last came to rest. */
  #target?: Detent;
  #rested?: Detent;
  #isHeld = false;
  #needsMeasuring = true;
  #isUpdating = false;
  /** New detents are waiting for the end of a drag, and of its spring. */
  #isOutdated = false;
  /** The velocity of the swipe that is asking it to close. */
  #swipe?: number;

  constructor(scene: SceneView, signal: AbortSignal) {
    const { box, frame } = scene.parts;
    // An exit that overtakes a spring moves the sheet too, and is no drag.
    const moved = (extent: number): unknown =>
      scene.isMoving || scene.host.dispatchEvent(new XDragEvent(Math.max(0, extent)));
    const motion = new SheetMotion(scene.parts, moved);
    this.#scene = scene;
    this.#signal = signal;
    this.#motion = motion;
    this.#handle = new Handle(frame, (by, wraps) => this.#step(by, wraps), signal);
    const followsContent = (): boolean =>
      this.#target?.size === '' && isVertical(motion.sizes.side) && !scene.layer.closing;
    this.#glide = new ContentGlide(scene.parts, followsContent, signal);
    this.#updateStage = takeStage(scene, signal, (covered) => this.#stageResized(covered));
    const drag = new SheetDrag({
      motion,
      isInFlight: () => !scene.layer.closing && (motion.isLifted || scene.isMoving),
      hold: () => this.#hold(),
      growsFirst: () => this.#growsFirst(),
      canClose: () => this.#canClose,
      drop: (velocity) => this.#drop(velocity),
    });
    listenForDrag(frame, drag, signal);
    onAbort(signal, () => {
      motion.reset();
      box.removeAttribute('data-edge');
      scene.parts.body.removeAttribute('data-long');
    });
  }

  get entrySide(): Side {
    return this.#motion.sizes.side;
  }

  get #canClose(): boolean {
    return this.#scene.plan.closedby === 'any';
  }

  takeOverExit(): Promise<unknown> | undefined {
    return this.#swipe === undefined ? undefined : this.#motion.springTo(0, this.#swipe);
  }

  update(settings: SheetSettings): void {
    const { edge = 'bottom', handle = 'auto', detents = CONTENT } = settings;
    const motion = this.#motion;
    const side = physicalSide(edge, isRtl(this.#scene.host));
    const isSame = side === motion.sizes.side && JSON.stringify(detents) === JSON.stringify(this.#detents);
    this.#settings = settings;
    this.#needsMeasuring = true;
    this.#isOutdated = this.#isHeld && !isSame;
    if (this.#isOutdated) return;
    if (!isSame) this.#detents = detents;
    motion.sizes.side = side;
    setAttribute(this.#scene.parts.box, 'data-edge', side);
    this.#handle.show(handle === 'always' || (handle === 'auto' && (detents.length > 1 || this.#canClose)));

    const next = this.#wantedDetent();
    const isElsewhere = !!this.#target && next.size !== this.#target.size;
    // A swipe that closed it has been overtaken by a request to open.
    const isGone = motion.isLifted && !motion.extent;
    if (!isSame) this.#glide.restart();
    if (!isSame && motion.isLifted) motion.rest(next);
    this.#aimFor(next);
    this.#isUpdating = true;
    this.#updateStage();
    this.#isUpdating = false;
    if (this.#isHeld) return;
    if (isElsewhere || isGone) void this.#goTo(next);
    else if (!motion.isLifted) this.#rest();
  }

  #wantedDetent(): Detent {
    const detents = this.#detents;
    const wanted = this.#settings.detent;
    const found = findDetent(detents, wanted);
    if (wanted && !found && wanted.text !== this.#target?.text) {
      warn(this.#scene.host, complaint('detent', wanted.text, detents.map(({ text }) => text).join(', ')));
    }
    return found ?? findDetent(detents, this.#target) ?? detents[0]!;
  }

  #stopOf(detent: Detent): number {
    return this.#motion.sizes.stops[this.#detents.indexOf(findDetent(this.#detents, detent)!)]!;
  }

  #ascending(): Detent[] {
    return [...this.#detents].sort((a, b) => this.#stopOf(a) - this.#stopOf(b));
  }

  #growsFirst(): boolean {
    const canGrow = this.#detents.length > 1 && this.#stopOf(this.#target!) < this.#motion.sizes.max;
    return canGrow && this.#settings.gesture !== 'scroll';
  }

  #stageResized(covered: number): void {
    this.#motion.sizes.covered = covered;
    if (!this.#motion.isLifted) this.#glide.restart();
    this.#needsMeasuring = true;
    const isAtRest = this.#target && !this.#isUpdating && !this.#motion.isLifted && !this.#scene.layer.closing;
    if (isAtRest) this.#rest();
  }

  #aimFor(detent: Detent): void {
    this.#target = detent;
    this.#settings.detent = detent;
    this.#settings.report?.(this.#scene.host, detent.text);
  }

  #hold(): void {
    this.#isHeld = true;
    this.#lift();
  }

  #lift(): void {
    this.#motion.sense();
    this.#scene.skipMotion();
    this.#glide.stop();
    if (!this.#motion.isLifted && this.#stopsAreStale()) this.#measure();
    this.#motion.lift(this.#ascending().at(-1)!);
  }

  /** Content can change size unseen, and so can a custom property that limits the sheet. */
  #stopsAreStale(): boolean {
    const { stops, current } = this.#motion.sizes;
    const followsContent = [...this.#detents, this.#settings.undimmedThrough].some((detent) => detent?.size === '');
    return followsContent || this.#needsMeasuring || !stops.includes(current);
  }

  #measure(): void {
    this.#needsMeasuring = false;
    this.#motion.sizes.measure(this.#detents, this.#settings.undimmedThrough);
  }

  #rest(): void {
    const scene = this.#scene;
    const motion = this.#motion;
    const detent = this.#target!;
    const { undimmedThrough } = this.#settings;
    if (motion.isLifted) this.#glide.restart();
    motion.rest(detent);
    if (this.#needsMeasuring && (this.#detents.length > 1 || undimmedThrough || detent.name === 'medium')) {
      this.#measure();
      motion.sizes.resize(detent);
    }
    const undimmed = !!undimmedThrough && this.#stopOf(detent) <= motion.sizes.undimmed;
    scene.parts.backdrop.style.opacity = undimmed ? '0' : '';
    scene.setUndimmed(undimmed);
    this.#handle.describe(motion.sizes.side, detent, this.#ascending());

    const hasMoved = this.#rested && this.#rested.text !== detent.text;
    this.#rested = detent;
    if (hasMoved) scene.host.dispatchEvent(new XDetentChangeEvent(detent.text));
  }

  async #goTo(detent: Detent, velocity = 0): Promise<void> {
    // Going back must not overwrite a detent that a listener has just set.
    if (detent !== this.#target) this.#aimFor(detent);
    this.#lift();
    const hasArrived = await this.#motion.springTo(this.#stopOf(detent), velocity);
    if (!hasArrived || this.#signal.aborted || this.#scene.layer.closing) return;
    this.#rest();
    if (this.#isOutdated && !this.#signal.aborted) this.update(this.#settings);
  }

  async #drop(velocity?: number): Promise<void> {
    this.#isHeld = false;
    if (this.#scene.layer.closing) return;
    if (velocity === undefined) {
      void this.#goTo(this.#target!);
      return;
    }
    const { extent } = this.#motion;
    const { stops } = this.#motion.sizes;
    const detent = this.#detents[nearest(this.#canClose ? [...stops, 0] : stops, project(extent, velocity))];
    this.#swipe = velocity;
    const { layer } = this.#scene;
    if (!detent) layer.ask('swipe');
    if (layer.reply) await layer.reply;
    this.#swipe = undefined;
    if (!layer.closing && !this.#signal.aborted) void this.#goTo(detent ?? this.#target!, detent ? velocity : 0);
  }

  #step(by: number, wraps?: boolean): void {
    if (this.#detents.length < 2) return;
    const order = this.#ascending();
    const index = order.indexOf(this.#target!) + by;
    void this.#goTo(order[index] ?? (wraps || by < 0 ? order[0]! : order.at(-1)!));
  }
}

/** Not where the author has made the body a flex or grid container, whose items the rows must stay. */
function boxLongContent({ host, parts }: SceneView): void {
  const isLong = host.childElementCount > MANY_ROWS && getComputedStyle(parts.body).display === 'block';
  parts.body.toggleAttribute('data-long', isLong);
}

export const sheetPresenter = (options: SheetSettings): PresenterPlan<SheetSettings> => ({
  options,
  transition: 'slide',
  startsUndimmed: !!options.undimmedThrough,
  prepare: boxLongContent,
  start: (scene, signal) => new SheetPresenter(scene, signal),
});
