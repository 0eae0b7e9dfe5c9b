import type { Scene } from '../../kernel/types.js';
import type { Follower, SheetMotion } from './sheet-motion.js';

/** What a feature may do with a sheet that is on screen. */
export interface SheetControls {
  readonly motion: SheetMotion;
  /** Stops it where it is, ready to be moved. */
  hold(): void;
  /** Ends a swipe that has pulled it in from its edge. One that was cancelled has no velocity. */
  endPull(velocity?: number): void;
  /** Has it reach no further than this extent for now, whatever its detent. */
  keepBelow(ceiling: number): void;
  /** Moves something along with it, until `signal` aborts. */
  lead(follower: Follower, signal: AbortSignal): void;
}

/** A scene is here from its first placing, for as long as it is a sheet. */
export const sheetControls = new WeakMap<Scene, SheetControls>();
