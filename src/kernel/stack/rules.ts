// What replaces what, and what a press or Escape closes. These know no nodes: lists are of open scenes, top first.
import type { Level, Plan } from '../types.js';

/** What the rules need of a scene. */
export interface Ranked {
  readonly plan: Pick<Plan, 'group' | 'closedby' | 'undimmed' | 'sparesOthers'>;
  readonly level?: Level;
  readonly parent?: Ranked;
}

export const blocks = ({ level }: Ranked): boolean => level === 'modal' || level === 'raised';

export const descendsFrom = (scene: { parent?: object } | undefined, ancestor: object): boolean =>
  !!scene && (scene === ancestor || descendsFrom(scene.parent, ancestor));

/** What cannot stay open beside `opened`. A modal that stays shields all that is below it. */
export function replacedBy<Open extends Ranked>(
  opened: Ranked,
  open: Open[],
  isSpared: (other: Open) => boolean,
): Open[] {
  const { group, closedby, sparesOthers } = opened.plan;
  const replaces = {
    auto: group === 'auto' && closedby === 'any' && !sparesOthers,
    hint: group === 'manual' || closedby === 'any',
    manual: false,
  };
  const replaced: Open[] = [];
  for (const other of open.filter((scene) => !descendsFrom(scene, opened))) {
    const isReplaceable = replaces[other.plan.group] && other.plan.closedby === 'any' && !descendsFrom(opened, other);
    if (isReplaceable && !isSpared(other)) replaced.push(other);
    else if (other.level === 'modal') break;
  }
  return replaced;
}

/** What Escape or the back gesture is for. One that blocks the page takes it, even if it will not close. */
export const closeRequestTarget = <Open extends Ranked>(open: Open[]): Open | undefined =>
  open.find((scene) => scene.plan.closedby !== 'none' || blocks(scene));

/** One press, as the scenes are to see it. */
export interface OutsidePress<Open> {
  /** It was on something else that covers the scene, and so all below it. */
  isCovered(scene: Open): boolean;
  /** `isVeiled` says that a raised scene above hides the real target. */
  isInside(scene: Open, isVeiled: boolean): boolean;
  /** The scene above which something else has a use for the press, and the way to leave it to that. */
  claimant?: Open;
  leaveToClaim?(scene: Open): void;
  ask(scene: Open, outcome: (hasClosed: boolean) => void): void;
}

/** Asks the scenes that a press missed to close, as far down as the first modal one. */
export function dismissByPress<Open extends Ranked>(open: Open[], press: OutsidePress<Open>): void {
  const kept: Open[] = [];
  let isVeiled = false;
  let hasClosedOne = false;

  function visit(index: number): void {
    const scene = open[index];
    if (!scene || press.isCovered(scene)) return;
    const { level, plan } = scene;
    const goOn = (stays: boolean): void => {
      if (stays) kept.push(scene);
      isVeiled ||= level === 'raised';
      if (level !== 'modal') visit(index + 1);
    };
    const isClaimed = scene === press.claimant;
    const stays = kept.some((child) => descendsFrom(child, scene)) || press.isInside(scene, isVeiled);
    // A press that closes another library's date picker does not close the sheet under it too.
    if (isClaimed && !stays) press.leaveToClaim?.(scene);
    hasClosedOne ||= isClaimed;
    // One press closes the popovers in a sheet, or the sheet, never both.
    const hasTurn = !hasClosedOne || (plan.group !== 'manual' && !isClaimed);
    if (stays || plan.closedby !== 'any' || plan.undimmed || !hasTurn) return goOn(stays);
    hasClosedOne ||= plan.group !== 'hint';
    press.ask(scene, (hasClosed) => goOn(!hasClosed));
  }
  visit(0);
}
