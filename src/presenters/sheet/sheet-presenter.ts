import { listenForDrag } from './drag-input.js';
import { isVertical, physicalSide, signOf } from '../../support/geometry.js';
import { listen, onAbort } from '../../support/listen.js';
import { complaint } from '../../support/parse.js';
import { isRtl, setAttribute } from '../../support/tree.js';
import { warn } from '../../support/warn.js';
import { takeStage } from '../centred/centred-presenter.js';
import { findDetent, type Detent } from './detents.js';
import { XDetentChangeEvent } from '../../core/events.js';
import { nearest, project } from './physics.js';
import type { SheetPlan, Style } from '../../core/plan.js';
import { sheetDrag } from './sheet-drag.js';
import { SheetMotion } from './sheet-motion.js';
import { strings } from '../../core/strings.js';

const CONTENT: Detent[] = [{ text: 'content', size: '' }];

/** A sheet on an edge of the stage, or a form sheet, which is one that floats in the middle. */
export const edgeStyle: Style = (scene, signal) => {
  const { host, parts } = scene;
  const { box, frame, handle, backdrop } = parts;
  const motion = new SheetMotion(parts);
  const options = (): SheetPlan => scene.plan.sheet ?? {};
  let detents = CONTENT;
  /** The detent that it is at or heading for, and the one where it last came to rest. */
  let target: Detent | undefined;
  let rested: Detent | undefined;
  let isHeld = false;
  let isOutdated = false;
  let swipe: number | undefined;

  const measure = (): void => motion.measure(detents, options().undimmedThrough);
  const stopOf = (detent: Detent): number => motion.stops[detents.indexOf(findDetent(detents, detent)!)]!;
  const ascending = (): Detent[] => [...detents].sort((a, b) => stopOf(a) - stopOf(b));

  function aimFor(detent: Detent): void {
    target = options().detent = detent;
    options().report?.(detent.text);
  }

  function hold(): void {
    motion.sense();
    scene.skipMotion();
    motion.lift(detents, options().undimmedThrough);
  }

  function rest(): void {
    const detent = target!;
    const { undimmedThrough } = options();
    motion.rest(detent);
    if (detents[1] || undimmedThrough) measure();
    const undimmed = !!undimmedThrough && stopOf(detent) <= motion.undimmed;
    backdrop.style.opacity = undimmed ? '0' : '';
    scene.setUndimmed(undimmed);

    const resizes = detents.length > 1;
    const slider = {
      role: 'slider',
      tabindex: 0,
      'aria-label': strings.resize,
      'aria-orientation': isVertical(motion.side) ? 'vertical' : 'horizontal',
      'aria-valuemin': 1,
      'aria-valuemax': detents.length,
      'aria-valuenow': resizes && ascending().indexOf(detent) + 1,
      'aria-valuetext': detent.text,
    };
    for (const [name, value] of Object.entries(slider)) setAttribute(handle, name, resizes && value);

    const moved = rested && rested.text !== detent.text;
    rested = detent;
    if (moved) host.dispatchEvent(new XDetentChangeEvent(detent.text));
  }

  async function goTo(detent: Detent, velocity = 0): Promise<void> {
    // Going back must not overwrite a detent that a listener has just set.
    if (detent !== target) aimFor(detent);
    hold();
    if (!(await motion.springTo(stopOf(detent), velocity)) || signal.aborted || scene.closing) return;
    rest();
    if (isOutdated && !signal.aborted) update();
  }

  function drop(velocity?: number): void {
    isHeld = false;
    if (scene.closing) return;
    if (velocity === undefined) return void goTo(target!);
    const stops = scene.plan.closedby === 'any' ? [...motion.stops, 0] : motion.stops;
    const detent = detents[nearest(stops, project(motion.extent, velocity))];
    swipe = velocity;
    const closed = !detent && scene.ask('swipe');
    swipe = undefined;
    if (!closed && !signal.aborted) void goTo(detent ?? target!, detent ? velocity : 0);
  }

  /** Moves by a number of detents. `wraps` goes on from the largest to the smallest. */
  function step(by: number, wraps?: boolean): void {
    if (detents.length < 2) return;
    const order = ascending();
    const index = order.indexOf(target!) + by;
    void goTo(order[index] ?? (wraps || by < 0 ? order[0]! : order.at(-1)!));
  }

  function keydown(event: KeyboardEvent): void {
    const inward = -signOf(motion.side);
    const steps = { ArrowUp: -inward, ArrowLeft: -inward, ArrowDown: inward, ArrowRight: inward, Home: -99, End: 99 };
    const by = steps[event.key as keyof typeof steps] as number | undefined;
    if (!by && event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    step(by ?? 1, !by);
  }

  function update(): void {
    const { edge = 'bottom', detent: wanted, handle: shown = 'auto', detents: written = CONTENT } = options();
    const side = physicalSide(edge, isRtl(host));
    const isSame = side === motion.side && JSON.stringify(written) === JSON.stringify(detents);
    // New detents wait for the end of the drag, and of its spring.
    if ((isOutdated = isHeld && !isSame)) return;
    if (!isSame) detents = written;
    setAttribute(box, 'data-edge', (motion.side = side));
    handle.hidden = shown === 'never' || (shown === 'auto' && detents.length < 2 && scene.plan.closedby !== 'any');

    const found = findDetent(detents, wanted);
    if (wanted && !found && wanted.text !== target?.text) {
      warn(host, complaint('detent', wanted.text, detents.map(({ text }) => text).join(', ')));
    }
    const next = found ?? findDetent(detents, target) ?? detents[0]!;
    const isElsewhere = !!target && next.size !== target.size;
    // A swipe that closed it has been overtaken by a request to open.
    const isGone = motion.isLifted && !motion.extent;
    if (!isSame && motion.isLifted) motion.rest(next);
    aimFor(next);
    updateStage();
    if (isHeld) return;
    if (isElsewhere || isGone) void goTo(next);
    else if (!motion.isLifted) rest();
  }

  const updateStage = takeStage(scene, signal, (covered) => {
    motion.covered = covered;
    if (target && !motion.isLifted && !scene.closing) rest();
  });
  const drag = sheetDrag({
    motion,
    isInFlight: () => !scene.closing && (motion.isLifted || scene.isMoving),
    hold() {
      isHeld = true;
      hold();
    },
    growsFirst: () => options().gesture !== 'scroll' && detents.length > 1 && stopOf(target!) < motion.max,
    canClose: () => scene.plan.closedby === 'any',
    drop,
  });
  listenForDrag(frame, drag, signal);
  listen(handle, { click: () => step(1, true), keydown }, signal);
  onAbort(signal, () => {
    motion.reset();
    scene.undimmed = false;
    box.removeAttribute('data-lifted');
    box.removeAttribute('data-edge');
    handle.hidden = true;
  });

  return {
    from: () => motion.side,
    leave: () => (swipe === undefined ? undefined : motion.springTo(0, swipe)),
    update,
  };
};
