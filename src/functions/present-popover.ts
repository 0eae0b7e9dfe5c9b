import { XPopover } from '../elements/popover-element.js';
import type { Result } from '../kernel/lifecycle/calls.js';
import { anchorCheck, createElement, presentOnce, type OptionsOf } from './present.js';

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
  | 'matchWidth'
  | 'kind'
  | 'multiple'
  | 'autoActivate'
  | 'exclusive'
  | 'passthrough'
  | 'adapt'
  | 'compactWidth'
  | 'detents'
  | 'detent'
>;

/** Creates a popover, presents it, and removes it when it has closed. */
export async function presentPopover<Value = string>(options: PopoverOptions): Promise<Result<Value>> {
  return presentOnce(createElement('presentPopover', XPopover, options, anchorCheck), options);
}
