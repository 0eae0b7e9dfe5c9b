import { ANCHOR_KINDS, isAnchor } from '../anchor/target.js';
import { XPopover } from '../elements/popover-element.js';
import type { Result } from '../presentation/lifecycle.js';
import { createElement, presentOnce, type Checks, type OptionsOf } from './present.js';

export type PopoverOptions = OptionsOf<
  XPopover,
  | 'anchor'
  | 'anchorPoint'
  | 'anchorRect'
  | 'selfPoint'
  | 'placement'
  | 'sides'
  | 'offset'
  | 'noArrow'
  | 'kind'
  | 'exclusive'
  | 'passthrough'
  | 'adapt'
  | 'compactWidth'
  | 'detents'
  | 'detent'
>;

const checks: Checks = { anchor: [ANCHOR_KINDS, (value) => typeof value === 'string' || isAnchor(value)] };

/** Creates a popover, presents it, and removes it when it has closed. */
export async function presentPopover<Value = string>(options: PopoverOptions): Promise<Result<Value>> {
  return presentOnce(createElement('presentPopover', XPopover, options, checks), options);
}
