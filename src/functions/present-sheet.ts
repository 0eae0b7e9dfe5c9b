import { XSheet } from '../elements/sheet-element.js';
import type { Result } from '../kernel/lifecycle/calls.js';
import { createElement, presentOnce, type OptionsOf } from './present.js';

export type SheetOptions = OptionsOf<
  XSheet,
  'mode' | 'edge' | 'detents' | 'detent' | 'undimmedThrough' | 'handle' | 'gesture' | 'compactWidth' | 'recede'
>;

/** Creates a sheet, presents it, and removes it when it has closed. */
export async function presentSheet<Value = string>(options: SheetOptions): Promise<Result<Value>> {
  return presentOnce(createElement('presentSheet', XSheet, options), options);
}
