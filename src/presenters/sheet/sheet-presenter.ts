import { html } from 'lit';
import type { Motion, Presenter, PresenterLook, PresenterPlan, Scene, Track } from '../../kernel/types.js';
import { setAttribute } from '../../support/attributes.js';
import { XDetentChangeEvent, XDragEvent } from '../../support/events.js';
import { isVertical, physicalSide, type Side } from '../../support/geometry.js';
import { onAbort } from '../../support/listen.js';
import { complaint } from '../../support/parse.js';
import { isRtl } from '../../support/tree.js';
import { warn } from '../../support/warn.js';
import { takeStage } from '../stage.js';
import { glideWithContent } from './content-glide.js';
import { findDetent, type Detent, type SheetSettings } from './detents.js';
import { listenForDrag } from './drag-input.js';
import { Handle } from './handle.js';
import { Landing } from './landing.js';
import { sheetControls } from './sheet-controls.js';
import { sheetCss } from './sheet-css.js';
import { sheetDrag } from './sheet-drag.js';
import { followInset, insetCss } from './sheet-inset.js';
import { SheetMotion, type Follower } from './sheet-motion.js';
import { tintCss, tints } from './toolbar-tint.js';

const MANY_ROWS = 100;
const CONTENT: Detent[] = [{ text: 'content', size: '' }];

