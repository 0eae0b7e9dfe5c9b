import { descendsFrom, pointOf, sceneAround } from '../kernel/index.js';
import type { Scene } from '../kernel/types.js';
import { centreOf, distance, holds, inset, type Point, type Rect } from '../support/geometry.js';
import { pathOf } from '../support/listen.js';
import { matches } from '../support/native.js';
import { hasLayout } from '../support/tree.js';

const PATH_MARGIN = 8;

/** A pointer that stays on another item of a list for this many milliseconds means that item, wherever it was heading. */
export const REST = 500;

/** Where the mouse is, for a scene. It is `travelling` between the trigger and the frame. */
export type Whereabouts = 'trigger' | 'inside' | 'travelling' | 'away';

/** For each scene, where the mouse last was on its trigger, until it has arrived. */
const departures = new WeakMap<Scene, Point | undefined>();

/** Whether `point` lies between `from` and `target`: a ray through it goes on to meet the rectangle. */
export function isOnTheWay(from: Point, point: Point, target: Rect): boolean {
  let enter = 1;
  let leave = Infinity;
  for (const [axis, length] of [['x', 'width'] as const, ['y', 'height'] as const]) {
    const step = point[axis] - from[axis] || 1e-6;
    const near = (target[axis] - from[axis]) / step;
    const far = (target[axis] + target[length] - from[axis]) / step;
    enter = Math.max(enter, Math.min(near, far));
    leave = Math.min(leave, Math.max(near, far));
  }
  return enter <= leave;
}

/** A key may have opened it while the mouse was resting on the trigger. */
export function noteDeparture(scene: Scene): void {
  const { source, opening } = scene;
  const isUnderMouse = !opening.point && hasLayout() && matches(source, ':hover');
  departures.set(scene, isUnderMouse ? centreOf(source!.getBoundingClientRect()) : opening.point);
}

function isTravelling({ source, parts }: Scene, from: Point, point: Point): boolean {
  const covered = distance(point, from);
  const isJustOffTrigger =
    covered < PATH_MARGIN && !!source && holds(inset(source.getBoundingClientRect(), -PATH_MARGIN), point);
  const target = inset(parts.frame.getBoundingClientRect(), -PATH_MARGIN);
  // A pointer that has not moved has had the trigger taken from under it.
  return covered > 0 && (isOnTheWay(from, point, target) || isJustOffTrigger);
}

/** To be asked for every move of the mouse. Asked again for the same move, it gives the same answer. */
export function locatePointer(scene: Scene, event: PointerEvent): Whereabouts {
  const { source } = scene;
  const { frame, box } = scene.parts;
  const path = pathOf(event);
  const point = pointOf(event)!;
  // A backdrop hides the trigger from the pointer, so there the place must tell.
  const onBackdrop = path.includes(box) && !path.includes(frame);
  const onTrigger = onBackdrop ? !!source && holds(source.getBoundingClientRect(), point) : path.includes(source!);
  // A tooltip may let the pointer through, so the place counts too.
  const inside =
    !onBackdrop &&
    (descendsFrom(sceneAround(path[0]), scene) || (hasLayout() && holds(frame.getBoundingClientRect(), point)));
  if (onTrigger || inside) {
    departures.set(scene, onTrigger ? point : undefined);
    return onTrigger ? 'trigger' : 'inside';
  }
  const from = departures.get(scene);
  return from && isTravelling(scene, from, point) ? 'travelling' : 'away';
}