/** A sheet on an edge of the stage, or a form sheet, which is one that floats in the middle. */
function start(scene: Scene, signal: AbortSignal, transition: Motion): Presenter<SheetSettings> {
  const { host, parts } = scene;
  let settings: SheetSettings = {};
  let detents = CONTENT;
  /** The detent that it is at or heading for, and the one where it last came to rest. */
  let target: Detent | undefined;
  let rested: Detent | undefined;
  let isHeld = false;
  let needsMeasuring = true;
  let isUpdating = false;
  /** New detents are waiting for the end of a drag, and of its spring. */
  let isOutdated = false;
  /** The most that it reaches for now, whatever its detent. */
  let ceiling = Infinity;

  const { box, frame } = parts;

  const entrySide = (): Side => motion.sizes.side;
  const canClose = (): boolean => scene.plan.closedby === 'any';
  const companions = (entering: boolean): Track[] =>
    [...motion.followers].flatMap((follower) => follower.tracks(entering));
  const stopOf = (detent: Detent): number => motion.sizes.stops[detents.indexOf(findDetent(detents, detent)!)]!;
  const ascending = (): Detent[] => [...detents].sort((a, b) => stopOf(a) - stopOf(b));

  // An exit that overtakes a spring moves the sheet too, and is no drag.
  const moved = (extent: number): unknown =>
    transition.isRunning || host.dispatchEvent(new XDragEvent(Math.max(0, extent)));
  const motion = new SheetMotion(parts, moved);
  const springTo = (index = -1, velocity = 0): unknown => goTo(detents[index] ?? target!, velocity);
  const landing = new Landing(scene, { motion, springTo }, signal);
  const grabber = new Handle(frame, step, signal);
  const followsContent = (): boolean => target?.size === '' && isVertical(motion.sizes.side) && !scene.isClosing;
  const glide = glideWithContent(parts, followsContent, signal);
  const updateStage = takeStage(scene, signal, transition, stageResized);
  const updateInset = followInset(scene, signal);
  const drag = sheetDrag({
    frame,
    motion,
    isInFlight: () => !scene.isClosing && (motion.isLifted || transition.isRunning),
    hold,
    growsFirst,
    canClose,
    drop,
  });
  listenForDrag(frame, drag, signal);
  sheetControls.set(scene, { motion, hold, endPull, keepBelow, lead });
  onAbort(signal, () => {
    sheetControls.delete(scene);
    motion.reset();
    scene.adjust({ undimmed: undefined });
    box.removeAttribute('data-edge');
    parts.body.removeAttribute('data-long');
  });

  function update(given: SheetSettings): void {
    const { edge = 'bottom', handle = 'auto', detents: listed = CONTENT } = given;
    const side = physicalSide(edge, isRtl(host));
    const isSame = side === motion.sizes.side && JSON.stringify(listed) === JSON.stringify(detents);
    settings = given;
    needsMeasuring = true;
    isOutdated = isHeld && !isSame;
    if (isOutdated) return;
    if (!isSame) detents = listed;
    motion.sizes.side = side;
    setAttribute(parts.box, 'data-edge', side);
    if (!motion.isLifted) updateInset();
    grabber.show(handle === 'always' || (handle === 'auto' && (detents.length > 1 || canClose())));

    const next = wantedDetent();
    const isElsewhere = !!target && next.size !== target.size;
    // A swipe that closed it has been overtaken by a request to open.
    const isGone = motion.isLifted && !motion.extent;
    if (!isSame) glide.restart();
    if (!isSame && motion.isLifted) motion.rest(next);
    aimFor(next);
    isUpdating = true;
    updateStage();
    isUpdating = false;
    if (isHeld) return;
    if (isElsewhere || isGone) void goTo(next);
    else if (!motion.isLifted) rest();
  }

  function takeOver(entering: boolean): Promise<unknown> | undefined {
    if (!entering) return landing.exit();
    return isHeld ? landing.entry() : undefined;
  }

  /** The extent that it has at a detent. If it must go below that, it goes on to where it leaves the page live. */
  function reachOf(detent: Detent): number {
    const stop = stopOf(detent);
    return stop > ceiling ? Math.min(ceiling, motion.sizes.undimmed || ceiling) : stop;
  }

  function keepBelow(extent: number): void {
    if (extent === ceiling || scene.isClosing) return;
    if (!motion.isLifted && stopsAreStale()) measure();
    const before = reachOf(target!);
    ceiling = extent;
    const reach = reachOf(target!);
    if (reach < before) motion.sizes.lowered = reach;
    if (!isHeld && reach !== before) void goTo(target!);
  }

  function lead(follower: Follower, leading: AbortSignal): void {
    motion.lead(follower, leading);
    if (!motion.isLifted) rest();
  }

  function wantedDetent(): Detent {
    const wanted = settings.detent;
    const found = findDetent(detents, wanted);
    if (wanted && !found && wanted.text !== target?.text) {
      warn(host, complaint('detent', wanted.text, detents.map(({ text }) => text).join(', ')));
    }
    return found ?? findDetent(detents, target) ?? detents[0]!;
  }

  function growsFirst(): boolean {
    const isLowered = motion.sizes.lowered !== undefined;
    const canGrow = isLowered || (detents.length > 1 && stopOf(target!) < motion.sizes.max);
    return canGrow && settings.gesture !== 'scroll';
  }

  function stageResized(covered: number): void {
    motion.sizes.covered = covered;
    if (!motion.isLifted) glide.restart();
    needsMeasuring = true;
    const isAtRest = target && !isUpdating && !motion.isLifted && !scene.isClosing;
    if (isAtRest) rest();
  }

  function aimFor(detent: Detent): void {
    target = detent;
    settings.detent = detent;
    settings.report?.(host, detent.text);
  }

  function hold(): void {
    isHeld = true;
    lift();
  }

  function lift(): void {
    motion.sense();
    transition.clear();
    glide.stop();
    if (!motion.isLifted && stopsAreStale()) measure();
    motion.lift(ascending().at(-1)!);
  }

  /** Content can change size unseen, and so can a custom property that limits the sheet. */
  function stopsAreStale(): boolean {
    const { stops, current } = motion.sizes;
    const followsContent = [...detents, settings.undimmedThrough].some((detent) => detent?.size === '');
    return followsContent || needsMeasuring || !stops.includes(current);
  }

  function measure(): void {
    needsMeasuring = false;
    motion.sizes.measure(detents, settings.undimmedThrough);
  }

  function rest(): void {
    const detent = target!;
    const { undimmedThrough } = settings;
    if (motion.isLifted) {
      glide.restart(motion.extent - motion.sizes.gap);
      updateInset();
    }
    motion.rest(detent);
    const isWatched = motion.followers.size > 0 || ceiling < Infinity;
    if (needsMeasuring && (detents.length > 1 || undimmedThrough || detent.name === 'medium' || isWatched)) {
      measure();
      motion.sizes.resize(detent);
    }
    const { sizes } = motion;
    const reach = reachOf(detent);
    const isLowered = reach < stopOf(detent);
    sizes.lowered = isLowered ? reach : undefined;
    if (isLowered) sizes.lowerTo(reach);
    const undimmed = !!undimmedThrough && reach <= sizes.undimmed;
    parts.backdrop.style.opacity = undimmed ? '0' : '';
    for (const follower of motion.followers) follower.rest(reach);
    scene.adjust({ undimmed }, 'layer');
    grabber.describe(motion.sizes.side, detent, ascending());

    const hasMoved = rested && rested.text !== detent.text;
    rested = detent;
    landing.rested();
    if (hasMoved) host.dispatchEvent(new XDetentChangeEvent(detent.text));
  }

  async function goTo(detent: Detent, velocity = 0): Promise<void> {
    // Going back must not overwrite a detent that a listener has just set.
    if (detent !== target) aimFor(detent);
    lift();
    const hasArrived = await motion.springTo(reachOf(detent), velocity);
    if (!hasArrived || signal.aborted || scene.isClosing) return;
    rest();
    if (isOutdated && !signal.aborted) update(settings);
  }

  function drop(velocity?: number): void {
    isHeld = false;
    if (scene.isClosing) return;
    if (velocity === undefined) void goTo(target!);
    else landing.settle(velocity, canClose());
  }

  /** Whatever may close it, a swipe that has not brought it in has not opened it. */
  function endPull(velocity?: number): void {
    isHeld = false;
    if (scene.isClosing || signal.aborted) return;
    if (velocity === undefined) landing.leave(0);
    else landing.settle(velocity, true);
  }

  function step(by: number, wraps?: boolean): void {
    if (detents.length < 2) return;
    const order = ascending();
    const index = order.indexOf(target!) + by;
    void goTo(order[index] ?? (wraps || by < 0 ? order[0]! : order.at(-1)!));
  }

  return { update, takeOver, companions, entrySide };
}

/** Not where the author has made the body a flex or grid container, whose items the rows must stay. */
function boxLongContent({ host, parts }: Scene): void {
  const isLong = host.childElementCount > MANY_ROWS && getComputedStyle(parts.body).display === 'block';
  parts.body.toggleAttribute('data-long', isLong);
}

export const sheetPresenter = (
  presentation: 'sheet' | 'form',
  options: SheetSettings,
): PresenterPlan<SheetSettings> => ({
  presentation,
  options,
  transition: 'slide',
  startsUndimmed: !!options.undimmedThrough,
  prepare: boxLongContent,
  start,
});

export const sheetLook: PresenterLook = {
  styles: [sheetCss, insetCss, tintCss],
  decoration: html`<div part="handle" hidden></div>
    ${tints}`,
};
